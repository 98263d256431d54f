import type { Puzzle } from '@shared/puzzle/puzzle'
import { within } from '../pool/patience'
import type { Pool } from '../pool/pool'
import { searchPuzzle } from './run'

const FLIP_SEARCH_SECONDS = 2

/**
 * For a puzzle that is known to have no solution, adds to the cause, if there is one, what a short
 * second search can tell: that there would be a solution if the pieces could be flipped.
 */
export async function reasonForNone(
  puzzle: Puzzle,
  cause: string | undefined,
  pool: Pool,
  signal?: AbortSignal,
): Promise<string> {
  const reason = cause ?? 'The full search found no solution.'
  if (puzzle.pieces.every(({ moves }) => moves === 'free')) return reason
  const pieces = puzzle.pieces.map((piece) => ({ ...piece, moves: 'free' as const }))
  const [freed, goal] = [{ ...puzzle, pieces }, { type: 'first', count: 1 } as const]
  // The freed puzzle may pass a limit that the real one does not; then there is nothing to add.
  const run = await within(FLIP_SEARCH_SECONDS, signal, (patience) =>
    searchPuzzle(freed, goal, pool, { signal: patience, workers: 1 }).catch(() => undefined),
  )
  if (!run || run.hasNoSolution) return reason
  const moves = puzzle.pieces.some((piece) => piece.moves === 'fixed') ? 'turns and flips' : 'flips'
  return `${reason} Allowing ${moves} would give a solution.`
}
