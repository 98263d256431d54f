// A child is a state with one more piece. Its score is
//
//   its merit: the prices of its pieces, a reward for each side on which a piece met a closed one
//     (which keeps the edge of the filled part smooth), one for each finished joint,
//     and a fine for each mismatch,
//   less imbalance² / (2 spread + 1), which says how unlikely the rest is to even the colours out,
//   plus a little noise.

import { allocate, allocateZeroed, at, setAt } from '../../../../cover/kernel/assembly/memory'
import {
  cellCount,
  cellOf,
  CELLS_OFFSET,
  claims,
  claimStarts,
  degree,
  firstPlacement,
  imageCount,
  isRequired,
  jointCount,
  Kind,
  kindAt,
  kindCount,
  neighbours,
  numberOf,
  pointCount,
  signs,
} from './board'
import { changeJoints, finishedJoints } from './joints'
import { newMismatches, setOwner } from './mismatches'
import { DEAD_END, fillableAreas, NO_POCKET, pocketBeside } from './pockets'
import { admit, bar, Candidate } from './shortlist'
import {
  copiesIn,
  FILLED,
  isSolved,
  kindIn,
  rowEnd,
  setStock,
  State,
  stockOf,
  toggleClaims,
} from './state'

/** Copies of a kind that is well stocked are worth more, so that a variety lasts to the end. */
const VARIETY: f32 = 0.5
/** Keeps a solved state from being crowded out by those that have yet to pay for their last cells. */
const SOLVED_BONUS: f32 = 1e4
/** The table of states that were seen has this many places for each state that is kept. */
const SEEN_PER_STATE = 16

/** In units of about a nanosecond, as measured on the heptominoes. */
export let work: f64 = 0
const WORK_PER_KIND = 12
const WORK_PER_TRY = 40
const WORK_PER_POCKET_TEST = 400

export function addWork(amount: i32): void {
  work += amount
}

/** The weights in a score, which ../beam.ts sets for each attempt. */
export let contactReward: f32 = 0
export let jointReward: f32 = 0
export let mismatchFine: f32 = 0
export let noise: f32 = 0

/** Random numbers for the hash: one for each cell, each point and each kind. */
let keys: usize = 0
let seen: usize = 0
let seenMask = 0
/** When a symmetry is aimed for: the number that marks the cells of this level's pieces. */
let owner: u8 = 0
/** The header of the child that was last tried. */
let tried: State = changetype<State>(0)
/** `fillableAreas` of the parent, or 0 until it is needed. */
let areas: u64 = 0

export function scramble(value: u64): u64 {
  let mixed = (value + 1) * 0x9e3779b97f4a7c15
  mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb
  return mixed ^ (mixed >> 31)
}

export function prepareChildren(): void {
  const keyCount = cellCount + pointCount + kindCount
  keys = allocate(8 * keyCount)
  for (let i = 0; i < keyCount; i++) store<u64>(keys + 8 * i, scramble(i))
  tried = changetype<State>(allocateZeroed(offsetof<State>()))
}

/** The table need not be cleared, since each attempt has other hashes. */
export function allocateSeen(mostWidth: i32): void {
  seen = allocate(4 * SEEN_PER_STATE * mostWidth)
}

export function enterLevel(width: i32, levelOwner: u8): void {
  seenMask = (SEEN_PER_STATE << (31 - clz(width))) - 1
  owner = levelOwner
}

// @inline
function keyOf(index: i32): u64 {
  return load<u64>(keys + ((<usize>index) << 3))
}

// @inline
function worthOf(kind: Kind, copies: i32): f32 {
  const needed = copies - kind.spareCopies
  if (needed <= 0) return kind.sparePrice
  return needed === 1 ? kind.price : kind.price + VARIETY * Mathf.log(<f32>needed)
}

/** Writes a child's header, less mismatches. False if the piece does not fit or area forbids it. */
// @inline
function derive(parent: State, slot: i32, placement: usize, child: State): bool {
  const number = kindIn(parent, slot)
  const kind = kindAt(number)
  const copies = copiesIn(parent, slot)
  let hash = parent.hash + keyOf(cellCount + pointCount + number)
  let closed = 0
  let contacts = 0
  let imbalance = parent.imbalance
  let required = parent.requiredCells
  for (let i = 0; i < kind.size; i++) {
    const cell = cellOf(placement, i)
    const byte = <i32>load<u8>(parent.row + cell)
    closed |= byte
    contacts += byte
    hash += keyOf(cell)
    imbalance -= at(signs, cell)
    required -= at(isRequired, cell)
  }
  if (pointCount > 0 && kind.area > 0) {
    const end = at(claimStarts, numberOf(placement) + 1)
    for (let k = at(claimStarts, numberOf(placement)); k < end; k++) {
      closed |= <i32>load<u8>(parent.row + cellCount + at(claims, k))
      hash += keyOf(cellCount + at(claims, k))
    }
  }
  // States with the same cells filled differ in their borders, which matter to a symmetry.
  child.hash = imageCount > 0 ? hash + scramble(placement) : hash
  child.merit = parent.merit + worthOf(kind, copies) + contactReward * <f32>contacts
  if (jointCount > 0 && closed < <i32>FILLED) {
    child.merit += jointReward * finishedJoints(parent, placement, kind.size)
  }
  child.spread = parent.spread - kind.spread
  child.imbalance = imbalance
  child.emptyCells = parent.emptyCells - kind.size
  child.requiredCells = required
  child.holes = parent.holes - (kind.size - kind.area)
  child.neededArea = parent.neededArea - (copies > kind.spareCopies ? kind.area : 0)
  child.stockArea = parent.stockArea - kind.area
  const toCover = max(required, child.emptyCells - child.holes)
  return closed < <i32>FILLED && child.neededArea <= child.emptyCells && toCover <= child.stockArea
}

/** Whether the same state has come up before. The table may forget one, which costs only room. */
// @inline
function isRepeat(hash: u64): bool {
  const place = (<i32>hash) & seenMask
  const tag = <i32>(hash >> 32)
  if (at(seen, place) === tag) return true
  setAt(seen, place, tag)
  return false
}

/** Puts a child on the shortlist if it beats the bar. The dearest tests come last. */
function consider(parent: State, slot: i32, placement: usize, size: i32): void {
  const child = tried
  work += WORK_PER_TRY
  if (!derive(parent, slot, placement, child)) return
  const imbalance = <f32>child.imbalance
  const luck = <f32>(<i32>((child.hash * 0x9e3779b97f4a7c15) >> 40)) / <f32>(1 << 24)
  let score = child.merit - (imbalance * imbalance) / (2 * child.spread + 1) + noise * luck
  if (isSolved(child)) score += SOLVED_BONUS
  if (score <= bar) return
  if (imageCount > 0) {
    work += 3 * WORK_PER_TRY
    score -= mismatchFine * newMismatches(parent, placement, size, owner)
    if (score <= bar) return
  }
  if (!isSolved(child) && isRepeat(child.hash)) return
  work += WORK_PER_POCKET_TEST
  if (areas === 0) areas = fillableAreas(parent)
  const pocket = pocketBeside(parent, placement, size, areas)
  if (pocket === DEAD_END) return
  const candidate = admit(score)
  candidate.parent = changetype<usize>(parent)
  candidate.placement = placement
  candidate.slot = <u16>slot
  candidate.pocket = <u16>pocket
}

/**
 * Considers the children that put a piece from these slots of the stock on an anchor. Nearly all
 * are ruled out by one sum of the row's bytes, which is negative if a cell is filled, and otherwise
 * counts the contacts.
 */
export function expand(parent: State, anchor: i32, fromSlot: i32, toSlot: i32): void {
  const row = parent.row
  const atAnchor = <i32>load<i8>(row + anchor)
  const contactsPerPoint = <f32>1 / contactReward
  let bytes: usize = 0
  areas = 0
  for (let slot = fromSlot; slot < toSlot; slot++) {
    const number = kindIn(parent, slot)
    const kind = kindAt(number)
    const size = kind.size
    const end = firstPlacement(anchor, number + 1)
    let placement = firstPlacement(anchor, number)
    const mostExtra = noise + jointReward * <f32>(size + 1)
    const lack = bar - (parent.merit + worthOf(kind, copiesIn(parent, slot)) + mostExtra)
    const least = lack > 0 ? <i32>(lack * contactsPerPoint) : -1
    bytes += end - placement
    for (; placement < end; placement += CELLS_OFFSET + 2 * size) {
      let contacts = atAnchor
      let i = 1
      for (; i + 2 < size; i += 3) {
        const cells = placement + 2 * i
        contacts +=
          <i32>load<i8>(row + cellOf(cells, 0)) +
          <i32>load<i8>(row + <i32>load<u16>(cells, CELLS_OFFSET + 2)) +
          <i32>load<i8>(row + <i32>load<u16>(cells, CELLS_OFFSET + 4))
      }
      for (; i < size; i++) contacts += <i32>load<i8>(row + cellOf(placement, i))
      if (contacts > least) consider(parent, slot, placement, size)
    }
  }
  work += <f64>((bytes >> 2) + WORK_PER_KIND * (toSlot - fromSlot))
}

/** Marks a cell as filled, and as a closed side of its neighbours. */
// @inline
export function fill(state: State, cell: i32): void {
  store<u8>(state.row + cell, FILLED)
  if (jointCount > 0) changeJoints(state, cell, -1)
  for (let side = 0; side < degree; side++) {
    const next = at(neighbours, degree * cell + side)
    if (next >= state.first) store<u8>(state.row + next, load<u8>(state.row + next) + 1)
  }
}

/** Moves `first` on to the first empty cell, which is also the anchor unless there is a pocket. */
export function findAnchor(state: State, pocket: i32): void {
  let first = state.first
  while (first < cellCount && load<i8>(state.row + first) < 0) first++
  state.first = first
  state.anchor = pocket === NO_POCKET ? first : pocket
}

/** Writes the whole state of a candidate. `child.row` must be set. */
export function bear(candidate: Candidate, child: State): void {
  const parent = changetype<State>(candidate.parent)
  const placement = candidate.placement
  const slot = <i32>candidate.slot
  const kind = kindAt(kindIn(parent, slot))
  derive(parent, slot, placement, child)

  let length = parent.stockLength
  memory.copy(stockOf(child), stockOf(parent), 4 * length)
  const copies = copiesIn(parent, slot) - 1
  if (copies > 0) setStock(child, slot, kindIn(parent, slot), copies)
  else setAt(stockOf(child), slot, at(stockOf(parent), --length))
  child.stockLength = length

  const first = (child.first = parent.first)
  memory.copy(child.row + first, parent.row + first, rowEnd() - first)
  for (let i = 0; i < kind.size; i++) fill(child, cellOf(placement, i))
  findAnchor(child, candidate.pocket)
  if (pointCount > 0) toggleClaims(child, placement)
  if (imageCount > 0) {
    child.merit -= mismatchFine * newMismatches(parent, placement, kind.size, owner)
    setOwner(child, placement, kind.size, owner)
  }
  work += 5 * WORK_PER_TRY + ((rowEnd() - first + 4 * length) >> 4)
}
