import { NOTHING, type Tally } from '@shared/solver/search/tally'
import { RecordSet } from '@shared/solver/solutions/record-set'
import { FIELD, type Words } from '@shared/solver/solutions/records'
import type { Finds } from '../sink'
import type { SolutionStore } from '../solution-store'

/** The beam search adds solutions only while a run has fewer than this. */
export const MOST_WITH_BEAM = 100_000
/** A full search that has found this many bytes of records needs no help from the beam search. */
const MOST_BYTES_REMEMBERED = 16e6

/**
 * Drops the solutions that come twice. Workers share nothing, so a class can come from several beam
 * searches and from the full search. It remembers a run's first records itself, whatever is stored.
 */
export class Repeats {
  private count = 0
  private bytes = 0
  /** Most runs never use the beam search, so records wait here until one has to be recognised. */
  private readonly unread: Words[] = []
  private set: RecordSet | undefined

  /** A solution that was counted `ahead` of the full search may be anywhere among the first stored. */
  constructor(private readonly store: SolutionStore) {
    for (const { words } of store.scan()) {
      if (this.isFull) break
      this.remember(words.slice())
    }
  }

  /** Once full, it remembers no more records, and so must refuse those of the beam search. */
  get isFull(): boolean {
    return this.count >= MOST_WITH_BEAM || this.bytes >= MOST_BYTES_REMEMBERED
  }

  /** Those of a beam search's records that are new, counted ahead of the full search. */
  fromBeam(found: Words): Finds {
    const known = this.known()
    const room = this.isFull ? 0 : (MOST_WITH_BEAM - this.count) * this.store.format.length
    const records = this.store.select(found, (at) => at < room && known.add(found, at))
    const counts = this.countsOf(records)
    this.count += Number(counts.distinct)
    return { records, tally: { ...NOTHING, ...counts, ahead: Number(counts.distinct) } }
  }

  /** A slice of the full search, without the solutions that the beam search has counted `ahead`. */
  fromFullSearch(finds: Finds, ahead = 0): Finds {
    const fresh = ahead > 0 ? this.withoutKnown(finds) : finds
    if (this.isFull) return fresh
    this.remember(fresh.records)
    this.bytes += fresh.records.byteLength
    return fresh
  }

  private withoutKnown({ records, tally }: Finds): Finds {
    const known = this.known()
    const { total, distinct } = this.countsOf(
      this.store.select(records, (at) => known.has(records, at)),
    )
    return {
      records: this.store.select(records, (at) => !known.has(records, at)),
      tally: {
        ...tally,
        total: tally.total - total,
        distinct: tally.distinct - distinct,
        ahead: -Number(distinct),
      },
    }
  }

  private remember(records: Words): void {
    this.unread.push(records)
    this.count += records.length / this.store.format.length
  }

  private known(): RecordSet {
    const { format } = this.store
    this.set ??= new RecordSet(format)
    for (const words of this.unread.splice(0)) {
      for (let at = 0; at < words.length; at += format.length) this.set.add(words, at)
    }
    return this.set
  }

  private countsOf(records: Words): Pick<Tally, 'total' | 'distinct'> {
    const { length } = this.store.format
    let total = 0
    for (let at = 0; at < records.length; at += length) total += records[at + FIELD.classSize]
    return { total: BigInt(total), distinct: BigInt(records.length / length) }
  }
}
