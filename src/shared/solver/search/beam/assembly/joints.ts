// Twigs, the sticks of the hex grid, run short of ends. Three ends that meet at a joint do what one fork
// would have done, and the last pieces then have too few ends. So a piece is rewarded for each joint
// that it finishes. A joint's byte in the row counts its empty sticks.

import { at } from '../../../../cover/kernel/assembly/memory'
import { cellOf, joints } from './board'
import { jointsOf, State } from './state'

/** Finishing a joint scores 1. Leaving it one empty stick, which will use up an end, scores this. */
const LAST_STICK_LEFT: f32 = -0.4

/** Adds to the empty sticks at both ends of a cell, and returns what those two joints then score. */
// @inline
export function changeJoints(state: State, cell: i32, change: i32): f32 {
  let finished: f32 = 0
  for (let end = 2 * cell; end < 2 * cell + 2; end++) {
    const byte = jointsOf(state) + at(joints, end)
    const left = <i32>load<u8>(byte) + change
    store<u8>(byte, left)
    finished += left === 0 ? 1 : left === 1 ? LAST_STICK_LEFT : 0
  }
  return finished
}

/** What a placement would score at its joints. */
export function finishedJoints(state: State, placement: usize, size: i32): f32 {
  let finished: f32 = 0
  for (let i = 0; i < size; i++) finished += changeJoints(state, cellOf(placement, i), -1)
  for (let i = 0; i < size; i++) changeJoints(state, cellOf(placement, i), 1)
  return finished
}
