import { describeLeader, isRanked } from '@shared/solver/search/best-wording'
import { fullestInWords } from '@shared/solver/search/fullest-wording'
import type { BestSummary, Summary } from '@shared/solver/search/summary'
import { counted, formatDuration } from '@shared/wording'
import { within } from '../runtime/pool/patience'
import type { Pool } from '../runtime/pool/pool'
import type { Run } from '../runtime/runs/run'
import { backlogLine } from './levels'
import { inTerminal } from './terminal'

function bestLine(best: BestSummary): string {
  if (!isRanked(best)) return `${counted(best.count, 'solution')} so far`
  return best.leader ? `best so far: ${describeLeader(best)}` : 'no solution so far'
}

function progressLine({ fraction, distinct, secondsLeft, best, fullest }: Summary): string {
  if (fullest?.proven === false) return fullestInWords(fullest)
  if (best?.least) return `Trying scores from ${best.least} up; ${bestLine(best)}`
  const left = secondsLeft === undefined ? '' : `, about ${formatDuration(secondsLeft)} left`
  const found = best ? bestLine(best) : `${counted(distinct, 'distinct solution')} so far`
  return `${Math.floor(100 * fraction)}%: ${found}${left}`
}

/**
 * Runs a search with a progress line on a terminal. Ctrl-C stops it, and sets the exit status.
 * It also stops once the command has run for `seconds`.
 */
export function searchInTerminal(run: Run, pool: Pool, seconds = Infinity): Promise<void> {
  const isTakingApart = (): boolean =>
    run.sink.needsPause || (run.progress.isFinished && run.sink.backlog > 0)
  return inTerminal(
    () => (isTakingApart() ? backlogLine(run) : progressLine(run.summary())),
    (interruption) =>
      within(seconds - process.uptime(), interruption, (signal) => run.search(pool, { signal })),
  )
}
