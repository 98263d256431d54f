import { decodeText } from './decode'
import { readKnuthText } from './knuth/read'
import { readPuzzleFile } from './puzzle-file'
import type { Reading, ReadOptions } from './reading'

export { ChoiceNeeded, type Reading, type ReadOptions } from './reading'

/** Reads a file of any format that we know, which is recognised from the content. */
export async function readSubject(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const { text } = decodeText(bytes)
  if (options.pieces === undefined && /^\s*\{/.test(text)) {
    const puzzle = readPuzzleFile(text)
    return { subject: { type: 'puzzle', puzzle }, format: 'polydance', warnings: [] }
  }
  const { cover, warnings } = readKnuthText(text)
  return { subject: { type: 'cover', cover }, format: 'dlx', warnings }
}
