// The kernel's memory: a heap that is freed from the top down.
// Pages that are never touched cost nothing, so sizes here are worst cases.

const HEAP_START: usize = 1 << 16
const CACHE_LINE: usize = 64

let heapTop: usize = HEAP_START

/** Room for `bytes` of any content. */
export function allocate(bytes: usize): usize {
  const start = heapTop
  heapTop = (start + bytes + CACHE_LINE) & ~(CACHE_LINE - 1)
  const missing = <i32>(heapTop >> 16) + 1 - memory.size()
  if (missing > 0 && memory.grow(missing + 64) < 0) unreachable()
  return start
}

export function allocateZeroed(bytes: usize): usize {
  const start = allocate(bytes)
  memory.fill(start, 0, bytes)
  return start
}

/** Frees the block at `start`, and all that came after it. */
export function freeFrom(start: usize): void {
  heapTop = start
}

export function freeAll(): void {
  heapTop = HEAP_START
}

/** Element `index` of an array of 32-bit numbers. */
// @inline
export function at(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2))
}

// @inline
export function setAt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value)
}

// @inline
export function hasBit(bits: usize, bit: i32): bool {
  return ((load<u8>(bits + (bit >> 3)) >> ((<u8>bit) & 7)) & 1) !== 0
}

export function setBit(bits: usize, bit: i32): void {
  const word = bits + ((bit >> 6) << 3)
  store<u64>(word, load<u64>(word) | (1 << (<u64>bit)))
}

/** A word with its lowest `count` bits set, or all of them. */
// @inline
export function lowBits(count: i32): u64 {
  const one: u64 = 1
  return count >= 64 ? -1 : (one << count) - 1
}
