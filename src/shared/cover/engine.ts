import type { Cursor } from './cursor'

/** DLX's choice of item. */
export type ItemRule = 'shortest' | 'first'

/** The paper's statistics for one level of the tree. */
export interface LevelCounts {
  nodes: number
  updates: number
}

/** What one call of `advance` did. */
export interface Advance {
  readonly solutions: bigint
  readonly nodes: number
  /** Counted, not timed, so that it is the same on every machine. One unit is about a nanosecond. */
  readonly work: number
  /** The work that the memo made needless. */
  readonly saved: number
  /** From DLX only. */
  readonly levels?: readonly LevelCounts[]
}

/** Gets the options of one solution. The array is only lent. */
export type Visitor = (options: Int32Array) => void

/** A way to search one problem. */
export interface Engine {
  /** Whether it can go on from a cursor that another engine left. DLX can from any. */
  accepts(cursor: Cursor): boolean
  seek(cursor: Cursor): void
  /** Searches on for about this much work, and at least one node. Without a visitor it only counts. */
  advance(work: number, visit?: Visitor): Advance
  /** Whether `advance` has searched all of the cursor that `seek` was given. */
  readonly isDone: boolean
  /** What is left since `seek`, or null. */
  cursor(): Cursor | null
  /** Guesses the work that is left at a cursor, from seeded random paths. `seek` must come next. */
  estimate(cursor: Cursor, samples: number): number
}

/** Estimates stop growing here, so that sums of them stay finite. */
export const ENDLESS = 1e100

const WORK_PER_NODE = 100

/**
 * The work to expect for a tree of `size`, when the memo has so far let `work` stand for `covered`.
 * A memo gains more in a larger tree: if 100 nodes stood for 10,000, then 1,000 stand for a million.
 */
export function workForTree(size: number, work: number, covered: number): number {
  if (covered <= work || work <= 2 * WORK_PER_NODE) return size
  const power = Math.log(work / WORK_PER_NODE) / Math.log(covered / WORK_PER_NODE)
  return work * (size / covered) ** power
}
