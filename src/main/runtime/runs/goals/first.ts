import type { Summary } from '@shared/solver/search/summary'
import { FIELD } from '@shared/solver/solutions/records'
import { headStartForFew } from '../head-start'
import type { Answers, BeamUse, SinkOwner } from '../sink'
import { AllSink } from './all'

/** The first few that are found. Workers overshoot, and the surplus is stored for a later search. */
export class FirstSink extends AllSink {
  private readonly first: Answers
  /** How many solutions the answers stand for, once there is a surplus. */
  private total: bigint | undefined

  override readonly beam: BeamUse = {
    wantsSymmetry: false,
    headStart: headStartForFew,
    wanted: () => this.stillWanted(this.count),
    share: ({ earnedShare }) => earnedShare,
    take: (records) => this.takeFromBeam(records),
  }

  constructor(
    run: SinkOwner,
    private readonly count: number,
  ) {
    super(run)
    this.first = { store: this.store, includes: (_words, _at, number) => number < count }
  }

  override get hasEnough(): boolean {
    return this.run.progress.tally.distinct >= this.count
  }

  override get answers(): Answers {
    return this.first
  }

  override describe(summary: Summary): Summary {
    const { count } = this
    if (summary.distinct <= count || summary.overflow) return summary
    this.total ??= this.sum()
    return { ...summary, complete: false, total: this.total, distinct: BigInt(count) }
  }

  private sum(): bigint {
    let total = 0
    for (let row = 0; row < this.count; row++) total += this.store.record(row)[FIELD.classSize]
    return BigInt(total)
  }
}
