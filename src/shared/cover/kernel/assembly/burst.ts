// A *burst* searches a small subtree of the scan engine to its end, many nodes at a time.
//
// The walk goes from one node to the next, so the processor has to wait for each table lookup, and
// guesses wrongly at each node how many children there are. A burst takes a *batch* of nodes through
// two loops whose turns are independent and have no such branch. It is over twice as fast, but it has
// no memo and cannot stop half way.
//
// A burst keeps only the last 16 bytes of a state, so it can start only when all earlier bits are set.

import { allocate } from './memory'
import { countersHold, exactCount, stateBytes } from './problem'
import { chunkAt, firstOpenIn, lookUp } from './scan'
import {
  Chunk,
  CHUNK_BYTES,
  lastChained,
  LOOKUPS,
  lookupCount,
  OFFSETS,
  skippedBytes,
  workPerTry,
} from './scan-tables'
import { addToSolution, isListFull, solutionWords, takeBack } from './solution-list'
import { Level, listPathTo, Node, spend, STATE } from './tree'

/** A node, with the options of one chunk that are still to try. Its state follows. */
// @unmanaged
class Pending {
  /** The chunk's options. */
  options: usize
  /** How it was reached: see `linkTo`. In the first batch, the address of the walk's node. */
  link: usize
  candidates: u64
}

/** A child that has not been looked at yet. Its state follows, and then the bytes to look up. */
// @unmanaged
class Child {
  chunk: Chunk
  link: usize
}

const PENDING: usize = STATE + 16
const KEYS: usize = STATE + 16
const CHILD: usize = KEYS + 16
/** The nodes in a batch. With more, the children no longer fit the fastest cache. */
const BATCH: usize = 48
const MOST_CHILDREN: usize = 64 * BATCH
/** A burst gives up after this many nodes, which take a few milliseconds. */
const MOST_NODES = 1 << 17

/** A stack of the nodes that are waiting, and of their ancestors. */
let stack: usize = 0
let stackEnd: usize = 0
let firstBatchEnd: usize = 0
let children: usize = 0
let rootsOfBurst: Level = changetype<Level>(0)
let isListing = false
let lookups: i32 = 0
let isChained = false
let hasGivenUp = false

/** What the last burst found. */
export let burstNodes: i32 = 0
export let burstSolutions: i32 = 0

export function prepareBursts(): void {
  children = allocate(CHILD * MOST_CHILDREN)
  stack = allocate(PENDING * (MOST_NODES + MOST_CHILDREN + 1))
  stackEnd = stack + PENDING * MOST_NODES
}

/** Whether all that is still open at a node lies in the last 16 bytes of its state. */
// @inline
export function isNearEnd(node: usize): bool {
  return changetype<Node>(node).item >= 8 * <i32>skippedBytes
}

/** Parents lie 32 bytes apart, so twice a parent's address has six low bits free for the candidate. */
// @inline
function linkTo(parent: usize, candidate: usize): usize {
  return 2 * parent + candidate
}

/** Lists the options that led to a child, from the top of the whole tree. */
function listPath(link: usize): void {
  const parent = changetype<Pending>((link >> 6) << 5)
  if (changetype<usize>(parent) >= firstBatchEnd) listPath(parent.link)
  else {
    rootsOfBurst.current = parent.link
    listPathTo(rootsOfBurst)
  }
  addToSolution(changetype<Node>(parent.options + (link & 63) * (STATE + stateBytes)).option)
}

function noteSolution(state: usize, link: usize): void {
  if (!countersHold(state)) return
  burstSolutions++
  if (isListing && isListFull()) hasGivenUp = true
  else if (isListing) listPath(link)
}

/** Adds a node to the stack for each of these chunks that has candidates. Returns the new top. */
function pushChunks(chunk: Chunk, state: usize, link: usize, top: usize): usize {
  for (; chunk; chunk = changetype<Chunk>(chunk.next)) {
    const node = changetype<Pending>(top)
    node.candidates = i64x2.extract_lane(lookUp(chunk, state, lookupCount), 0)
    node.options = chunk.options
    node.link = link
    v128.store(top, v128.load(state + skippedBytes), STATE)
    if (top >= stackEnd) hasGivenUp = true
    else if (node.candidates !== 0) top += PENDING
  }
  return top
}

/** The first loop: tries each candidate of each node of a batch. Returns where the children end. */
function makeChildren(node: usize, end: usize): usize {
  const optionBytes = STATE + stateBytes
  const skipped = skippedBytes
  const skippedInEachByte = i8x16.splat(<i8>skipped)
  const firstChunk = changetype<usize>(chunkAt(8 * skipped))
  let candidates = changetype<Pending>(node).candidates
  let child = children
  do {
    const candidate = <usize>ctz(candidates)
    const option = changetype<Pending>(node).options + candidate * optionBytes
    const state = i32x4.add(v128.load(node, STATE), v128.load(option + skipped, STATE))
    const chunk = firstChunk + CHUNK_BYTES * firstOpenIn(state)
    const offsets = i8x16.sub(v128.load(chunk, OFFSETS), skippedInEachByte)
    changetype<Child>(child).chunk = changetype<Chunk>(chunk)
    changetype<Child>(child).link = linkTo(node, candidate)
    v128.store(child, state, STATE)
    v128.store(child, i8x16.swizzle(state, offsets), KEYS)
    child += CHILD

    candidates &= candidates - 1
    const following = changetype<Pending>(node + PENDING).candidates
    node = select<usize>(node + PENDING, node, candidates === 0)
    candidates = select<u64>(following, candidates, candidates === 0)
  } while (node < end)
  return child
}

// @inline
function entry(chunk: Chunk, child: usize, lookup: usize): v128 {
  const table = load<usize>(changetype<usize>(chunk) + (LOOKUPS + 8 * lookup + 4))
  return v128.load(table + ((<usize>load<u8>(child + (KEYS + lookup))) << 4))
}

// @inline
function twoEntries(chunk: Chunk, child: usize, first: usize): v128 {
  return v128.and(entry(chunk, child, first), entry(chunk, child, first + 1))
}

/** As `lookUp`, with its loop written out. */
// @inline
function lookUpKeys(chunk: Chunk, child: usize, count: i32): v128 {
  let result = v128.and(twoEntries(chunk, child, 0), twoEntries(chunk, child, 2))
  if (count <= 4) return result
  result = v128.and(result, twoEntries(chunk, child, 4))
  if (count <= 6) return result
  result = v128.and(result, twoEntries(chunk, child, 6))
  if (count <= 8) return result
  result = v128.and(result, twoEntries(chunk, child, 8))
  if (count <= 10) return result
  result = v128.and(result, twoEntries(chunk, child, 10))
  if (count <= 12) return result
  return v128.and(result, v128.and(twoEntries(chunk, child, 12), twoEntries(chunk, child, 14)))
}

/** The children whose position has a further chunk to look up end here. */
let unfinishedEnd: usize = 0

/**
 * The second loop: puts the children that are alive on the stack. Returns the new top. `hasChains`
 * is a constant at each call. With it, a child whose position has another chunk is written again at
 * the start of the list, for the next pass.
 */
// @inline
function pushChildren(end: usize, top: usize, hasChains: bool): usize {
  const count = lookups
  const allCovered = chunkAt(exactCount)
  const skippedInEachByte = i8x16.splat(<i8>skippedBytes)
  let child = children
  let unfinished = children
  do {
    const chunk = changetype<Child>(child).chunk
    const link = changetype<Child>(child).link
    const result = lookUpKeys(chunk, child, count)
    const isTrapped = i64x2.extract_lane(result, 1) !== 0
    if (chunk === allCovered) noteSolution(child + STATE - skippedBytes, link)
    else {
      const candidates = select<u64>(0, i64x2.extract_lane(result, 0), isTrapped)
      const state = v128.load(child, STATE)
      changetype<Pending>(top).options = chunk.options
      changetype<Pending>(top).link = link
      changetype<Pending>(top).candidates = candidates
      v128.store(top, state, STATE)
      top = select<usize>(top + PENDING, top, candidates !== 0)
      if (hasChains) {
        const next = select<usize>(0, chunk.next, isTrapped)
        const offsets = i8x16.sub(v128.load(chunk.next, OFFSETS), skippedInEachByte)
        changetype<Child>(unfinished).chunk = changetype<Chunk>(next)
        changetype<Child>(unfinished).link = link
        v128.store(unfinished, state, STATE)
        v128.store(unfinished, i8x16.swizzle(state, offsets), KEYS)
        unfinished = select<usize>(unfinished + CHILD, unfinished, next !== 0)
      }
    }
    child += CHILD
  } while (child < end)
  unfinishedEnd = unfinished
  return top
}

function pushPlainChildren(end: usize, top: usize): usize {
  return pushChildren(end, top, false)
}

function pushChainedChildren(end: usize, top: usize): usize {
  for (; end > children && !hasGivenUp; end = unfinishedEnd) {
    top = pushChildren(end, top, true)
    if (top >= stackEnd) hasGivenUp = true
  }
  return top
}

/** Searches below the nodes from `begin` to the top of the stack. */
function searchBelow(begin: usize, top: usize): void {
  burstNodes += (top - begin) / PENDING
  if (burstNodes > MOST_NODES) hasGivenUp = true
  for (let batch = begin; batch < top && !hasGivenUp; batch += BATCH * PENDING) {
    const end = makeChildren(batch, min(top, batch + BATCH * PENDING))
    spend(workPerTry * ((end - children) / CHILD))
    searchBelow(top, isChained ? pushChainedChildren(end, top) : pushPlainChildren(end, top))
  }
}

/**
 * Searches below all the nodes of a level, which are the children of a node at `position`. False if
 * it gave up, and then it has listed nothing.
 */
export function burst(level: Level, position: i32, listing: bool): bool {
  const wordsBefore = solutionWords
  rootsOfBurst = level
  isListing = listing
  lookups = chunkAt(position).mostLookupsFromHere
  isChained = position <= lastChained
  burstNodes = burstSolutions = 0
  hasGivenUp = false
  let top = stack
  for (let node = level.begin; node < level.end; node += level.stride) {
    // A subtree with a solution at its very top is too small to gain from a burst.
    if (changetype<Node>(node).item === exactCount) return false
    top = pushChunks(chunkAt(changetype<Node>(node).item), node + STATE, node, top)
  }
  firstBatchEnd = top
  searchBelow(stack, top)
  level.current = hasGivenUp ? level.begin : level.end
  if (hasGivenUp) takeBack(wordsBefore)
  return !hasGivenUp
}
