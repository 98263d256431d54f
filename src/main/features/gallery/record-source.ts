import { asksLevel, listsKept, type Query } from '@shared/features/gallery/query'
import { Rows, ROWS_PER_RECORD } from '@shared/features/gallery/rows'
import { oncePer } from '@shared/once-per'
import { hasLevel } from '@shared/puzzle/measures'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import type { Layout } from '@shared/solver/placements/layout'
import type { Job } from '@shared/solver/search/job'
import { levelsOf } from '../../runtime/runs/levels'
import type { Answers } from '../../runtime/runs/sink'
import type { SolutionStore } from '../../runtime/runs/solution-store'
import { inTurns } from '../../runtime/runs/turns'

/** The records that a gallery lists: those of a run, or of the kept solutions. */
export interface RecordSource {
  readonly layout: Layout
  readonly answers: Answers
  readonly job: Pick<Job, 'upTo'>
}

const plainRowsOf = oncePer(
  ({ layout, answers }: RecordSource) => new Rows(layout, answers.store.format),
)

/** Rows know the levels that are ready now and no later ones, so that a row's rank never changes. */
export function rowsOf(source: RecordSource, query: Query, axes?: readonly string[]): Rows {
  const { layout, answers } = source
  if (!asksLevel(query, axes) || !hasLevel(layout.grid)) return plainRowsOf(source)
  const levels = levelsOf(answers.store)
  const { ready } = levels
  return new Rows(layout, answers.store.format, (number) =>
    number < ready ? levels.at(number) : undefined,
  )
}

/** A run that told images apart has a record for each of its rows already. */
export function queryFor({ job }: RecordSource, query: Query): Query {
  return job.upTo === 'symmetry' ? query : { ...query, upTo: 'symmetry' }
}

/** A large set's images take seconds to work out, so those that a query needs are made in turns. */
export function prepareImages({ symmetries }: Layout, query: Query): Promise<void> {
  const isPlain = query.upTo === 'symmetry' && !listsKept(query)
  const needed = isPlain ? symmetries.slice(0, 1) : symmetries
  return inTurns(() => needed.every((symmetry) => symmetry.mapFurther()))
}

/** `store` is the one that the row was numbered by. `puzzle` gives the names. */
export function solutionInRow(
  source: RecordSource,
  store: SolutionStore,
  puzzle: Puzzle,
  row: number,
): Solution {
  const number = Math.floor(row / ROWS_PER_RECORD)
  const solution = plainRowsOf(source).unpack(puzzle, store.record(number), row % ROWS_PER_RECORD)
  const level = levelsOf(store).at(number)
  return level === undefined ? solution : { ...solution, level }
}
