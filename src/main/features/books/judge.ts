import { posedPuzzle } from '@shared/features/books/posed'
import type { FigureVerdict } from '@shared/features/books/verdict'
import { InputError } from '@shared/input-error'
import { isLargeSet } from '@shared/puzzle/balance'
import { type Book, HIGHEST_LEVEL } from '@shared/puzzle/books/book'
import { fittingKept } from '@shared/puzzle/edits/kept-fit'
import { areaCovered, type Puzzle } from '@shared/puzzle/puzzle'
import { ask } from '../../runtime/pool/ask'
import { inOrder } from '../../runtime/pool/in-order'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { orderedSolutions } from '../../runtime/runs/ordered'
import { searchPuzzle } from '../../runtime/runs/run'

export interface JudgeOptions {
  /** How long one figure gets. */
  readonly seconds: number
  /** Aborting it rejects the work. */
  readonly signal?: AbortSignal
}

/** Whether a puzzle has a solution, and how hard it is unless `level` says. It uses one worker. */
export async function judge(
  puzzle: Puzzle,
  level: number | undefined,
  pool: Pool,
  { seconds, signal }: JudgeOptions,
): Promise<FigureVerdict> {
  let verdict: FigureVerdict = { solvable: null }
  await within(seconds, signal, async (patience) => {
    let [answer] = fittingKept(puzzle)
    let leastCovered: number | undefined
    // A kept solution is a proof, unless a fuller one might beat it.
    if (!answer || puzzle.fullest) {
      const goal = { type: 'first', count: 1 } as const
      const run = await searchPuzzle(puzzle, goal, pool, { signal: patience, workers: 1 })
      if (run.hasNoSolution)
        return void (verdict = { solvable: false, reason: run.summary().reason })
      leastCovered = run.job.leastCovered
      if (!answer || areaCovered(answer) !== leastCovered) answer = orderedSolutions(run)[0].pieces
    }
    // A model player would never finish a large set, and one who runs out of time has a hard figure too.
    verdict = { solvable: true, level: level ?? HIGHEST_LEVEL, answer }
    if (level !== undefined || isLargeSet(puzzle)) return
    verdict = {
      ...verdict,
      level: await ask(pool, 'difficulty', { puzzle, leastCovered }, patience),
    }
  }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error
    verdict = { ...verdict, reason: error.message }
  })
  signal?.throwIfAborted()
  return verdict
}

/** The verdicts of a book's figures, in order. Several are worked out at once. */
export function judgeFigures(
  book: Book,
  pool: Pool,
  { seconds, signal }: JudgeOptions,
): AsyncGenerator<FigureVerdict> {
  return inOrder(book.figures, pool, signal, (figure, own) =>
    judge(posedPuzzle(book, figure), figure.level, pool, { seconds, signal: own }),
  )
}
