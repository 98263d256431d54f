import type { LiveCount } from '@shared/api/live-count'
import { InputError } from '@shared/input-error'
import { isLargeSet } from '@shared/puzzle/balance'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { hasLevel } from '@shared/puzzle/measures'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { headStartForLargeSet } from '../../runtime/runs/head-start'
import { reasonForNone } from '../../runtime/runs/reason'
import { Run } from '../../runtime/runs/run'
import { buildBriefly } from './build-briefly'
import { estimateCount } from './estimate'

export interface BriefOptions {
  readonly signal: AbortSignal
  /** How long to search, not counting the worker's start and the planning. */
  readonly milliseconds: number
  readonly onProgress?: (soFar: LiveCount) => void
}

const PROGRESS_MILLISECONDS = 400
/** Once a solution is known, the count gets only this long, since a large set is slow to plan. */
const MOST_SECONDS_FOR_LARGE_SET = 6
/** `findOne` gets its head start plus `extra` seconds to set up. `most` is enough for the octominoes. */
const FIND_ONE = { extra: 2, most: 60 }

/**
 * A count of a large set may never meet a solution, so the beam search gets its head start first.
 * If that finds a solution, returns it as a lower bound on the count.
 */
async function findOne(
  puzzle: Puzzle,
  pool: Pool,
  signal: AbortSignal,
): Promise<LiveCount | undefined> {
  // The count itself shows the packings that it meets on its way to the fullest.
  if (!isLargeSet(puzzle) || puzzle.fullest) return undefined
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'first', count: 1 }))
  const seconds = Math.min(FIND_ONE.most, headStartForLargeSet(puzzle) / 1e9 + FIND_ONE.extra)
  await within(seconds, signal, (patience) => run.search(pool, { signal: patience, workers: 1 }))
  const { total, distinct } = run.summary()
  return total > 0n ? { exact: false, total, distinct } : undefined
}

/** `known` is the lower bound from `findOne`. */
function countOf(run: Run, known: LiveCount | undefined): LiveCount {
  const { complete, total, distinct, fraction, fullest } = run.summary()
  if (known && total === 0n) return known
  // Once the memo does most of the counting, solutions no longer come in step with the work.
  const { work, saved } = run.progress.tally
  const estimate = complete || saved > work ? undefined : estimateCount(distinct, fraction)
  return { exact: complete, total, distinct, estimate, fullest }
}

/** Counts on one worker for a short while, explains a count of none, and on cubes takes some apart. */
export async function countBriefly(
  puzzle: Puzzle,
  pool: Pool,
  { signal, milliseconds, onProgress }: BriefOptions,
): Promise<LiveCount> {
  const known = await findOne(puzzle, pool, signal)
  if (known) onProgress?.(known)
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'count' }))
  let began: number | undefined
  let reports = 0
  const noteProgress = (giveUp: () => void): void => {
    const elapsed = Date.now() - (began ??= Date.now())
    if (elapsed >= milliseconds) giveUp()
    else if (elapsed > (reports + 1) * PROGRESS_MILLISECONDS) {
      reports++
      onProgress?.(countOf(run, known))
    }
  }
  await within(known ? MOST_SECONDS_FOR_LARGE_SET : Infinity, signal, (patience, giveUp) =>
    run.search(pool, { signal: patience, workers: 1, onProgress: () => noteProgress(giveUp) }),
  ).catch((error: unknown) => {
    // A set may be too large to count, and still be known to have a solution.
    if (!known || !(error instanceof InputError)) throw error
  })

  const count = countOf(run, known)
  if (count.total > 0n && hasLevel(gridNamed(puzzle.grid))) {
    onProgress?.(count)
    return { ...count, buildable: await buildBriefly(puzzle, pool, signal, milliseconds / 1000) }
  }
  if (!count.exact || count.total > 0n) return count
  const cause = run.summary().reason
  const cells = run.cellsAtFault
  // The search for a solution with flips takes a while, and the answer need not wait for it.
  onProgress?.({ ...count, cells, reason: cause })
  return { ...count, cells, reason: await reasonForNone(puzzle, cause, pool, signal) }
}
