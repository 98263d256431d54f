// The count of solutions, and a bounded memo from a state to the count below it.
//
// A count is `countBytes` of 64-bit limbs, the lowest first. An entry of the memo is a state, a
// count, and the work that a search of that subtree would take without a memo (0: unused). A bucket
// has two entries: the first keeps the dearest subtree, and the second the latest of the others.

import { allocateZeroed, MEMO_CAPACITY, MEMO_START } from './memory'
import { stateBytes } from './problem'

/** The solutions since the last seek. */
export let total: usize = 0
export let countBytes: usize = 8
export let bucketCount: u64 = 0
let entryBytes: usize = 0
let dirtyBytes: usize = 0

export function prepareMemo(bytes: usize, limbs: i32): void {
  memory.fill(MEMO_START, 0, dirtyBytes)
  countBytes = 8 * limbs
  total = allocateZeroed(countBytes)
  entryBytes = stateBytes + countBytes + 8
  bucketCount = min(bytes, MEMO_CAPACITY) / (2 * entryBytes)
  dirtyBytes = 0
}

// @inline
export function bucketOf(state: usize, bytes: usize): usize {
  let hash: u64 = 0
  for (let i: usize = 0; i < bytes; i += 8) {
    hash = (hash ^ (hash >> 29) ^ load<u64>(state + i)) * 0x9e3779b97f4a7c15
  }
  return MEMO_START + <usize>(((hash >> 32) * bucketCount) >> 32) * 2 * entryBytes
}

// @inline
function holds(entry: usize, state: usize, bytes: usize): bool {
  for (let i: usize = 0; i < bytes; i += 16) {
    if (v128.any_true(v128.xor(v128.load(entry + i), v128.load(state + i)))) return false
  }
  return workOf(entry) > 0
}

/** The entry for a state, or 0. */
// @inline
export function recall(bucket: usize, state: usize, bytes: usize): usize {
  if (holds(bucket, state, bytes)) return bucket
  return holds(bucket + entryBytes, state, bytes) ? bucket + entryBytes : 0
}

// @inline
export function workOf(entry: usize): f64 {
  return load<f64>(entry + entryBytes - 8)
}

export function hasSolutions(entry: usize): bool {
  for (let i: usize = 0; i < countBytes; i += 8) if (load<u64>(entry + stateBytes + i)) return true
  return false
}

/** Stores for a state the solutions that `total` has gained since it was `before`. */
export function remember(bucket: usize, state: usize, before: usize, work: f64): void {
  const entry = work >= workOf(bucket) ? bucket : bucket + entryBytes
  for (let i: usize = 0; i < stateBytes; i += 16) v128.store(entry + i, v128.load(state + i))
  let borrow: u64 = 0
  for (let i: usize = 0; i < countBytes; i += 8) {
    const now = load<u64>(total + i)
    const then = load<u64>(before + i)
    store<u64>(entry + stateBytes + i, now - then - borrow)
    borrow = u64(now < then || (now === then && borrow !== 0))
  }
  store<f64>(entry + entryBytes - 8, work)
  dirtyBytes = max(dirtyBytes, entry + entryBytes - MEMO_START)
}

export function countOne(): void {
  for (let limb = total; ; limb += 8) {
    store<u64>(limb, load<u64>(limb) + 1)
    if (load<u64>(limb) !== 0) return
  }
}

export function countEntry(entry: usize): void {
  let carry: u64 = 0
  for (let i: usize = 0; i < countBytes; i += 8) {
    const before = load<u64>(total + i)
    const sum = before + load<u64>(entry + stateBytes + i) + carry
    store<u64>(total + i, sum)
    carry = u64(sum < before || (sum === before && carry !== 0))
  }
}

/** Whether one more addition might overflow. The caller then starts again with more limbs. */
export function isTotalFull(): bool {
  return load<u64>(total + countBytes - 8) >> 62 !== 0
}

export function totalAddress(): usize {
  return total
}
