import type { BrowserWindow } from 'electron'
import { announce, serve } from '../app/bridge'
import type { Pool } from '../pool/pool'
import { countBriefly } from './count-briefly'

const MILLISECONDS = 4000

/** One count at a time: a new one ends the last. */
export function serveLiveCount(window: BrowserWindow, pool: Pool): void {
  let current: AbortController | undefined
  const stop = (): void => current?.abort()
  window.on('closed', stop)
  serve(window, 'liveCount', {
    stop,
    count({ id, puzzle }) {
      stop()
      current = new AbortController()
      return countBriefly(puzzle, pool, {
        signal: current.signal,
        milliseconds: MILLISECONDS,
        onProgress: (count) => announce(window, 'liveCount', 'onProgress', { id, count }),
      })
    },
  })
}
