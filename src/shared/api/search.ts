import * as v from 'valibot'
import type { Puzzle } from '../puzzle/puzzle'
import { amount } from '../schemas'
import type { Goal, Job, Shard } from '../solver/search/job'
import type { Standing } from '../solver/search/standing'
import type { Subject } from '../solver/search/subject'
import type { Summary } from '../solver/search/summary'
import { announcement, request } from './messages'
import { subjectSchema } from './subject'

const engine = v.picklist(['auto', 'dlx'])
export type EngineChoice = v.InferOutput<typeof engine>

const goalChoice = v.picklist(['all', 'best', 'first'])
export type GoalChoice = v.InferOutput<typeof goalChoice>

/** A paused search is offered to go on; a stopped one is not, though Solve takes it up too. */
export type SearchState = 'running' | 'paused' | 'stopped' | 'complete' | 'failed'

/** A checkpoint that the user opened, and what its search was asked for. It is only ever read. */
export interface Source extends Pick<Job, 'goal' | 'upTo'> {
  readonly fileName: string
  readonly shard?: Shard
}

export interface SearchStatus {
  /** The number by which the page names this run for as long as it is open. */
  readonly id: number
  readonly state: SearchState
  readonly goal: Goal
  readonly summary: Summary
  /** Why it failed. */
  readonly error?: string
  readonly source?: Source
}

/** A search in the app's own folder. */
export interface CheckpointEntry {
  readonly name: string
  readonly title: string
  /** Tells runs of one title apart: "60 cells · 12 pieces · DLX". */
  readonly description: string
  readonly bytes: number
  /** When it was last written, in milliseconds since 1970. */
  readonly modified: number
  /** False for a file that is unreadable or has been set aside. */
  readonly canOpen: boolean
  /** Enough of its puzzle to draw the board with its pins. A cover problem has none. */
  readonly preview?: Puzzle
  /** Absent for a run that cannot be opened, and for a large one from an older release. */
  readonly standing?: Standing
}

export const searchApi = {
  /** Starts a search, or goes on with the one that is stored. Any other is paused. */
  solve: request(
    v.strictObject({ subject: subjectSchema, engine, goal: v.optional(goalChoice, 'all') }),
  ).returning<SearchStatus>(),
  /** The open or stored search of the subject with this `subjectKey`, if it has one. */
  find: request(v.string()).returning<SearchStatus | null>(),
  /** Takes the ticket that the main process gave the page in place of the file's path. */
  openCheckpoint: request(amount).returning<SearchStatus>(),
  pause: request(amount).returning(),
  resume: request(amount).returning(),
  stop: request(amount).returning(),
  /** The options of some of a cover problem's solutions, in the order found. */
  coverSolutions: request(
    v.strictObject({ id: amount, from: amount, count: v.pipe(amount, v.maxValue(100)) }),
  ).returning<number[][]>(),
  storedRuns: request(v.void()).returning<CheckpointEntry[]>(),
  /** What the stored run of this name searches. Only the start of its file is read. */
  storedSubject: request(v.string()).returning<Subject>(),
  /** Opens the stored run of this name, without starting it. A large one takes seconds. */
  openStored: request(v.string()).returning<SearchStatus>(),
  /** Deletes stored runs by name, and returns the ids of those that were open. */
  clear: request(v.array(v.string())).returning<number[]>(),
  onStatus: announcement<SearchStatus>(),
}
