import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Layout } from '@shared/solver/placements/layout'
import type { Report } from '@shared/solver/search/plan'
import type { Progress } from '@shared/solver/search/progress'
import type { LastRound } from '@shared/solver/search/rounds'
import type { Summary } from '@shared/solver/search/summary'
import type { Words } from '@shared/solver/solutions/records'
import type { Pool } from '../pool/pool'
import type { SolutionStore } from './solution-store'
import type { Storage } from './storage'

/** Some records, with the counts that they add. */
export type Finds = Pick<Report, 'records' | 'tally'>

/** What a sink may know of its run. */
export interface SinkOwner {
  readonly progress: Progress
  readonly storage: Storage
  readonly layout: Layout
  readonly seconds: number
}

/** The records that answer a goal. Records may be added, but dropping one makes a new `Answers`. */
export interface Answers {
  readonly store: SolutionStore
  /** Whether the record with this number is an answer. Absent when all are. */
  readonly includes?: (words: Words, at: number, number: number) => boolean
}

/** How the beam search stands beside the full search. */
interface BeamStanding {
  readonly isLargeSet: boolean
  /** Whether the full search is not expected to end. */
  readonly isHopeless: boolean
  /** The beam search's work so far. */
  readonly work: number
  /** The share that the beam search has earned by what each search has found. */
  readonly earnedShare: number
}

/** The beam search's share of the work while nothing has been found. */
export const BEAM_SHARE = { hopeful: 0.25, hopeless: 0.8 }

/** How a goal uses the beam search. */
export interface BeamUse {
  readonly wantsSymmetry: boolean
  headStart(puzzle: Puzzle): number
  /** How many more solutions to look for. */
  wanted(suitsFullSearch: boolean): number
  /** Its share of the work, once the full search has begun. */
  share(standing: BeamStanding): number
  /** Keeps those of its records that are new, and returns them. */
  take(records: Words): Finds
}

/**
 * A goal's part in a run: it takes the records, and knows which are the answers and whether it has
 * enough. The store may already have records from a checkpoint when a sink is made.
 *
 * This class keeps nothing, which is the goal `count`. The other goals are in the folder `goals`.
 */
export class Sink {
  /** Absent for a goal that the beam search cannot help. */
  readonly beam?: BeamUse

  constructor(protected readonly run: SinkOwner) {}

  protected get store(): SolutionStore {
    return this.run.storage.store
  }

  /** Records that rank below this are not wanted. */
  get floor(): number {
    return Infinity
  }

  /** Whether it wants no more, though tasks may be left. */
  get hasEnough(): boolean {
    return false
  }

  /** Set when the plan was a round that has ended, and what follows has to be planned. */
  get endedRound(): LastRound | undefined {
    return undefined
  }

  /** How many of the records that it took are still to be judged on the pool, by `clearBacklog`. */
  get backlog(): number {
    return 0
  }

  /** Whether the search should stop for now, so that the backlog is cleared. */
  get needsPause(): boolean {
    return false
  }

  /** Absent for a goal that never has a backlog. If the signal aborts, it keeps what was done. */
  clearBacklog?(pool: Pool, signal?: AbortSignal): Promise<void>

  get answers(): Answers {
    return this.run.storage
  }

  /** Takes what a slice of the full search has found, and returns the counts to add. */
  take({ tally }: Finds): Finds['tally'] {
    return tally
  }

  /** The run's summary, with what this goal has to add or to change. */
  describe(summary: Summary): Summary {
    return summary
  }
}

export type SinkMaker = (run: SinkOwner) => Sink
