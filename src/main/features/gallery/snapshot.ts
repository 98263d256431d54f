import { Matches } from '@shared/features/gallery/matches'
import type { Query } from '@shared/features/gallery/query'
import { fittingKept } from '@shared/puzzle/edits/kept-fit'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { OrderedRows } from '../../runtime/runs/ordered'
import type { Run } from '../../runtime/runs/run'
import { queryFor, rowsOf, solutionInRow } from './listing'

/** The solutions of a selection at one moment, which those found later do not change. */
export interface Snapshot {
  readonly count: number
  /** Why solutions are missing, if the run could not keep them all. */
  readonly overflow?: string
  at(from: number, to: number): Promise<Solution[]>
}

/** Its memory does not grow with the solutions. `stretch` is how many rows it holds at a time. */
export async function takeSnapshot(
  run: Run,
  query: Query,
  puzzle: Puzzle,
  stretch?: number,
): Promise<Snapshot> {
  const { answers, storage } = run
  const { overflow } = storage
  const current = { ...puzzle, keptSolutions: fittingKept(puzzle) }
  const matches = new Matches(rowsOf(run), queryFor(run, query), current, [], answers.includes)
  const rows = await OrderedRows.of(answers, matches.add.bind(matches), stretch)

  async function read(from: number, to: number): Promise<Solution[]> {
    const numbers = await rows.between(from, to)
    return numbers.map((row) => solutionInRow(run, answers.store, puzzle, row))
  }

  // The preview and the export share the rows, so they take turns.
  let last = Promise.resolve<Solution[]>([])
  return { count: rows.count, overflow, at: (from, to) => (last = last.then(() => read(from, to))) }
}
