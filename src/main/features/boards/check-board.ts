import type { Verdict } from '@shared/features/boards/search'
import { classKey } from '@shared/features/challenges/images'
import { isLargeSet } from '@shared/puzzle/balance'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { ask } from '../../runtime/pool/ask'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { searchPuzzle } from '../../runtime/runs/run'

export interface CheckOptions {
  readonly unique: boolean
  readonly seconds: number
  readonly signal?: AbortSignal
}

/** A trial of this much work settles most small boards, in less time than it takes to plan a search. */
const TRIAL = { work: 3e7, solutions: 3 }

export async function tryBriefly(
  puzzle: Puzzle,
  unique: boolean,
  pool: Pool,
  signal: AbortSignal,
): Promise<Verdict> {
  if (isLargeSet(puzzle)) return 'undecided'
  const trial = { puzzle, most: unique ? TRIAL.solutions : 1, work: TRIAL.work }
  const { solutions, gaveUp } = await ask(pool, 'trial', trial, signal)
  if (solutions.length === 0) return gaveUp ? 'undecided' : 'none'
  if (!unique) return 'enough'
  // A trial ignores `fullest`, so its solutions may not count.
  if (puzzle.fullest) return 'undecided'
  const classes = new Set(solutions.map((solution) => classKey(puzzle, solution)))
  return classes.size > 1 ? 'too-many' : 'undecided'
}

/** Whether a puzzle has a solution, or just one distinct one, as far as one worker can soon tell. */
export async function checkBoard(
  puzzle: Puzzle,
  pool: Pool,
  { unique, seconds, signal }: CheckOptions,
): Promise<Verdict> {
  const verdict = await within(seconds, signal, async (patience): Promise<Verdict> => {
    const brief = await tryBriefly(puzzle, unique, pool, patience)
    if (brief !== 'undecided') return brief
    const goal = { type: 'first', count: unique ? 2 : 1 } as const
    const run = await searchPuzzle(puzzle, goal, pool, { signal: patience, workers: 1 })
    const { distinct } = run.summary()
    if (distinct === 0n) return 'none'
    return unique && distinct > 1n ? 'too-many' : 'enough'
  })
  return verdict ?? 'undecided'
}
