import type { Cursor } from '../../cover/cursor'
import type { PlannedBranch } from '../../cover/planning/appraiser'
import type { Cell } from '../../puzzle/grids/grid'
import type { Words } from '../solutions/records'
import type { Tally } from './tally'

export interface SearchBranch extends PlannedBranch {
  /** Set when the branch counts only the solutions that this board symmetry leaves unchanged. */
  readonly fixedBy?: number
  /** In a round: the board symmetry whose score it bounds. */
  readonly lead?: number
}

/** The plan for listing every solution, which replaces the rounds if they grow too dear, and its work. */
export interface Fallback {
  readonly plan: Plan
  readonly work: number
  readonly isRough: boolean
}

/** One round of branch and bound; see rounds.ts. */
export interface Round {
  /** The round finds every solution whose leading score is at least this. */
  readonly least: number
  /** The work of the earlier rounds, and the most that this round may take. */
  readonly spent: number
  readonly mostWork: number
  readonly listing: Fallback
}

/** How a job is to be searched. It is stored with a run, whose tasks each belong to one branch. */
export interface Plan {
  readonly branches: readonly SearchBranch[]
  /** Whether every solution is looked at. If not, Burnside's lemma gives the distinct ones. */
  readonly visits: boolean
  /** What a tally's `distinct` is to be divided by. */
  readonly divisor: number
  /** Why there is no solution, when that is known without a search. */
  readonly reason?: string
  /** Set when the plan searches only for high scores, so that its counts mean nothing. */
  readonly round?: Round
  /** Set only on `UNPLANNED`. */
  readonly provisional?: boolean
}

/** What a run has before its full search is planned. */
export const UNPLANNED: Plan = { branches: [], visits: true, divisor: 1, provisional: true }

/** For a puzzle that is known to have no solution. */
export function refutedPlan(reason: string): Plan {
  return { branches: [], visits: true, divisor: 1, reason }
}

/** Some of one branch's tree, still to search. */
export interface Task {
  readonly branch: number
  readonly cursor: Cursor
  /** The estimated work in it. */
  readonly size: number
}

/** The outcome of searching a task for a while. It is accepted whole or not at all. */
export interface Report {
  readonly tally: Tally
  readonly records: Words
  /** What is left of the task. */
  readonly rest: Task | null
}

/** A plan with its first tasks, and anything that was found while making those tasks. */
export interface Opening {
  readonly plan: Plan
  readonly tasks: readonly Task[]
  readonly reports: readonly Report[]
  /** Equal for shards that were cut alike. */
  readonly cut?: string
  /** The cells that the plan's `reason` speaks of. */
  readonly cellsAtFault?: readonly Cell[]
}
