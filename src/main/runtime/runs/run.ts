import { oncePer } from '@shared/once-per'
import { piecesCovering } from '@shared/puzzle/balance'
import type { Cell } from '@shared/puzzle/grids/grid'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { type Layout, layoutOf } from '@shared/solver/placements/layout'
import { createJob, type Goal, type Job, type Shard } from '@shared/solver/search/job'
import { type Opening, type Report, UNPLANNED } from '@shared/solver/search/plan'
import { Progress } from '@shared/solver/search/progress'
import { type Fullest, type Summary, summaryOf } from '@shared/solver/search/summary'
import { allocateRecords, type Words } from '@shared/solver/solutions/records'
import type { Pool } from '../pool/pool'
import { FullestSearch, type FullestState } from './fullest'
import { sinkFor } from './goals/goals'
import { Scheduler } from './scheduler'
import type { Answers, Sink, SinkMaker } from './sink'
import { SolutionStore } from './solution-store'
import { Stopwatch } from './stopwatch'
import { type Room, Storage, STORAGE_LIMITS } from './storage'

/** Estimates are noisy, so a new plan must look this many times quicker than what is left. */
const GAIN_WORTH_A_RESTART = 1.5

/** All that a run needs in order to go on. A checkpoint saves this. */
export interface RunState {
  readonly progress: Progress
  readonly store: SolutionStore
  /** The time spent searching. */
  readonly seconds: number
  /** Equal for shards that were cut alike. */
  readonly cut?: string
  readonly overflow?: string
  readonly fullest?: FullestState
}

/** Where a run saves itself. */
export interface Checkpoint {
  /** Why the run cannot be saved. */
  fault?: string
  /** What was wrong with the file, of which only the sound part was read. */
  readonly damage?: string
  /** `final` when the search stops; otherwise it may wait. */
  save?(run: Run, final: boolean): void
  close?(): void
}

export interface RunSettings {
  readonly shard?: Shard
  /** In place of the sink for the job's goal. */
  readonly sink?: SinkMaker
  readonly checkpoint?: Checkpoint
  readonly saved?: Partial<RunState>
  /** A saved progress whose plan may be a poor one for this job. The run starts by planning afresh. */
  readonly doubted?: Progress
  readonly room?: Partial<Room>
  /** In place of the beam search's usual head start. */
  readonly headStart?: number
}

export interface SearchOptions {
  readonly signal?: AbortSignal
  /** At most the pool's size, which is the default. */
  readonly workers?: number
  /** Called after every slice: many times a second. */
  readonly onProgress?: () => void
}

/**
 * One job being answered. Its `progress` has the tasks and the counts, its `sink` takes the records,
 * and `search` runs one plan after another. It can be stopped and taken up again.
 */
export class Run {
  progress: Progress
  storage: Storage
  sink: Sink
  /** The cells that the reason for "no solution" speaks of. */
  cellsAtFault: readonly Cell[] = []
  /** The time spent before the search was last taken up. */
  pastSeconds: number
  private cut: string | undefined
  private doubted: Progress | undefined
  /** Present until it is proven how many cells a solution must cover. */
  private fullest: FullestSearch | undefined
  private active: { stopwatch: Stopwatch; onProgress?: () => void } | undefined

  constructor(
    /** For a puzzle that has `fullest`, it gains `leastCovered` when that has been proven. */
    public job: Job,
    readonly settings: RunSettings = {},
  ) {
    const { subject, leastCovered } = job
    const { saved = {} } = settings
    this.progress = saved.progress ?? new Progress(UNPLANNED)
    this.cut = saved.cut
    this.doubted = settings.doubted
    this.pastSeconds = saved.seconds ?? 0
    this.storage = this.newStorage(saved)
    this.sink = this.newSink()
    if (subject.type === 'puzzle' && subject.puzzle.fullest && leastCovered === undefined) {
      this.fullest = new FullestSearch(subject.puzzle, this.probeFor, saved.fullest)
    }
  }

  /** What the records' numbers mean. Only a puzzle has one. */
  get layout(): Layout {
    const { subject } = this.job
    if (subject.type !== 'puzzle') throw new Error('A cover problem has no layout')
    return layoutOf(subject.puzzle)
  }

  get store(): SolutionStore {
    return this.storage.store
  }

  /** Until the fullest packings are proven, the best so far stands in for them. */
  get answers(): Answers {
    const best = this.fullest?.best
    return best ? this.answersWith(best.record) : this.sink.answers
  }

  /** Shards are added up without a look at their solutions, and a named engine has to search alone. */
  get mayCountAhead(): boolean {
    return this.job.engine === 'auto' && !this.settings.shard
  }

  get needsPlan(): boolean {
    return !this.progress.isPlanned || this.progress === this.doubted || !!this.sink.endedRound
  }

  /** Whether nothing is left to search. */
  get isComplete(): boolean {
    return this.progress.isFinished && !this.sink.endedRound && this.sink.backlog === 0
  }

  /** Whether it has all that its goal asks for. */
  get isAnswered(): boolean {
    return this.isComplete || this.sink.hasEnough
  }

  get hasNoSolution(): boolean {
    return this.isComplete && this.progress.tally.total === 0n && this.store.count === 0
  }

  get seconds(): number {
    return this.pastSeconds + (this.active?.stopwatch.seconds ?? 0)
  }

  get state(): RunState {
    const { progress, store, seconds, cut, storage, fullest } = this
    return { progress, store, seconds, cut, overflow: storage.overflow, fullest: fullest?.state }
  }

  /** Searches until the job is done or the signal aborts, and keeps what was found either way. */
  async search(pool: Pool, options: SearchOptions = {}): Promise<void> {
    const { signal, workers = pool.size, onProgress } = options
    if (this.isAnswered) return
    this.active = { stopwatch: new Stopwatch(this.progress.tally.work), onProgress }
    try {
      if (this.fullest) {
        const probing = { signal, workers, onProgress: () => this.noteProgress() }
        const leastCovered = await this.fullest.settle((probe) => probe.search(pool, probing))
        if (leastCovered === undefined) return
        this.job = { ...this.job, leastCovered }
        const record = this.fullest.best?.record
        this.fullest = undefined
        // The best packing was hard to find, so it counts at once, like one from the beam search.
        if (record && this.mayCountAhead) this.acceptFromBeam(this.wordsOf(record))
      }
      for (let goesOn = true; goesOn;) {
        await new Scheduler(this, pool, workers).search(signal)
        const hasPaused = this.sink.backlog > 0
        if (hasPaused) await this.sink.clearBacklog?.(pool, signal)
        goesOn = !signal?.aborted && (hasPaused ? !this.isAnswered : !!this.sink.endedRound)
      }
    } finally {
      this.pastSeconds = this.seconds
      this.active = undefined
      this.save(true)
    }
  }

  /** Starts on a new plan, unless finishing the `doubted` progress would be about as quick. */
  open({ plan, tasks, reports, cut, cellsAtFault = [] }: Opening): void {
    const [before, progress] = [this.progress, new Progress(plan, tasks)]
    const isDoubted = before === this.doubted && before.isPlanned
    this.doubted = undefined
    if (isDoubted && before.size <= GAIN_WORTH_A_RESTART * progress.size) return
    if (isDoubted) {
      this.storage = this.newStorage()
      this.sink = this.newSink()
    }
    // The beam search's solutions stay counted.
    if (!before.isPlanned) progress.count(before.tally)
    this.progress = progress
    this.cut = cut
    this.cellsAtFault = cellsAtFault
    for (const report of reports) progress.count(this.sink.take(report))
    this.active?.stopwatch.notePlan()
    this.save(false)
  }

  /** Takes in a slice of the full search. */
  accept(id: number, report: Report): void {
    this.progress.accept(id, { tally: this.sink.take(report), rest: report.rest })
    this.noteProgress()
  }

  /** Takes in a slice of the beam search, and returns how many of its solutions were new. */
  acceptFromBeam(records: Words): number {
    const fresh = records.length > 0 ? this.sink.beam?.take(records) : undefined
    if (fresh) this.progress.count(fresh.tally)
    this.noteProgress()
    return fresh ? fresh.records.length / this.store.format.length : 0
  }

  summary(): Summary {
    const { progress, seconds, settings } = this
    return this.sink.describe({
      ...summaryOf(progress, this.isComplete),
      stored: this.fullest?.best ? 1 : this.store.count,
      overflow: this.storage.overflow,
      damage: settings.checkpoint?.damage,
      saveFault: settings.checkpoint?.fault,
      fullest: this.fullestSoFar(),
      seconds,
      secondsLeft: progress.isPlanned ? this.active?.stopwatch.secondsLeft(progress) : undefined,
    })
  }

  save(final: boolean): void {
    this.settings.checkpoint?.save?.(this, final)
  }

  close(): void {
    this.settings.checkpoint?.close?.()
  }

  private noteProgress(): void {
    this.save(false)
    this.active?.onProgress?.()
  }

  private newStorage(saved: Partial<RunState> = {}): Storage {
    const { checkpoint, room } = this.settings
    const { memory } = STORAGE_LIMITS
    const usual: Room = { bytes: memory, unsavedBytes: memory, fault: () => checkpoint?.fault }
    const store = saved.store ?? new SolutionStore(this.job.subject)
    return new Storage(store, { ...usual, ...room }, saved.overflow)
  }

  private newSink(): Sink {
    return this.settings.sink?.(this) ?? sinkFor(this.job.goal, this)
  }

  private readonly probeFor = (leastCovered: number, progress?: Progress): Run => {
    const { subject, upTo, seed } = this.job
    const job = createJob(subject, { type: 'first', count: 1 }, { upTo, seed, leastCovered })
    return new Run(job, { saved: { progress } })
  }

  private wordsOf(record: readonly number[]): Words {
    const words = allocateRecords(this.store.format, 1)
    words.set(record)
    return words
  }

  /** What this goal would answer if it had found just one solution. */
  private readonly answersWith = oncePer((record: readonly number[]): Answers => {
    const store = new SolutionStore(this.job.subject)
    store.append(this.wordsOf(record))
    return new Run(this.job, { sink: this.settings.sink, saved: { store } }).answers
  })

  private fullestSoFar(): Fullest | undefined {
    const { subject, leastCovered } = this.job
    const covered = leastCovered ?? this.fullest?.best?.covered
    // A shard may have no solution of its own, but with 0 there may be none at all.
    const isVoid = leastCovered === 0 && this.progress.tally.total === 0n
    if (subject.type !== 'puzzle' || covered === undefined || isVoid) return undefined
    const pieces = piecesCovering(subject.puzzle, covered)
    return { covered, pieces, proven: leastCovered !== undefined }
  }
}

/** A new run on a puzzle, searched until its goal is met. It throws if the signal aborts. */
export async function searchPuzzle(
  puzzle: Puzzle,
  goal: Goal,
  pool: Pool,
  { signal, workers, ...settings }: Pick<SearchOptions, 'signal' | 'workers'> & Partial<Job>,
): Promise<Run> {
  const run = new Run(createJob({ type: 'puzzle', puzzle }, goal, settings))
  await run.search(pool, { signal, workers })
  signal?.throwIfAborted()
  return run
}
