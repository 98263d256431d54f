import { WHOLE_TREE } from '@shared/cover/cursor'
import { ENDLESS } from '@shared/cover/engine'
import type { Job } from '@shared/solver/search/job'
import type { ProgressChange } from '@shared/solver/search/progress'
import { standingOf } from '@shared/solver/search/standing'
import { causeOf } from '../files/file-error'
import type { Checkpoint, Run, RunState } from '../runs/run'
import type { CheckpointFile } from './checkpoint-file'
import { type Header, VERSION, writeEntry, writeHeader } from './format'

const SAVE_MILLISECONDS = 1000
/** Solutions can come so fast that a second of them is too much for one frame. */
const MOST_UNSAVED_BYTES = 32e6
/** Each try after a failure has more to write. Tries may take this share of the time. */
const SHARE_FOR_RETRIES = 0.05

/** A reader takes a search without tasks for finished, so an unplanned search is saved with this task. */
const TASK_BEFORE_PLANNING: ProgressChange['tasks'] = [
  [0, { branch: 0, cursor: WHOLE_TREE, size: ENDLESS }],
]

/** What the file's last header says, and the progress and the store that it was written for. */
interface Written extends Pick<RunState, 'progress' | 'store'> {
  readonly header: Pick<Header, 'version' | 'job'>
}

/** Whether the stored header still holds. One for all solutions does when a later run wants a few. */
function sameJob(stored: Job, { goal, leastCovered }: Job): boolean {
  const keepsGoal =
    stored.goal.type !== 'first' || JSON.stringify(stored.goal) === JSON.stringify(goal)
  return keepsGoal && stored.leastCovered === leastCovered
}

/** Saves a run to its file about once a second. A failed save loses nothing, and is tried again. */
export class Saver implements Checkpoint {
  private writeError: unknown
  private dueAt = -Infinity
  /** A search that is stopped before any worker has answered leaves its file as it was. */
  private hasNews = false

  constructor(
    private readonly file: CheckpointFile,
    private written: Written | undefined,
    readonly damage?: string,
  ) {}

  get fault(): string | undefined {
    const error = this.writeError ?? this.file.flushError
    return error ? causeOf(error, 'its folder is gone') : undefined
  }

  save(run: Run, final: boolean): void {
    this.hasNews ||= !final
    const started = performance.now()
    const isUrgent = !this.writeError && run.store.unfiledBytes > MOST_UNSAVED_BYTES
    if (!this.hasNews || !(final || isUrgent || started >= this.dueAt)) return
    this.dueAt = started + SAVE_MILLISECONDS
    try {
      this.write(run)
      this.writeError = undefined
      if (final) this.file.flush()
      else this.file.flushInBackground()
    } catch (error) {
      this.writeError = error
      this.dueAt += (performance.now() - started) / SHARE_FOR_RETRIES
    }
  }

  close(): void {
    this.file.close()
  }

  private write(run: Run): void {
    const { job, settings, state } = run
    const { file, written } = this
    const { progress, store, cut, ...rest } = state
    const isCurrent = written?.header.version === VERSION && sameJob(written.header.job, job)
    if (!isCurrent || progress !== written.progress) {
      const restarts = !!written && store !== written.store
      file.append(writeHeader({ job, plan: progress.plan, shard: settings.shard, cut, restarts }))
      progress.markAllChanged()
      this.written = { header: { version: VERSION, job }, progress, store }
    }
    const { tally, tasks } = progress.change()
    const entry = { tally, tasks: progress.isPlanned ? tasks : TASK_BEFORE_PLANNING, ...rest }
    const standing = standingOf(run.summary(), run.isAnswered)
    const frame = file.append(writeEntry({ ...entry, standing }), store.unfiled())
    if (frame.bytes > 0) store.file(frame.position, frame.bytes, file.readAt)
    progress.markSaved()
  }
}
