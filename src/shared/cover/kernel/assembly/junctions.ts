// The counting argument of ../junctions.ts, for the bitset engine.
//
// A node's *slack* is the worth placed so far, plus the room that is left, less the least worth of a
// solution. A part *wastes* the room that it takes beyond its worth, and that comes off the slack.
// Each node has a *ledger*: its slack, and then the covered places of each junction, 16 bits each.
//
// Often a junction has a *pair* of open items such that any part with just one of the two is wasteful,
// like the last two sticks at a point. The options that split a pair are the exclusive or of two rows,
// so all the options that would waste more than the slack are found in one pass over a few rows.
//
// The tables have an entry, or *slot*, for each set of places at each junction.

import { allocate, allocateZeroed, at, setAt } from './memory'
import { entries, isAllowed, itemCount, optionCount, starts } from './problem'
import { spend } from './tree'

/** `dropWasteful` counts up to this. With so much slack it would drop few options anyway. */
const AMPLE_SLACK = 3
/** A pair is listed once for each unit that splitting it wastes, up to this. */
const MOST_REPEATS = 2
const COVERED: usize = 4
const UNKNOWN = -1

/** 0 where there is no argument to make. */
export let ledgerBytes: usize = 0
export let junctionCount: i32 = 0
export let width: i32 = 0
export let members: usize = 0
export let partWorths: usize = 0
export let leastWorth: i32 = 0

/** By the slot of a part, a byte: whether some option has it. */
let occurs: usize = 0
/** By the slot of the covered places, a byte: the room that is left. */
let rooms: usize = 0
/** By the slot of the covered places, two numbers: what splitting its pair wastes, and the pair. */
let pairs: usize = 0
/** By option: its worth, and then the slots of its parts, padded with 0, which changes nothing. */
let records: usize = 0
let recordBytes: usize = 0
/** The pairs of the node at hand, each as two items of 16 bits. */
let listed: usize = 0

// @inline
function roomAt(slot: i32): i32 {
  return load<u8>(rooms + slot)
}

/** By item, for each of its two junctions: the slot of the part that has only this item, or 0. */
function slotsByItem(): usize {
  const byItem = allocateZeroed(8 * itemCount)
  for (let i = 0; i < junctionCount * width; i++) {
    const item = at(members, i)
    if (item < 0) continue
    const slot = ((i / width) << width) | (1 << (i % width))
    setAt(byItem, 2 * item + i32(at(byItem, 2 * item) !== 0), slot)
  }
  return byItem
}

/** Writes the slots of an option's parts, and returns their number. */
function listParts(option: i32, byItem: usize, parts: usize): i32 {
  let count = 0
  for (let k = 2 * at(starts, option); k < 2 * at(starts, option + 1); k++) {
    const slot = at(byItem, 2 * at(entries, k >> 1) + (k & 1))
    if (slot === 0) continue
    let i = 0
    while (i < count && at(parts, i) >> width !== slot >> width) i++
    setAt(parts, i, i < count ? at(parts, i) | slot : slot)
    count = max(count, i + 1)
  }
  return count
}

/** Lets a junction's rooms count one more part, as a knapsack's table does. Returns the part's worth. */
function admit(slot: i32): i32 {
  const part = slot & ((1 << width) - 1)
  const worth = at(partWorths, part)
  if (load<u8>(occurs + slot)) return worth
  store<u8>(occurs + slot, 1)
  for (let covered = slot - part; covered < slot - part + (1 << width); covered++) {
    if (covered & part) continue
    store<u8>(rooms + covered, max(roomAt(covered), worth + roomAt(covered | part)))
  }
  return worth
}

/** Builds the tables from the parts that the allowed options have. */
export function prepareJunctions(): void {
  ledgerBytes = junctionCount > 0 ? (COVERED + 2 * junctionCount + 15) & ~15 : 0
  if (junctionCount === 0) return
  const slotCount = junctionCount << width
  occurs = allocateZeroed(slotCount)
  rooms = allocateZeroed(slotCount)
  pairs = allocate(8 * slotCount)
  memory.fill(pairs, 0xff, 8 * slotCount)
  listed = allocate(4 * MOST_REPEATS * junctionCount)
  const byItem = slotsByItem()
  let mostParts = 0
  for (let option = 0; option < optionCount; option++) {
    if (isAllowed(option)) mostParts = max(mostParts, listParts(option, byItem, listed))
  }
  recordBytes = 4 * (1 + mostParts)
  records = allocateZeroed(optionCount * recordBytes)
  for (let option = 0; option < optionCount; option++) {
    if (!isAllowed(option)) continue
    const record = records + option * recordBytes
    const count = listParts(option, byItem, record + 4)
    for (let i = 1; i <= count; i++) setAt(record, 0, at(record, 0) + admit(at(record, i)))
  }
  spend(200 * optionCount)
}

/** Returns the slack. */
export function writeRootLedger(ledger: usize): i32 {
  let slack = -leastWorth
  for (let junction = 0; junction < junctionCount; junction++) slack += roomAt(junction << width)
  memory.fill(ledger, 0, ledgerBytes)
  store<i32>(ledger, slack)
  return slack
}

/** Writes a child's ledger from its parent's, and returns the slack. */
// @inline
export function writeLedger(ledger: usize, parent: usize, option: i32): i32 {
  for (let i: usize = 0; i < ledgerBytes; i += 16) v128.store(ledger + i, v128.load(parent + i))
  const record = records + option * recordBytes
  let slack = load<i32>(parent) + load<i32>(record)
  for (let i: usize = 4; i < recordBytes; i += 4) {
    const slot = load<i32>(record + i)
    const part = slot & ((1 << width) - 1)
    const place = ledger + 2 * (slot >> width)
    const after = slot | load<u16>(place, COVERED)
    slack += roomAt(after) - roomAt(after - part)
    store<u16>(place, after - slot + part, COVERED)
  }
  store<i32>(ledger, slack)
  return slack
}

/** The least that a part wastes if it has one of the two places in `both`; 0 if there is no such part. */
function wasteOfSplitting(covered: i32, both: i32): i32 {
  const first = covered & -(1 << width)
  let least = i32.MAX_VALUE
  for (let part = 1; part < 1 << width && least > 0; part++) {
    if (part & covered || popcnt(part & both) !== 1 || !load<u8>(occurs + first + part)) continue
    least = min(least, roomAt(covered) - roomAt(covered | part) - at(partWorths, part))
  }
  return least === i32.MAX_VALUE ? 0 : least
}

function findPair(covered: i32): void {
  const items = members + 4 * width * (covered >> width)
  let most = 0
  for (let a = 0; a < width && roomAt(covered) > 0; a++) {
    for (let b = 0; b < a; b++) {
      const both = (1 << a) | (1 << b)
      if (both & covered || at(items, a) < 0 || at(items, b) < 0) continue
      const waste = wasteOfSplitting(covered, both)
      if (waste > most) setAt(pairs, 2 * covered + 1, at(items, a) | (at(items, b) << 16))
      most = max(most, waste)
    }
  }
  setAt(pairs, 2 * covered, min(most, MOST_REPEATS))
}

/** Lists a node's pairs, and returns the end of the list. */
function listPairs(ledger: usize): usize {
  let end = listed
  for (let junction = 0; junction < junctionCount; junction++) {
    const covered = (junction << width) | load<u16>(ledger + 2 * junction, COVERED)
    const entry = pairs + 8 * covered
    if (load<i32>(entry) === UNKNOWN) findPair(covered)
    store<i32>(end, load<i32>(entry, 4))
    store<i32>(end, load<i32>(entry, 4), 4)
    end += 4 * load<i32>(entry)
  }
  return end
}

/** Takes from `live` the options that split more pairs than the slack allows. */
export function dropWasteful(ledger: usize, live: usize, rows: usize, words: i32): void {
  const slack = load<i32>(ledger)
  if (slack >= AMPLE_SLACK) return
  const end = listPairs(ledger)
  const rowBytes = 8 * words
  for (let i = 0; i < rowBytes; i += 16) {
    let once = i64x2.splat(0)
    let twice = once
    let thrice = once
    for (let pair = listed; pair < end; pair += 4) {
      const a = v128.load(rows + i + <usize>load<u16>(pair) * rowBytes)
      const split = v128.xor(a, v128.load(rows + i + <usize>load<u16>(pair, 2) * rowBytes))
      thrice = v128.or(thrice, v128.and(twice, split))
      twice = v128.or(twice, v128.and(once, split))
      once = v128.or(once, split)
    }
    const wasteful = slack === 0 ? once : slack === 1 ? twice : thrice
    v128.store(live + i, v128.andnot(v128.load(live + i), wasteful))
  }
}
