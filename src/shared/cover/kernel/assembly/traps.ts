// A *trap* is a pattern that no solution can follow: some items still open, and some others closed,
// like an empty cell among full ones. The scan tables watch for 64 traps at each position for free.

import { allocate, at, setAt } from './memory'
import { exactCount, testBits } from './problem'

/** Traps whose first open item is further ahead than this are too unlikely to watch for. */
const REACH = 48
export const MOST_TRAPS = 64

export let trapCount: i32 = 0
/** Laid out as options are. An entry is an item that is open, or ~item for one that is closed. */
export let trapStarts: usize = 0
export let trapEntries: usize = 0
/** Linked lists of the traps, by the bit of their first open item. */
let heads: usize = 0
let links: usize = 0
let nearby: usize = 0
let odds: usize = 0

export function indexTraps(): void {
  heads = allocate(4 * (exactCount + 1))
  links = allocate(4 * trapCount)
  nearby = allocate(4 * trapCount)
  odds = allocate(4 * trapCount)
  memory.fill(heads, 0xff, 4 * (exactCount + 1))
  for (let trap = 0; trap < trapCount; trap++) {
    let first = exactCount
    for (let k = at(trapStarts, trap); k < at(trapStarts, trap + 1); k++) {
      if (at(trapEntries, k) >= 0) first = min(first, at(testBits, at(trapEntries, k)))
    }
    setAt(links, trap, at(heads, first))
    setAt(heads, first, trap)
  }
}

/** A rank of how unlikely a trap is at this position; -1 if it cannot be sprung or be seen. */
function oddsAgainst(trap: i32, position: i32, watched: usize): i32 {
  let against = 0
  for (let k = at(trapStarts, trap); k < at(trapStarts, trap + 1); k++) {
    const entry = at(trapEntries, k)
    const bit = at(testBits, entry < 0 ? ~entry : entry)
    if (bit < position) continue
    if (bit === position || !load<u8>(watched + (bit >> 3))) return -1
    against += entry < 0 ? 2 + ((bit - position) >> 2) : 1
  }
  return against
}

/**
 * Lists at most `room` traps for a position, the likeliest first, and returns their number.
 * `watched` has a flag for each byte of the state that the position's tables read.
 */
export function pickTraps(position: i32, watched: usize, picked: usize, room: i32): i32 {
  let found = 0
  for (let first = position + 1; first < min(position + REACH, exactCount); first++) {
    for (let trap = at(heads, first); trap >= 0; trap = at(links, trap)) {
      const against = oddsAgainst(trap, position, watched)
      if (against < 0) continue
      setAt(nearby, found, trap)
      setAt(odds, found++, against)
    }
  }
  let count = 0
  for (let against = 0; count < min(found, room); against++) {
    for (let i = 0; i < found && count < room; i++) {
      if (at(odds, i) === against) setAt(picked, count++, at(nearby, i))
    }
  }
  return count
}
