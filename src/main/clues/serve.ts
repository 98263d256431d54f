import { validatePuzzle } from '@shared/puzzle/validate'
import type { BrowserWindow } from 'electron'
import { announce, serve } from '../app/bridge'
import type { Pool } from '../pool/pool'
import { findClues } from './find-clues'

const SECONDS = 60

/** One search for clues at a time: a new one ends the last. */
export function serveClues(window: BrowserWindow, pool: Pool): void {
  let current: AbortController | undefined
  const stop = (): void => current?.abort()
  window.on('closed', stop).webContents.on('did-start-loading', stop)
  serve(window, 'clues', {
    stop,
    find({ id, puzzle, solution }) {
      stop()
      validatePuzzle({ ...puzzle, placed: solution })
      current = new AbortController()
      return findClues(puzzle, solution, pool, {
        signal: current.signal,
        seconds: SECONDS,
        onProgress: (clues) => announce(window, 'clues', 'onProgress', { id, clues }),
      })
    },
  })
}
