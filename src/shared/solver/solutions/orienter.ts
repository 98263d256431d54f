import { scramble } from '../../cover/random'
import { productsWith } from '../../puzzle/grids/matrices'
import type { Layout } from '../placements/layout'
import { type OrderKey, orderKey } from './order'
import {
  addToSet,
  FIELD,
  joinCount,
  type RecordFormat,
  setHas,
  setOffsets,
  type Words,
} from './records'

/** Up to this many pieces, insertion sorts a record's placements faster than the built-in sort. */
const MOST_INSERTED = 32

/**
 * Turns and flips a record without scoring it again. Symmetries are known by their numbers in the
 * layout. An image has the same scores as the solution, but in other places: after a quarter turn,
 * hsym is what vsym was.
 */
export class Orienter {
  /** `product[g][h]` is h followed by g. */
  readonly product: readonly (readonly number[])[]
  /** `slots[h][g]` is the word of a solution's record that has the g score of its image under h. */
  readonly slots: readonly Int32Array[]
  readonly key: OrderKey
  /** For `setHas` and `addToSet`. */
  readonly setOffsets: Int32Array
  /** By placement: what it adds to a solution's hash. */
  private readonly shares: Int32Array

  constructor(
    private readonly layout: Layout,
    private readonly format: RecordFormat,
  ) {
    const { symmetries } = layout
    const group = symmetries.map(({ isometry }) => isometry)
    this.product = group.map((g) => productsWith(g, group))
    this.setOffsets = setOffsets(symmetries.length)
    this.slots = symmetries.map((_, h) =>
      Int32Array.from(symmetries, (__, g) => FIELD.scores + this.conjugate(g, h)),
    )
    this.key = orderKey(symmetries, joinCount(layout))
    this.shares = new Int32Array(layout.placementCount)
    for (let p = 0; p < this.shares.length; p++) this.shares[p] = scramble(p)
  }

  /** The symmetry that does h, then g, then undoes h. If h is a quarter turn, hsym gives vsym. */
  conjugate(g: number, h: number): number {
    return this.product[h].indexOf(this.product[g][h])
  }

  /** The hash of a legal image of some placements, whatever their order. */
  hash(placements: ArrayLike<number>, start: number, end: number, h: number): number {
    const { placementImage } = this.layout.symmetries[h]
    let hash = 0
    for (let i = start; i < end; i++) hash = (hash + this.shares[placementImage[placements[i]]]) | 0
    return hash >>> 0
  }

  /** Writes the record of a solution's legal image under h. The target must not be the source. */
  orient(source: Words, from: number, h: number, target: Words, to: number): void {
    const { placementImage } = this.layout.symmetries[h]
    const slots = this.slots[h]
    const { setOffsets: offsets, product } = this
    for (let word: number = FIELD.images; word < this.format.placements; word++)
      target[to + word] = 0
    for (let g = 0; g < slots.length; g++) {
      target[to + FIELD.scores + g] = source[from + slots[g]]
      for (let field: number = FIELD.images; field <= FIELD.stabiliser; field++) {
        const before = field === FIELD.stabiliser ? slots[g] - FIELD.scores : product[g][h]
        if (setHas(offsets, source, from + field, before)) addToSet(offsets, target, to + field, g)
      }
    }
    const count = source[from + FIELD.pieceCount]
    const [first, start] = [from + this.format.placements, to + this.format.placements]
    const hash = this.hash(source, first, first + count, h)
    target[to + FIELD.hashHigh] = hash >>> 16
    target[to + FIELD.hashLow] = hash & 0xffff
    target[to + FIELD.mirroredPieces] = source[from + FIELD.mirroredPieces]
    target[to + FIELD.classSize] = source[from + FIELD.classSize]
    target[to + FIELD.pieceCount] = count
    for (let i = 0; i < count; i++) {
      const image = placementImage[source[first + i]]
      let place = start + i
      for (; count <= MOST_INSERTED && place > start && target[place - 1] > image; place--) {
        target[place] = target[place - 1]
      }
      target[place] = image
    }
    if (count > MOST_INSERTED) target.subarray(start, start + count).sort()
  }
}
