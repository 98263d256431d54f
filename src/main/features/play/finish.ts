import { cellKey, keySet } from '@shared/puzzle/grids/cells'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import type { Pool } from '../../runtime/pool/pool'
import { orderedSolutions } from '../../runtime/runs/ordered'
import { searchPuzzle } from '../../runtime/runs/run'

/** Looks for one way to fill the board around the pins. One worker leaves the rest to a search. */
export async function finish(
  puzzle: Puzzle,
  pool: Pool,
  signal?: AbortSignal,
): Promise<PlacedPiece[] | null> {
  const goal = { type: 'first', count: 1 } as const
  const run = await searchPuzzle(puzzle, goal, pool, { signal, workers: 1, upTo: 'none' })
  if (run.summary().total === 0n) return null
  const pinned = keySet(puzzle.placed.flatMap(({ cells }) => cells))
  const [{ pieces }] = orderedSolutions(run, 1)
  return pieces.filter(({ cells }) => !pinned.has(cellKey(cells[0])))
}
