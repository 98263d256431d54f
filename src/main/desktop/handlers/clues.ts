import { validatePuzzle } from '@shared/puzzle/validate'
import type { BrowserWindow } from 'electron'
import { findClues } from '../../features/clues/find-clues'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'

const SECONDS = 60

export function serveClues(window: BrowserWindow, pool: Pool): void {
  serve(window, 'clues', {
    find({ puzzle, solution }, { signal, report }) {
      validatePuzzle({ ...puzzle, placed: solution })
      return findClues(puzzle, solution, pool, {
        signal,
        seconds: SECONDS,
        onProgress: (clues) => report(() => clues),
      })
    },
  })
}
