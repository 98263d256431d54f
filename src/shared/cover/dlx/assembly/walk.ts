// Algorithm DLX, with an explicit stack, so that it can stop at any node and go on later.

import { allocate, allocateZeroed, setAt } from '../../kernel/assembly/memory'
import {
  addToSolution,
  beginSolution,
  isListFull,
  prepareSolutions,
  takeBack,
} from '../../kernel/assembly/solution-list'
import { backtrack, chooseItem, depth, leave, open, prepareChoices, take, wayAt } from './choices'
import { headOf, Item, root, updates } from './links'

/** In the units of ../../engine.ts. */
const WORK_PER_UPDATE = 2
export const WORK_PER_NODE = 60
/** Each level's statistics are two 64-bit floats: its nodes, and its updates. */
const LEVEL_COUNTS: usize = 16

/** What the last walk did. */
export let work: f64 = 0
export let solutionCount: f64 = 0
export let levelCounts: usize = 0
export let levelsReached: i32 = 0
/** Room for the caller's list of ways. After a watched step: the options of the item branched on. */
export let scratch: usize = 0

/** After a watched step: the node's item or -1, and how many ways and options that item has. */
export let enteredItem: i32 = 0
export let enteredWays: i32 = 0
export let enteredOptions: i32 = 0

/** Comes after the links are made. Each level takes an option, or is the last for an item. */
export function prepare(items: i32, options: i32, leftmost: bool): void {
  const mostLevels = items + options + 1
  prepareSolutions(mostLevels)
  levelCounts = allocateZeroed(LEVEL_COUNTS * (mostLevels + 1))
  levelsReached = 0
  scratch = allocate(4 * (options + 1))
  prepareChoices(mostLevels, options, leftmost)
}

export function workSoFar(): f64 {
  return <f64>(WORK_PER_UPDATE * updates)
}

// @inline
function count(level: i32, nodes: i32, newUpdates: i64): void {
  const counts = levelCounts + level * LEVEL_COUNTS
  store<f64>(counts, load<f64>(counts) + nodes)
  store<f64>(counts, load<f64>(counts, 8) + <f64>newUpdates, 8)
}

function listSolution(): void {
  beginSolution()
  for (let level = 0; level < depth; level++) {
    if (wayAt(level, 0) >= 0) addToSolution(wayAt(level, 0))
  }
}

function noteEntered(item: Item): void {
  enteredItem = item === root ? -1 : item.number
  enteredWays = max(0, item.length + 1 - max(0, item.need))
  enteredOptions = 0
  for (let node = item.down; node !== headOf(item); node = node.down) {
    setAt(scratch, enteredOptions++, node.row.option)
  }
}

/**
 * Enters one node, and then more until the budget is spent or the list of solutions is full. As in the
 * paper, the updates of taking an option belong to the level that chose it.
 */
export function walk(budget: f64, atRoot: bool, listing: bool, watched: bool): void {
  memory.fill(levelCounts, 0, LEVEL_COUNTS * levelsReached)
  takeBack(0)
  solutionCount = levelsReached = 0
  const limit = <i64>budget
  let spent: i64 = 0
  do {
    const level = depth
    const before = updates
    if (!atRoot) {
      take()
      count(level - 1, 0, updates - before)
    }
    const taken = updates
    const item = chooseItem()
    if (watched) noteEntered(item)
    if (item !== root) open(item)
    else {
      solutionCount++
      if (listing) listSolution()
      if (depth > 0) leave()
    }
    count(level, i32(!atRoot), updates - taken)
    levelsReached = max(levelsReached, level + 1)
    spent += WORK_PER_NODE + WORK_PER_UPDATE * (updates - before)
    atRoot = false
    backtrack()
  } while (depth > 0 && spent < limit && !isListFull())
  work = <f64>spent
}
