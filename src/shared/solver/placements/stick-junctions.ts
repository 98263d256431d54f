// Pieces made of sticks compete for the points where sticks meet. Four square sticks at a point have
// room for two bends. A bend takes one of those, and a straight, a T or a cross takes both. Two ends
// that lie side by side take none, but leave room for only one, and so waste the other.
//
// The Aztec diamond has room for 100 bends and its pieces need 94, so a solution wastes only 6.

import type { Junctions } from '../../cover/kernel/junctions'
import { cellKey } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import { sticksAtPoint } from '../../puzzle/grids/segments'
import type { Formulation } from './formulation'
import type { Layout } from './layout'
import { leastWeight } from './weighting'

/** Every node has a copy of all the points, and on a larger board no search is ever finished. */
const MOST_STICKS = 1000
/** A margin for floating point, wherever a whole number is to be rounded. */
const NUDGE = 1e-6

/** By point: the sticks that end there, in order round it, by their index in `cells`, or -1. */
function spokesOf(grid: Grid, cells: readonly Cell[]): Map<string, number[]> {
  const degree = sticksAtPoint(grid)
  const points = new Map<string, number[]>()
  cells.forEach((cell, index) => {
    const centre = grid.centre(cell)
    for (const vertex of grid.vertices(cell)) {
      const { x, y } = grid.toPlane(vertex)
      const turns = Math.atan2(centre.y - y, centre.x - x) / (2 * Math.PI) + 1 + NUDGE
      const spokes = points.get(cellKey(vertex)) ?? new Array<number>(degree).fill(-1)
      spokes[Math.floor(turns * degree) % degree] = index
      points.set(cellKey(vertex), spokes)
    }
  })
  return points
}

/** How many sharp bends a point loses room for when a piece has these spokes. An end counts as none. */
function bendsDisplaced(spokes: readonly number[], degree: number): number {
  if (spokes.length < 2) return 0
  const gaps = spokes.map((spoke, i) => (spokes[i + 1] ?? spokes[0] + degree) - spoke - 1)
  return gaps.reduce((bends, gap) => bends - (gap >> 1), degree >> 1)
}

/** The points of a puzzle of sticks. A point's items are its sticks, and then the claims on it. */
export function stickJunctions(layout: Layout, formulation: Formulation): Junctions | undefined {
  const { grid } = layout
  const { itemOfCell, firstPointItem, remainder, bounds, placements } = formulation
  const suits = grid.drawnAs === 'strokes' && layout.cells.length <= MOST_STICKS
  if (!suits || placements.length === 0) return undefined
  const degree = sticksAtPoint(grid)
  const points = spokesOf(grid, layout.cells)
  for (const spokes of points.values()) {
    spokes.forEach((cell, spoke) => (spokes[spoke] = cell < 0 ? -1 : itemOfCell[cell]))
  }
  for (const [key, claim] of remainder.points) {
    const [x, y] = key.split(',').map(Number)
    points.get(cellKey(grid.vertices([x, y, 0])[0]))?.push(firstPointItem + claim)
  }

  const width = [...points.values()].reduce((most, { length }) => Math.max(most, length), 0)
  const places = Array.from({ length: width }, (_, place) => place)
  const worthOf = (has: (spoke: number) => boolean): number =>
    bendsDisplaced(places.slice(0, degree).filter(has), degree)
  const kindWorths = layout.kinds.map(({ orientations }) =>
    [...spokesOf(grid, [...orientations.values()][0]).values()].reduce(
      (sum, spokes) => sum + worthOf((spoke) => spokes[spoke] >= 0),
      0,
    ),
  )
  return {
    width,
    items: [...points.values()].flatMap((items) => places.map((place) => items[place] ?? -1)),
    worths: Array.from({ length: 2 ** width }, (_, part) =>
      worthOf((spoke) => ((part >> spoke) & 1) === 1),
    ),
    leastWorth: Math.ceil(leastWeight(layout, bounds, kindWorths, remainder.required) - NUDGE),
  }
}
