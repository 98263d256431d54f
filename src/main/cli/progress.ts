import { isatty } from 'node:tty'
import type { Summary } from '@shared/search/summary'
import { counted, formatDuration } from '@shared/wording'
import type { Pool } from '../pool/pool'
import type { Run } from '../runs/run'

const QUIET_MILLISECONDS = 500
const CLEAR_LINE = '\r\x1b[K'

export const INTERRUPTED = 130

function progressLine({ fraction, distinct, secondsLeft }: Summary): string {
  const left = secondsLeft === undefined ? '' : `, about ${formatDuration(secondsLeft)} left`
  return `${Math.floor(100 * fraction)}%: ${counted(distinct, 'distinct solution')} so far${left}`
}

/** Runs a search with a progress line on a terminal. Ctrl-C stops it, and sets the exit status. */
export async function searchInTerminal(run: Run, pool: Pool): Promise<void> {
  const interruption = new AbortController()
  const interrupt = (signal: NodeJS.Signals): void => {
    process.exitCode = signal === 'SIGINT' ? INTERRUPTED : 1
    interruption.abort()
  }
  let shown = false
  const show = (): void => {
    shown = true
    process.stderr.write(CLEAR_LINE + progressLine(run.summary()))
  }
  const timer = isatty(2) ? setInterval(show, QUIET_MILLISECONDS) : undefined
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt)
  try {
    await run.search(pool, { signal: interruption.signal })
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
    clearInterval(timer)
    if (shown) process.stderr.write(CLEAR_LINE)
  }
}
