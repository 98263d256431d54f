// The depth-first walk over either engine's tree, which can stop at any node and go on later.

import {
  bitsetStride,
  expandByBitsets,
  finishBitsetNode,
  plantBitsetRoot,
  prepareBitsets,
  rootPacking,
} from './bitset'
import { addBlock, blockBytes, expandWithinBound, rootBlock } from './bound'
import { burst, burstNodes, burstSolutions, isNearEnd, prepareBursts } from './burst'
import { clearLoads, isOvercrowded, prepareCrowding, spotCount } from './crowding'
import { expandByFrontier, finishFrontierNode } from './frontier'
import { prepareJunctions } from './junctions'
import {
  countBytes,
  countEntry,
  addToTotal,
  hasSolutions,
  isTotalFull,
  prepareMemo,
  prepareTotal,
  recall,
  remember,
  total,
  workOf,
  workPerLook,
} from './memo'
import { allocate, at, setAt } from './memory'
import { beginPhases, memoBeatsBursts, noteSaved, SMALL_TREE, wantsBursts } from './phases'
import {
  addStates,
  countersHold,
  exactCount,
  fits,
  freePreparation,
  optionCount,
  rootState,
  stateBytes,
  writeAddend,
} from './problem'
import { expandByScan, finishScanNode } from './scan'
import { buildScanTables } from './scan-tables'
import { isListFull, prepareSolutions, takeBack } from './solution-list'
import {
  above,
  allocateLevels,
  below,
  ENDLESS,
  Level,
  listPathTo,
  Node,
  rootLevel,
  spend,
  STATE,
  work,
} from './tree'

// The memo helps at some depths and not at others. So each depth has a credit: a look in the memo
// costs some, and a hit earns the work that it saves. Without credit a depth does not look. It also
// earns a sixteenth of the work below it, so that it tries again now and then.
const SHARE_SHIFT = 4
const MOST_CREDIT = 8_000_000
/** A running mean is of about the last 16. */
const MEAN_SHIFT = 4
const LARGEST_IN_MEAN = 1e12
const WORK_PER_SOLUTION = 20
/** What a node costs in a burst, as a share of what it costs the walk. */
const WORK_IN_BURST = 0.4

/** As in ../kernel.ts. */
const BITSET = 0
const SCAN = 1
const FRONTIER = 2

let engine = BITSET
let workAtStart: i64 = 0
export let deepest: Level = changetype<Level>(0)
export let nodes: f64 = 0
export let saved: f64 = 0
/** A cursor. Each level is its item's bit, the number of its ways, and those options. */
export let cursor: usize = 0
export let cursorCapacity: i32 = 0

/** Each level is followed by the total as it was on entry. */
// @inline
function totalAtEntry(level: Level): usize {
  return changetype<usize>(level) + offsetof<Level>()
}

/** Sets up one engine for the allowed options. False if it cannot take them. */
export function prepare(chosen: i32, limbs: i32): bool {
  freePreparation()
  engine = chosen
  workAtStart = work
  saved = 0
  if (engine === BITSET) prepareBitsets()
  if (engine === BITSET) prepareJunctions()
  if (engine === SCAN && !buildScanTables()) return false
  prepareTotal(limbs)
  allocateLevels(exactCount + 2, countBytes)
  for (let depth = 0, level = rootLevel; depth < exactCount + 2; depth++, level = below(level)) {
    level.credit = MOST_CREDIT >> 4
    level.meanWork = 0
  }
  cursorCapacity = optionCount + 2 * exactCount
  cursor = allocate(4 * cursorCapacity)
  prepareSolutions(exactCount)
  prepareCrowding()
  if (engine === SCAN) prepareBursts()
  // Along one path an option makes at most one node, since its item is covered from there on.
  const stride =
    engine === BITSET ? bitsetStride(rootPacking.words) : STATE + stateBytes + blockBytes
  rootLevel.begin = allocate(stride * (optionCount + 2) * 2)
  prepareMemo()
  beginPhases()
  return true
}

/**
 * For an estimate, whose nodes all keep the root's packing. Returns the work that a search would
 * spend on the node.
 */
export function expand(node: usize, level: Level, children: Level): f64 {
  const before = work
  if (blockBytes) expandWithinBound(node, children)
  else if (engine === SCAN) expandByScan(node, children, false)
  else if (engine === FRONTIER) expandByFrontier(node, children)
  else expandByBitsets(node, level, children, false)
  const inBurst = engine === SCAN && !blockBytes && !memoBeatsBursts && isNearEnd(node)
  return <f64>(work - before) * (inBurst ? WORK_IN_BURST : 1)
}

/** Fills in a child whose option and state are written. False if it is dead. */
function finishNode(child: usize, parent: usize): bool {
  if (engine === BITSET) return finishBitsetNode(child, parent)
  return engine === SCAN ? finishScanNode(child) : finishFrontierNode(child)
}

/** Makes the children of a level's current node for `count` options that are listed at `ways`. */
function plantChildren(level: Level, ways: usize, count: i32): Level {
  const children = below(level)
  children.current = children.end = children.begin = level.end
  children.stride = level.stride
  children.packing = level.packing
  children.memorable = false
  children.savedBelow = 0
  children.workAtEntry = work
  for (let i = 0; i < count; i++) {
    const option = at(ways, i)
    if (!fits(option, level.current + STATE)) continue
    const child = children.end
    const block = STATE + stateBytes
    if (blockBytes && !addBlock(child + block, level.current + block, option)) continue
    changetype<Node>(child).option = option
    writeAddend(option, child + STATE)
    addStates(child + STATE, child + STATE, level.current + STATE, stateBytes)
    if (finishNode(child, level.current)) children.end += children.stride
  }
  return children
}

/** The root for any form of the scan: with tables, with a bound or with a frontier. */
function plantScanRoot(level: Level): void {
  memory.copy(level.begin + STATE, rootState, stateBytes)
  memory.copy(level.begin + STATE + stateBytes, rootBlock, blockBytes)
  level.stride = STATE + stateBytes + blockBytes
  level.end = level.begin + (finishNode(level.begin, 0) ? level.stride : 0)
}

/** Goes to the first `length` words of `cursor`. Returns the depth that the path reaches. */
export function seek(length: i32): i32 {
  let level = rootLevel
  if (engine === BITSET) plantBitsetRoot(level)
  else plantScanRoot(level)
  level.current = level.begin
  let depth = 1
  for (let word = 0; word < length && level.current < level.end; depth++) {
    const count = at(cursor, word + 1)
    changetype<Node>(level.current).item = at(cursor, word)
    level = plantChildren(level, cursor + 4 * (word + 2), count)
    const isOnPath = changetype<Node>(level.current).option === at(cursor, word + 2)
    word = isOnPath ? word + 2 + count : length
  }
  deepest = level
  memory.fill(total, 0, countBytes)
  clearLoads()
  return depth
}

export function isDone(): bool {
  return rootLevel.current >= rootLevel.end
}

/** Writes the walk's place to `cursor`, and returns its length in words. */
export function writeCursor(): i32 {
  let length = 0
  for (let parent = rootLevel; parent !== deepest; parent = below(parent)) {
    const level = below(parent)
    setAt(cursor, length++, changetype<Node>(parent.current).item)
    setAt(cursor, length++, (level.end - level.current) / level.stride)
    for (let node = level.current; node < level.end; node += level.stride) {
      setAt(cursor, length++, changetype<Node>(node).option)
    }
  }
  return length
}

/** Whether to search below a level's current node in a burst. */
// @inline
function suitsBurst(level: Level, budget: i64): bool {
  return (
    wantsBursts() &&
    level.meanWork > 0 &&
    level.meanWork < min<i64>(SMALL_TREE, budget) &&
    isNearEnd(level.current)
  )
}

/** The flags are constants at each call, and mostly `using` too, so that each gets a loop of its own. */
// @inline
function walkWith(
  budget: i64,
  listing: bool,
  using: i32,
  narrow: bool,
  bounded: bool,
  limited: bool = false,
): void {
  // With a bound or a limit, what lies below a node depends on more than its state.
  const goesByState = !bounded && !limited
  const bytes = narrow ? 16 : stateBytes
  let limit = work + budget
  let level = deepest
  let visited = 0
  while (true) {
    const node = level.current
    if (node >= level.end) {
      if (level === rootLevel) break
      const parent = above(level)
      const spent = work - level.workAtEntry
      parent.credit += spent >> SHARE_SHIFT
      const size = min(<f64>spent + level.savedBelow, ENDLESS)
      const capped = <i64>min(size, LARGEST_IN_MEAN)
      parent.meanWork += parent.meanWork ? (capped - parent.meanWork) >> MEAN_SHIFT : capped
      parent.savedBelow += level.savedBelow
      if (level.memorable) {
        remember(
          parent.current + STATE,
          totalAtEntry(level),
          size,
          <f64>(work - workAtStart) + saved,
        )
      }
      parent.current += parent.stride
      level = parent
      continue
    }
    if (work >= limit) break
    visited++
    if (limited && isOvercrowded(level)) {
      level.current += level.stride
      continue
    }

    if (changetype<Node>(node).item === exactCount) {
      spend(WORK_PER_SOLUTION)
      if (countersHold(node + STATE)) {
        addToTotal(1)
        if (listing) listPathTo(level)
        if (isListFull()) limit = 0
      }
      level.current += level.stride
      continue
    }

    const children = below(level)
    children.workAtEntry = work
    children.current = children.begin = level.end
    if (bounded) expandWithinBound(node, children)
    else if (using === SCAN) expandByScan(node, children, narrow)
    else if (using === FRONTIER) expandByFrontier(node, children)
    else expandByBitsets(node, level, children, true)
    if (children.end === children.begin) {
      level.current += level.stride
      continue
    }

    children.memorable = false
    children.savedBelow = 0
    if (goesByState && level.credit > 0) {
      level.credit = min(level.credit, MOST_CREDIT) - workPerLook
      const entry = recall(node + STATE, bytes)
      if (!entry) {
        children.memorable = true
        for (let i: usize = 0; i < countBytes; i += 8) {
          store<u64>(totalAtEntry(children) + i, load<u64>(total + i))
        }
      } else if (!listing || !hasSolutions(entry)) {
        countEntry(entry)
        if (isTotalFull()) limit = 0
        saved += workOf(entry)
        level.savedBelow += workOf(entry)
        noteSaved(workOf(entry))
        level.credit += <i64>min(workOf(entry), <f64>MOST_CREDIT)
        level.current += level.stride
        continue
      }
    }
    if (using === SCAN && goesByState && suitsBurst(level, budget)) {
      if (burst(children, changetype<Node>(node).item, listing)) {
        addToTotal(burstSolutions)
        visited += burstNodes
        if (isListFull()) limit = 0
      }
    }
    level = children
  }
  deepest = level
  nodes += visited
}

function walkWithinBound(budget: i64): void {
  walkWith(budget, true, SCAN, false, true)
}

function walkWithinLimit(budget: i64, listing: bool): void {
  walkWith(budget, listing, engine, false, false, true)
}

function walkNarrowScan(budget: i64, listing: bool): void {
  walkWith(budget, listing, SCAN, true, false)
}

function walkWideScan(budget: i64, listing: bool): void {
  walkWith(budget, listing, SCAN, false, false)
}

function walkFrontier(budget: i64, listing: bool): void {
  walkWith(budget, listing, FRONTIER, false, false)
}

function walkBitsets(budget: i64, listing: bool): void {
  walkWith(budget, listing, BITSET, false, false)
}

/** Walks on for about `budget` of work, or until the list of solutions or the total is full. */
export function walk(budget: f64, listing: bool): void {
  takeBack(0)
  nodes = 0
  if (blockBytes) walkWithinBound(<i64>budget)
  else if (spotCount) walkWithinLimit(<i64>budget, listing)
  else if (engine === BITSET) walkBitsets(<i64>budget, listing)
  else if (engine === FRONTIER) walkFrontier(<i64>budget, listing)
  else if (stateBytes === 16) walkNarrowScan(<i64>budget, listing)
  else walkWideScan(<i64>budget, listing)
}
