import type { Words } from '@shared/solver/solutions/records'
import { headStartForLargeSet } from '../head-start'
import { type BeamUse, type Finds, Sink } from '../sink'
import { MOST_WITH_BEAM, Repeats } from './repeats'

/** For a listing that will never end, the beam search finds this many solutions, within this work. */
const PREVIEW = { solutions: 12, work: 3e10 }

/** Every solution, each once. A goal that does something else with them overrides `keep`. */
export class AllSink extends Sink {
  private readonly repeats = new Repeats(this.store)

  override readonly beam?: BeamUse = {
    wantsSymmetry: false,
    headStart: headStartForLargeSet,
    wanted: (suitsFullSearch) => this.stillWanted(suitsFullSearch ? PREVIEW.solutions : Infinity),
    share: ({ isHopeless, work, earnedShare }) =>
      isHopeless && work < PREVIEW.work ? earnedShare : 0,
    take: (records) => this.takeFromBeam(records),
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

  /** How many more solutions the beam search should look for, to bring the run up to `most`. */
  protected stillWanted(most: number): number {
    if (this.run.storage.overflow || this.repeats.isFull) return 0
    return Math.min(MOST_WITH_BEAM, most) - Number(this.run.progress.tally.distinct)
  }

  protected takeFromBeam(records: Words): Finds {
    return this.kept(this.repeats.fromBeam(records))
  }

  private kept(fresh: Finds): Finds {
    if (fresh.records.length > 0) this.keep(fresh.records)
    return fresh
  }
}
