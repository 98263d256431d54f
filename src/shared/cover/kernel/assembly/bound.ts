// The scan engine with a bound on scores, for branch and bound. ../score-bound.ts explains the bound.
//
// After its state, each node has a *block*: a vector that starts with the loss, the set of inner
// joins, and one set of moved borders for each symmetry. Each option has a block too, which is added.

import { addStates, stateBytes } from './problem'
import { chunkAt, finishNode, firstOpen, lookUp } from './scan'
import { Chunk, lookupCount } from './scan-tables'
import { Level, Node, spend, STATE } from './tree'

const LOSS_SHIFT = 8
const SETS: usize = 16
const WORK_PER_NODE = 50

/** 0 when the search has no bound. */
export let blockBytes: usize = 0
export let setBytes: usize = 0
export let joinCount: i32 = 0
/** The first of the sets that decide a tie on both scores. */
export let firstOther: usize = 0
export let rootBlock: usize = 0
export let optionBlocks: usize = 0
/** As `LeastScores` in ../score-bound.ts. */
export let leastFirst: i32 = 0
export let leastSecond: i32 = 0
export let leastOther: i32 = 0

/** The mismatches of two blocks together, for the symmetry whose set is at offset `moved`. */
// @inline
function mismatches(a: usize, b: usize, moved: usize): i32 {
  let count: u64 = 0
  for (let i = SETS; i < SETS + setBytes; i += 16) {
    const inner = v128.or(v128.load(a + i), v128.load(b + i))
    const both = v128.and(inner, v128.or(v128.load(a + i + moved), v128.load(b + i + moved)))
    count += popcnt(i64x2.extract_lane(both, 0)) + popcnt(i64x2.extract_lane(both, 1))
  }
  return <i32>count
}

function winsTie(a: usize, b: usize, ceiling: i32): bool {
  const second = firstOther > 2 * setBytes ? ceiling - mismatches(a, b, 2 * setBytes) : 0
  if (second !== leastSecond) return second > leastSecond
  if (leastOther === 0) return true
  for (let moved = firstOther; SETS + moved < blockBytes; moved += setBytes) {
    if (ceiling - mismatches(a, b, moved) >= leastOther) return true
  }
  return false
}

/** Whether the least scores can still be reached with this option. If so, writes the child's block. */
// @inline
export function addBlock(target: usize, block: usize, option: i32): bool {
  const added = optionBlocks + option * blockBytes
  const loss = load<i32>(block) + load<i32>(added)
  const ceiling = joinCount - ((loss + (1 << LOSS_SHIFT) - 1) >> LOSS_SHIFT)
  const first = ceiling - mismatches(block, added, setBytes)
  if (first < leastFirst) return false
  if (first === leastFirst && (leastSecond | leastOther) !== 0 && !winsTie(block, added, ceiling)) {
    return false
  }
  store<i32>(target, loss)
  for (let i = SETS; i < blockBytes; i += 16) {
    v128.store(target + i, v128.or(v128.load(block + i), v128.load(added + i)))
  }
  return true
}

export function expandWithinBound(node: usize, children: Level): void {
  const bytes = stateBytes
  const block = STATE + bytes
  const stride = block + blockBytes
  const position = changetype<Node>(node).item
  let chunk = chunkAt(position)
  let candidates = changetype<Node>(node).candidates
  let child = children.begin
  while (true) {
    spend(WORK_PER_NODE + popcnt(candidates) * (8 + (setBytes >> 2)))
    for (; candidates !== 0; candidates &= candidates - 1) {
      const addend = chunk.options + <usize>ctz(candidates) * block
      const option = changetype<Node>(addend).option
      if (!addBlock(child + block, node + block, option)) continue
      spend(4 * lookupCount + (blockBytes >> 3))
      addStates(child + STATE, node + STATE, addend + STATE, bytes)
      changetype<Node>(child).option = option
      if (finishNode(child, firstOpen(child + STATE, position), lookupCount)) child += stride
    }
    if (!chunk.next) break
    chunk = changetype<Chunk>(chunk.next)
    candidates = i64x2.extract_lane(lookUp(chunk, node + STATE, lookupCount), 0)
  }
  children.stride = stride
  children.end = child
}
