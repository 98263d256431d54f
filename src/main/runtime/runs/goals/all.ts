import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Words } from '@shared/solver/solutions/records'
import { headStartForLargeSet } from '../head-start'
import { type BeamStanding, type BeamUse, type Finds, Sink } from '../sink'
import { MOST_WITH_BEAM, Repeats } from './repeats'

/** A listing that will never end gets this many to show from the beam search, for at most this work. */
const PREVIEW = { solutions: 12, work: 3e10 }

/** Every solution, each once. A goal that does something else with them overrides `keep`. */
export class AllSink extends Sink {
  private readonly repeats = new Repeats(this.store)

  override readonly beam?: BeamUse = {
    wantsSymmetry: false,
    headStart: (puzzle) => this.beamHeadStart(puzzle),
    wanted: (suitsFullSearch) => {
      const most = Math.min(MOST_WITH_BEAM, this.mostFromBeam(suitsFullSearch))
      return this.run.storage.overflow || this.repeats.isFull
        ? 0
        : most - Number(this.run.progress.tally.distinct)
    },
    share: (standing) => this.beamShare(standing),
    take: (records) => this.kept(this.repeats.fromBeam(records)),
  }

  override get floor(): number {
    // A solution that was counted ahead has to be recognised when the full search meets it.
    return this.run.progress.tally.ahead ? -Infinity : this.run.storage.floor
  }

  override take(finds: Finds): Finds['tally'] {
    if (finds.records.length === 0) return finds.tally
    return this.kept(this.repeats.fromFullSearch(finds, this.run.progress.tally.ahead)).tally
  }

  protected keep(records: Words): void {
    this.run.storage.keep(records)
  }

  protected beamHeadStart(puzzle: Puzzle): number {
    return headStartForLargeSet(puzzle)
  }

  protected mostFromBeam(suitsFullSearch: boolean): number {
    return suitsFullSearch ? PREVIEW.solutions : Infinity
  }

  protected beamShare({ isHopeless, work, earnedShare }: BeamStanding): number {
    return isHopeless && work < PREVIEW.work ? earnedShare : 0
  }

  private kept(fresh: Finds): Finds {
    if (fresh.records.length > 0) this.keep(fresh.records)
    return fresh
  }
}
