import { layoutOf } from '@shared/solver/placements/layout'
import type { Subject } from '@shared/solver/search/subject'
import {
  allocateRecords,
  bytesOf,
  coverRecords,
  puzzleRecords,
  RecordBuffer,
  recordBytes,
  type RecordFormat,
  type Words,
} from '@shared/solver/solutions/records'

/** Fills the bytes from a place in a file. */
export type ReadAt = (bytes: Uint8Array, position: number) => void

/** Records that lie together, in memory or in the file. */
interface Extent {
  readonly first: number
  readonly count: number
  place: Words | number
}

const SCAN_BYTES = 1 << 19

/** A run's records, numbered in the order found. New ones stay in memory until they are filed. */
export class SolutionStore {
  count = 0
  private readonly extents: Extent[] = []
  /** The extents before this one are in the file. */
  private filed = 0
  /** What scans read into. Fresh memory is slow to touch, so they all share it. */
  private scratch: Words | undefined
  private readAt: ReadAt = () => undefined
  private knownFormat: RecordFormat | undefined

  constructor(readonly subject: Subject) {}

  /** Worked out on first use, since it takes the layout, which an empty store does not need. */
  get format(): RecordFormat {
    const { subject } = this
    return (this.knownFormat ??=
      subject.type === 'puzzle'
        ? puzzleRecords(layoutOf(subject.puzzle))
        : coverRecords(subject.cover.problem))
  }

  get bytes(): number {
    return this.count * recordBytes(this.format)
  }

  /** Those of the records that are only in memory. */
  get unfiledBytes(): number {
    const unfiled = this.extents[this.filed]
    return unfiled ? (this.count - unfiled.first) * recordBytes(this.format) : 0
  }

  append(records: Words): void {
    const count = records.length / this.format.length
    if (count > 0) this.extents.push({ first: this.count, count, place: records })
    this.count += count
  }

  /** The records that are only in memory. */
  unfiled(): Uint8Array[] {
    return this.extents.slice(this.filed).map(({ place }) => bytesOf(place as Words))
  }

  /** Notes that the unfiled records, or on opening a file the next ones, lie at this position. */
  file(position: number, bytes: number, readAt: ReadAt): void {
    const first = this.extents[this.filed]?.first ?? this.count
    const count = bytes / recordBytes(this.format)
    this.extents.length = this.filed
    if (count > 0) this.filed = this.extents.push({ first, count, place: position })
    this.count = first + count
    this.readAt = readAt
  }

  record(number: number): Words {
    return this.read(this.extents[this.extentOf(number)], number, 1)
  }

  /** The records from one number on, in batches that are lent until any scan's next. */
  *scan(from = 0): Generator<{ first: number; words: Words }> {
    for (let first = from; first < this.count;) {
      const most = Math.ceil(SCAN_BYTES / recordBytes(this.format))
      const extent = this.extents[this.extentOf(first)]
      const count = Math.min(most, extent.first + extent.count - first)
      if (typeof extent.place === 'number') this.scratch ??= allocateRecords(this.format, most)
      yield { first, words: this.read(extent, first, count, this.scratch) }
      first += count
    }
  }

  /** Calls `visit` for each record, with its number. */
  forEach(visit: (words: Words, at: number, number: number) => void): void {
    for (const { first, words } of this.scan()) {
      const { length } = this.format
      for (let at = 0; at < words.length; at += length) visit(words, at, first + at / length)
    }
  }

  /** A copy of those records that pass a test. */
  select(records: Words, passes: (at: number) => boolean): Words {
    const kept = new RecordBuffer(this.format)
    for (let at = 0; at < records.length; at += this.format.length) {
      if (!passes(at)) continue
      const to = kept.add()
      kept.words.set(records.subarray(at, at + this.format.length), to)
    }
    return kept.take()
  }

  private read({ first, place }: Extent, from: number, count: number, scratch?: Words): Words {
    const { length } = this.format
    if (typeof place !== 'number') {
      return place.subarray((from - first) * length, (from - first + count) * length)
    }
    const words = scratch?.subarray(0, count * length) ?? allocateRecords(this.format, count)
    this.readAt(bytesOf(words), place + (from - first) * recordBytes(this.format))
    return words
  }

  private extentOf(number: number): number {
    let [low, high] = [0, this.extents.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.extents[middle].first <= number) low = middle
      else high = middle - 1
    }
    return low
  }
}
