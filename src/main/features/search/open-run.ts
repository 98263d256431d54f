import type { SearchState, SearchStatus, Source } from '@shared/api/search'
import { messageOf } from '@shared/input-error'
import { subjectKey } from '@shared/solver/search/job'
import type { Pool } from '../../runtime/pool/pool'
import { reasonForNone } from '../../runtime/runs/reason'
import type { Run } from '../../runtime/runs/run'

const REPORT_MILLISECONDS = 200

/** The name of one of the app's stored runs, or the user's own checkpoint. */
export type Origin = { readonly name: string } | { readonly source: Source }

/** An open run as the window knows it: with an id and a state, of which it tells every change. */
export class OpenRun {
  readonly key: string
  readonly name: string | undefined
  readonly source: Source | undefined
  state: SearchState
  private error: string | undefined
  private reason: string | undefined
  private interruption = new AbortController()
  private searching: Promise<void> = Promise.resolve()

  constructor(
    readonly id: number,
    readonly run: Run,
    origin: Origin,
    private readonly pool: Pool,
    private readonly tell: (status: SearchStatus) => void,
  ) {
    this.key = subjectKey(run.job.subject)
    this.name = 'name' in origin ? origin.name : undefined
    this.source = 'source' in origin ? origin.source : undefined
    this.state = run.isAnswered ? 'complete' : this.source ? 'stopped' : 'paused'
    void this.explain()
  }

  status(): SearchStatus {
    const { id, state, error, source } = this
    const summary = this.run.summary()
    return {
      id,
      state,
      error,
      source,
      goal: this.run.job.goal,
      summary: { ...summary, reason: this.reason ?? summary.reason },
    }
  }

  /** Goes on from where the run stands, if there is anything to do. */
  start(): void {
    if (this.source || this.state === 'running' || this.state === 'complete') return
    this.interruption = new AbortController()
    this.error = undefined
    this.state = 'running'
    this.searching = this.search()
  }

  /** Resolves when all that was found is saved, which waits for no worker. */
  async halt(state: 'paused' | 'stopped'): Promise<void> {
    if (this.state !== 'running' && this.state !== 'paused') return
    this.state = state
    this.interruption.abort()
    await this.searching
    this.report()
  }

  async close(): Promise<void> {
    this.interruption.abort()
    await this.halt('paused')
    // There may be room by now for what could not be saved.
    if (this.run.settings.checkpoint?.fault) this.run.save(true)
    this.run.close()
  }

  private report(): void {
    this.tell(this.status())
  }

  private async search(): Promise<void> {
    const timer = setInterval(() => this.report(), REPORT_MILLISECONDS)
    try {
      await this.run.search(this.pool, { signal: this.interruption.signal })
      if (this.run.isAnswered) this.state = 'complete'
    } catch (error) {
      this.error = messageOf(error)
      this.state = 'failed'
    }
    clearInterval(timer)
    this.report()
    void this.explain()
  }

  /** Finds out why a puzzle has no solution. That can take a moment, so it follows the outcome. */
  private async explain(): Promise<void> {
    const { job, settings } = this.run
    const { reason } = this.run.summary()
    if (!this.run.hasNoSolution || settings.shard || job.subject.type !== 'puzzle') return
    const { signal } = this.interruption
    this.reason = await reasonForNone(job.subject.puzzle, reason, this.pool, signal)
    if (!signal.aborted) this.report()
  }
}
