// What the two engines and the walk share. An engine does one thing: it *expands* a node, writing
// side by side those children that it cannot at once see to be dead.

import { allocate } from './memory'
import { addToSolution, beginSolution } from './solution-list'

/** The header of a node. Its state follows, and for the bitset engine then more. */
@unmanaged
export class Node {
  /** The option that led here. */
  option: i32
  /** The bit of the item to branch on, or `exactCount` when all are covered. */
  item: i32
  /** For the scan engine: which of that item's first 64 options fit. */
  candidates: u64
}

export const STATE: usize = 16

/** The children of one node. */
@unmanaged
export class Level {
  begin: usize
  current: usize
  end: usize
  /** The bytes from one child to the next. */
  stride: usize
  /** For the bitset engine: the numbering of options that the children use. */
  packing: usize
  /** Whether the parent is to be stored in the memo. */
  memorable: bool
  workAtEntry: i64
  /** The work that the memo has saved below the parent. */
  savedBelow: f64
  /** Work that the memo may still spend at this depth. The credit passes from node to node. */
  credit: i64
  /** A running mean of the work, done or saved, below a node at this depth; 0 until one has been searched. */
  meanWork: i64
}

export let rootLevel: Level = changetype<Level>(0)
let levelBytes: usize = 0

/** Each level is followed by `spareBytes` for the walk. */
export function allocateLevels(count: i32, spareBytes: usize): void {
  levelBytes = offsetof<Level>() + spareBytes
  rootLevel = changetype<Level>(allocate(levelBytes * count))
}

// @inline
export function below(level: Level): Level {
  return changetype<Level>(changetype<usize>(level) + levelBytes)
}

// @inline
export function above(level: Level): Level {
  return changetype<Level>(changetype<usize>(level) - levelBytes)
}

/** The root is at depth 0. */
export function depthOf(level: Level): i32 {
  return <i32>((changetype<usize>(level) - changetype<usize>(rootLevel)) / levelBytes)
}

export function levelAt(depth: i32): Level {
  return changetype<Level>(changetype<usize>(rootLevel) + depth * levelBytes)
}

/** Estimates and the memo's savings stop growing here, so that sums of them stay finite. */
export const ENDLESS = 1e100

/** Work done, in the units of ../../engine.ts. */
export let work: i64 = 0

// @inline
export function spend(amount: i64): void {
  work += amount
}

export function workDone(): f64 {
  return <f64>work
}

const WORK_PER_LISTED_SOLUTION = 1000

/** Begins a solution with the options that lead to a level's current node. */
export function listPathTo(end: Level): void {
  beginSolution()
  for (let level = rootLevel; level !== end;) {
    level = below(level)
    addToSolution(changetype<Node>(level.current).option)
  }
  spend(WORK_PER_LISTED_SOLUTION)
}
