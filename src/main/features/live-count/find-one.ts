import type { LiveCount } from '@shared/api/live-count'
import { isLargeSet } from '@shared/puzzle/balance'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { headStartForLargeSet } from '../../runtime/runs/head-start'
import { Run } from '../../runtime/runs/run'

/** The search gets its head start and `extra` seconds for setting up. `most` is enough for the octominoes. */
const SECONDS = { extra: 2, most: 60 }

/**
 * A count of a large set may never meet a solution, so the beam search gets its head start first.
 * Returns what that proves, if it finds one.
 */
export async function findOne(
  puzzle: Puzzle,
  pool: Pool,
  signal: AbortSignal,
): Promise<LiveCount | undefined> {
  // The count itself shows the packings that it meets on its way to the fullest.
  if (!isLargeSet(puzzle) || puzzle.fullest) return undefined
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'first', count: 1 }))
  const seconds = Math.min(SECONDS.most, headStartForLargeSet(puzzle) / 1e9 + SECONDS.extra)
  await within(seconds, signal, (patience) => run.search(pool, { signal: patience, workers: 1 }))
  const { total, distinct } = run.summary()
  return total > 0n ? { exact: false, total, distinct } : undefined
}
