import { describeSelection, type Holding, holdingOf } from '@shared/features/gallery/holding'
import { Matches } from '@shared/features/gallery/matches'
import { asksLevel, type Query } from '@shared/features/gallery/query'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { formatCount } from '@shared/wording'
import { levelsOf } from '../../runtime/runs/levels'
import { OrderedRows } from '../../runtime/runs/ordered'
import { Run } from '../../runtime/runs/run'
import { queryFor, type RecordSource, rowsOf, solutionInRow } from './record-source'

/** The solutions of a selection at one moment, which those found later do not change. */
export interface Snapshot {
  readonly count: number
  /** Which of the puzzle's solutions they are: "9 of 2,339, crossroads = 4". */
  readonly description: string
  /** Why solutions are missing, if the run could not keep them all. */
  readonly overflow?: string
  at(from: number, to: number): Promise<Solution[]>
}

/** Its memory does not grow with the solutions. `stretch` is how many rows it holds at a time. */
export async function takeSnapshot(
  source: RecordSource,
  query: Query,
  puzzle: Puzzle,
  stretch?: number,
): Promise<Snapshot> {
  const { answers, job } = source
  const run = source instanceof Run ? source : undefined
  const overflow = run?.storage.overflow
  const holding: Holding = run
    ? holdingOf(run.job.goal, run.summary(), run.settings.shard)
    : { type: 'kept' }
  const { ready } = levelsOf(answers.store)
  const lacksLevels = asksLevel(query) && ready < answers.store.count
  const matches = new Matches(rowsOf(source, query), queryFor(source, query), [], answers.includes)
  const rows = await OrderedRows.of(answers, matches.add.bind(matches), stretch)
  const upTo = job.upTo === 'symmetry' ? query.upTo : job.upTo
  const described = describeSelection(puzzle, holding, { ...query, upTo }, matches)
  const description =
    described + (lacksLevels ? `, with only ${formatCount(ready)} taken apart` : '')

  async function read(from: number, to: number): Promise<Solution[]> {
    const numbers = await rows.between(from, to)
    return numbers.map((row) => solutionInRow(source, answers.store, puzzle, row))
  }

  // The preview and the export share the rows, so they take turns.
  let last = Promise.resolve<Solution[]>([])
  return {
    count: rows.count,
    description,
    overflow,
    at: (from, to) => (last = last.then(() => read(from, to))),
  }
}
