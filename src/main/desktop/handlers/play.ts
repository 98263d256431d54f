import type { BrowserWindow } from 'electron'
import { finish } from '../../features/play/finish'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'

export function servePlay(window: BrowserWindow, pool: Pool): void {
  serve(window, 'play', { finish: (puzzle, { signal }) => finish(puzzle, pool, signal) })
}
