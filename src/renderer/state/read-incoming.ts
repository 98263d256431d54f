import type { Incoming } from '@shared/api/document'
import { ChoiceNeeded, type Reading, readingsOf, type ReadOptions } from '@shared/formats/read'
import { readWholeBook } from '@shared/formats/whole-book'
import { puzzleOf } from '@shared/puzzle/books/book'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { useQuestion } from './question-store'

/** The reading that was taken, with all that the text has where there are several. */
export interface ChosenReading extends Reading {
  readonly among?: readonly Reading[]
}

export function pasted(text: string): Incoming {
  const bytes = new TextEncoder().encode(text)
  return { bytes, label: 'The pasted text', fileName: null, ticket: null, dirty: true }
}

/** A drawing is best read as a board that these pieces fill, and its letters may be these pieces. */
export function forPiecesOf({ grid, pieces }: Pick<Puzzle, 'grid' | 'pieces'>): ReadOptions {
  return pieces.length > 0 || gridNamed(grid).isSolid ? { atHand: { grid, pieces } } : {}
}

async function allProblems(bytes: Uint8Array): Promise<Reading> {
  const whole = await readWholeBook(bytes)
  const puzzle = puzzleOf(whole.book, whole.book.figures[0])
  return { ...whole, subject: { type: 'puzzle', puzzle } }
}

/** Shows a preview of each reading, for the user to pick. Null is Cancel. */
export async function pickReading(
  { fileName, label }: Incoming,
  readings: readonly Reading[],
): Promise<ChosenReading | null> {
  const answer = await useQuestion().ask({ type: 'reading', label: fileName ?? label, readings })
  return typeof answer === 'number' ? { ...readings[answer - 1], among: readings } : null
}

/**
 * The user picks where a text is in doubt, and among a file's problems. For a book, all problems
 * are taken, and any text with several readings is shown first, since none is offered afterwards.
 */
export async function readIncoming(
  incoming: Incoming,
  options: ReadOptions = {},
  isForBook = false,
): Promise<ChosenReading | null> {
  const { ask } = useQuestion()
  const label = incoming.fileName ?? incoming.label
  let readings: Reading[]
  try {
    readings = await readingsOf(incoming.bytes, options)
  } catch (error) {
    if (!(error instanceof ChoiceNeeded)) throw error
    const problem = isForBook
      ? 'all'
      : await ask({ type: 'problem', label, choices: error.choices })
    if (problem === 'all') return allProblems(incoming.bytes)
    return typeof problem === 'number' ? readIncoming(incoming, { problem }) : null
  }
  const needsAsking = readings[0].doubt || (isForBook && readings.length > 1)
  return needsAsking ? pickReading(incoming, readings) : { ...readings[0], among: readings }
}
