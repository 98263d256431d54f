// The count of solutions, and a bounded memo from a state to the count below it.
//
// A count is `countBytes` of 64-bit limbs, the lowest first. An entry of the memo is a state, a
// count, and the work that a search of that subtree would take without a memo (0: unused). A bucket
// has two entries: the first keeps the dearest subtree, and the second the latest of the others.
// The table is the last block of the heap. It starts small, to stay in the cache, and doubles when full.

import { allocate, allocateZeroed, freeFrom } from './memory'
import { stateBytes } from './problem'

const FIRST_BYTES: usize = 1 << 17
const MOST_BYTES: usize = 144 << 20
/** Fresh memory is slow to touch, so the table grows only as fast as the search earns it. */
const WORK_PER_BYTE: f64 = 100

const CACHE_BYTES: usize = 4 << 20

/** A look and the store that follows it. It is dear once the table has outgrown the cache. */
export let workPerLook: i64 = 0
/** The solutions since the last seek. */
export let total: usize = 0
export let countBytes: usize = 8
let table: usize = 0
let bucketCount: usize = 0
let entryBytes: usize = 0
/** Entries that may still be stored before the table doubles. */
let vacancies: i32 = 0

export function prepareTotal(limbs: i32): void {
  countBytes = 8 * limbs
  total = allocateZeroed(countBytes)
}

export function prepareMemo(): void {
  entryBytes = stateBytes + countBytes + 8
  bucketCount = MOST_BYTES / (2 * entryBytes)
  while (bucketCount * 2 * entryBytes > FIRST_BYTES && bucketCount > 1) bucketCount >>= 1
  table = allocateZeroed(bucketCount * 2 * entryBytes)
  vacancies = bucketCount
  workPerLook = 250
}

// @inline
function bucketOf(state: usize, bytes: usize): usize {
  let hash: u64 = 0
  for (let i: usize = 0; i < bytes; i += 8) {
    hash = (hash ^ (hash >> 29) ^ load<u64>(state + i)) * 0x9e3779b97f4a7c15
  }
  return table + <usize>(((hash >> 32) * bucketCount) >> 32) * 2 * entryBytes
}

/** In place: bucket b's entries move to bucket 2b or 2b + 1, so going backward overwrites none. */
function double(): void {
  const bucketBytes = entryBytes * 2
  const oldBytes = bucketCount * bucketBytes
  freeFrom(table)
  allocate(2 * oldBytes)
  const moving = allocate(bucketBytes)
  vacancies = bucketCount
  bucketCount *= 2
  if (oldBytes * 2 > CACHE_BYTES) workPerLook = 900
  for (let offset = oldBytes; offset > 0;) {
    offset -= bucketBytes
    for (let i: usize = 0; i < bucketBytes; i += 16) {
      v128.store(moving + i, v128.load(table + offset + i))
      v128.store(table + 2 * offset + i, i64x2.splat(0))
      v128.store(table + 2 * offset + bucketBytes + i, i64x2.splat(0))
    }
    for (let entry = moving; entry < moving + bucketBytes; entry += entryBytes) {
      if (workOf(entry) === 0) continue
      const bucket = bucketOf(entry, stateBytes)
      const target = workOf(bucket) === 0 ? bucket : bucket + entryBytes
      for (let i: usize = 0; i < entryBytes; i += 8) store<u64>(target + i, load<u64>(entry + i))
    }
  }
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
export function recall(state: usize, bytes: usize): usize {
  const bucket = bucketOf(state, bytes)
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

/**
 * Stores for a state the solutions that `total` has gained since it was `before`. `covered` is the
 * work, done or saved, of the whole search so far.
 */
export function remember(state: usize, before: usize, work: f64, covered: f64): void {
  const bytes = bucketCount * 2 * entryBytes
  vacancies = max(vacancies - 1, 0)
  if (vacancies === 0 && bytes * 2 <= MOST_BYTES && covered >= WORK_PER_BYTE * bytes) double()
  const bucket = bucketOf(state, stateBytes)
  const isDearer = work >= workOf(bucket)
  const entry = isDearer ? bucket : bucket + entryBytes
  for (let i: usize = 0; isDearer && i < entryBytes; i += 8) {
    store<u64>(bucket + entryBytes + i, load<u64>(bucket + i))
  }
  for (let i: usize = 0; i < stateBytes; i += 16) v128.store(entry + i, v128.load(state + i))
  let borrow: u64 = 0
  for (let i: usize = 0; i < countBytes; i += 8) {
    const now = load<u64>(total + i)
    const then = load<u64>(before + i)
    store<u64>(entry + stateBytes + i, now - then - borrow)
    borrow = u64(now < then || (now === then && borrow !== 0))
  }
  store<f64>(entry + entryBytes - 8, work)
}

export function addToTotal(count: u64): void {
  for (let limb = total; count !== 0; limb += 8) {
    store<u64>(limb, load<u64>(limb) + count)
    count = u64(load<u64>(limb) < count)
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
