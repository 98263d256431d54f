import type { Incoming } from '@shared/api/document'
import { ChoiceNeeded, type Reading, readingsOf, type ReadOptions } from '@shared/formats/read'
import { readWholeBook } from '@shared/formats/whole-book'
import { puzzleOf } from '@shared/puzzle/books/book'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { useQuestion } from './question-store'

export function pasted(text: string): Incoming {
  const bytes = new TextEncoder().encode(text)
  return { bytes, label: 'The pasted text', fileName: null, ticket: null, dirty: true }
}

/** A drawing is best read as a board that these pieces fill, and its letters may be these pieces. */
export function forPiecesOf({ grid, pieces }: Pick<Puzzle, 'grid' | 'pieces'>): ReadOptions {
  return pieces.length > 0 ? { atHand: { grid, pieces } } : {}
}

async function allProblems(bytes: Uint8Array): Promise<Reading> {
  const whole = await readWholeBook(bytes)
  const puzzle = puzzleOf(whole.book, whole.book.figures[0])
  return { ...whole, subject: { type: 'puzzle', puzzle } }
}

/**
 * The user picks where a text is in doubt, and among a file's problems unless `takesAll` is set.
 * Null is Cancel.
 */
export async function readIncoming(
  incoming: Incoming,
  options: ReadOptions = {},
  takesAll = false,
): Promise<Reading | null> {
  const { ask } = useQuestion()
  const label = incoming.fileName ?? incoming.label
  let readings: Reading[]
  try {
    readings = await readingsOf(incoming.bytes, options)
  } catch (error) {
    if (!(error instanceof ChoiceNeeded)) throw error
    const problem = takesAll ? 'all' : await ask({ type: 'problem', label, choices: error.choices })
    if (problem === 'all') return allProblems(incoming.bytes)
    return typeof problem === 'number' ? readIncoming(incoming, { problem }) : null
  }
  if (readings.length === 1 && !readings[0].doubt) return readings[0]
  const answer = await ask({ type: 'reading', label, readings })
  return typeof answer === 'number' ? readings[answer - 1] : null
}
