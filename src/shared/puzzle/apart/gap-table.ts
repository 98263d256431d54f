import { doubled } from '../../doubled'
import { type Block, measureGaps } from './block'
import type { Work } from './work'

/** An offset is remembered as three signed digits in this base, which make a small integer. */
const BASE = 1024
const GAPS_PER_PAIR = 6
/** What a look-up costs, in steps, and what a new entry takes, in bytes. */
const LOOK_UP = { steps: 12, bytes: 64 }

/**
 * For each axis and pair of pieces: how far one can slide before it meets the other. The table holds
 * one position at a time. A pair's gaps depend only on its offset, and are remembered by that.
 */
export class GapTable {
  readonly size: number
  /** At `(axis * size + a) * size + b`: how far a can slide up the axis before it meets b. */
  readonly gaps: Int32Array
  /** Three for each piece: how far it has slid along x, y and z. */
  private readonly shifts: Int32Array
  /** Likewise: how the last `moveTo` changed the shifts. */
  private readonly changes: Int32Array
  private readonly offset = new Int32Array(3)
  /** By pair, then by offset: where the gaps are in `measured`. */
  private readonly known = new Map<number, Map<number, number>>()
  /** The first six are for gaps that are not remembered. */
  private measured = new Int32Array(2 * GAPS_PER_PAIR)
  private used = GAPS_PER_PAIR

  constructor(
    private readonly blocks: readonly Block[],
    readonly work: Work,
  ) {
    const size = (this.size = blocks.length)
    work.spendBytes(3 * size * size * Int32Array.BYTES_PER_ELEMENT)
    this.gaps = new Int32Array(3 * size * size)
    this.shifts = new Int32Array(3 * size)
    this.changes = new Int32Array(3 * size)
    for (let a = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) this.enter(a, b, this.measure(a, b, 0))
    }
  }

  /** The shifts of some pieces, three for each. */
  positionOf(pieces: readonly number[]): Int32Array {
    const position = new Int32Array(3 * pieces.length)
    return position.map((_, i) => this.shifts[3 * pieces[Math.floor(i / 3)] + (i % 3)])
  }

  /** Puts some pieces, given in rising order, in a position. Their gaps to other pieces lapse. */
  moveTo(pieces: readonly number[], position: Int32Array): void {
    const { shifts, changes, offset } = this
    for (let i = 0; i < pieces.length; i++) {
      for (let axis = 0, at = 3 * pieces[i]; axis < 3; axis++, at++) {
        changes[at] = position[3 * i + axis] - shifts[at]
        shifts[at] = position[3 * i + axis]
      }
    }
    this.work.spend(pieces.length ** 2)
    for (let i = 0; i < pieces.length; i++) {
      for (let j = i + 1; j < pieces.length; j++) {
        const a = 3 * pieces[i]
        const b = 3 * pieces[j]
        const movedAlike =
          changes[a] === changes[b] &&
          changes[a + 1] === changes[b + 1] &&
          changes[a + 2] === changes[b + 2]
        if (movedAlike) continue
        for (let axis = 0; axis < 3; axis++) offset[axis] = shifts[b + axis] - shifts[a + axis]
        this.enter(pieces[i], pieces[j], this.lookUp(pieces[i], pieces[j]))
      }
    }
  }

  /** Where in `measured` a pair's gaps at `offset` are. */
  private lookUp(a: number, b: number): number {
    const { offset, work } = this
    work.spend(LOOK_UP.steps)
    const farthest = Math.max(Math.abs(offset[0]), Math.abs(offset[1]), Math.abs(offset[2]))
    if (farthest >= BASE / 2) return this.measure(a, b, 0)
    let ofPair = this.known.get(a * this.size + b)
    if (!ofPair) this.known.set(a * this.size + b, (ofPair = new Map()))
    const key = (offset[0] * BASE + offset[1]) * BASE + offset[2]
    let at = ofPair.get(key)
    if (at !== undefined) return at
    work.spendBytes(LOOK_UP.bytes)
    ofPair.set(key, (at = this.used))
    if (at === this.measured.length) this.measured = doubled(this.measured)
    this.used += GAPS_PER_PAIR
    return this.measure(a, b, at)
  }

  private measure(a: number, b: number, at: number): number {
    this.work.spend(measureGaps(this.blocks[a], this.blocks[b], this.offset, this.measured, at))
    return at
  }

  private enter(a: number, b: number, at: number): void {
    const { gaps, measured, size } = this
    for (let axis = 0; axis < 3; axis++) {
      gaps[(axis * size + a) * size + b] = measured[at + 2 * axis]
      gaps[(axis * size + b) * size + a] = measured[at + 2 * axis + 1]
    }
  }
}
