// The puzzle, as ../tables.ts writes it. Cells are numbered in the order in which they are filled,
// and a placement's *anchor* is its first cell in that order.

import { at } from '../../../../cover/kernel/assembly/memory'

export let cellCount = 0
/** `degree` neighbours for each cell, with -1 for those that are off the board. */
export let degree = 0
export let neighbours: usize = 0
/** By cell: 1 if it must be covered, and otherwise 0. */
export let isRequired: usize = 0
/** By cell: 1 or -1 for its colour on a chequered board, or 0 on a grid that has no such colouring. */
export let signs: usize = 0
/** By cell: 0, or for a cell under a pin the number of that pin, from 1. */
export let pins: usize = 0

/** One kind of piece. Leaving an optional cell empty is a kind too, of one cell and no area. */
// @unmanaged
export class Kind {
  size: i32
  area: i32
  /** The most copies, and how many of those may stay unused. The first ones placed are *needed*. */
  copies: i32
  spareCopies: i32
  /** The square of its *imbalance*, which is the sum of its cells' signs. */
  spread: f32
  /** What placing a needed copy, and a spare one, adds to a state's merit. */
  price: f32
  sparePrice: f32
  /** Written by `countHolders`. */
  held: f32
}

export let kindCount = 0
export let kinds: usize = 0

// @inline
export function kindAt(kind: i32): Kind {
  return changetype<Kind>(kinds + kind * offsetof<Kind>())
}

// A placement is the address of its number in the layout (32 bits) and its cells (16 bits each, the
// anchor first). Those of one anchor and kind lie end to end, from `groups[anchor × kinds + kind]`.
export const CELLS_OFFSET: usize = 4
export let groups: usize = 0

// @inline
export function firstPlacement(anchor: i32, kind: i32): usize {
  return <usize>at(groups, anchor * kindCount + kind)
}

/** Its number in the layout, or -1 for a cell that is left empty. */
// @inline
export function numberOf(placement: usize): i32 {
  return load<i32>(placement)
}

// @inline
export function cellOf(placement: usize, index: i32): i32 {
  return <i32>load<u16>(placement + ((<usize>index) << 1), CELLS_OFFSET)
}

/** Placement number p claims the points `claims[claimStarts[p]]` up to those of p + 1. */
export let pointCount = 0
export let claimStarts: usize = 0
export let claims: usize = 0

/** In the same way, for each side of each cell: what a piece that runs through that join would claim. */
export let gateStarts: usize = 0
export let gates: usize = 0

/** Where cells are twigs, the lattice points at their ends are *joints*. Each cell has two. */
export let jointCount = 0
export let joints: usize = 0

/** Where the symmetry that is aimed for, and then its inverse if that differs, take each cell. */
export let imageCount = 0
export let images: usize = 0
