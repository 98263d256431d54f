import { Rows } from '@shared/features/gallery/rows'
import { levelTest, limitOn, readComparison, whereTest } from '@shared/features/gallery/where'
import { InputError } from '@shared/input-error'
import { layoutOf } from '@shared/solver/placements/layout'
import type { Job } from '@shared/solver/search/job'
import type { Subject } from '@shared/solver/search/subject'
import type { Summary } from '@shared/solver/search/summary'
import { puzzleRecords } from '@shared/solver/solutions/records'
import { within } from '../../runtime/pool/patience'
import type { Pool } from '../../runtime/pool/pool'
import { type Where, WhereSink } from '../../runtime/runs/goals/where'
import { WhereLevelSink } from '../../runtime/runs/goals/where-level'
import { Run, type SearchOptions } from '../../runtime/runs/run'
import type { SinkMaker } from '../../runtime/runs/sink'

/** The tests of `--where`, ready for a run. */
export interface Wanted {
  readonly sink: SinkMaker
  /** Infinity if the tests set no limit. */
  readonly mostCrossroads: number
}

export function wantedBy(
  subject: Subject,
  tests: readonly string[],
  settings: Omit<Where, 'passes'>,
): Wanted {
  if (subject.type !== 'puzzle') {
    throw new InputError('--where needs a puzzle; an exact cover problem has no scores')
  }
  const comparisons = tests.map((text) => readComparison(subject.puzzle, text))
  const layout = layoutOf(subject.puzzle)
  const passes = whereTest(new Rows(layout, puzzleRecords(layout)), comparisons)
  const [where, passesLevel] = [{ ...settings, passes }, levelTest(comparisons)]
  return {
    sink: (run) =>
      passesLevel ? new WhereLevelSink(run, where, passesLevel) : new WhereSink(run, where),
    mostCrossroads: limitOn('crossroads', comparisons),
  }
}

/** So much of a count shows how thick the solutions lie. */
const WORK_FOR_A_LOOK = 2e7
/** Where a count takes less work than this for each solution, visiting them is most of a listing. */
const WORK_PER_VISIT = 500

/**
 * A run for the solutions that pass some tests, which is not saved. With a limit on crossroads, and
 * where solutions abound, it passes over those with too many, and a second run counts them all. Where
 * solutions are rare, one search that has the memo and bursts is quicker than those two.
 */
export class MatchingRun extends Run {
  private counting: Run | undefined
  private isDecided = false

  constructor(
    job: Job,
    private readonly wanted: Wanted,
    /** Whether the caller has a use for `total` and `distinct`. */
    private readonly needsCounts = true,
  ) {
    super(job, { sink: wanted.sink })
    // Each of two runs would have to prove the fullest packing.
    const isFullest = job.subject.type === 'puzzle' && job.subject.puzzle.fullest
    const prunes = wanted.mostCrossroads < Infinity && job.engine === 'auto' && !isFullest
    if (prunes) this.counting = new Run({ ...job, goal: { type: 'count' } })
  }

  override get hasNoSolution(): boolean {
    return this.counting?.hasNoSolution ?? super.hasNoSolution
  }

  override async search(pool: Pool, options: SearchOptions = {}): Promise<void> {
    const { counting } = this
    if (counting && !this.isDecided) await this.decide(counting, pool, options)
    if (!options.signal?.aborted) await super.search(pool, options)
    const wantsCounts = this.needsCounts && this.isComplete && !options.signal?.aborted
    if (wantsCounts) await this.counting?.search(pool, options)
  }

  override summary(): Summary {
    const own = super.summary()
    if (!this.counting) return own
    const all = this.counting.summary()
    const { total, distinct } = all.complete || all.distinct > own.distinct ? all : own
    const seconds = own.seconds + all.seconds
    return { ...own, total, distinct, seconds, complete: own.complete && all.complete }
  }

  private async decide(counting: Run, pool: Pool, options: SearchOptions): Promise<void> {
    await within(Infinity, options.signal, (signal, giveUp) => {
      const onProgress = (): void => {
        if (counting.progress.tally.work > WORK_FOR_A_LOOK) giveUp()
      }
      return counting.search(pool, { ...options, signal, onProgress })
    })
    if (options.signal?.aborted) return
    this.isDecided = true
    const { total, work } = counting.progress.tally
    if (WORK_PER_VISIT * Number(total) > work) {
      this.job = { ...this.job, mostCrossroads: this.wanted.mostCrossroads }
    } else {
      this.pastSeconds += counting.seconds
      this.counting = undefined
    }
  }
}
