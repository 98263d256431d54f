import type { Task } from '@shared/solver/search/plan'
import { Progress } from '@shared/solver/search/progress'
import type { CheckpointFile } from './checkpoint-file'
import { type Entry, type Header, readFrame } from './format'
import { FrameReader } from './frame-reader'
import type { Frame } from './frames'
import type { OldPlan, OldTask } from './version-1/upgrade'

/** The search that a checkpoint's sound frames add up to. */
interface SavedSearch {
  readonly header: Header
  readonly progress: Progress
  readonly last: Entry
  /** Where the records lie. */
  readonly records: readonly Omit<Frame, 'text'>[]
}

export interface Contents {
  /** The first header, even if no save has followed it. */
  readonly header?: Header
  readonly saved?: SavedSearch
  /** The bytes that `saved` takes up. */
  readonly end: number
  readonly damageAt?: number
}

async function upgraded({ job, plan }: Header, old: Progress): Promise<Progress> {
  const { upgrade } = await import('./version-1/upgrade')
  const oldTasks = [...old.tasks.values()] as (Task & OldTask)[]
  const today = await upgrade(job.subject, plan as unknown as OldPlan, oldTasks)
  const progress = new Progress(today.plan, today.tasks)
  progress.count(old.tally)
  return progress
}

/** Reads and checks a whole file. `onHeader` may refuse it before the rest is read. */
export async function readContents(
  file: CheckpointFile,
  onHeader?: (first: Header) => void,
): Promise<Contents> {
  const reader = new FrameReader(file)
  let first: Header | undefined
  let waiting: Header | undefined
  let current: Pick<SavedSearch, 'header' | 'progress'> | undefined
  let saved: SavedSearch | undefined
  let records: Omit<Frame, 'text'>[] = []
  let end = 0
  for await (const { text, position, bytes } of reader.frames()) {
    const frame = readFrame(text)
    if ('version' in frame) {
      if (!first) onHeader?.(frame)
      first ??= frame
      waiting = frame
      continue
    }
    if (waiting?.restarts) records = []
    if (waiting) current = { header: waiting, progress: new Progress(waiting.plan) }
    if (!current) throw new Error('A checkpoint has an entry before its header')
    waiting = undefined
    current.progress.replay(frame)
    if (bytes > 0) records.push({ position, bytes })
    saved = { ...current, last: frame, records }
    end = reader.end
  }
  if (saved?.header.version === 1) {
    saved = { ...saved, progress: await upgraded(saved.header, saved.progress) }
  }
  return { header: first, saved, end, damageAt: reader.damageAt }
}
