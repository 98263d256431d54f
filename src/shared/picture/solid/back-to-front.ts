// The order in which to paint the faces of cubes. Once pieces have moved, three faces can each hide a
// part of the next, and pieces can pass through each other, so no sorting by depth would do. Instead a
// face's plane parts all the others, cutting any that cross it, and the far side is painted first.

import type { Vector } from '../../puzzle/grids/grid'
import { cheapest, TOLERANCE } from '../../puzzle/grids/plane'

/** A rectangle that is square to an axis. Its corners `low` and `high` are equal along that axis. */
export interface Rectangle {
  readonly axis: number
  readonly low: readonly number[]
  readonly high: readonly number[]
}

/** So many planes are compared at each parting. */
const PLANES_TRIED = 6
/** A cut face counts for this many faces by which the two sides differ. */
const COST_OF_CUT = 8

export function withPart(place: readonly number[], axis: number, value: number): number[] {
  return place.map((each, i) => (i === axis ? value : each))
}

function parted<T extends Rectangle>(faces: readonly T[], { axis, low: on }: Rectangle): T[][] {
  const at = on[axis]
  const [below, within, above]: T[][] = [[], [], []]
  for (const face of faces) {
    const [isBelow, isAbove] = [face.low[axis] < at - TOLERANCE, face.high[axis] > at + TOLERANCE]
    if (isBelow && isAbove) {
      below.push({ ...face, high: withPart(face.high, axis, at) })
      above.push({ ...face, low: withPart(face.low, axis, at) })
    } else (isBelow ? below : isAbove ? above : within).push(face)
  }
  return [below, within, above]
}

/** Groups of faces that lie in one plane. No face hides any part of a later group. */
export function backToFront<T extends Rectangle>(faces: readonly T[], toward: Vector): T[][] {
  if (faces.length === 0) return []
  const tried = Math.min(PLANES_TRIED, faces.length)
  const partings = Array.from({ length: tried }, (_, i) =>
    parted(faces, faces[Math.floor((i * faces.length) / tried)]),
  )
  const [below, within, above] = cheapest(
    partings,
    ([one, plane, other]) =>
      COST_OF_CUT * (one.length + plane.length + other.length) +
      Math.abs(one.length - other.length),
  )
  const [far, near] = toward[within[0].axis] > 0 ? [below, above] : [above, below]
  return [...backToFront(far, toward), within, ...backToFront(near, toward)]
}
