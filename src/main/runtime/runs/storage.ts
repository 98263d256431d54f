import { Ranking } from '@shared/solver/solutions/ranking'
import { recordBytes, type Words } from '@shared/solver/solutions/records'
import { formatCount } from '@shared/wording'
import type { SolutionStore } from './solution-store'

/** How many bytes of records a run keeps, in a file and in memory. */
export const STORAGE_LIMITS = { file: 2000e6, memory: 600e6 }
/** Past those limits a run keeps only its best solutions: at most this many records and bytes. */
const KEPT_PAST_LIMIT = { records: 10_000, bytes: 20e6 }

export interface Room {
  /** The most bytes in all, and the most that may wait in memory while saving fails. */
  readonly bytes: number
  readonly unsavedBytes: number
  /** Why saving fails, if it does. */
  fault(): string | undefined
}

/** Puts records into a store until there is no more room, and from then on only the best. */
export class Storage {
  private best: Ranking | undefined

  constructor(
    readonly store: SolutionStore,
    private readonly room: Room,
    /** Why only the best solutions are kept, once that is so. */
    public overflow?: string,
  ) {}

  get floor(): number {
    return this.best?.floor ?? -Infinity
  }

  keep(records: Words): void {
    const { store } = this
    if (records.length === 0) return
    if (!(this.overflow ??= this.whyFull())) return store.append(records)
    const fitting = Math.ceil(KEPT_PAST_LIMIT.bytes / recordBytes(store.format))
    const best = (this.best ??= new Ranking(Math.min(KEPT_PAST_LIMIT.records, fitting)))
    store.append(
      store.select(records, (at) => best.add(store.count, store.format.rank(records, at))),
    )
  }

  private whyFull(): string | undefined {
    const { store, room } = this
    if (store.bytes >= room.bytes) {
      return `the limit of ${formatCount(Math.round(room.bytes / 1e6))} MB is reached`
    }
    return store.unfiledBytes >= room.unsavedBytes ? room.fault() : undefined
  }
}
