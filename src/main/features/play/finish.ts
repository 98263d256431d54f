import { cellKey, keySet } from '@shared/puzzle/grids/cells'
import type { PlacedPiece, Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import type { Pool } from '../../runtime/pool/pool'
import { orderedSolutions } from '../../runtime/runs/ordered'
import { Run } from '../../runtime/runs/run'

/** Looks for one way to fill the board around the pins. One worker leaves the rest to a search. */
export async function finish(
  puzzle: Puzzle,
  pool: Pool,
  signal?: AbortSignal,
): Promise<PlacedPiece[] | null> {
  const goal = { type: 'first', count: 1 } as const
  const run = new Run(createJob({ type: 'puzzle', puzzle }, goal, { upTo: 'none' }))
  await run.search(pool, { signal, workers: 1 })
  signal?.throwIfAborted()
  if (run.summary().total === 0n) return null
  const pinned = keySet(puzzle.placed.flatMap(({ cells }) => cells))
  const [{ pieces }] = orderedSolutions(run, 1)
  return pieces.filter(({ cells }) => !pinned.has(cellKey(cells[0])))
}
