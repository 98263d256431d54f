import type { ItemRule } from '../../cover/engine'
import type { EngineName } from '../../cover/engines'
import { searchKey } from '../../puzzle/search-key'
import type { UpTo } from '../../puzzle/symmetries'
import type { Subject } from './subject'

/** What a search is to give, besides the counts. */
export type Goal =
  | { readonly type: 'count' }
  | { readonly type: 'all' }
  /** The best few in symmetry order. */
  | { readonly type: 'top'; readonly count: number }
  /** The same, without counting the rest. `bestGoal` makes it. */
  | { readonly type: 'best'; readonly count: number }
  /** Like `all`, but planned to find some soon, and ended when there are this many. */
  | { readonly type: 'first'; readonly count: number }

/** For more than this, branch and bound gains nothing. */
const MOST_BEST = 20_000

/** The quickest goal that gives the first `count` solutions in symmetry order. */
export function bestGoal(subject: Subject, count: number): Goal {
  return { type: subject.type === 'puzzle' && count <= MOST_BEST ? 'best' : 'top', count }
}

export interface Job {
  readonly subject: Subject
  readonly goal: Goal
  readonly upTo: UpTo
  readonly engine: 'auto' | EngineName
  /** DLX's choice of item. */
  readonly rule: ItemRule
  /** For the beam search. */
  readonly seed?: number
  /** Only solutions that cover so many cells are wanted. A run sets it for a puzzle that has `fullest`. */
  readonly leastCovered?: number
  /**
   * A listing may pass over the solutions with more crossroads. Its counts then mean nothing, so such a
   * job is never saved.
   */
  readonly mostCrossroads?: number
}

export function createJob(subject: Subject, goal: Goal, settings: Partial<Job> = {}): Job {
  return { subject, goal, upTo: 'symmetry', engine: 'auto', rule: 'shortest', ...settings }
}

/** The `index`th of `count` parts of a search, from 1. */
export interface Shard {
  readonly index: number
  readonly count: number
}

/** Equal for two subjects that have the same solutions, whatever their names. */
export function subjectKey(subject: Subject): string {
  if (subject.type === 'puzzle') return searchKey(subject.puzzle)
  const { bounds, itemCount, starts, entries, colours = [] } = subject.cover.problem
  return [bounds.map(({ min, max }) => `${min}:${max}`), itemCount, starts, entries, colours].join(
    ';',
  )
}
