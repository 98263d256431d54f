import { type Cursor, misplacedCursor, WHOLE_TREE } from '../cursor'
import { type Advance, ENDLESS, type Engine, type Visitor } from '../engine'
import type { Global, Heap, WasmInstance } from '../kernel/wasm-instance'
import type { Bounds } from '../problem'
import { seededRandom } from '../random'

/**
 * A module that keeps a stack of *choices*. Each is the ways to cover one item, as in a cursor, and
 * all but the last have their first way taken. Addresses are in bytes, and booleans come back as 0 or 1.
 */
export interface StackExports extends Heap {
  setBounds(item: number, min: number, max: number): void
  /** Opens a choice on an item, or for -1 on the one that the rule picks. False if there is none. */
  openOn(item: number): number
  /** Undoes `openOn`. */
  close(): void
  /** Leaves the last choice only those of its ways that are in a list, which is in rising order. */
  keepOnly(ways: number, count: number): void
  skipWays(count: number): void
  /** Takes the last choice's first way. */
  take(): void
  /** Undoes `take`, and drops that way. */
  leave(): void
  /** Closes the choices that have no way left. */
  backtrack(): void
  itemOfChoice(level: number): number
  waysLeft(level: number): number
  wayAt(level: number, index: number): number
  /** All the work so far, apart from a fixed amount for each node. */
  workSoFar(): number
  readonly WORK_PER_NODE: Global
  readonly depth: Global
  /** Room for a list of ways. */
  readonly scratch: Global
  /** What the last walk did. */
  readonly work: Global
  readonly solutionCount: Global
  readonly solutions: Global
  readonly solutionWords: Global
}

/** More than any item can be covered, and still a 32-bit number. */
const UNLIMITED = 2 ** 30
/** An estimate may do this much work for each sample that it was asked for. */
const WORK_PER_SAMPLE = 100_000
/** In place of an item: the one that the rule picks. */
const BY_RULE = -1

/** The cursors and estimates of DLX and of the sparse engine. */
export abstract class StackEngine<Exports extends StackExports> implements Engine {
  protected readonly stack: Exports
  private atRoot = false

  constructor(protected readonly kernel: WasmInstance<Exports>) {
    this.stack = kernel.exports
  }

  abstract advance(budget: number, visit?: Visitor): Advance

  get isDone(): boolean {
    return !this.atRoot && this.depth === 0
  }

  accepts(): boolean {
    return true
  }

  seek(cursor: Cursor): void {
    if (this.depth > 0) this.stack.close()
    this.unwindTo(0)
    this.atRoot = cursor.length === 0
    for (const { item, ways } of cursor) {
      if (this.depth > 0) this.stack.take()
      if (!this.openWith(item, ways)) break
    }
    this.stack.backtrack()
  }

  cursor(): Cursor | null {
    if (this.isDone) return null
    const { stack } = this
    return Array.from({ length: this.depth }, (_, level) => ({
      item: stack.itemOfChoice(level),
      ways: Array.from({ length: stack.waysLeft(level) }, (__, i) => stack.wayAt(level, i)),
    }))
  }

  /** Knuth's estimate of 1975, made for the nodes that wait at each level, the highest first. */
  estimate(cursor: Cursor, samples: number): number {
    const { stack } = this
    const random = seededRandom(cursor.length + 1)
    this.seek(WHOLE_TREE)
    this.atRoot = false
    const limit = stack.workSoFar() + samples * WORK_PER_SAMPLE
    const meanOf = (sample: (number: number) => number): number => {
      let [sum, taken] = [0, 0]
      do sum += sample(taken++)
      while (taken < samples && stack.workSoFar() < limit)
      return sum / taken
    }
    let total = cursor.length === 0 ? meanOf(() => this.sample(random, 0)) : 0
    for (const [level, { item, ways }] of cursor.entries()) {
      const waiting = level === cursor.length - 1 ? ways : ways.slice(1)
      const sample = (number: number): number =>
        this.descendBy(item, waiting[number % waiting.length]) ? this.sample(random, level) : 0
      if (waiting.length > 0) total += waiting.length * meanOf(sample)
      if (stack.workSoFar() >= limit || !this.descendBy(item, ways[0])) break
    }
    this.unwindTo(0)
    return Math.min(total, ENDLESS)
  }

  protected get depth(): number {
    return this.stack.depth.value
  }

  protected setBounds(bounds: readonly Bounds[]): void {
    bounds.forEach(({ min, max }, item) =>
      this.stack.setBounds(item, Math.min(min, UNLIMITED), Math.min(max, UNLIMITED)),
    )
  }

  /** Runs one walk of the module, unless nothing is left, and hands out the solutions that it listed. */
  protected walkBy(walk: (atRoot: boolean) => void, visit?: Visitor): Omit<Advance, 'nodes'> {
    if (this.isDone) return { solutions: 0n, work: 0, saved: 0 }
    const { stack, kernel } = this
    walk(this.atRoot)
    this.atRoot = false
    if (visit) kernel.eachList(stack.solutions.value, stack.solutionWords.value, visit)
    return { solutions: BigInt(stack.solutionCount.value), work: stack.work.value, saved: 0 }
  }

  /** Follows one *sample*, a random path down the tree, and comes back up to `depth`. */
  private sample(random: (bound: number) => number, depth: number): number {
    const { stack } = this
    const perNode = stack.WORK_PER_NODE.value
    let [weight, total] = [1, 0]
    while (weight > 0 && total < ENDLESS) {
      const before = stack.workSoFar()
      const ways = this.descendAtRandom(random)
      total += weight * Math.max(1, ways) * (perNode + stack.workSoFar() - before)
      weight *= ways
    }
    this.unwindTo(depth)
    return total
  }

  /** Opens a choice and takes one of its ways. Returns the number of ways; with 0 it changes nothing. */
  private descendAtRandom(random: (bound: number) => number): number {
    const { stack } = this
    if (!stack.openOn(BY_RULE)) return 0
    const ways = stack.waysLeft(this.depth - 1)
    if (ways === 0) stack.close()
    else {
      stack.skipWays(random(ways))
      stack.take()
    }
    return ways
  }

  /** Takes one way of an item, if that is still open. */
  private descendBy(item: number, way: number): boolean {
    const isOpen = this.openWith(item, [way])
    if (isOpen) this.stack.take()
    else this.stack.close()
    return isOpen
  }

  /** Opens a choice with only these ways. Returns whether the first of them is open. */
  private openWith(item: number, ways: readonly number[]): boolean {
    const { stack, kernel, depth } = this
    if (item < 0 || !stack.openOn(item)) throw misplacedCursor()
    // Without its sign, NO_OPTION sorts last.
    kernel.words(stack.scratch.value, ways.length).set(Uint32Array.from(ways).sort())
    stack.keepOnly(stack.scratch.value, ways.length)
    return stack.waysLeft(depth) > 0 && stack.wayAt(depth, 0) === ways[0]
  }

  /** Undoes choices that all have their way taken. */
  private unwindTo(depth: number): void {
    while (this.depth > depth) {
      this.stack.leave()
      this.stack.close()
    }
  }
}
