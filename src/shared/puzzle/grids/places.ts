// Places in space. They are the same however a solid's layers are drawn, and a flat grid lies at z = 0.

import { oncePer } from '../../once-per'
import { slide, slideBetween } from './cells'
import type { Cell, Grid, Isometry, Point, Vector } from './grid'
import { applied, dot, inverse, type Matrix, minus } from './matrices'
import { cheapest } from './plane'

const originOf = (grid: Grid): Cell => grid.cellsAt(0, 0)[0]

/** The matrix whose columns are what the shortest slides along x, y and z give. A flat grid keeps z. */
function matrixOf(grid: Grid, stepTo: (next: Cell) => Vector): Matrix {
  const step = (...by: Vector): Vector => stepTo(slide(originOf(grid), ...by))
  const columns = [step(1, 0, 0), step(0, 1, 0), grid.isSolid ? step(0, 0, 1) : [0, 0, 1]]
  return [0, 1, 2].flatMap((row) => columns.map((column) => column[row]))
}

/** Between slides, which may be fractions, and places as seen from the cell at the origin. */
const axesOf = oncePer((grid: Grid) => {
  const start = grid.place(originOf(grid))
  const toSpace = matrixOf(grid, (next) => minus(grid.place(next), start))
  return { start, toSpace, toSlide: inverse(toSpace) }
})

export function plus(a: Vector, b: Vector): Vector {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

export function distanceInSpace(a: Vector, b: Vector): number {
  return Math.hypot(...minus(a, b))
}

/** The mean of these places, or the origin when there are none. */
export function meanPlace(places: readonly Vector[]): Vector {
  const [x, y, z] = places.reduce(plus, [0, 0, 0])
  const count = Math.max(1, places.length)
  return [x / count, y / count, z / count]
}

/** The slide that brings one place about to another, and the gap that it leaves. */
export function roundedSlide(grid: Grid, from: Vector, to: Vector): { by: Vector; gap: number } {
  const { toSpace, toSlide } = axesOf(grid)
  const [x, y, z] = applied(toSlide, minus(to, from))
  const by: Vector = [Math.round(x) + 0, Math.round(y) + 0, Math.round(z) + 0]
  return { by, gap: distanceInSpace(plus(from, applied(toSpace, by)), to) }
}

/** The place that a slide by these fractions leads to. */
export function slidPlace(grid: Grid, from: Vector, by: Vector): Vector {
  return plus(from, applied(axesOf(grid).toSpace, by))
}

/** Moves a place as `grid.transform` moves the cells round it. */
export function transformPlace(grid: Grid, place: Vector, isometry: Isometry): Vector {
  const { start, toSlide } = axesOf(grid)
  const image = grid.transform(originOf(grid), isometry)
  const turn = matrixOf(grid, (next) => slideBetween(grid, image, grid.transform(next, isometry)))
  return slidPlace(grid, grid.place(image), applied(turn, applied(toSlide, minus(place, start))))
}

/** The cells whose x and y, and a solid's z, are within `reach` of those of a cell near this place. */
export function cellsNear(grid: Grid, place: Vector, reach: number): Cell[] {
  const [x, y, z] = grid.isSolid
    ? roundedSlide(grid, axesOf(grid).start, place).by
    : grid.cellAt({ x: place[0], y: place[1] })
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach)
  return (grid.isSolid ? steps : [0]).flatMap((dz) =>
    steps.flatMap((dy) => steps.flatMap((dx) => grid.cellsAt(x + dx, y + dy, z + dz))),
  )
}

/** Of a solid in layers: the cell that is shown most nearly above this one, or below. */
export function cellInNextLayer(grid: Grid, cell: Cell, step: 1 | -1): Cell {
  const next = slide(cell, 0, 0, step)
  if (grid.layers?.shows(next)) return next
  const layer = grid.layers?.cells().filter(([, , z]) => z === next[2]) ?? []
  const gap = (other: Cell): number => distanceInSpace(grid.place(other), grid.place(cell))
  return layer.length > 0 ? cheapest(layer, gap) : cell
}

/** What to add to a place in layer z, as seen from above, to find where that layer draws it. */
export function layerShift(grid: Grid, z: number): Point {
  const [cell] = grid.cellsAt(0, 0, z)
  const [{ x, y }, place] = [grid.centre(cell), grid.place(cell)]
  return { x: x - place[0], y: y - place[1] }
}

/** A solid's quarter turn that tips its top most nearly this way, as seen from above. */
export function tipOf(grid: Grid, { x, y }: Point): Isometry {
  // Balls tip along diagonals. Leaning to one side gives each of the four ways a diagonal of its own.
  const wanted = [-y + 0.1 * x, x + 0.1 * y, 0]
  const tips = grid.isometries.filter(
    ({ axis, mirrored, degrees }) => axis && !mirrored && degrees % 180 === 90,
  )
  return cheapest(tips, ({ axis = [], degrees }) => dot(axis, wanted) * (degrees === 90 ? -1 : 1))
}
