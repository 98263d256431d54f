import type { Row } from '@shared/api/gallery'
import { Matches } from '@shared/features/gallery/matches'
import type { Query } from '@shared/features/gallery/query'
import { ROWS_PER_RECORD } from '@shared/features/gallery/rows'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { Ranking } from '@shared/solver/solutions/ranking'
import type { Answers } from '../../runtime/runs/sink'
import { inTurns } from '../../runtime/runs/turns'
import { queryFor, type RecordSource, rowsOf, solutionInRow } from './record-source'

/** A ranked row takes 12 bytes. Of more matches than `ranked`, only the `best` are listed. */
const LIMITS = { ranked: 16_000_000, best: 100_000 }

/** A source's solutions as one query lists them. A listing changes only in `catchUp`. */
export class Listing {
  matches: Matches
  /** The source's answers as they were when the listing began. */
  readonly answers: Answers
  /** How many of the store's records it has taken in. */
  records = 0
  /** The most matches to rank: all, until they pass `limits.ranked`. */
  private most = Infinity
  private dropped = false
  private readonly query: Query

  constructor(
    private readonly source: RecordSource,
    query: Query,
    private readonly axes: readonly string[] = [],
    private readonly limits = LIMITS,
    private readonly ranking = new Ranking(),
  ) {
    this.answers = source.answers
    this.query = queryFor(source, query)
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
      solution: solutionInRow(this.source, this.answers.store, puzzle, number),
    }))
  }

  /** Whether a row's number lies within the records. A number from an earlier store may not. */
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
    const { source, query, axes, answers } = this
    this.ranking.clear(this.most)
    return new Matches(rowsOf(source, query, axes), query, axes, answers.includes).countingSubsets()
  }
}
