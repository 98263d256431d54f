// The scan engine (after Fletcher and de Bruijn): always cover the first open item. A few table
// lookups give exactly the options that fit there, and tell whether a trap has been sprung.

import { addStates, stateBytes } from './problem'
import { Chunk, CHUNK_BYTES, chunks, lookupCount, LOOKUPS } from './scan-tables'
import { Level, Node, spend, STATE } from './tree'

const WORK_PER_NODE = 40

// @inline
export function chunkAt(position: i32): Chunk {
  return changetype<Chunk>(chunks + position * CHUNK_BYTES)
}

/** The options of a chunk that fit a state, and the traps that are sprung. */
// @inline
export function lookUp(chunk: Chunk, state: usize, count: i32): v128 {
  let result = i64x2.splat(-1)
  let lookup = changetype<usize>(chunk) + LOOKUPS
  const end = lookup + 8 * count
  do {
    const a = load<usize>(lookup, 4) + ((<usize>load<u8>(state + load<usize>(lookup))) << 4)
    const b = load<usize>(lookup, 12) + ((<usize>load<u8>(state + load<usize>(lookup, 8))) << 4)
    result = v128.and(result, v128.and(v128.load(a), v128.load(b)))
    lookup += 16
  } while (lookup < end)
  return result
}

/** The first clear bit of a state, which is not before bit `from`. */
// @inline
export function firstOpen(state: usize, from: i32): i32 {
  let word = from >> 6
  while (load<i64>(state + 8 * word) === -1) word++
  return 64 * word + <i32>ctz(~load<u64>(state + 8 * word))
}

/** The same for a state of one vector. */
// @inline
export function firstOpenIn(state: v128): i32 {
  const open = v128.not(state)
  const low = <i32>ctz(i64x2.extract_lane(open, 0))
  return low + ((<i32>ctz(i64x2.extract_lane(open, 1))) & -(low >> 6))
}

/** Fills in a node whose state is written. Returns whether it may have a solution below it. */
// @inline
export function finishNode(node: usize, position: i32, lookups: i32): bool {
  const chunk = chunkAt(position)
  const result = lookUp(chunk, node + STATE, lookups)
  const candidates = <u64>i64x2.extract_lane(result, 0)
  changetype<Node>(node).item = position
  changetype<Node>(node).candidates = candidates
  return <bool>(i32((candidates | chunk.next) !== 0) & i32(i64x2.extract_lane(result, 1) === 0))
}

/** Fills in a node whose state is written, whichever item its option was chosen for. */
export function finishScanNode(node: usize): bool {
  return finishNode(node, firstOpen(node + STATE, 0), lookupCount)
}

/** `narrow` is a constant at each call: whether a state is one vector, which needs no loops. */
// @inline
export function expandByScan(node: usize, children: Level, narrow: bool): void {
  const stride = STATE + (narrow ? 16 : stateBytes)
  const lookups = lookupCount
  const position = changetype<Node>(node).item
  let chunk = chunkAt(position)
  let candidates = changetype<Node>(node).candidates
  let child = children.begin
  while (true) {
    spend(WORK_PER_NODE + popcnt(candidates) * 2 * (lookups + (stride >> 4)))
    for (; candidates !== 0; candidates &= candidates - 1) {
      const option = chunk.options + <usize>ctz(candidates) * stride
      let next: i32
      if (narrow) {
        const state = i64x2.add(v128.load(node, STATE), v128.load(option, STATE))
        v128.store(child, state, STATE)
        next = firstOpenIn(state)
      } else {
        addStates(child + STATE, node + STATE, option + STATE, stride - STATE)
        next = firstOpen(child + STATE, position)
      }
      changetype<Node>(child).option = changetype<Node>(option).option
      // A dead child is simply overwritten: a branch here would be mispredicted half the time.
      child += stride & -(<usize>finishNode(child, next, lookups))
    }
    if (!chunk.next) break
    chunk = changetype<Chunk>(chunk.next)
    candidates = i64x2.extract_lane(lookUp(chunk, node + STATE, lookups), 0)
  }
  children.stride = stride
  children.end = child
}
