// The text of a checkpoint's frames, as JSON: a header, and then one entry for each save. An entry's
// data are the records that were found since the one before. When the plan changes, another header
// follows. A header takes effect with the entry after it, which lists every task.

import type { NamedCover } from '@shared/cover/problem'
import { checkPuzzle } from '@shared/formats/puzzle-file'
import { InputError } from '@shared/input-error'
import type { Job, Shard } from '@shared/solver/search/job'
import type { Plan } from '@shared/solver/search/plan'
import type { ProgressChange } from '@shared/solver/search/progress'
import type { Standing } from '@shared/solver/search/standing'
import type { Subject } from '@shared/solver/search/subject'
import type { FullestState } from '../runs/fullest'

/**
 * Besides these frames, the version covers how a layout numbers cells, placements and symmetries,
 * the words of a record, and which solution of a class is its representative. It owes nothing to
 * the engines or the planner.
 */
export const VERSION = 2

export interface Header {
  readonly version: number
  readonly job: Job
  readonly plan: Plan
  readonly shard?: Shard
  readonly cut?: string
  /** Set when the search began again here, so that earlier records do not count. */
  readonly restarts?: boolean
}

export interface Entry extends ProgressChange {
  readonly seconds: number
  readonly overflow?: string
  readonly fullest?: FullestState
  /** Only for a list of runs, which reads just the last entry. Older files lack it. */
  readonly standing?: Standing
}

function plainly(_name: string, value: unknown): unknown {
  if (typeof value === 'bigint') return value.toString()
  return value instanceof Int32Array ? Array.from(value) : value
}

export function writeHeader(header: Omit<Header, 'version'>): string {
  return JSON.stringify({ version: VERSION, ...header }, plainly)
}

/** How the text of every entry begins, by which a reader finds one in the middle of a file. */
export const ENTRY_START = Buffer.from('{"tally":')

export function writeEntry({ tally, ...rest }: Entry): string {
  return JSON.stringify({ tally, ...rest }, plainly)
}

function reviveCover(cover: NamedCover): NamedCover {
  const { starts, entries, colours } = cover.problem
  const arrays = {
    starts: Int32Array.from(starts),
    entries: Int32Array.from(entries),
    colours: colours && Int32Array.from(colours),
  }
  return { ...cover, problem: { ...cover.problem, ...arrays } }
}

function reviveHeader(header: Header): Header {
  if (header.version > VERSION) {
    const cause = `this checkpoint has version ${header.version} and needs a newer Polydance`
    throw new InputError(cause)
  }
  const stored = header.job.subject
  const subject: Subject =
    stored.type === 'puzzle'
      ? { type: 'puzzle', puzzle: checkPuzzle(stored.puzzle) }
      : { type: 'cover', cover: reviveCover(stored.cover) }
  return { ...header, job: { ...header.job, subject } }
}

export function readFrame(text: string): Header | Entry {
  const frame = JSON.parse(text) as Header | Entry
  if ('version' in frame) return reviveHeader(frame)
  const { total, distinct } = frame.tally
  return { ...frame, tally: { ...frame.tally, total: BigInt(total), distinct: BigInt(distinct) } }
}
