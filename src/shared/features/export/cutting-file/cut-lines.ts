// The closed lines round a part. Each is walked with the solid on its right, so moving its sides to
// the left makes the part larger.

import { innerSides, outlineLoops } from '../../../picture/outline'
import type { View } from '../../../picture/view'
import type { Cell, Point, Vertex } from '../../../puzzle/grids/grid'
import { TOLERANCE } from '../../../puzzle/grids/plane'
import { between, distance } from '../../../puzzle/grids/points'

export type Loop = readonly Point[]

/** As shares of a stick's length: its width, and how far from a lattice point its sides end. */
export const CUT_STICK = { width: 0.24, pullback: 0.3 }

function leftOf(from: Point, to: Point): Point {
  const length = distance(from, to)
  return { x: (to.y - from.y) / length, y: (from.x - to.x) / length }
}

/** The loop, with each side moved `by` to its left. */
export function offsetLoop(loop: Loop, by: number): Point[] {
  return loop.map((corner, i) => {
    const before = leftOf(loop[(i + loop.length - 1) % loop.length], corner)
    const after = leftOf(corner, loop[(i + 1) % loop.length])
    // The moved sides meet on the bisector, the farther out the sharper the corner.
    const reach = by / (1 + before.x * after.x + before.y * after.y)
    return {
      x: corner.x + (before.x + after.x) * reach,
      y: corner.y + (before.y + after.y) * reach,
    }
  })
}

function withoutStraightCorners(loop: Loop): Loop {
  return loop.filter((corner, i) => {
    const before = leftOf(loop[(i + loop.length - 1) % loop.length], corner)
    return distance(before, leftOf(corner, loop[(i + 1) % loop.length])) > TOLERANCE
  })
}

/**
 * Each stick is a bar that stops short of its two lattice points. At a point, the ends of a piece's
 * bars are joined by their convex hull. Pieces that do not cross there have hulls that do not meet,
 * and the hull of all the board's bars holds every one of them.
 */
function stickLoops(view: View, cells: readonly Cell[]): Loop[] {
  interface Spoke {
    readonly from: Point
    readonly to: Point
    readonly far: Vertex
  }
  const spokesAt = new Map<string, Spoke[]>()
  for (const [a, b] of cells.map(view.grid.vertices)) {
    for (const [near, far] of [
      [a, b],
      [b, a],
    ]) {
      const spoke = { from: view.point(near), to: view.point(far), far }
      spokesAt.set(near.join(), [...(spokesAt.get(near.join()) ?? []), spoke])
    }
  }
  const angleOf = ({ from, to }: Spoke): number => Math.atan2(to.y - from.y, to.x - from.x)
  for (const spokes of spokesAt.values()) spokes.sort((a, b) => angleOf(a) - angleOf(b))

  const { width, pullback } = CUT_STICK
  const unwalked = new Set([...spokesAt.values()].flat())
  const loops: Loop[] = []
  for (let spoke of unwalked) {
    const loop: Point[] = []
    while (unwalked.delete(spoke)) {
      const { from, to, far } = spoke
      const left = leftOf(from, to)
      for (const { x, y } of [between(from, to, pullback), between(to, from, pullback)]) {
        loop.push({ x: x + (left.x * width) / 2, y: y + (left.y * width) / 2 })
      }
      // The next spoke clockwise from the way back is the one farthest to the left.
      const onward = spokesAt.get(far.join()) ?? []
      const back = onward.findIndex((each) => distance(each.to, from) < TOLERANCE)
      spoke = onward[(back + 1) % onward.length]
    }
    loops.push(withoutStraightCorners(loop))
  }
  return loops
}

/** The lines round some cells, moved `by` cells outward, or inward if that is negative. */
export function loopsAround(view: View, cells: readonly Cell[], by: number): Loop[] {
  // Where tiles touch at a corner, the walk has to stay with the side that the lines move into.
  const tileLoops = (): Loop[] =>
    by >= 0
      ? outlineLoops(view, cells)
      : outlineLoops(view, cells, 'outside').map((loop) => loop.reverse())
  const loops = view.grid.drawnAs === 'strokes' ? stickLoops(view, cells) : tileLoops()
  return loops.map((loop) => offsetLoop(loop, by))
}

/** The sides that two tiles share, or a line across each stick near either end. */
export function cellLines(view: View, cells: readonly Cell[]): Point[][] {
  if (view.grid.drawnAs === 'strokes') {
    return cells.map(view.corners).flatMap(([a, b]) => {
      const left = leftOf(a, b)
      const across = ({ x, y }: Point): Point[] =>
        [-0.4, 0.4].map((share) => ({
          x: x + left.x * share * CUT_STICK.width,
          y: y + left.y * share * CUT_STICK.width,
        }))
      const inset = CUT_STICK.pullback + 0.02
      return [across(between(a, b, inset)), across(between(b, a, inset))]
    })
  }
  return innerSides(view, cells)
}
