// Builds the tables of the scan engine (see scan.ts).
//
// Each option is filed under its first exact item, its *position*, in *chunks* of 64. A chunk has a
// table for each byte of the state that its options touch. An entry is two words: the options that
// this value of the byte leaves room for, and the traps that it does not rule out.

import { allocate, allocateZeroed, at, lowBits, setAt } from './memory'
import {
  entries,
  exactCount,
  isAllowed,
  itemCount,
  optionCount,
  starts,
  stateBytes,
  testBits,
  writeAddend,
} from './problem'
import { indexTraps, MOST_TRAPS, pickTraps, trapEntries, trapStarts } from './traps'
import { spend, STATE } from './tree'

/**
 * After this header come the lookups: each a byte's offset in the state, and its table. For a burst,
 * the first 16 offsets stand before them once more, one byte each.
 */
@unmanaged
export class Chunk {
  /** The options, laid out as nodes whose state is what the option adds. */
  options: usize
  /** The position's next chunk, or 0. */
  next: usize
  lookups: i32
  /** In a position's first chunk: the most lookups that this or any later position needs. */
  mostLookupsFromHere: i32
}

export const OFFSETS: usize = 16
export const LOOKUPS: usize = 32
export const CHUNK_BYTES: usize = 320
const MOST_LOOKUPS = 30
const TABLE_BYTES: usize = 256 * 16
const MOST_TABLES = 16_000
const MOST_DEADLINES = 12
const WORK_PER_TABLE = 3000
/** Apart from its lookups, which take one unit each. */
const WORK_PER_BURST_TRY = 3

/** The first chunk of each position, and one for "all covered". */
export let chunks: usize = 0
/** Every chunk is padded to this even number of lookups, so that the loop over them is predictable. */
export let lookupCount: i32 = 0
/** The bytes of a state that a burst leaves out: a multiple of 4, so that no counter is cut. */
export let skippedBytes: usize = 0
/** The last position that has several chunks, or -1. */
export let lastChained: i32 = 0
/** The work of trying one option in a burst. */
export let workPerTry: i64 = 0

let tableCount = 0
/** By bit of the state, two vectors: what is ruled out when the bit is set, and when it is clear. */
let vetoes: usize = 0
/** By byte of the state: whether the chunk at hand has a table for it. */
let watched: usize = 0
/** By bit of an exact item: the last position at which an option covers it. */
let deadlines: usize = 0
let picked: usize = 0

function veto(bit: i32, whenSet: bool, lane: usize, index: i32): void {
  const word = vetoes + bit * 32 + (whenSet ? 0 : 16) + lane * 8
  store<u64>(word, load<u64>(word) | (1 << (<u64>index)))
}

function watch(chunk: Chunk, byte: i32): bool {
  if (load<u8>(watched + byte)) return true
  if (chunk.lookups === MOST_LOOKUPS) return false
  store<u8>(watched + byte, 1)
  memory.fill(vetoes + byte * 256, 0, 256)
  store<i32>(changetype<usize>(chunk) + LOOKUPS + 8 * chunk.lookups++, byte)
  return true
}

/** Files traps for a position, and returns their number. */
function setTrapsAt(position: i32): i32 {
  let count = 0
  // An item that is still open when its last option has gone by is a trap too.
  for (let bit = exactCount - 1; bit > position && count < MOST_DEADLINES; bit--) {
    if (at(deadlines, bit) < position && load<u8>(watched + (bit >> 3))) veto(bit, true, 1, count++)
  }
  const found = pickTraps(position, watched, picked, MOST_TRAPS - count)
  for (let i = 0; i < found; i++, count++) {
    const trap = at(picked, i)
    for (let k = at(trapStarts, trap); k < at(trapStarts, trap + 1); k++) {
      const entry = at(trapEntries, k)
      const bit = at(testBits, entry < 0 ? ~entry : entry)
      if (bit > position) veto(bit, entry >= 0, 1, count)
    }
  }
  return count
}

/** Doubles the table with each bit of the byte. */
function buildTable(byte: i32, all: v128): usize {
  // This leaves a gap. Tables that lay a power of two apart would compete for places in the cache.
  const table = allocate(TABLE_BYTES)
  v128.store(table, all)
  for (let bit = 0; bit < 8; bit++) {
    const whenSet = v128.load(vetoes + byte * 256 + bit * 32)
    const whenClear = v128.load(vetoes + byte * 256 + bit * 32, 16)
    const half: usize = 16 << bit
    for (let entry = table; entry < table + half; entry += 16) {
      const value = v128.load(entry)
      v128.store(entry + half, v128.andnot(value, whenSet))
      v128.store(entry, v128.andnot(value, whenClear))
    }
  }
  tableCount++
  spend(WORK_PER_TABLE)
  return table
}

/** Fills a chunk from a linked list of options. Returns the rest of the list, or -2 if it is too wide. */
function buildChunk(chunk: Chunk, position: i32, option: i32, links: usize, first: bool): i32 {
  const stride = STATE + stateBytes
  let count = 0
  for (let next = option; next >= 0 && count < 64; next = at(links, next)) count++
  chunk.options = allocate(count * stride)
  watch(chunk, min(position + 1, exactCount) >> 3)
  for (let index = 0; index < count; index++, option = at(links, option)) {
    store<i32>(chunk.options + index * stride, option)
    writeAddend(option, chunk.options + index * stride + STATE)
    for (let k = at(starts, option); k < at(starts, option + 1); k++) {
      const bit = at(testBits, at(entries, k))
      if (bit === position) continue
      if (!watch(chunk, bit >> 3)) return -2
      veto(bit, true, 0, index)
    }
  }
  const traps = first ? setTrapsAt(position) : 0
  const all = i64x2(position === exactCount ? 1 : lowBits(count), lowBits(traps))
  const lookups = changetype<usize>(chunk) + LOOKUPS
  for (let i = 0; i < chunk.lookups; i++) {
    const byte = load<i32>(lookups + 8 * i)
    store<usize>(lookups + 8 * i, buildTable(byte, all), 4)
    store<u8>(watched + byte, 0)
  }
  for (let i = chunk.lookups; i < MOST_LOOKUPS; i++) store<u64>(lookups + 8 * i, load<u64>(lookups))
  for (let i = 0; i < 16; i++)
    store<u8>(changetype<usize>(chunk) + OFFSETS + i, load<i32>(lookups + 8 * i))
  lookupCount = max(lookupCount, (chunk.lookups + 1) & ~1)
  return option
}

function measureForBursts(): void {
  let lastBit = exactCount
  for (let item = exactCount; item < itemCount; item++) lastBit = max(lastBit, at(testBits, item))
  skippedBytes = max(0, 4 * (lastBit >> 5) - 12)
  workPerTry = WORK_PER_BURST_TRY + min(lookupCount, 16)
  lastChained = -1
  for (let position = exactCount, most = 0; position >= 0; position--) {
    const first = changetype<Chunk>(chunks + position * CHUNK_BYTES)
    for (let chunk = first; chunk; chunk = changetype<Chunk>(chunk.next))
      most = max(most, chunk.lookups)
    first.mostLookupsFromHere = most
    if (first.next) lastChained = max(lastChained, position)
  }
}

/** False if the problem is too large or too tangled for tables. */
export function buildScanTables(): bool {
  const heads = allocate(4 * (exactCount + 1))
  const links = allocate(4 * optionCount)
  deadlines = allocate(4 * exactCount)
  memory.fill(heads, 0xff, 4 * (exactCount + 1))
  memory.fill(deadlines, 0xff, 4 * exactCount)
  for (let option = optionCount - 1; option >= 0; option--) {
    if (!isAllowed(option)) continue
    let position = exactCount
    for (let k = at(starts, option); k < at(starts, option + 1); k++) {
      position = min(position, at(testBits, at(entries, k)))
    }
    for (let k = at(starts, option); k < at(starts, option + 1); k++) {
      const bit = at(testBits, at(entries, k))
      if (bit < exactCount) setAt(deadlines, bit, max(at(deadlines, bit), position))
    }
    setAt(links, option, at(heads, position))
    setAt(heads, position, option)
  }

  indexTraps()
  vetoes = allocate(stateBytes * 256)
  watched = allocateZeroed(stateBytes)
  picked = allocate(4 * MOST_TRAPS)
  chunks = allocateZeroed(CHUNK_BYTES * (exactCount + 1))
  tableCount = lookupCount = 0
  for (let position = 0; position <= exactCount; position++) {
    let chunk = changetype<Chunk>(chunks + position * CHUNK_BYTES)
    let rest = buildChunk(chunk, position, at(heads, position), links, true)
    while (rest >= 0) {
      chunk.next = allocateZeroed(CHUNK_BYTES)
      chunk = changetype<Chunk>(chunk.next)
      rest = buildChunk(chunk, position, rest, links, false)
      if (tableCount > MOST_TABLES) return false
    }
    if (rest === -2 || tableCount > MOST_TABLES) return false
  }
  measureForBursts()
  return true
}
