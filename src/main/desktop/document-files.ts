import { basename, dirname } from 'node:path'
import type { Draft, Offer, SavedFile, SaveRequest, Start } from '@shared/api/document'
import { posedPuzzle } from '@shared/features/books/posed'
import { writeBookFile } from '@shared/formats/book-file'
import { encodeText } from '@shared/formats/decode'
import { readSubject } from '@shared/formats/read'
import { writeSubject, writingWarnings, type WrittenFormat } from '@shared/formats/write'
import { messageOf } from '@shared/input-error'
import { figureName } from '@shared/puzzle/books/book'
import type { Subject } from '@shared/solver/search/subject'
import { type BrowserWindow, clipboard } from 'electron'
import { isCheckpoint, jobIn } from '../runtime/checkpoints/peek'
import { digestOf, holdsOtherThan } from '../runtime/files/digest'
import { readBytes } from '../runtime/files/read-bytes'
import { writeAtomically } from '../runtime/files/write-atomically'
import { announce, serve } from './bridge'
import type { DraftFile } from './draft'
import { askWhatToJoin, askWhatToOpen, askWhereToSave } from './file-dialogs'
import type { RecentFiles } from './recent-files'
import { checkpointTickets, Tickets } from './tickets'

const POLYDANCE = { name: 'Polydance puzzle', extension: 'polydance' } as const
const KNUTH = { name: 'Exact cover problem', extension: 'dlx' } as const
const BURRTOOLS = { name: 'BurrTools puzzle', extension: 'xmpuzzle' } as const

/** The formats that Save As offers. The first of each list is the document's own. */
const SAVED_AS = { puzzle: [POLYDANCE, KNUTH, BURRTOOLS], cover: [KNUTH] } as const

/** The disk's side of the document: opening, saving and the draft. */
export class DocumentFiles {
  private readonly tickets = new Tickets()
  /** By ticket, the digest of the file's content when it was read or last written. */
  private readonly digests = new Map<number, string | undefined>()
  /** Settles when every save so far has ended. Reading and saving wait, so as to see the new file. */
  private saves: Promise<unknown> = Promise.resolve()
  private started = false
  /** For the next page to show when it starts. */
  private readonly warnings: string[] = []
  /** A file that was offered before the page could listen. */
  private waiting: string | undefined

  constructor(
    private readonly window: BrowserWindow,
    private readonly recent: RecentFiles,
    private readonly draft: DraftFile,
  ) {
    serve(window, 'document', {
      start: () => this.start(),
      choose: () => this.choose(),
      chooseSeveral: () => this.chooseSeveral(),
      clipboardText: () => clipboard.readText(),
      recent: () =>
        recent.paths.map((path) => ({
          ticket: this.tickets.issue(path),
          fileName: basename(path),
          folderName: basename(dirname(path)),
        })),
      addToRecent: (ticket) => recent.add(this.tickets.pathOf(ticket)),
      readAgain: (ticket) => this.read(this.tickets.pathOf(ticket)),
      save: (request) => {
        const saved = this.saves.then(() => this.save(request))
        this.saves = saved.catch(() => undefined)
        return saved
      },
      keepDraft: (next) => this.keepDraft(next),
    })
  }

  /** Hands a file to the page, which first asks about any unsaved changes. */
  async offer(path: string): Promise<void> {
    if (this.started) announce(this.window, 'document', 'onOffer', await this.read(path))
    else this.waiting = path
  }

  warnAtStart(warning: string | undefined): void {
    if (warning) this.warnings.push(warning)
  }

  /** Shows a failure as a notice, now or as soon as there is a page. */
  reportFailure(sentence: string): void {
    if (this.started) announce(this.window, 'document', 'onFailure', sentence)
    else this.warnAtStart(sentence)
  }

  private issueTicket(path: string, digest: string | undefined): number {
    const ticket = this.tickets.issue(path)
    this.digests.set(ticket, digest)
    return ticket
  }

  private async start(): Promise<Start> {
    const last = await this.lastDocument()
    const path = this.waiting
    this.started = true
    this.waiting = undefined
    this.warnAtStart(this.draft.takeWarning())
    return { last, offer: path ? await this.read(path) : null, warnings: this.warnings.splice(0) }
  }

  private async choose(): Promise<Offer | null> {
    const path = await askWhatToOpen(this.window, this.recent.folder)
    return path ? this.read(path) : null
  }

  private async chooseSeveral(): Promise<Offer[]> {
    const paths = await askWhatToJoin(this.window, this.recent.folder)
    const offers: Offer[] = []
    for (const path of paths) offers.push(await this.read(path))
    return offers
  }

  private async read(path: string): Promise<Offer> {
    await this.saves
    try {
      const checkpoint = isCheckpoint(path) ? checkpointTickets.issue(path) : undefined
      const content = await (checkpoint === undefined ? readBytes(path) : subjectBytes(path))
      // A Buffer can be a slice of a larger pool, all of which would cross to the page.
      const bytes = new Uint8Array(content)
      const ticket = this.issueTicket(path, digestOf(bytes))
      return { bytes, label: path, fileName: basename(path), ticket, dirty: false, checkpoint }
    } catch (error) {
      return { error: `${path}: ${messageOf(error)}` }
    }
  }

  /** A saved document is read from its file, which may have changed. Any other is the draft. */
  private async lastDocument(): Promise<Offer | null> {
    const draft = this.draft.read()
    if (!draft) return null
    const { text, fileName, path, place } = draft
    if (path && !draft.dirty) {
      const file = await this.read(path)
      if ('bytes' in file && (await isReadable(file.bytes))) return { ...file, place }
    }
    const bytes = new TextEncoder().encode(text)
    if (!(await isReadable(bytes))) {
      this.draft.setAside()
      return null
    }
    const ticket = path ? this.issueTicket(path, draft.digest) : null
    return {
      bytes,
      label: 'The draft',
      fileName,
      ticket,
      place,
      dirty: draft.dirty || path !== null,
    }
  }

  private keepDraft({ ticket, ...rest }: Draft): Promise<void> {
    const path = ticket === null ? null : this.tickets.pathOf(ticket)
    const digest = ticket === null ? undefined : this.digests.get(ticket)
    this.window.setDocumentEdited(rest.dirty)
    return this.draft.write({ version: 1, path, digest, ...rest })
  }

  private async save(request: SaveRequest): Promise<SavedFile | 'changed' | null> {
    const { content, ticket, name, overwrite } = request
    const types = SAVED_AS['book' in content ? 'puzzle' : 'cover']
    const own = types[0].extension
    // A checkpoint opens as a document, but is never written over with one.
    const inPlace = ticket !== null && !isCheckpoint(this.tickets.pathOf(ticket))
    const target = inPlace
      ? { path: this.tickets.pathOf(ticket), extension: own }
      : await askWhereToSave(this.window, { folder: this.recent.folder, name }, types)
    if (!target) return null
    const { path, extension } = target
    const { bytes, warnings } = await written(content, extension)
    const digest = digestOf(bytes)
    if (inPlace && !overwrite && (await holdsOtherThan(path, [this.digests.get(ticket), digest]))) {
      return 'changed'
    }
    await writeAtomically(path, bytes)
    // A second Save may already be on its way with the same ticket.
    if (inPlace) this.digests.set(ticket, digest)
    this.recent.add(path)
    return {
      fileName: basename(path),
      ticket: this.issueTicket(path, digest),
      converted: extension !== own,
      warnings,
    }
  }
}

async function written(
  content: SaveRequest['content'],
  format: WrittenFormat,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  if ('cover' in content) {
    return { bytes: await writeSubject({ type: 'cover', ...content }, format), warnings: [] }
  }
  const { book, place } = content
  if (format === 'polydance') return { bytes: encodeText(writeBookFile(book)), warnings: [] }
  const figure = book.figures[place]
  const subject: Subject = { type: 'puzzle', puzzle: posedPuzzle(book, figure) }
  const warnings = writingWarnings(subject, format)
  if (book.figures.length > 1) {
    warnings.unshift(`it holds only “${figureName(figure, place)}”, not the book's other figures`)
  }
  return { bytes: await writeSubject(subject, format), warnings }
}

/** A checkpoint's puzzle or cover problem, written as a .polydance or .dlx file. */
async function subjectBytes(checkpoint: string): Promise<Uint8Array> {
  const { subject } = await jobIn(checkpoint)
  return writeSubject(subject, SAVED_AS[subject.type][0].extension)
}

function isReadable(bytes: Uint8Array): Promise<boolean> {
  return readSubject(bytes).then(
    () => true,
    () => false,
  )
}
