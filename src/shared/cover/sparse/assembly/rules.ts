// The problem as the sparse engine sees it. Options are bits, 64 to a *word*.
//
// Each entry of an option uses a *rule*, which has some *room*. When the room is used up, the options
// in the rule's *row* go. An item is a rule whose room is its upper bound, and whose row has its
// options. An item with one colour is a rule too: its room is 1, and its row has the options that
// want that item in any other way. Later uses of the same colour only make its room negative.

import { allocate, allocateZeroed, at, freeAll, setAt, setBit } from '../../kernel/assembly/memory'

/** The options of one primary item within one word. */
// @unmanaged
export class Share {
  options: u64
  item: i32
}

export const SHARE: usize = 16

export let primaryCount: i32 = 0
export let wordCount: i32 = 0
/** Option k uses the rules from `uses[starts[k]]` to before `uses[starts[k + 1]]`. */
export let starts: usize = 0
export let uses: usize = 0
export let rooms: usize = 0
/** By primary item: its upper bound less its lower one. The item's need is its room less its slack. */
export let slacks: usize = 0
/** The options that the search may use. */
export let allOptions: usize = 0
/** Word w has the shares from address `sharesFrom[w]` to before `sharesFrom[w + 1]`. */
export let sharesFrom: usize = 0
let rows: usize = 0

// @inline
export function rowOf(rule: i32): usize {
  return rows + rule * 8 * wordCount
}

/** Begins a problem. The first rules are the items, the primary ones first. */
export function createRules(count: i32, primaries: i32, options: i32): void {
  freeAll()
  primaryCount = primaries
  wordCount = (options >> 6) + 1
  rows = allocateZeroed(count * 8 * wordCount)
  allOptions = allocateZeroed(8 * wordCount)
  slacks = allocate(4 * primaries)
  rooms = allocate(4 * count)
  for (let rule = 0; rule < count; rule++) setAt(rooms, rule, 1)
}

export function setBounds(item: i32, min: i32, max: i32): void {
  setAt(rooms, item, max)
  setAt(slacks, item, max - min)
}

/** Enters the options whose flag is set. `entries` has their items, in step with `uses`. */
export function setOptions(count: i32, allowed: usize, entries: usize): void {
  for (let option = 0; option < count; option++) {
    if (!load<u8>(allowed + option)) continue
    setBit(allOptions, option)
    for (let k = at(starts, option); k < at(starts, option + 1); k++) {
      setBit(rowOf(at(entries, k)), option)
      setBit(rowOf(at(uses, k)), option)
    }
  }
  listShares(at(starts, count))
}

/** Comes after the options, which have filled the rule's row with those that have its colour. */
export function setColourRule(rule: i32, item: i32): void {
  for (let i: usize = 0; i < <usize>(8 * wordCount); i += 8) {
    store<u64>(rowOf(rule) + i, load<u64>(rowOf(item) + i) & ~load<u64>(rowOf(rule) + i))
  }
}

function listShares(entryCount: i32): void {
  sharesFrom = allocate(4 * (wordCount + 1))
  let share = allocate(SHARE * min(entryCount, wordCount * primaryCount))
  for (let word = 0; word < wordCount; word++) {
    setAt(sharesFrom, word, share)
    for (let item = 0; item < primaryCount; item++) {
      const options = load<u64>(rowOf(item) + 8 * word)
      if (options === 0) continue
      changetype<Share>(share).options = options
      changetype<Share>(share).item = item
      share += SHARE
    }
  }
  setAt(sharesFrom, wordCount, share)
}
