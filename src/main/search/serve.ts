import type { BrowserWindow } from 'electron'
import type { Pool } from '../pool/pool'
import type { Run } from '../runs/run'

export interface Searches {
  run(id: number): Run
  /** Stops and saves. */
  close(): Promise<void>
}

export function serveSearch(_window: BrowserWindow, _pool: Pool): Searches {
  return {
    run: () => {
      throw new Error('No search has run')
    },
    close: async () => undefined,
  }
}
