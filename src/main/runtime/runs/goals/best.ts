import type { LastRound } from '@shared/solver/search/rounds'
import { leadingScore } from '@shared/solver/search/score-bounds'
import type { Summary } from '@shared/solver/search/summary'
import { NOTHING } from '@shared/solver/search/tally'
import { RecordSet } from '@shared/solver/solutions/record-set'
import { FIELD, type Words } from '@shared/solver/solutions/records'
import { scoreReader } from '@shared/solver/solutions/unpack'
import { headStartForLargeSet } from '../head-start'
import { BEAM_SHARE, type BeamUse } from '../sink'
import { TopSink } from './top'

/**
 * Solutions that tie on their scores are ordered by a hash, as in a full listing. That means meeting
 * them all, so once a round has met this many it looks only for better scores.
 */
const MOST_TIES = 200_000n
/** Any solution of a beam search's attempt may be its most symmetric, so this many are scored. */
const CANDIDATES = 100
/** A small set's rounds may be quick though a listing is hopeless, so the beam waits this long. */
const PROOF_SECONDS = 5

/** The first few in symmetry order, by rounds of branch and bound. A record can come many times. */
export class BestSink extends TopSink {
  private met: RecordSet | undefined

  override readonly beam: BeamUse = {
    wantsSymmetry: true,
    headStart: headStartForLargeSet,
    wanted: () => Math.max(this.count, CANDIDATES),
    share: ({ isHopeless, isLargeSet }) => {
      if (isHopeless && (isLargeSet || this.run.seconds > PROOF_SECONDS)) return BEAM_SHARE.hopeless
      return this.store.count < this.count ? BEAM_SHARE.hopeful : 0
    },
    take: (records) => ({ records: this.keep(records), tally: NOTHING }),
  }

  override get floor(): number {
    const { plan, tally } = this.run.progress
    return plan.round && tally.distinct > MOST_TIES ? Math.floor(this.lastRank) + 1 : this.lastRank
  }

  override get endedRound(): LastRound | undefined {
    const { plan, tally, isFinished } = this.run.progress
    if (!plan.round) return undefined
    const floor = this.lastRank
    const hasEnded = isFinished
      ? leadingScore(this.run.layout, floor) < plan.round.least
      : tally.work > plan.round.mostWork
    return hasEnded ? { plan, work: tally.work, isFinished, floor } : undefined
  }

  override describe(summary: Summary): Summary {
    const { plan } = this.run.progress
    const [record] = this.ranking.slice(0, 1).map((number) => this.store.record(number))
    const leader = record && {
      scores: scoreReader(this.run.layout)(record),
      borders: record[FIELD.scores],
    }
    const count = Math.min(this.count, this.store.count)
    const engines = plan.provisional && record ? ['beam'] : summary.engines
    return { ...summary, engines, best: { count, leader, least: plan.round?.least } }
  }

  protected override keep(records: Words): Words {
    const met = (this.met ??= this.storedRecords())
    return super.keep(records, (at) => met.add(records, at))
  }

  /** For the best 5: the rank of the 5th best so far, once there are five. */
  private get lastRank(): number {
    return this.ranking.lastWanted()?.rank ?? -Infinity
  }

  private storedRecords(): RecordSet {
    const set = new RecordSet(this.store.format)
    this.store.forEach((words, at) => set.add(words, at))
    return set
  }
}
