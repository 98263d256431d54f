import { packLists } from '../problem'
import type { Junctions } from './junctions'
import type { Kernel } from './kernel'
import type { ScoreBound } from './score-bound'

/**
 * A dead end, such as an empty cell whose neighbours are all filled. It lists the items that are
 * still open, and as ~item those that are covered. At least one is open and must be covered once.
 */
export type Trap = readonly number[]

/** What is known of a problem beyond its options. Only a bound passes over any solution. */
export interface Pruning {
  /** For the scan engine. */
  readonly traps?: readonly Trap[]
  /** For the bitset engine. */
  readonly junctions?: Junctions
  /** With a bound there is only the scan engine. */
  readonly bound?: ScoreBound
}

function loadTraps(kernel: Kernel, numbers: Int32Array, traps: readonly Trap[] = []): void {
  const { starts, entries } = packLists(traps)
  const renumbered = entries.map((entry) => (entry < 0 ? ~numbers[~entry] : numbers[entry]))
  kernel.exports.setTraps(traps.length, kernel.put(starts), kernel.put(renumbered))
}

function loadJunctions(kernel: Kernel, numbers: Int32Array, junctions?: Junctions): void {
  const { width = 1, items = [], worths = [], leastWorth = 0 } = junctions ?? {}
  const members = kernel.put(items.map((item) => (item < 0 ? item : numbers[item])))
  kernel.exports.setJunctions(items.length / width, width, members, kernel.put(worths), leastWorth)
}

function loadBound(kernel: Kernel, bound?: ScoreBound): void {
  const { joinCount = 0, ranked = 0, setBytes = 0, blockBytes = 0, blocks = [] } = bound ?? {}
  kernel.exports.setBound(joinCount, ranked, setBytes, blockBytes, kernel.put(blocks))
}

/** Replaces what the kernel knew of another problem. `numbers` are its own for each item. */
export function loadPruning(kernel: Kernel, pruning: Pruning, numbers: Int32Array): void {
  loadTraps(kernel, numbers, pruning.traps)
  loadJunctions(kernel, numbers, pruning.junctions)
  loadBound(kernel, pruning.bound)
}
