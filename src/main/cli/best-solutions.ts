import { isLargeSet } from '@shared/puzzle/balance'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { bestGoal, createJob } from '@shared/solver/search/job'
import { counted } from '@shared/wording'
import { nodePool } from '../runtime/pool/node-pool'
import { orderedSolutions } from '../runtime/runs/ordered'
import { Run } from '../runtime/runs/run'
import { searchInTerminal } from './progress'

const warn = (sentence: string): void =>
  void process.stderr.write(`polydance: warning: ${sentence}\n`)

/** The first `count` solutions in symmetry order, or the best found once the command has run for `seconds`. */
export async function bestSolutions(
  puzzle: Puzzle,
  count: number,
  seconds = Infinity,
): Promise<Solution[]> {
  const subject = { type: 'puzzle', puzzle } as const
  const run = new Run(createJob(subject, bestGoal(subject, count)))
  await searchToEnd(run, seconds)
  const found = orderedSolutions(run)
  if (run.isComplete || found.length === count) return found
  throw new Error(`the time ran out with only ${counted(found.length, 'solution')} found`)
}

/** For a puzzle sheet's answer: any one solution, or none if there is none. */
export async function anySolution(puzzle: Puzzle, seconds = Infinity): Promise<Solution[]> {
  const run = new Run(createJob({ type: 'puzzle', puzzle }, { type: 'first', count: 1 }))
  await searchToEnd(run, seconds)
  const found = orderedSolutions(run)
  if (run.isAnswered || found.length > 0) return found
  throw new Error('the time ran out with no solution found')
}

/** Searches with a progress line, on a pool of its own. Ctrl-C ends the process. */
export async function searchToEnd(run: Run, seconds = Infinity): Promise<void> {
  const { subject, goal } = run.job
  const isLarge = subject.type === 'puzzle' && isLargeSet(subject.puzzle)
  if (goal.type === 'best' && isLarge && seconds === Infinity) {
    warn(
      'with so many pieces, proving which solution is best may never end; --seconds sets a limit',
    )
  }
  const pool = nodePool(undefined, seconds < Infinity)
  await searchInTerminal(run, pool, seconds).finally(() => pool.close())
  if (process.exitCode) process.exit()
  if (run.isAnswered || run.summary().stored === 0) return
  const found = goal.type === 'all' ? 'only those found so far' : 'the best found, not proven'
  warn(`the time ran out, so these are ${found}`)
}
