import { orientations, shapeKey } from '@shared/puzzle/grids/cells'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { within } from '../pool/patience'
import type { Pool } from '../pool/pool'
import { orderedSolutions } from './ordered'
import { searchPuzzle } from './run'

const FLIP_SEARCH_SECONDS = 2

/** Names the solids that lie as their mirror images in a solution with free moves. */
function mirroredIn(puzzle: Puzzle, solution: readonly PlacedPiece[]): string {
  const grid = gridNamed(puzzle.grid)
  const names = puzzle.pieces
    .filter(({ name, cells, moves }) => {
      const own = orientations(grid, cells, moves)
      return solution.some((each) => each.piece === name && !own.has(shapeKey(each.cells, grid)))
    })
    .map(({ name }) => `"${name}"`)
  const which =
    names.length === 1 ? `image of ${names[0]}` : `images of ${names.join(', ') || 'the pieces'}`
  return `Allowing the mirror ${which} would give a solution.`
}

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
  const hasFixed = puzzle.pieces.some((piece) => piece.moves === 'fixed')
  if (gridNamed(puzzle.grid).isSolid && !hasFixed) {
    return `${reason} ${mirroredIn(puzzle, orderedSolutions(run)[0].pieces)}`
  }
  const moves = hasFixed ? 'turns and flips' : 'flips'
  return `${reason} Allowing ${moves} would give a solution.`
}
