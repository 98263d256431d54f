import { Ranking } from '@shared/solver/solutions/ranking'
import type { Words } from '@shared/solver/solutions/records'
import { formatCount } from '@shared/wording'
import type { SolutionStore } from './solution-store'

/** How many bytes of records a run keeps, in a file and in memory. */
export const STORAGE_LIMITS = { file: 2000e6, memory: 600e6 }
/** How many of the best solutions it goes on keeping past that. */
const KEPT_PAST_LIMIT = 10_000

export interface Room {
  /** The most bytes in all, and the most that may wait in memory while saving fails. */
  readonly bytes: number
  readonly unsavedBytes: number
  /** Why saving fails, if it does. */
  fault(): string | undefined
}

/** Puts records into a store until there is no more room, and from then on only the best. */
export class Storage {
  private readonly best = new Ranking(KEPT_PAST_LIMIT)

  constructor(
    readonly store: SolutionStore,
    private readonly room: Room,
    /** Why only the best solutions are kept, once that is so. */
    public overflow?: string,
  ) {}

  get floor(): number {
    return this.best.floor
  }

  keep(records: Words): void {
    const { store, best } = this
    if (records.length === 0) return
    this.overflow ??= this.whyFull()
    const isGood = (at: number): boolean => best.add(store.count, store.format.rank(records, at))
    store.append(this.overflow ? store.select(records, isGood) : records)
  }

  private whyFull(): string | undefined {
    const { store, room } = this
    if (store.bytes >= room.bytes) {
      return `the limit of ${formatCount(Math.round(room.bytes / 1e6))} MB is reached`
    }
    return store.unfiledBytes >= room.unsavedBytes ? room.fault() : undefined
  }
}
