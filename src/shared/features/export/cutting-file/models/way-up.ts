// Which way up a solid is printed. Lengths here are in cells.

import { oncePer } from '../../../../once-per'
import { cellKey } from '../../../../puzzle/grids/cells'
import type { Cell, Grid, Vector } from '../../../../puzzle/grids/grid'
import { applied, cross, dot, type Matrix, minus } from '../../../../puzzle/grids/matrices'
import { cheapest, TOLERANCE } from '../../../../puzzle/grids/plane'
import { UP, unit } from './model'

const ORIGIN: Cell = [0, 0, 0]

/** A direction that can point up, with the rows of cells that then lie level. */
interface Way {
  readonly up: Vector
  readonly rows: readonly Vector[]
}

function pointKey(point: Vector): string {
  return point.map((length) => Math.round(length * 1000) + 0).join()
}

/** Each plane through the origin and two of these cells gives two ways. The way as drawn is first. */
function waysThrough(grid: Grid, cells: readonly Cell[]): Way[] {
  const others = new Map(cells.map((cell) => [cellKey(cell), cell]))
  others.delete(cellKey(ORIGIN))
  const steps = [...others.values()].map((cell) => minus(grid.place(cell), grid.place(ORIGIN)))
  const normals = steps.flatMap((a) => steps.map((b) => cross(a, b)))
  const ups = [UP, ...normals.filter((normal) => dot(normal, normal) > TOLERANCE).map(unit)]
  return [...new Map(ups.map((up) => [pointKey(up), up])).values()].map((up) => ({
    up,
    rows: steps.filter((step) => Math.abs(dot(step, up)) < TOLERANCE).map(unit),
  }))
}

/** The ways in which the cells lie in layers, and touch their neighbours within each. */
export const layeredWays = oncePer((grid: Grid) => waysThrough(grid, grid.neighbours(ORIGIN)))

/** Balls can also rest on three that do not touch. */
export const allWays = oncePer((grid: Grid) =>
  waysThrough(grid, grid.neighbours(ORIGIN).flatMap(grid.neighbours)),
)

/** The centres, slid so that the least of each coordinate is 0. */
export function atOrigin(centres: readonly Vector[]): Vector[] {
  const least = [0, 1, 2].map((axis) =>
    centres.reduce((low, at) => Math.min(low, at[axis]), Infinity),
  )
  return centres.map((centre) => minus(centre, least))
}

function turn(centres: readonly Vector[], up: Vector, right: Vector): Vector[] {
  const rotation: Matrix = [...right, ...cross(up, right), ...up]
  return atOrigin(centres.map((centre) => applied(rotation, centre)))
}

/**
 * The centres, turned but never mirrored, so that the fewest cells need support, and then so that
 * they lie lowest. A cube needs none on top of another cube, but a ball overhangs the ball under it.
 */
export function bestWayUp(
  centres: readonly Vector[],
  ways: readonly Way[],
  stacks: boolean,
): Vector[] {
  const taken = new Set(centres.map(pointKey))
  const costs = ways.map(({ up }) => {
    const bed = centres.reduce((low, centre) => Math.min(low, dot(centre, up)), Infinity)
    return centres.reduce((cost, centre) => {
      const height = dot(centre, up) - bed
      const isHeld = height < TOLERANCE || (stacks && taken.has(pointKey(minus(centre, up))))
      // All the heights together are less than the square of the number of cells.
      return cost + height + (isHeld ? 0 : centres.length ** 2)
    }, 0)
  })
  const { up, rows } = ways[cheapest([...ways.keys()], (way) => costs[way])]
  // Rows on the plate are closest with the long side of each part along them.
  const depth = (turned: readonly Vector[]): number =>
    turned.reduce((most, [, y]) => Math.max(most, y), 0)
  return cheapest(
    rows.map((right) => turn(centres, up, right)),
    depth,
  )
}
