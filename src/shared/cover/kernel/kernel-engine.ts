import { InputError } from '../../input-error'
import { LIMITS } from '../../limits'
import { formatCount } from '../../wording'
import { type Cursor, type CursorLevel, misplacedCursor } from '../cursor'
import type { Advance, Engine, Visitor } from '../engine'
import type { Kernel } from './kernel'

const DIGITS_PER_LIMB = 64 * Math.log10(2)

/** Either of the kernel's engines. It is good until the kernel is prepared for another. */
export class KernelEngine implements Engine {
  /** The 64-bit words in a count. */
  private limbs = 1
  /** The part of the kernel's total that has been reported. */
  private reported = 0n

  /** By bit of the state: the exact item that has it. */
  private readonly itemOfBit: number[] = []

  /**
   * `bitOfItem` is -1 for an item that is not exact, and with a frontier it gives the position.
   * `prepare` sets up again, for longer counts.
   */
  constructor(
    private readonly kernel: Kernel,
    private readonly bitOfItem: Int32Array,
    private readonly prepare: (limbs: number) => void,
    private readonly followsOrder?: (cursor: Cursor) => boolean,
  ) {
    bitOfItem.forEach((bit, item) => bit >= 0 && (this.itemOfBit[bit] = item))
  }

  get isDone(): boolean {
    return this.kernel.exports.isDone() !== 0
  }

  accepts(cursor: Cursor): boolean {
    const isExact = cursor.every(({ item }) => this.bitOfItem[item] >= 0)
    return isExact && (this.followsOrder?.(cursor) ?? true)
  }

  seek(cursor: Cursor): void {
    this.kernel.exports.seek(this.write(cursor))
    this.reported = 0n
  }

  cursor(): Cursor | null {
    if (this.isDone) return null
    const { exports } = this.kernel
    const words = this.kernel.words(exports.cursor.value, exports.writeCursor())
    const levels: CursorLevel[] = []
    for (let at = 0; at < words.length; at += 2 + words[at + 1]) {
      const ways = Array.from(words.subarray(at + 2, at + 2 + words[at + 1]))
      levels.push({ item: this.itemOfBit[words[at]], ways })
    }
    return levels
  }

  advance(budget: number, visit?: Visitor): Advance {
    const { exports } = this.kernel
    if (exports.isTotalFull()) this.widenCounts()
    const [workBefore, savedBefore] = [exports.workDone(), exports.saved.value]
    exports.walk(Math.max(1, budget), visit !== undefined)
    if (visit) this.kernel.eachList(exports.solutions.value, exports.solutionWords.value, visit)
    const limbs = new BigUint64Array(exports.memory.buffer, exports.total.value, this.limbs)
    const total = limbs.reduceRight((sum, limb) => (sum << 64n) | limb, 0n)
    const advance = {
      solutions: total - this.reported,
      nodes: exports.nodes.value,
      work: exports.workDone() - workBefore,
      saved: exports.saved.value - savedBefore,
    }
    this.reported = total
    return advance
  }

  estimate(cursor: Cursor, samples: number): number {
    return this.kernel.exports.estimate(this.write(cursor), samples)
  }

  private widenCounts(): void {
    const cursor = this.cursor()
    if (!cursor) return
    // Each widening empties the memo, so the counts of a long board must not grow word by word.
    const mostLimbs = Math.floor(LIMITS.countBytes / 8 / this.itemOfBit.length)
    // Where solutions abound, each level that has a choice is likely to double them at least.
    const likelyLimbs = cursor.filter(({ ways }) => ways.length > 1).length / 64
    if (Math.max(this.limbs, likelyLimbs) >= mostLimbs) {
      const digits = formatCount(Math.floor(mostLimbs * DIGITS_PER_LIMB))
      throw new InputError(
        `the count is set to pass ${digits} digits, which is the limit for so many items`,
      )
    }
    this.limbs = Math.min(mostLimbs, Math.ceil(1.5 * this.limbs))
    this.prepare(this.limbs)
    this.seek(cursor)
  }

  private write(cursor: Cursor): number {
    const { exports } = this.kernel
    const words = cursor.flatMap(({ item, ways }) => {
      if (!(this.bitOfItem[item] >= 0)) throw misplacedCursor()
      return [this.bitOfItem[item], ways.length, ...ways]
    })
    if (words.length > exports.cursorCapacity.value) throw misplacedCursor()
    this.kernel.words(exports.cursor.value, words.length).set(words)
    return words.length
  }
}
