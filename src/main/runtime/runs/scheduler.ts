import type { Plan } from '@shared/solver/search/plan'
import { type Pool, type Share, type Worker, WorkerDied } from '../pool/pool'
import { BeamTurns } from './beam-turns'
import type { Run } from './run'
import { layOutInTurns } from './turns'

const MOST_DEATHS = 4
/** Slices start short, so that solutions show at once, and grow until messages cost nothing. */
const FIRST_SLICE = 10
const LONGEST_SLICE = 80
/** Sending a cursor there and back takes about a fifth of this, so a very deep one gets longer slices. */
const MILLISECONDS_PER_LEVEL = 0.01
/** A worker reads its clock after about a millisecond of work. */
const WORK_BETWEEN_LOOKS = 1e6
/** Less work than this is not worth another worker's start. */
const WORTH_SHARING = 3e7

/**
 * Hands a run's tasks to workers, from a start or a resumption to the end or a stop.
 *
 * Each *lane* keeps one worker busy. It sends a task, gets back within a tenth of a second what was
 * found and what is left, and sends that again. A slice whose worker dies was never added to the
 * run's progress, so it is simply done again. While a lane is free, every task that comes back is split.
 * Between slices, and before there is a plan, a lane may take turns at the beam search. When another
 * activity needs some of the pool, lanes hand in their tasks and close.
 */
export class Scheduler {
  private readonly started = Date.now()
  /** Tasks that no lane has. */
  private waiting: number[] = []
  private readonly workers = new Set<Worker>()
  /** Lanes that wait for a task. */
  private readonly free: (() => void)[] = []
  private lanes = 1
  /** Taken when the search is first worth several workers. */
  private share: Share | undefined
  /** Deaths in a row, by task; under -1, those while taking up the job. */
  private readonly deaths = new Map<number, number>()
  private isOver = false
  private readonly beam: BeamTurns
  /** The worker that is to make the plan, until it has. */
  private planner: Worker | undefined
  private end: (error?: unknown) => void = () => undefined

  constructor(
    private readonly run: Run,
    private readonly pool: Pool,
    private readonly mostLanes: number,
  ) {
    this.beam = new BeamTurns(run, () => this.isOver)
  }

  /** Resolves when the search is done or the signal aborts it, whichever comes first. */
  search(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const stop = (): void => this.end()
      this.end = (error) => {
        if (this.isOver) return
        this.isOver = true
        signal?.removeEventListener('abort', stop)
        this.share?.leave()
        for (const worker of this.workers) this.pool.release(worker)
        if (error) reject(error)
        else resolve()
      }
      signal?.addEventListener('abort', stop)
      if (signal?.aborted || this.run.sink.hasEnough) stop()
      else if (!this.run.needsPlan) this.begin()
      if (!this.isOver) this.startLane()
      if (!this.isOver && this.beam.leads) this.widen(this.beam.mostWorkers)
    })
  }

  private begin(): void {
    this.waiting = [...this.run.progress.tasks.keys()]
    this.review()
    for (const wake of this.free.splice(0)) wake()
  }

  /** Ends if the run is done or has to pause, or else brings in more lanes if that is worth it. */
  private review(): void {
    const { progress, sink, needsPlan } = this.run
    const isDone = progress.isFinished || sink.hasEnough || sink.endedRound
    if (this.isOver || isDone || sink.needsPause) this.end()
    else if (this.lanes < this.mostLanes && !needsPlan) {
      if (progress.size + progress.tally.work > WORTH_SHARING) this.widen()
    }
  }

  private widen(most = Infinity): void {
    if (this.mostLanes > 1) this.share ??= this.pool.share()
    const lanes = Math.min(most, this.mostLanes, this.share?.workers ?? 1)
    for (; this.lanes < lanes; this.lanes++) this.startLane()
  }

  private get isCrowding(): boolean {
    return this.lanes > (this.share?.workers ?? 1)
  }

  private startLane(): void {
    const worker = this.pool.acquire()
    const held = { id: -1 }
    this.workers.add(worker)
    const leave = (): void => {
      this.workers.delete(worker)
      this.beam.forget(worker)
      if (this.planner === worker) this.planner = undefined
      this.pool.release(worker)
    }
    this.work(worker, held).then(
      () => this.isOver || leave(),
      (error: unknown) => {
        if (this.isOver) return
        leave()
        if (error instanceof WorkerDied) this.replace(held.id, error)
        else this.end(error)
      },
    )
  }

  private replace(id: number, { reason }: WorkerDied): void {
    const deaths = (this.deaths.get(id) ?? 0) + 1
    this.deaths.set(id, deaths)
    if (deaths >= MOST_DEATHS * (id < 0 ? this.lanes : 1)) {
      const what = `Workers ended ${deaths} times in a row on the same part of the search`
      const why = reason ? `The last one failed: ${reason}` : 'They may have run out of memory.'
      return this.end(new Error(`${what}, so it was stopped. ${why}`))
    }
    if (id >= 0) this.offer(id)
    this.startLane()
  }

  private offer(id: number): void {
    this.waiting.unshift(id)
    this.free.shift()?.()
  }

  private async takeBeamTurn(worker: Worker): Promise<void> {
    await this.beam.take(worker)
    this.review()
  }

  private idle(): Promise<void> {
    return new Promise((wake) => this.free.push(wake))
  }

  /** One lane, until the search is over or the pool needs its worker. */
  private async work(worker: Worker, held: { id: number }): Promise<void> {
    const { run, beam } = this
    /** The plan that the worker has taken up. */
    let plan: Plan | undefined
    while (!this.isOver) {
      if (this.isCrowding) {
        this.lanes--
        // A task may have been meant for this lane.
        return this.free.shift()?.()
      }
      const keepsBeam = beam.canUse(worker)
      // One worker plans, while any others go on with the beam search.
      if (run.needsPlan && keepsBeam && (beam.leads || this.planner))
        await this.takeBeamTurn(worker)
      else if (run.needsPlan && this.planner) await this.idle()
      else if (run.needsPlan) plan = await this.plan(worker, keepsBeam)
      else if (plan !== run.progress.plan) {
        plan = run.progress.plan
        await worker.call('load', { job: run.job, plan, keepsBeam })
      } else {
        this.deaths.delete(-1)
        held.id = this.waiting.shift() ?? -1
        await (held.id >= 0 ? this.finish(worker, held.id) : this.idle())
        held.id = -1
      }
    }
  }

  private async plan(worker: Worker, keepsBeam: boolean): Promise<Plan> {
    const { job, settings, sink } = this.run
    this.planner = worker
    const request = { job, shard: settings.shard, last: sink.endedRound, keepsBeam }
    const opening = await worker.call('plan', request)
    // Judging a round takes the layout too.
    if (opening.plan.round || opening.reports.some(({ records }) => records.length > 0)) {
      await layOutInTurns(job.subject, () => this.isOver)
    }
    if (!this.isOver) {
      this.run.open(opening)
      this.begin()
    }
    return opening.plan
  }

  private async finish(worker: Worker, id: number): Promise<void> {
    const { run } = this
    const { progress } = run
    // A task that came of a split has only a guess for a size.
    let estimated = (progress.tasks.get(id)?.cursor.length ?? 0) > 0 ? 0 : Date.now()
    for (let task = progress.tasks.get(id); task && !this.isOver; task = progress.tasks.get(id)) {
      if (this.isCrowding) return this.offer(id)
      if (this.free.length === 0 && this.beam.isDue(worker)) {
        await this.takeBeamTurn(worker)
        continue
      }
      const elapsed = Date.now() - this.started
      const estimate = Date.now() - estimated > Math.min(3000, 200 + elapsed / 10)
      if (estimate) estimated = Date.now()
      const usual =
        this.free.length > 0 ? FIRST_SLICE : Math.min(LONGEST_SLICE, FIRST_SLICE + elapsed / 10)
      const milliseconds = Math.max(usual, task.cursor.length * MILLISECONDS_PER_LEVEL)
      const report = await worker.call('run', {
        task,
        milliseconds,
        work: WORK_BETWEEN_LOOKS,
        estimate,
        floor: run.sink.floor,
      })
      if (report.records.length > 0) await layOutInTurns(run.job.subject, () => this.isOver)
      if (this.isOver) return
      this.deaths.delete(id)
      run.accept(id, report)
      this.review()
      for (let spare = this.free.length; spare > 0; spare--) {
        const half = progress.split(id)
        if (half === undefined) break
        estimated = 0
        this.offer(half)
      }
    }
  }
}
