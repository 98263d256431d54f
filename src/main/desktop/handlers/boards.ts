import type { BrowserWindow } from 'electron'
import { checkBoard } from '../../features/boards/check-board'
import { findBoards } from '../../features/boards/find-boards'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'

const SECONDS_PER_SUGGESTION = 4

export function serveBoards(window: BrowserWindow, pool: Pool): void {
  serve(window, 'boards', {
    find: ({ puzzle, wishes }, { signal, report }) =>
      findBoards(puzzle, wishes, pool, { signal, onProgress: (soFar) => report(() => soFar) }),
    check: (puzzle, { signal }) =>
      checkBoard(puzzle, pool, { unique: false, seconds: SECONDS_PER_SUGGESTION, signal }),
  })
}
