// A *packing* numbers some options from 0, and gives each item a *row*: the bitset of its options.
// Deep in the tree few options are live, so they are numbered afresh and the rows become short.
// Renumbering keeps their order, so the tree is the same whether it happens or not.

import { allocate, allocateZeroed, at, lowBits, setAt, setBit } from './memory'
import { entries, isAllowed, itemCount, optionCount, starts } from './problem'

@unmanaged
export class Packing {
  /** The 64-bit words in a row: 1, 2, or a multiple of 4. */
  words: i32
  rows: usize
  /** The problem's number for each option. */
  options: usize
  /** The bitset of all the options packed. */
  all: usize
}

/** One packing for each power of two. A path down the tree uses each at most once. */
let tiers: usize = 0

function createPacking(words: i32): Packing {
  const packing = changetype<Packing>(allocate(offsetof<Packing>()))
  packing.words = words
  packing.rows = allocate(8 * words * itemCount)
  packing.options = allocate(4 * 64 * words)
  packing.all = allocateZeroed(8 * words + 8)
  return packing
}

function clear(packing: Packing): void {
  memory.fill(packing.rows, 0, 8 * packing.words * itemCount)
}

// @inline
function add(packing: Packing, index: i32, option: i32): void {
  const rowBytes = 8 * packing.words
  const column = packing.rows + ((index >> 6) << 3)
  const bit: u64 = 1 << (<u64>index)
  setAt(packing.options, index, option)
  for (let k = at(starts, option), end = at(starts, option + 1); k < end; k++) {
    const word = column + at(entries, k) * rowBytes
    store<u64>(word, load<u64>(word) | bit)
  }
}

/** The packing of every allowed option. */
export function packAll(): Packing {
  let count = 0
  for (let option = 0; option < optionCount; option++) count += i32(isAllowed(option))
  const packing = createPacking(max(4, ((count + 255) >> 8) << 2))
  clear(packing)
  for (let option = 0, index = 0; option < optionCount; option++) {
    if (!isAllowed(option)) continue
    setBit(packing.all, index)
    add(packing, index++, option)
  }
  tiers = allocate(4 * 32)
  for (let tier = 0; 1 << tier < packing.words; tier++) {
    setAt(tiers, tier, changetype<i32>(createPacking(1 << tier)))
  }
  return packing
}

/** The smallest tier that holds this many options. */
// @inline
export function tierFor(count: i32): i32 {
  return 32 - clz((count - 1) >> 6)
}

/** Numbers afresh the options in `live`, a bitset of the packing `from`. */
export function repack(from: Packing, live: usize, tier: i32): Packing {
  const to = changetype<Packing>(at(tiers, tier))
  clear(to)
  let count = 0
  for (let word = 0; word < from.words; word++) {
    for (let bits = load<u64>(live + 8 * word); bits !== 0; bits &= bits - 1) {
      add(to, count++, at(from.options, 64 * word + <i32>ctz(bits)))
    }
  }
  for (let word = 0; word < to.words; word++, count -= 64) {
    store<u64>(to.all + 8 * word, lowBits(max(0, count)))
  }
  return to
}
