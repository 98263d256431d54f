import { allowedOptions, type Restriction } from '../branches'
import type { Cursor } from '../cursor'
import type { Engine } from '../engine'
import { type CoverProblem, isExact, optionCount } from '../problem'
import type { Encoding } from './encoding'
import { followsOrder, type Frontier, frontierOf } from './frontier'
import { type Kernel, KERNEL_ENGINES } from './kernel'
import { KernelEngine } from './kernel-engine'
import { loadPruning, type Pruning } from './pruning'

/** Removing hopeless options costs about options × items. */
const MOST_REDUCTION_WORK = 1e8

/** A frontier replaces the tables for a state of `stateBytes` or more, if it is `times` shorter. */
export const FRONTIER_PAYS = { stateBytes: 128, times: 4 }

/** What each kernel holds. */
const loadedInto = new WeakMap<Kernel, Encoding>()

/** One problem, which is put into the kernel whenever an engine is wanted for it. */
export class KernelProblem {
  /** The flags of the options that are not hopeless, by the restrictions as JSON. */
  private readonly reduced = new Map<string, Uint8Array>()
  private addresses = { allowed: 0, testBits: 0, unitBits: 0 }

  constructor(
    private readonly problem: CoverProblem,
    private readonly encoding: Encoding,
    private readonly kernel: Kernel,
    private readonly pruning: Pruning,
  ) {}

  bitsets(keep: readonly Restriction[]): Engine | undefined {
    return this.encoding.fitsBitsets ? this.open(keep, KERNEL_ENGINES.bitset, []) : undefined
  }

  scan(keep: readonly Restriction[], order: readonly number[]): Engine | undefined {
    const { problem, encoding } = this
    const isLong = !this.pruning.bound && encoding.stateBytes >= FRONTIER_PAYS.stateBytes
    const positionOf = isLong ? this.positions(order) : undefined
    const frontier = positionOf && frontierOf(problem, encoding, positionOf)
    const pays =
      frontier && FRONTIER_PAYS.times * frontier.encoding.stateBytes <= encoding.stateBytes
    const byTables =
      !pays &&
      encoding.fitsScan &&
      this.open(keep, KERNEL_ENGINES.scan, this.forcedFirst(keep, order))
    return byTables || (frontier && this.openFrontier(keep, frontier, positionOf))
  }

  /** A copy that a branch forces is placed first. Other copies could use up the piece's count. */
  private forcedFirst(keep: readonly Restriction[], order: readonly number[]): readonly number[] {
    if (keep.every(({ item }) => isExact(this.problem, item))) return order
    const forced = keep.filter(({ item }) => isExact(this.problem, item)).map(({ item }) => item)
    return [...new Set([...forced, ...order])]
  }

  private open(
    keep: readonly Restriction[],
    engine: number,
    order: readonly number[],
  ): Engine | undefined {
    const { kernel, encoding } = this
    if (loadedInto.get(kernel) !== encoding) this.load(encoding)
    this.allow(keep)
    const bitOfItem = this.arrange(order)
    const prepare = (limbs: number): number => kernel.exports.prepare(engine, limbs)
    return prepare(1) ? new KernelEngine(kernel, bitOfItem, prepare) : undefined
  }

  private openFrontier(
    keep: readonly Restriction[],
    frontier: Frontier,
    positionOf: Int32Array,
  ): Engine {
    const { kernel, problem } = this
    this.load(frontier.encoding, frontier)
    this.flags().set(allowedOptions(problem, keep))
    const prepare = (limbs: number): number =>
      kernel.exports.prepare(KERNEL_ENGINES.frontier, limbs)
    prepare(1)
    const follows = (cursor: Cursor): boolean => followsOrder(problem, positionOf, cursor)
    return new KernelEngine(kernel, positionOf, prepare, follows)
  }

  private load(encoding: Encoding, frontier?: Frontier): void {
    const { kernel } = this
    const { exports } = kernel
    const { starts, entries, itemCount } = this.problem
    const { numbers, exactCount, firstCounter, stateBytes } = encoding
    const options = optionCount(this.problem)
    exports.freeAll()
    kernel.assign({ exactCount, firstCounter, itemCount, optionCount: options, stateBytes })
    this.addresses = {
      allowed: exports.allocate(options),
      testBits: kernel.put(encoding.testBits),
      unitBits: kernel.put(encoding.unitBits),
    }
    kernel.assign({
      ...this.addresses,
      starts: kernel.put(starts),
      entries: kernel.put(entries.map((item) => numbers[item])),
      counterLimits: kernel.put(encoding.counterLimits),
      rootState: kernel.put(encoding.rootState),
    })
    loadPruning(kernel, this.pruning, numbers)
    if (frontier) {
      const { optionPositions, ownBits, leaving } = frontier
      const [positions, own] = [kernel.put(optionPositions), kernel.put(ownBits)]
      exports.setFrontier(positions, own, kernel.put(leaving.starts), kernel.put(leaving.entries))
    }
    exports.endProblem()
    loadedInto.set(kernel, encoding)
  }

  private flags(): Uint8Array {
    return this.kernel.bytes(this.addresses.allowed, optionCount(this.problem))
  }

  /** Tells the kernel which options are left by the restrictions and are not hopeless. */
  private allow(keep: readonly Restriction[]): void {
    const { fitsBitsets, usableOptions, exactCount } = this.encoding
    const key = JSON.stringify(keep)
    const known = this.reduced.get(key)
    this.flags().set(known ?? allowedOptions(this.problem, keep))
    if (known || !fitsBitsets || usableOptions * exactCount > MOST_REDUCTION_WORK) return
    this.arrange([])
    this.kernel.exports.removeHopeless()
    this.reduced.set(key, this.flags().slice())
  }

  /** By item: its place among the exact items, with those of `order` first. Others get -1. */
  private positions(order: readonly number[]): Int32Array {
    const { numbers, exactCount } = this.encoding
    const positions = new Int32Array(numbers.length).fill(-1)
    let next = 0
    for (const item of order) positions[item] = next++
    for (let item = 0; item < numbers.length; item++) {
      if (numbers[item] < exactCount && positions[item] < 0) positions[item] = next++
    }
    return positions
  }

  /** Gives each exact item the bit of its position, and returns the positions. */
  private arrange(order: readonly number[]): Int32Array {
    const { numbers, exactCount } = this.encoding
    const positions = this.positions(order)
    const bits = new Int32Array(exactCount)
    positions.forEach((position, item) => position >= 0 && (bits[numbers[item]] = position))
    this.kernel.words(this.addresses.testBits, exactCount).set(bits)
    this.kernel.words(this.addresses.unitBits, exactCount).set(bits)
    return positions
  }
}
