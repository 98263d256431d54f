import { doubled } from '../../doubled'
import type { Work } from './work'

const EMPTY = -1
/** Beside its numbers, a position has its share of the slots, and its parent. */
const WORDS_BESIDE = 5

/** The positions that a search has reached, numbered in order, each with the one that it came from. */
export class Positions {
  count = 0
  /** For each position: its numbers, then its parent. */
  private words: Int32Array
  /** A hash table of the positions' numbers, at most half full. */
  private slots = new Int32Array(16).fill(EMPTY)

  constructor(
    private readonly length: number,
    private readonly work: Work,
  ) {
    this.words = new Int32Array(4 * (length + 1))
  }

  at(number: number): Int32Array {
    const start = number * (this.length + 1)
    return this.words.subarray(start, start + this.length)
  }

  /** The positions from the first one to this one. */
  pathTo(number: number): Int32Array[] {
    const path = [this.at(number)]
    while (number > 0) {
      number = this.words[number * (this.length + 1) + this.length]
      path.push(this.at(number))
    }
    return path.reverse()
  }

  /** Does nothing if the position has been reached before. */
  add(position: Int32Array, parent: number): void {
    const { length, work } = this
    work.spend(3 * length)
    const slot = this.slotFor(position)
    if (this.slots[slot] !== EMPTY) return
    work.spendBytes((length + WORDS_BESIDE) * Int32Array.BYTES_PER_ELEMENT)
    const start = this.count * (length + 1)
    if (start === this.words.length) this.words = doubled(this.words)
    this.words.set(position, start)
    this.words[start + length] = parent
    this.slots[slot] = this.count++
    if (2 * this.count <= this.slots.length) return
    this.slots = new Int32Array(2 * this.slots.length).fill(EMPTY)
    for (let each = 0; each < this.count; each++) this.slots[this.slotFor(this.at(each))] = each
  }

  /** The slot that holds this position, or else the empty one that it would get. */
  private slotFor(position: Int32Array): number {
    const { length, slots, words } = this
    let hash = 0
    for (let i = 0; i < length; i++) {
      hash = Math.imul(hash + position[i], 0x9e3779b1)
      hash ^= hash >>> 15
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1)
      if (slots[slot] === EMPTY) return slot
      const start = slots[slot] * (length + 1)
      let same = 0
      while (same < length && words[start + same] === position[same]) same++
      if (same === length) return slot
    }
  }
}
