// Which groups of pieces can slide, by Bill Cutler's method. A piece that slides pushes every piece
// that is in its way, and those push others. A group can slide when it pushes no piece outside itself.
// Only slides up an axis are looked at, since sliding a group down is sliding the rest up.

import { type Axis, ENDLESS } from './block'
import type { GapTable } from './gap-table'

const UNDECIDED = 0
export const SLIDES = 1
const STAYS = 2

/** The groups among some pieces, in whichever position the table holds. */
export class Groups {
  /** By place in `pieces`. All are undecided between calls. */
  private readonly sides: Uint8Array
  /** The places that have been decided, in order, so that decisions can be taken back. */
  private readonly decided: Int32Array
  private count = 0

  constructor(
    private readonly table: GapTable,
    private readonly pieces: readonly number[],
  ) {
    this.sides = new Uint8Array(pieces.length)
    this.decided = new Int32Array(pieces.length)
  }

  /** Whether some group can slide clear of the rest. */
  canPart(axis: Axis): boolean {
    return !this.decidesAll(axis, SLIDES) || !this.decidesAll(axis, STAYS)
  }

  /** The smallest groups that can slide clear up an axis, in an order in which they can leave. */
  parts(axis: Axis): number[][] {
    // This is Kosaraju's search for strong components.
    const { pieces, sides, decided } = this
    const isMet = new Uint8Array(pieces.length)
    const order: number[] = []
    const meet = (place: number): void => {
      isMet[place] = 1
      for (let other = 0; other < pieces.length; other++) {
        if (!isMet[other] && this.gap(axis, other, place) < ENDLESS) meet(other)
      }
      order.push(place)
    }
    this.table.work.spend(pieces.length ** 2)
    for (let place = 0; place < pieces.length; place++) if (!isMet[place]) meet(place)
    const parts: number[][] = []
    for (const place of order.reverse()) {
      if (sides[place] !== UNDECIDED) continue
      const part: number[] = []
      const before = this.count
      this.decide(axis, place, SLIDES, ENDLESS)
      for (let i = before; i < this.count; i++) part.push(pieces[decided[i]])
      parts.push(part.sort((a, b) => a - b))
    }
    this.takeBack(0)
    return parts
  }

  /**
   * Visits every group that can slide up an axis, with how far it can. That includes each union of
   * groups which could slide alone. `sides` has `SLIDES` at the group's places.
   */
  forEach(axis: Axis, visit: (sides: Uint8Array, reach: number) => void, from = 0): void {
    const place = this.sides.indexOf(UNDECIDED, from)
    if (place < 0) {
      if (this.sides.includes(this.sides[0] === SLIDES ? STAYS : SLIDES)) {
        visit(this.sides, this.reach(axis))
      }
      return
    }
    // Neither choice can contradict an earlier one, or that one would have decided this piece.
    const before = this.count
    for (let side = SLIDES; side <= STAYS; side++) {
      this.decide(axis, place, side, 1)
      this.forEach(axis, visit, place + 1)
      this.takeBack(before)
    }
  }

  private gap(axis: Axis, place: number, other: number): number {
    const { gaps, size } = this.table
    return gaps[(axis * size + this.pieces[place]) * size + this.pieces[other]]
  }

  /** The least gap from a piece that slides to one that stays. */
  private reach(axis: Axis): number {
    const { sides } = this
    let reach = ENDLESS
    this.table.work.spend(sides.length ** 2)
    for (let place = 0; place < sides.length; place++) {
      if (sides[place] !== SLIDES) continue
      for (let other = 0; other < sides.length; other++) {
        if (sides[other] === STAYS) reach = Math.min(reach, this.gap(axis, place, other))
      }
    }
    return reach
  }

  private decidesAll(axis: Axis, side: number): boolean {
    this.decide(axis, 0, side, ENDLESS)
    const isAll = this.count === this.pieces.length
    this.takeBack(0)
    return isAll
  }

  /** A piece slides so far, with all that it pushes; or it stays, with all that would push it. */
  private decide(axis: Axis, first: number, side: number, distance: number): void {
    const { sides, decided, pieces } = this
    const { gaps, size, work } = this.table
    // A piece's row in the table has those that it pushes, and its column those that push it.
    const ownStride = side === SLIDES ? size : 1
    const otherStride = side === SLIDES ? 1 : size
    let next = this.count
    let count = next
    sides[first] = side
    decided[count++] = first
    for (; next < count && count < sides.length; next++) {
      const start = axis * size * size + pieces[decided[next]] * ownStride
      for (let other = 0; other < sides.length; other++) {
        if (sides[other] !== UNDECIDED) continue
        if (gaps[start + pieces[other] * otherStride] >= distance) continue
        sides[other] = side
        decided[count++] = other
      }
    }
    work.spend((next - this.count + 1) * sides.length)
    this.count = count
  }

  private takeBack(count: number): void {
    while (this.count > count) this.sides[this.decided[--this.count]] = UNDECIDED
  }
}
