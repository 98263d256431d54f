// The scan engine for long boards; ../frontier.ts explains it. It has no tables and no traps, and lives
// on the memo. Its tree is that of scan.ts, apart from dead ends.

import { allocate, at, hasBit, setAt } from './memory'
import { addOption, exactCount, fits, optionCount, stateBytes } from './problem'
import { Level, Node, spend, STATE } from './tree'

const WORK_PER_NODE = 60
const WORK_PER_TRY = 8

/** Linked lists of the options, by their position. */
let heads: usize = 0
let links: usize = 0
let ownBits: usize = 0
let leavingStarts: usize = 0
let leavingEntries: usize = 0

export function setFrontier(positions: usize, own: usize, starts: usize, entries: usize): void {
  ownBits = own
  leavingStarts = starts
  leavingEntries = entries
  heads = allocate(4 * exactCount)
  links = allocate(4 * optionCount)
  memory.fill(heads, 0xff, 4 * exactCount)
  for (let option = optionCount - 1; option >= 0; option--) {
    const position = at(positions, option)
    if (position < 0) continue
    setAt(links, option, at(heads, position))
    setAt(heads, position, option)
  }
}

/** Moves a node's frontier on to the first open item. False if it leaves an exact item uncovered. */
export function finishFrontierNode(node: usize): bool {
  const state = node + STATE
  let position = load<i32>(state)
  for (; position < exactCount; position++) {
    const own = at(ownBits, position)
    if (own >= 0 && !hasBit(state, own)) break
    for (let k = at(leavingStarts, position); k < at(leavingStarts, position + 1); k++) {
      const entry = at(leavingEntries, k)
      const bit = entry < 0 ? ~entry : entry
      if (entry >= 0 && !hasBit(state, bit)) return false
      store<u8>(state + (bit >> 3), load<u8>(state + (bit >> 3)) & ~(1 << ((<u8>bit) & 7)))
    }
  }
  store<i32>(state, position)
  changetype<Node>(node).item = position
  return true
}

export function expandByFrontier(node: usize, children: Level): void {
  const stride = STATE + stateBytes
  let child = children.begin
  spend(WORK_PER_NODE)
  for (
    let option = at(heads, changetype<Node>(node).item);
    option >= 0;
    option = at(links, option)
  ) {
    spend(WORK_PER_TRY)
    if (!fits(option, node + STATE)) continue
    for (let i = STATE; i < stride; i += 16) v128.store(child + i, v128.load(node + i))
    addOption(option, child + STATE)
    changetype<Node>(child).option = option
    if (finishFrontierNode(child)) child += stride
  }
  children.stride = stride
  children.end = child
}
