import { join } from 'node:path'
import { amount } from '@shared/schemas'
import * as v from 'valibot'
import { unusedPath } from '../runtime/files/unused-path'
import { writeAtomically } from '../runtime/files/write-atomically'
import { StoredFile } from './stored-file'

const schema = v.object({
  version: v.literal(1),
  /** The document as a file would hold it. */
  text: v.string(),
  /** Of the chosen figure. */
  place: v.optional(amount),
  fileName: v.nullable(v.string()),
  /** Where Save writes. */
  path: v.nullable(v.string()),
  /** Of the file at `path` when it was last opened or saved. Drafts of early releases have none. */
  digest: v.optional(v.string()),
  dirty: v.boolean(),
})

export type DraftFile = StoredFile<v.InferOutput<typeof schema>>

/** The open document, rewritten at every change so that neither quitting nor a crash loses it. */
export function draftFile(folder: string): DraftFile {
  return new StoredFile(join(folder, 'draft.json'), schema, 'The last document')
}

/** Moves the draft to a file that can be opened like any other, and returns that file's path. */
export async function shelveDraft(draft: DraftFile, folder: string): Promise<string | undefined> {
  await draft.flushed()
  const text = draft.read()?.text
  if (text === undefined) return undefined
  const path = unusedPath(join(folder, 'recovered'), '.polydance')
  await writeAtomically(path, text)
  draft.remove()
  return path
}
