import * as v from 'valibot'
import { amount } from '../schemas'
import { announcement, request } from './messages'
import { bookSchema, coverSchema } from './subject'

/** Stands for a file that the user chose. Only the main process can turn it into a path. */
const ticket = amount

/** A file's content, on its way to becoming the document. */
export interface Incoming {
  readonly bytes: Uint8Array
  /** The name for messages: a path, or "The pasted text". */
  readonly label: string
  readonly fileName: string | null
  readonly ticket: number | null
  /** Whether no file holds this content, as with pasted text or a draft with changes. */
  readonly dirty: boolean
  /** Set when the file is a checkpoint. `bytes` are then its subject, and this opens its results. */
  readonly checkpoint?: number
  /** Of the figure that was chosen when the app last ran. */
  readonly place?: number
}

/** A file that the system or the menu asks us to open, or why it cannot be read. */
export type Offer = Incoming | { readonly error: string }

export interface Start {
  /** The document of the last run, if any. */
  readonly last: Offer | null
  /** What to open over it. */
  readonly offer: Offer | null
  /** About what could not be restored, and where it is kept. */
  readonly warnings: readonly string[]
}

export interface RecentFile {
  readonly ticket: number
  readonly fileName: string
  /** Of the folder that holds it, to tell two files of one name apart. */
  readonly folderName: string
}

export interface SavedFile {
  readonly fileName: string
  readonly ticket: number
  /** Whether it was converted to another format, which leaves the document itself unsaved. */
  readonly converted: boolean
  /** On what the other format has no place for. */
  readonly warnings: readonly string[]
}

const draft = v.strictObject({
  /** The document as a file would hold it. */
  text: v.string(),
  place: amount,
  fileName: v.nullable(v.string()),
  ticket: v.nullable(ticket),
  dirty: v.boolean(),
})
export type Draft = v.InferOutput<typeof draft>

const saving = v.strictObject({
  /** A format that holds one puzzle gets the figure at `place`. */
  content: v.union([
    v.pipe(
      v.strictObject({ book: bookSchema, place: amount }),
      v.check(({ book, place }) => place < book.figures.length),
    ),
    v.strictObject({ cover: coverSchema }),
  ]),
  ticket: v.nullable(ticket),
  name: v.string(),
  overwrite: v.optional(v.boolean()),
})
export type SaveRequest = v.InferOutput<typeof saving>

export const documentApi = {
  start: request(v.void()).returning<Start>(),
  /** Shows the Open dialog. */
  choose: request(v.void()).returning<Offer | null>(),
  /** Shows the dialog for files whose figures are to join the book. */
  chooseSeveral: request(v.void()).returning<Offer[]>(),
  /** For a command that pastes. A click in the native menu gives the page no right to read it. */
  clipboardText: request(v.void()).returning<string>(),
  /** The latest first. `readAgain` reads one. */
  recent: request(v.void()).returning<RecentFile[]>(),
  addToRecent: request(ticket).returning(),
  /** The file as it is now, under a new ticket. */
  readAgain: request(ticket).returning<Offer>(),
  /**
   * Without a ticket it asks where, suggesting `name`. Null means that the user cancelled. A file that
   * another program has changed is left alone unless `overwrite` is set, and the answer is `changed`.
   */
  save: request(saving).returning<SavedFile | 'changed' | null>(),
  keepDraft: request(draft).returning(),
  onOffer: announcement<Offer>(),
  /** Why some work of the main process failed, when no request was waiting for it. */
  onFailure: announcement<string>(),
}
