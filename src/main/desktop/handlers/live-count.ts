import type { BrowserWindow } from 'electron'
import { countBriefly } from '../../features/live-count/count-briefly'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'

const MILLISECONDS = 4000
/** A count that an edit has ended may still hold its worker when the next begins. */
const WARM_WORKERS = 2

export function serveLiveCount(window: BrowserWindow, pool: Pool): void {
  serve(window, 'liveCount', {
    count: (puzzle, { signal, report }) =>
      countBriefly(puzzle, pool, {
        signal,
        milliseconds: MILLISECONDS,
        onProgress: (count) => report(() => count),
      }).finally(() => pool.keepWarm(WARM_WORKERS)),
  })
}
