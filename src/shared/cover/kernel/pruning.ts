import { packLists } from '../problem'
import type { Junctions } from './junctions'
import type { Kernel } from './kernel'
import type { ScoreBound } from './score-bound'

/**
 * A dead end, such as an empty cell whose neighbours are all filled. It lists the items that are
 * still open, and as ~item those that are covered. At least one is open and must be covered once.
 */
export type Trap = readonly number[]

/**
 * Each option loads some *spots*, and a spot with more options than its room is *crowded*. The
 * kernel's engines pass over the solutions with too many crowded spots; the other engines do not.
 */
export interface Crowding {
  /** By option. */
  readonly spots: readonly (readonly number[])[]
  /** By spot. */
  readonly room: readonly number[]
  readonly most: number
}

/** What is known of a problem beyond its options. Only the last two pass over any solution. */
export interface Pruning {
  /** For the scan engine. */
  readonly traps?: readonly Trap[]
  /** For the bitset engine. */
  readonly junctions?: Junctions
  /** With a bound there is only the scan engine. */
  readonly bound?: ScoreBound
  readonly crowding?: Crowding
}

/** Replaces what the kernel knew of another problem. `numbers` has the kernel's number for each item. */
export function loadPruning(kernel: Kernel, pruning: Pruning, numbers: Int32Array): void {
  const { starts, entries } = packLists(pruning.traps ?? [])
  const { width = 1, items = [], worths = [], leastWorth = 0 } = pruning.junctions ?? {}
  kernel.assign({
    trapCount: starts.length - 1,
    trapStarts: kernel.put(starts),
    trapEntries: kernel.put(entries.map((item) => (item < 0 ? ~numbers[~item] : numbers[item]))),
    junctionCount: items.length / width,
    width,
    members: kernel.put(items.map((item) => (item < 0 ? item : numbers[item]))),
    partWorths: kernel.put(worths),
    leastWorth,
  })
  const { spots = [], room = [], most = 0 } = pruning.crowding ?? {}
  const loads = packLists(spots)
  kernel.assign({
    spotCount: room.length,
    spotStarts: kernel.put(loads.starts),
    spotEntries: kernel.put(loads.entries),
    spotRoom: kernel.put(room),
    mostCrowded: Math.min(most, room.length),
  })
  const { joinCount = 0, ranked = 0, setBytes = 0, blockBytes = 0, blocks } = pruning.bound ?? {}
  const rootBlock = kernel.put(blocks ?? [])
  kernel.assign({ joinCount, setBytes, blockBytes, firstOther: (1 + ranked) * setBytes })
  kernel.assign({ rootBlock, optionBlocks: rootBlock + blockBytes })
}
