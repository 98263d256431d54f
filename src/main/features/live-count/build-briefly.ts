import { type Buildable, buildableBy } from '@shared/features/gallery/buildable'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import { FIELD } from '@shared/solver/solutions/records'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { levelsOf } from '../../runtime/runs/levels'
import { Run } from '../../runtime/runs/run'

const MOST_SOLUTIONS = 5000

/**
 * Finds solutions on cubes for so many seconds, then takes them apart for as long again. Undefined if
 * it finds none, or if one is a single piece, which needs no building.
 */
export async function buildBriefly(
  puzzle: Puzzle,
  pool: Pool,
  outer: AbortSignal,
  seconds: number,
): Promise<Buildable | undefined> {
  const goal = { type: 'first', count: MOST_SOLUTIONS } as const
  const run = new Run(createJob({ type: 'puzzle', puzzle }, goal))
  await within(seconds, outer, (signal) => run.search(pool, { signal, workers: 1 }))
  const { store } = run
  const numbers = Array.from({ length: Math.min(MOST_SOLUTIONS, store.count) }, (_, i) => i)
  const isWhole = (number: number): boolean => store.record(number)[FIELD.pieceCount] < 2
  if (numbers.length === 0 || numbers.some(isWhole)) return undefined
  const levels = levelsOf(store)
  await within(seconds, outer, (signal) => levels.workOut(numbers, pool, { signal }))
  const found = numbers.map((number) => levels.at(number)).filter((level) => level !== undefined)
  const { complete, distinct } = run.summary()
  return buildableBy(found, complete && BigInt(found.length) === distinct)
}
