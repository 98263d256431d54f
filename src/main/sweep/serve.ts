import type { VariantCount } from '@shared/sweep/variants'
import type { BrowserWindow } from 'electron'
import { announce, serve } from '../app/bridge'
import type { Pool } from '../pool/pool'
import { countVariants } from './count-variants'

const PROGRESS_MILLISECONDS = 500

/** One sweep at a time: a new one ends the last. */
export function serveSweep(window: BrowserWindow, pool: Pool): void {
  let current: AbortController | undefined
  const stop = (): void => current?.abort()
  window.on('closed', stop).webContents.on('did-start-loading', stop)
  serve(window, 'sweep', {
    stop,
    count({ id, puzzle }) {
      stop()
      current = new AbortController()
      const fresh: VariantCount[] = []
      const timer = setInterval(() => {
        if (fresh.length === 0) return
        announce(window, 'sweep', 'onProgress', { id, counts: fresh.splice(0) })
      }, PROGRESS_MILLISECONDS)
      return countVariants(puzzle, pool, {
        signal: current.signal,
        onCount: (count) => fresh.push(count),
      }).finally(() => clearInterval(timer))
    },
  })
}
