// The problem, as ../encoding.ts lays it out, and the state of a search.
//
// A *state* is a row of bits, a whole number of 16-byte vectors long. The *exact* items, to be
// covered once, have the first bits. Bit `exactCount` is always clear. An item that may be covered
// once has one bit too. A *counter* has a field of bits, which starts so high that its top bit comes
// on when the item is full. So every item has a *test bit* that says "no more", and taking an option
// is one addition.

import { allocate, at, freeFrom, hasBit, lowBits } from './memory'

export let exactCount: i32 = 0
/** Items from here on are counters. */
export let firstCounter: i32 = 0
export let itemCount: i32 = 0
export let optionCount: i32 = 0
export let stateBytes: usize = 0
/** Option k has the items from `entries[starts[k]]` to before `entries[starts[k + 1]]`. */
export let starts: usize = 0
export let entries: usize = 0
/** One byte for each option: whether this search may use it. */
export let allowed: usize = 0
/** By item: its test bit, and the lowest bit of its field. These differ only for counters. */
export let testBits: usize = 0
export let unitBits: usize = 0
/** For each counter, the least and the greatest value that its field may end with. */
export let counterLimits: usize = 0
export let rootState: usize = 0
let problemEnd: usize = 0

/** To be called once the variables above are set. Later memory belongs to one preparation. */
export function endProblem(): void {
  problemEnd = allocate(0)
}

export function freePreparation(): void {
  freeFrom(problemEnd)
}

export function isAllowed(option: i32): bool {
  return load<u8>(allowed + option) !== 0
}

/** Whether this search may add an option to a state. */
export function fits(option: i32, state: usize): bool {
  for (let k = at(starts, option); k < at(starts, option + 1); k++) {
    if (hasBit(state, at(testBits, at(entries, k)))) return false
  }
  return isAllowed(option)
}

/** Writes what an option adds to a state. */
export function writeAddend(option: i32, target: usize): void {
  for (let i: usize = 0; i < stateBytes; i += 16) v128.store(target + i, i64x2.splat(0))
  addOption(option, target)
}

export function addOption(option: i32, target: usize): void {
  for (let k = at(starts, option); k < at(starts, option + 1); k++) {
    const bit = at(unitBits, at(entries, k))
    const word = target + ((bit >> 6) << 3)
    store<u64>(word, load<u64>(word) + (1 << (<u64>bit)))
  }
}

// @inline
export function addStates(target: usize, state: usize, addend: usize, bytes: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) {
    v128.store(target + i, i64x2.add(v128.load(state + i), v128.load(addend + i)))
  }
}

/** Whether a state that covers every exact item is a solution. */
export function countersHold(state: usize): bool {
  for (let item = firstCounter; item < itemCount; item++) {
    const low = at(unitBits, item)
    const mask: u64 = lowBits(at(testBits, item) - low + 1)
    const value = <i32>((load<u64>(state + ((low >> 6) << 3)) >> (<u64>low)) & mask)
    const limits = 2 * (item - firstCounter)
    if (value < at(counterLimits, limits) || value > at(counterLimits, limits + 1)) return false
  }
  return true
}
