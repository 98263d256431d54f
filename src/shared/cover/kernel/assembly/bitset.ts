// Algorithm X on bitsets: branch on the item with the fewest live options, as DLX does. Taking an
// option clears the rows of its items from the live set; an item's length is a population count.

import { dropWasteful, junctionCount, ledgerBytes, writeLedger, writeRootLedger } from './junctions'
import { allocate, at, hasBit, lowBits } from './memory'
import { packAll, Packing, repack, tierFor } from './packing'
import {
  addStates,
  entries,
  exactCount,
  firstCounter,
  isAllowed,
  optionCount,
  rootState,
  starts,
  stateBytes,
  testBits,
  writeAddend,
} from './problem'
import { Level, Node, spend, STATE } from './tree'

/** A length goes above this many bits of item, so the least number is the first of the shortest items. */
const ITEM_BITS = 15
const ITEM_MASK = (1 << ITEM_BITS) - 1
const DEAD = -1

export let rootPacking: Packing = changetype<Packing>(0)
export let addends: usize = 0

export function prepareBitsets(): void {
  rootPacking = packAll()
  addends = allocate(optionCount * stateBytes)
  for (let option = 0; option < optionCount; option++) {
    if (isAllowed(option)) writeAddend(option, addends + option * stateBytes)
  }
  spend(100 * optionCount)
}

/** After its state, a node has its ledger, if there are junctions, and then its live options. */
// @inline
function ledgerOf(node: usize): usize {
  return node + STATE + stateBytes
}

// @inline
function liveOf(node: usize): usize {
  return ledgerOf(node) + ledgerBytes
}

// @inline
export function bitsetStride(words: i32): usize {
  return liveOf(0) + ((8 * words + 15) & ~15)
}

/** Writes to `target` the options of `live` that can stand beside `option`, which led to `state`. */
// @inline
export function narrowLive(
  target: usize,
  live: usize,
  option: i32,
  state: usize,
  rows: usize,
  words: i32,
): void {
  let first = v128.load(live)
  let second = words > 2 ? v128.load(live, 16) : first
  for (let i = 32; i < 8 * words; i += 16) v128.store(target + i, v128.load(live + i))
  for (let k = at(starts, option), end = at(starts, option + 1); k < end; k++) {
    const item = at(entries, k)
    if (item >= firstCounter && !hasBit(state, at(testBits, item))) continue
    const row = rows + item * 8 * words
    first = v128.andnot(first, v128.load(row))
    if (words > 2) second = v128.andnot(second, v128.load(row, 16))
    for (let i = 32; i < 8 * words; i += 16) {
      v128.store(target + i, v128.andnot(v128.load(target + i), v128.load(row + i)))
    }
  }
  v128.store(target, first)
  if (words > 2) v128.store(target, second, 16)
}

/** The open item with the fewest live options: DEAD if one has none, `exactCount` if none is open. */
// @inline
function shortestItem(state: usize, live: usize, rows: usize, words: i32): i32 {
  const live0 = load<u64>(live)
  const live1 = words > 1 ? load<u64>(live, 8) : 0
  const live2 = words > 2 ? load<u64>(live, 16) : 0
  const live3 = words > 2 ? load<u64>(live, 24) : 0
  const exact = exactCount
  let best = i32.MAX_VALUE
  for (let base = 0; base < exact; base += 64) {
    let open = ~load<u64>(state + (base >> 3)) & lowBits(exact - base)
    for (; open !== 0; open &= open - 1) {
      const item = base + <i32>ctz(open)
      const row = rows + item * 8 * words
      let length = popcnt(load<u64>(row) & live0)
      if (words > 1) length += popcnt(load<u64>(row, 8) & live1)
      if (words > 2)
        length += popcnt(load<u64>(row, 16) & live2) + popcnt(load<u64>(row, 24) & live3)
      for (let i = 32; i < 8 * words; i += 32) {
        if (words > 16 && <i32>length >= best >> ITEM_BITS) break
        length += popcnt(load<u64>(row + i) & load<u64>(live + i))
        length += popcnt(load<u64>(row + i, 8) & load<u64>(live + i, 8))
        length += popcnt(load<u64>(row + i, 16) & load<u64>(live + i, 16))
        length += popcnt(load<u64>(row + i, 24) & load<u64>(live + i, 24))
      }
      if (length === 0) return DEAD
      best = min(best, ((<i32>length) << ITEM_BITS) | item)
    }
  }
  return best === i32.MAX_VALUE ? exact : best & ITEM_MASK
}

export function plantBitsetRoot(level: Level): void {
  const root = level.begin
  memory.copy(root + STATE, rootState, stateBytes)
  memory.copy(liveOf(root), rootPacking.all, 8 * rootPacking.words)
  const item = shortestItem(root + STATE, rootPacking.all, rootPacking.rows, rootPacking.words)
  changetype<Node>(root).item = item
  level.packing = changetype<usize>(rootPacking)
  level.stride = bitsetStride(rootPacking.words)
  const lacksRoom = ledgerBytes > 0 && writeRootLedger(ledgerOf(root)) < 0
  level.end = root + (item === DEAD || lacksRoom ? 0 : level.stride)
}

/** Fills in a child whose option and state are written. False if it is dead. */
// @inline
function finish(child: usize, parent: usize, live: usize, rows: usize, words: i32): bool {
  const node = changetype<Node>(child)
  const ledger = ledgerOf(child)
  if (ledgerBytes > 0 && writeLedger(ledger, ledgerOf(parent), node.option) < 0) return false
  narrowLive(liveOf(child), live, node.option, child + STATE, rows, words)
  if (ledgerBytes > 0) dropWasteful(ledger, liveOf(child), rows, words)
  node.item = shortestItem(child + STATE, liveOf(child), rows, words)
  return node.item !== DEAD
}

/** The same, in the root's packing. */
export function finishBitsetNode(child: usize, parent: usize): bool {
  return finish(child, parent, liveOf(parent), rootPacking.rows, rootPacking.words)
}

/** Returns how many options it tried. `words` is a constant at the calls that matter. */
// @inline
function branch(node: usize, live: usize, packing: Packing, children: Level, words: i32): i32 {
  const bytes = stateBytes
  const stride = bitsetStride(words)
  const rows = packing.rows
  const row = rows + changetype<Node>(node).item * 8 * words
  let child = children.begin
  let tried = 0
  for (let word = 0; word < words; word++) {
    let bits = load<u64>(row + 8 * word) & load<u64>(live + 8 * word)
    for (; bits !== 0; bits &= bits - 1, tried++) {
      const option = at(packing.options, 64 * word + <i32>ctz(bits))
      changetype<Node>(child).option = option
      addStates(child + STATE, node + STATE, addends + option * bytes, bytes)
      if (finish(child, node, live, rows, words)) child += stride
    }
  }
  children.packing = changetype<usize>(packing)
  children.stride = stride
  children.end = child
  return tried
}

// @inline
function countBits(bits: usize, words: i32): i32 {
  let count: u64 = 0
  for (let word = 0; word < words; word++) count += popcnt(load<u64>(bits + 8 * word))
  return <i32>count
}

export function expandByBitsets(node: usize, level: Level, children: Level, mayRepack: bool): void {
  let packing = changetype<Packing>(level.packing)
  let live = liveOf(node)
  const count = countBits(live, packing.words)
  const tier = tierFor(count)
  if (mayRepack && 4 << tier <= packing.words && packing.words > 4) {
    packing = repack(packing, live, tier)
    live = packing.all
  }
  const words = packing.words
  let tried: i32
  if (words === 1) tried = branch(node, live, packing, children, 1)
  else if (words === 2) tried = branch(node, live, packing, children, 2)
  else if (words === 4) tried = branch(node, live, packing, children, 4)
  else if (words === 8) tried = branch(node, live, packing, children, 8)
  else tried = branch(node, live, packing, children, words)
  // The work is reckoned without regard to the packing, so that an estimate agrees with a search.
  const open = max(0, exactCount - countBits(node + STATE, (exactCount + 63) >> 6))
  const rowsRead = open + ((3 * junctionCount) >> 2)
  spend(80 + <i64>tried * (80 + ((<i64>rowsRead * (200 + count)) >> 6)))
}
