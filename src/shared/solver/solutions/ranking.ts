import { doubled } from '../../doubled'

export interface RankedRow {
  readonly row: number
  readonly rank: number
}

const BEFORE_ALL: RankedRow = { row: -1, rank: Infinity }

/** Whether a row comes after another: it has a lower rank, or the same rank and a higher number. */
export function comesAfter(row: number, rank: number, other: RankedRow): boolean {
  return rank < other.rank || (rank === other.rank && row > other.row)
}

/**
 * Numbered rows in order of rank, the highest first and then by number. It sorts only what is asked
 * for, by quickselect, so the first page of a million rows costs a few passes over them.
 *
 * When only the first `most` rows are wanted, it holds at most twice that many.
 */
export class Ranking {
  count = 0
  /** No later row with this rank or a lower one can be among the first `most`. It rises in steps. */
  floor = -Infinity
  private start = BEFORE_ALL
  private ranks = new Float64Array(1024)
  private rows = new Uint32Array(1024)
  /** The places at which the rows are already partitioned: with a cut at 10, the best 10 come first. */
  private cuts: number[] = []

  constructor(private most = Infinity) {}

  /** Rows must come by rising number. Returns whether this row may be among those wanted. */
  add(row: number, rank: number): boolean {
    if (rank <= this.floor || !comesAfter(row, rank, this.start)) return false
    if (this.count === this.rows.length) {
      this.rows = doubled(this.rows)
      this.ranks = doubled(this.ranks)
    }
    this.rows[this.count] = row
    this.ranks[this.count++] = rank
    if (this.cuts.length > 0) this.cuts = []
    if (this.count === 2 * this.most) this.lastWanted()
    return true
  }

  /** Empties it, but keeps its memory. From now on it wants the first `most` rows after `start`. */
  clear(most = Infinity, start = BEFORE_ALL): this {
    this.count = 0
    this.cuts = []
    this.floor = -Infinity
    this.most = most
    this.start = start
    return this
  }

  /** The last of the first `most` rows, if there are so many. The floor rises to its rank. */
  lastWanted(): RankedRow | undefined {
    const { most } = this
    if (this.count < most) return undefined
    this.cutAt(most)
    this.cutAt(most - 1)
    this.count = most
    this.cuts = [most - 1]
    this.floor = this.ranks[most - 1]
    return { row: this.rows[most - 1], rank: this.floor }
  }

  /** The rows from one place up to another. */
  slice(from: number, to: number): number[] {
    const { ranks, rows } = this
    const end = Math.min(to, this.count, this.most)
    if (from >= end) return []
    this.cutAt(end)
    this.cutAt(from)
    return Array.from({ length: end - from }, (_, i) => from + i)
      .sort((a, b) => ranks[b] - ranks[a] || rows[a] - rows[b])
      .map((place) => rows[place])
  }

  private cutAt(place: number): void {
    let next = this.cuts.findIndex((cut) => cut >= place)
    if (next < 0) next = this.cuts.length
    let low = this.cuts[next - 1] ?? 0
    let high = this.cuts[next] ?? this.count
    while (low < place && place < high) {
      const cut = this.partition(low, high)
      this.cuts.splice(next, 0, cut)
      if (cut < place) {
        low = cut
        next++
      } else high = cut
    }
  }

  /** Hoare's partition of at least two rows. Returns a cut strictly between `low` and `high`. */
  private partition(low: number, high: number): number {
    const { ranks, rows } = this
    const middle = (low + high - 1) >>> 1
    const [rank, row] = [ranks[middle], rows[middle]]
    for (let left = low, right = high - 1; ; left++, right--) {
      while (ranks[left] > rank || (ranks[left] === rank && rows[left] < row)) left++
      while (ranks[right] < rank || (ranks[right] === rank && rows[right] > row)) right--
      if (left >= right) return right + 1
      const leftRank = ranks[left]
      const leftRow = rows[left]
      ranks[left] = ranks[right]
      rows[left] = rows[right]
      ranks[right] = leftRank
      rows[right] = leftRow
    }
  }
}
