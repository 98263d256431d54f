// A limit on crowded spots; see `Crowding` in ../pruning.ts. The loads are no part of a state. They
// follow the walk's path: each visit takes back the options that the walk has left, and adds the new.

import { allocate, at, setAt } from './memory'
import { exactCount } from './problem'
import { depthOf, Level, levelAt, Node, spend } from './tree'

/** 0 when there is no limit. */
export let spotCount: i32 = 0
/** Laid out as options are: the spots that each option loads. */
export let spotStarts: usize = 0
export let spotEntries: usize = 0
/** By spot: the options that it can take before it is crowded. */
export let spotRoom: usize = 0
export let mostCrowded: i32 = 0

const WORK_PER_VISIT = 40

/** As `spotRoom`, at the end of the path. A crowded spot has less than 0. */
let room: usize = 0
let crowded: i32 = 0
/** By depth, from 1: the options that have been added. */
let path: usize = 0
let pathLength: i32 = 0

export function prepareCrowding(): void {
  room = allocate(4 * spotCount)
  path = allocate(4 * (exactCount + 2))
}

export function clearLoads(): void {
  memory.copy(room, spotRoom, 4 * spotCount)
  pathLength = crowded = 0
  for (let spot = 0; spot < spotCount; spot++) crowded += i32(at(room, spot) < 0)
}

function addLoad(option: i32, amount: i32): void {
  for (let k = at(spotStarts, option); k < at(spotStarts, option + 1); k++) {
    const spot = at(spotEntries, k)
    const before = at(room, spot)
    setAt(room, spot, before - amount)
    crowded += i32(before < amount) - i32(before < 0)
  }
}

/** For a level's current node. The walk has to ask it of every node that it enters. */
export function isOvercrowded(level: Level): bool {
  const depth = depthOf(level)
  while (pathLength >= max(depth, 1)) addLoad(at(path, pathLength--), -1)
  while (pathLength < depth) {
    const option = changetype<Node>(levelAt(++pathLength).current).option
    setAt(path, pathLength, option)
    addLoad(option, 1)
  }
  spend(WORK_PER_VISIT)
  return crowded > mostCrowded
}
