import type { LiveCount } from '@shared/api/live-count'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import type { Pool } from '../../runtime/pool/pool'
import { reasonForNone } from '../../runtime/runs/reason'
import { Run } from '../../runtime/runs/run'
import { estimateCount } from './estimate'
import { findOne } from './find-one'

export interface BriefOptions {
  readonly signal: AbortSignal
  /** How long to search, not counting the worker's start and the planning. */
  readonly milliseconds: number
  readonly onProgress?: (soFar: LiveCount) => void
}

const PROGRESS_MILLISECONDS = 400
/** With a solution known, it waits this long for the plan too. A large set's takes far longer. */
const MOST_SECONDS_FOR_LARGE_SET = 6

/** `known` is a lower bound from elsewhere. */
function countOf(run: Run, known: LiveCount | undefined): LiveCount {
  const { complete, total, distinct, fraction, fullest } = run.summary()
  if (known && total === 0n) return known
  // Once the memo does most of the counting, solutions no longer come in step with the work.
  const { work, saved } = run.progress.tally
  const estimate = complete || saved > work ? undefined : estimateCount(distinct, fraction)
  return { exact: complete, total, distinct, estimate, fullest }
}

/** Counts on one worker for a short while, and explains a count of none. */
export async function countBriefly(
  puzzle: Puzzle,
  pool: Pool,
  { signal, milliseconds, onProgress }: BriefOptions,
): Promise<LiveCount> {
  const known = await findOne(puzzle, pool, signal)
  if (known) onProgress?.(known)
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'count' }))
  const patience = new AbortController()
  if (signal.aborted) patience.abort()
  signal.addEventListener('abort', () => patience.abort())
  const timer = known && setTimeout(() => patience.abort(), 1000 * MOST_SECONDS_FOR_LARGE_SET)
  let began: number | undefined
  let reports = 0
  const counting = run.search(pool, {
    signal: patience.signal,
    workers: 1,
    onProgress() {
      const elapsed = Date.now() - (began ??= Date.now())
      if (elapsed >= milliseconds) patience.abort()
      else if (elapsed > (reports + 1) * PROGRESS_MILLISECONDS) {
        reports++
        onProgress?.(countOf(run, known))
      }
    },
  })
  // A set may be too large to count, and still be known to have a solution.
  await counting
    .finally(() => clearTimeout(timer))
    .catch((error: unknown) => {
      if (!known || !(error instanceof InputError)) throw error
    })

  const count = countOf(run, known)
  if (!count.exact || count.total > 0n) return count
  const cause = run.summary().reason
  const cells = run.cellsAtFault
  // The search for a solution with flips takes a while, and the answer need not wait for it.
  onProgress?.({ ...count, cells, reason: cause })
  return { ...count, cells, reason: await reasonForNone(puzzle, cause, pool, signal) }
}
