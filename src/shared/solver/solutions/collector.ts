import { scramble } from '../../cover/random'
import { identifies, type UpTo } from '../../puzzle/symmetries'
import type { Layout } from '../placements/layout'
import { Images } from './images'
import { Orienter } from './orienter'
import {
  addToSet,
  allocateRecords,
  FIELD,
  RecordBuffer,
  type RecordFormat,
  type Words,
} from './records'
import { Scorer } from './scorer'
import type { SearchedBranches } from './searched-branches'
import { SymmetryList } from './symmetry-list'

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

const IDENTITY_ALONE = [0]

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
  private readonly classLeaders: SymmetryList
  private readonly otherLeaders: SymmetryList
  /** By symmetry: whether its image is legal, and in no group yet. */
  private readonly isLeft: Uint8Array

  constructor(
    layout: Layout,
    format: RecordFormat,
    upTo: UpTo,
    alwaysLegal: readonly boolean[] = [],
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
    this.classLeaders = new SymmetryList(symmetries.length)
    this.otherLeaders = new SymmetryList(symmetries.length)
    this.isLeft = new Uint8Array(symmetries.length)
  }

  visit(options: Int32Array): void {
    const { images, found, orienter, keys } = this
    if (!images.examine(options)) return
    if (this.floor < Infinity) {
      this.scorer.score(images.placements, images.count, found, FIELD.scores)
      for (let g = 0; g < keys.length; g++) keys[g] = orienter.key(found, 0, orienter.slots[g])
    }
    const leaders = this.leaders(this.identified, this.classLeaders, this.classSizes)
    for (let i = 0; i < leaders.count; i++) {
      const g = leaders.members[i]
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
    const isLopsided = images.stabiliser.count === 1
    this.writeSet(FIELD.images, isLopsided ? images.legal : this.leaders(IDENTITY_ALONE))
    this.writeSet(FIELD.rotationImages, this.leaders(this.rotations))
    this.writeSet(FIELD.stabiliser, images.stabiliser)
    found[FIELD.mirroredPieces] = images.mirroredPieces
    found[FIELD.classSize] = this.classSizes[g]
    found[FIELD.pieceCount] = images.count
    const at = records.add()
    this.orienter.orient(found, 0, g, records.words, at)
    this.dropIfUnwanted(at)
  }

  private writeSet(field: number, { members, count }: SymmetryList): void {
    const offsets = this.orienter.setOffsets
    for (let g = 0; g < offsets.length; g++) this.found[field + offsets[g]] = 0
    for (let i = 0; i < count; i++) addToSet(offsets, this.found, field, members[i])
  }

  /** Groups the legal images that a subgroup takes as one, and lists the best of each group. */
  private leaders(
    subgroup: readonly number[],
    leaders = this.otherLeaders,
    sizes?: Int32Array,
  ): SymmetryList {
    const { images, keys, isLeft } = this
    const { legal, stabiliser } = images
    const { product } = this.orienter
    leaders.count = 0
    for (let i = 0; i < legal.count; i++) isLeft[legal.members[i]] = 1
    for (let next = 0; next < legal.count; next++) {
      const first = legal.members[next]
      if (!isLeft[first]) continue
      let [best, size] = [first, 0]
      for (let i = 0; i < subgroup.length; i++) {
        const g = product[subgroup[i]][first]
        if (!isLeft[g]) continue
        size++
        // Following a symmetry of the picture with g makes the same image as g alone.
        for (let k = 0; k < stabiliser.count; k++) isLeft[product[g][stabiliser.members[k]]] = 0
        const winsTie = keys[g] === keys[best] && g !== best && images.precedes(best, g)
        if (keys[g] > keys[best] || winsTie) best = g
      }
      leaders.add(best)
      if (sizes) sizes[best] = size
    }
    return leaders
  }
}
