import type { Row } from '@shared/api/gallery'
import { Matches } from '@shared/features/gallery/matches'
import type { Query } from '@shared/features/gallery/query'
import { Rows, ROWS_PER_RECORD } from '@shared/features/gallery/rows'
import { oncePer } from '@shared/once-per'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'
import { Ranking } from '@shared/solver/solutions/ranking'
import type { Run } from '../../runtime/runs/run'
import type { Answers } from '../../runtime/runs/sink'
import type { SolutionStore } from '../../runtime/runs/solution-store'
import { inTurns } from '../../runtime/runs/turns'

/** A ranked row takes 12 bytes. Of more matches than `ranked`, only the `best` are listed. */
const LIMITS = { ranked: 16_000_000, best: 100_000 }

export const rowsOf = oncePer((run: Run) => new Rows(run.layout, run.store.format))

/** A run that told images apart has a record for each of its rows already. */
export function queryFor(run: Run, query: Query): Query {
  return run.job.upTo === 'symmetry' ? query : { ...query, upTo: 'symmetry' }
}

/** A large set's images take seconds to work out, so those that a query needs are made in turns. */
export function prepareImages({ layout }: Run, { upTo, filters }: Query): Promise<void> {
  const isPlain = upTo === 'symmetry' && filters.every(({ type }) => type !== 'kept')
  const needed = isPlain ? layout.symmetries.slice(0, 1) : layout.symmetries
  return inTurns(() => needed.every((symmetry) => symmetry.mapFurther()))
}

/** `store` is the one that the row was numbered by. `puzzle` gives the names. */
export function solutionInRow(
  run: Run,
  store: SolutionStore,
  puzzle: Puzzle,
  row: number,
): Solution {
  const record = store.record(Math.floor(row / ROWS_PER_RECORD))
  return rowsOf(run).unpack(puzzle, record, row % ROWS_PER_RECORD)
}

/** A run's solutions as one query lists them. It changes only in `catchUp`. */
export class Listing {
  matches: Matches
  /** The run's answers as they were when the listing began. */
  readonly answers: Answers
  /** How many of the store's records it has taken in. */
  records = 0
  /** How many matches it ranks. */
  private most = Infinity
  private dropped = false
  private readonly query: Query

  constructor(
    private readonly run: Run,
    query: Query,
    private readonly puzzle: Puzzle,
    private readonly axes: readonly string[] = [],
    private readonly limits = LIMITS,
    private readonly ranking = new Ranking(),
  ) {
    this.answers = run.answers
    this.query = queryFor(run, query)
    this.matches = this.emptyMatches()
  }

  /** Takes in the records that are new, with pauses for other work. False if dropped meanwhile. */
  async catchUp(): Promise<boolean> {
    const { store } = this.answers
    const end = store.count
    await inTurns(() => {
      if (this.dropped || this.records >= end) return true
      const [{ words }] = store.scan(this.records)
      this.matches.add(this.ranking, words, this.records)
      this.records += words.length / store.format.length
      if (this.listed > this.limits.ranked) {
        this.most = this.limits.best
        this.records = 0
        this.matches = this.emptyMatches()
      }
      return false
    })
    return !this.dropped
  }

  /** The matches that can be listed in order. */
  get listed(): number {
    return Math.min(this.matches.count, this.most)
  }

  drop(): void {
    this.dropped = true
  }

  /** The rows from one place up to another. `puzzle` gives the names. */
  rows(puzzle: Puzzle, from: number, to: number): Row[] {
    return this.ranking.slice(from, to).map((number) => ({
      number,
      solution: solutionInRow(this.run, this.answers.store, puzzle, number),
    }))
  }

  /** False for a row of answers that have been replaced by fewer. */
  has(row: number): boolean {
    return row < this.records * ROWS_PER_RECORD
  }

  /** How many listed rows come before this one, whether or not it matches. */
  placeOf(row: number): number {
    const { ranking, listed } = this
    const rank = this.rankOf(row)
    let [low, high] = [0, listed]
    while (low < high) {
      const middle = (low + high) >> 1
      const [other] = ranking.slice(middle, middle + 1)
      if ((rank - this.rankOf(other) || other - row) < 0) low = middle + 1
      else high = middle
    }
    return low
  }

  private rankOf(row: number): number {
    const record = this.answers.store.record(Math.floor(row / ROWS_PER_RECORD))
    return this.matches.rank(record, 0, row % ROWS_PER_RECORD, row)
  }

  private emptyMatches(): Matches {
    const { run, query, puzzle, axes, answers } = this
    this.ranking.clear(this.most)
    return new Matches(rowsOf(run), query, puzzle, axes, answers.includes).countingSubsets()
  }
}
