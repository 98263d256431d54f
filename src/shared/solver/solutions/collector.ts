import { scramble } from '../../cover/random'
import { identifies, type UpTo } from '../../puzzle/symmetries'
import type { Layout } from '../placements/layout'
import { Images } from './images'
import { Orienter } from './orienter'
import { allocateRecords, FIELD, RecordBuffer, type RecordFormat, type Words } from './records'
import { Scorer } from './scorer'
import type { SearchedBranches } from './searched-branches'

/** Turns the solutions that an engine finds into counts and records. */
export abstract class Collector {
  total = 0
  distinct = 0
  /** Records that rank below this are not wanted. Infinity when none is. */
  floor = -Infinity
  readonly records: RecordBuffer

  constructor(protected readonly format: RecordFormat) {
    this.records = new RecordBuffer(format)
  }

  abstract visit(options: Int32Array): void

  protected dropIfUnwanted(at: number): void {
    const { floor, format, records } = this
    if (floor > -Infinity && format.rank(records.words, at) < floor) records.count--
  }
}

export class CoverCollector extends Collector {
  visit(options: Int32Array): void {
    this.total++
    this.distinct++
    const at = this.records.add()
    const { words } = this.records
    const hash = options.reduce((sum, option) => (sum + scramble(option)) >>> 0, 0)
    words[at + FIELD.hashHigh] = hash >>> 16
    words[at + FIELD.hashLow] = hash & 0xffff
    words[at + FIELD.images] = words[at + FIELD.rotationImages] = words[at + FIELD.classSize] = 1
    words[at + FIELD.pieceCount] = options.length
    words.set(options.slice().sort(), at + this.format.placements)
    this.dropIfUnwanted(at)
  }
}

function countBits(mask: number): number {
  let count = 0
  for (; mask !== 0; mask &= mask - 1) count++
  return count
}

/** On meeting the representative of a class, accounts for the whole class. */
export class PuzzleCollector extends Collector {
  private readonly orienter: Orienter
  private readonly images: Images
  private readonly scorer: Scorer
  /** The record of the solution as it was found. */
  private readonly found: Words
  private readonly keys: Float64Array
  private readonly rotations: readonly number[]
  private readonly identified: readonly number[]
  /** For each symmetry that leads a class: the different solutions in its class. */
  private readonly classSizes: Int32Array

  constructor(
    layout: Layout,
    format: RecordFormat,
    upTo: UpTo,
    alwaysLegal = 0,
    searched?: SearchedBranches,
  ) {
    super(format)
    const { symmetries } = layout
    const subgroup = (which: UpTo): number[] =>
      symmetries.flatMap((each, g) => (identifies(which, each) ? [g] : []))
    this.orienter = new Orienter(layout, format)
    this.images = new Images(layout, this.orienter, alwaysLegal, searched)
    this.scorer = new Scorer(layout)
    this.found = allocateRecords(format, 1)
    this.keys = new Float64Array(symmetries.length)
    this.rotations = subgroup('rotation')
    this.identified = subgroup(upTo)
    this.classSizes = new Int32Array(symmetries.length)
  }

  visit(options: Int32Array): void {
    const { images, found, orienter, keys } = this
    if (!images.examine(options)) return
    if (this.floor < Infinity) {
      this.scorer.score(images.placements, images.count, found, FIELD.scores)
      for (let g = 0; g < keys.length; g++) keys[g] = orienter.key(found, 0, orienter.slots[g])
    }
    for (let rest = this.leaders(this.identified, this.classSizes); rest !== 0; rest &= rest - 1) {
      const g = 31 - Math.clz32(rest & -rest)
      this.total += this.classSizes[g]
      this.distinct++
      // A rank is this key plus a fraction below 1, which settles ties.
      if (keys[g] + 1 >= this.floor) this.record(g)
    }
  }

  /** Adds the record of the solution's image under g. */
  private record(g: number): void {
    const { images, found, records } = this
    for (let i = 0; i < images.count; i++) found[this.format.placements + i] = images.placements[i]
    found[FIELD.images] = images.stabiliser === 1 ? images.legal : this.leaders([0])
    found[FIELD.rotationImages] = this.leaders(this.rotations)
    found[FIELD.stabiliser] = images.stabiliser
    found[FIELD.mirroredPieces] = images.mirroredPieces
    found[FIELD.classSize] = this.classSizes[g]
    found[FIELD.pieceCount] = images.count
    const at = records.add()
    this.orienter.orient(found, 0, g, records.words, at)
    this.dropIfUnwanted(at)
  }

  /** Groups the legal images that a subgroup takes as one. Returns a bit for the best of each group. */
  private leaders(subgroup: readonly number[], sizes?: Int32Array): number {
    const { images, keys } = this
    const { product } = this.orienter
    let leaders = 0
    for (let left = images.legal; left !== 0;) {
      const first = 31 - Math.clz32(left & -left)
      const before = left
      let best = first
      for (let i = 0; i < subgroup.length; i++) {
        const g = product[subgroup[i]][first]
        if (!((left >> g) & 1)) continue
        // Following a symmetry of the picture with g makes the same image as g alone.
        for (let same = images.stabiliser; same !== 0; same &= same - 1) {
          left &= ~(1 << product[g][31 - Math.clz32(same & -same)])
        }
        if (
          keys[g] > keys[best] ||
          (keys[g] === keys[best] && g !== best && images.precedes(best, g))
        )
          best = g
      }
      leaders |= 1 << best
      if (sizes) sizes[best] = countBits(before & ~left) / countBits(images.stabiliser)
    }
    return leaders
  }
}
