import { validatePuzzle } from '@shared/puzzle/validate'
import type { BrowserWindow } from 'electron'
import { checkBoard } from '../../features/boards/check-board'
import { findBoards } from '../../features/boards/find-boards'
import { dealFigures, generateFigures } from '../../features/books/generate'
import { judge } from '../../features/books/judge'
import { findClues } from '../../features/clues/find-clues'
import { countBriefly } from '../../features/live-count/count-briefly'
import { finish } from '../../features/play/finish'
import type { Pool } from '../../runtime/pool/pool'
import { serve } from '../bridge'

const SECONDS = { suggestedSize: 4, liveCount: 4, figure: 8, clues: 60 }
/** A count that an edit has ended may still hold its worker when the next begins. */
const WARM_WORKERS = 2

/** The searches that help with a design, and store nothing. */
export function serveAids(window: BrowserWindow, pool: Pool): void {
  serve(window, 'liveCount', {
    count: (puzzle, control) =>
      countBriefly(puzzle, pool, { ...control, milliseconds: 1000 * SECONDS.liveCount }).finally(
        () => pool.keepWarm(WARM_WORKERS),
      ),
  })
  serve(window, 'boards', {
    find: ({ puzzle, wishes }, control) => findBoards(puzzle, wishes, pool, control),
    check: (puzzle, { signal }) =>
      checkBoard(puzzle, pool, { unique: false, seconds: SECONDS.suggestedSize, signal }),
  })
  serve(window, 'books', {
    judge: async ({ puzzle, level }, { signal }) => ({
      ...(await judge(puzzle, level, pool, { seconds: SECONDS.figure, signal })),
      answer: undefined,
    }),
    generate: ({ book, place, wishes }, control) =>
      wishes.type === 'challenges'
        ? dealFigures(book, place, wishes, pool, control)
        : generateFigures(book, wishes, pool, control),
  })
  serve(window, 'clues', {
    find({ puzzle, solution }, control) {
      validatePuzzle({ ...puzzle, placed: solution })
      return findClues(puzzle, solution, pool, { ...control, seconds: SECONDS.clues })
    },
  })
  serve(window, 'play', { finish: (puzzle, { signal }) => finish(puzzle, pool, signal) })
}
