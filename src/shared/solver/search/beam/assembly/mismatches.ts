// A *mismatch* is a join and its image, of which one is a border and the other lies inside a piece. A
// join is settled as soon as either of its cells has an owner, and a mismatch costs the symmetry's
// score one point for good.

import { at } from '../../../../cover/kernel/assembly/memory'
import { cellCount, cellOf, degree, imageCount, images, neighbours } from './board'
import { ownersOf, State } from './state'

export function setOwner(state: State, placement: usize, size: i32, owner: u8): void {
  for (let i = 0; i < size; i++) store<u8>(ownersOf(state) + cellOf(placement, i), owner)
}

/** The mismatches that a placement would settle. No piece near it may have the same `owner`. */
export function newMismatches(state: State, placement: usize, size: i32, owner: u8): f32 {
  const owners = ownersOf(state)
  let halves = 0
  setOwner(state, placement, size, owner)
  for (let i = 0; i < size; i++) {
    const cell = cellOf(placement, i)
    for (let side = 0; side < degree; side++) {
      const next = at(neighbours, degree * cell + side)
      if (next < 0) continue
      const other = load<u8>(owners + next)
      const isInner = other === owner
      if (isInner ? next < cell : other !== 0) continue
      for (let table = 0; table < imageCount * cellCount; table += cellCount) {
        const a = load<u8>(owners + at(images, table + cell))
        const b = load<u8>(owners + at(images, table + next))
        if ((a | b) === 0 || (a === b) === isInner) continue
        // When the image is settled by this piece too, the mismatch is met from both of its joins.
        halves += (a === owner || a === 0) && (b === owner || b === 0) ? 1 : 2
      }
    }
  }
  setOwner(state, placement, size, 0)
  return <f32>halves / <f32>(imageCount << 1)
}
