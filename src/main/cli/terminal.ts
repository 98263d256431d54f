import { isatty } from 'node:tty'
import { nodePool } from '../runtime/pool/node-pool'
import type { Pool } from '../runtime/pool/pool'

const INTERRUPTED = 130
const QUIET_MILLISECONDS = 500
const CLEAR_LINE = '\r\x1b[K'

/** Does long work with a progress line on a terminal. Ctrl-C aborts it, and sets the exit status. */
export async function inTerminal<T>(
  progressLine: () => string,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const interruption = new AbortController()
  const interrupt = (signal: NodeJS.Signals): void => {
    process.exitCode = signal === 'SIGINT' ? INTERRUPTED : 1
    interruption.abort()
  }
  let shown = false
  const show = (): void => {
    shown = true
    process.stderr.write(CLEAR_LINE + progressLine())
  }
  const timer = isatty(2) ? setInterval(show, QUIET_MILLISECONDS) : undefined
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt)
  try {
    return await work(interruption.signal)
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
    clearInterval(timer)
    if (shown) process.stderr.write(CLEAR_LINE)
  }
}

/** As `inTerminal`, for work that needs a pool of its own. */
export function withWorkers<T>(
  workers: number | undefined,
  progressLine: () => string,
  work: (pool: Pool, signal: AbortSignal) => Promise<T>,
  hasDeadline = false,
): Promise<T> {
  const pool = nodePool(workers, hasDeadline)
  return inTerminal(progressLine, (signal) => work(pool, signal)).finally(() => pool.close())
}
