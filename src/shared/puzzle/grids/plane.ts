import { layerOf, slide } from './cells'
import type { Cell, Grid, Isometry, Point } from './grid'
import { between, centroid, distance } from './points'

/** Lengths in the plane that differ by less than this are equal. */
export const TOLERANCE = 1e-6

export function midpoint(a: Point, b: Point): Point {
  return between(a, b, 0.5)
}

/** The first of the items with the lowest cost. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T {
  return items.reduce((best, item) => (cost(item) < cost(best) - TOLERANCE ? item : best))
}

export function corners(grid: Grid, cell: Cell): Point[] {
  return grid.vertices(cell).map(grid.toPlane)
}

/** The mean of the cells' centres, or the origin when there are none. */
export function middleOf(grid: Grid, cells: readonly Cell[]): Point {
  return cells.length > 0 ? centroid(cells.map(grid.centre)) : { x: 0, y: 0 }
}

/** How far the shortest slide moves a cell. */
export function slideLength(grid: Grid): number {
  const [cell] = grid.cellsAt(0, 0)
  return distance(grid.centre(cell), grid.centre(slide(cell, 1, 0)))
}

/** The cells of the same layer whose x and y are both within `reach` of this one's. */
export function cellsAround(grid: Grid, cell: Cell, reach: number): Cell[] {
  const [x, y] = cell
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach)
  return steps.flatMap((dy) =>
    steps.flatMap((dx) => grid.cellsAt(x + dx, y + dy, layerOf(grid, cell))),
  )
}

function span<T>(items: readonly T[], valueOf: (item: T) => number, margin: number): number[] {
  return [Math.min(...items.map(valueOf)) - margin, Math.max(...items.map(valueOf)) + margin]
}

/** The cells whose centres lie in the smallest upright rectangle that holds these points. */
export function cellsInBox(grid: Grid, points: readonly Point[]): Cell[] {
  const [left, right] = span(points, ({ x }) => x, TOLERANCE)
  const [top, bottom] = span(points, ({ y }) => y, TOLERANCE)
  const isInside = (cell: Cell): boolean => {
    const { x, y } = grid.centre(cell)
    return left <= x && x <= right && top <= y && y <= bottom
  }
  if (grid.layers) return grid.layers.cells().filter(isInside)
  const ends = [left, right].flatMap((x) => [top, bottom].map((y) => grid.cellAt({ x, y })))
  const [firstX, lastX] = span(ends, ([x]) => x, 1)
  const [firstY, lastY] = span(ends, ([, y]) => y, 1)
  const cells: Cell[] = []
  for (let y = firstY; y <= lastY; y++) {
    for (let x = firstX; x <= lastX; x++) cells.push(...grid.cellsAt(x, y))
  }
  return cells.filter(isInside)
}

/** The slides that bring `from` close to `to`, each with the gap that it leaves, closest first. */
export function slidesToward(grid: Grid, from: Point, to: Point): { by: Cell; gap: number }[] {
  const [origin] = grid.cellsAt(0, 0)
  const start = grid.centre(origin)
  const goal = { x: start.x + to.x - from.x, y: start.y + to.y - from.y }
  const [x, y] = grid.cellAt(goal)
  return [0, -1, 1]
    .flatMap((dy) => [0, -1, 1].map((dx) => [x + dx + 0, y + dy + 0]))
    .map((by) => ({ by, gap: distance(grid.centre(slide(origin, by[0], by[1])), goal) }))
    .sort((a, b) => a.gap - b.gap)
}

/** The slide `[dx, dy]` that brings `from` closest to `to`. */
export function snapOffset(grid: Grid, from: Point, to: Point): Cell {
  return slidesToward(grid, from, to)[0].by
}

/** The grid's smallest turn in the plane. */
export function smallestTurn(grid: Grid, clockwise = true): Isometry {
  const turns = grid.isometries.filter(({ mirrored, axis }) => !mirrored && !axis)
  return turns[clockwise ? 1 : turns.length - 1]
}

/** The reflection that swaps these sides of the drawing. Every grid has both. */
export function flipOf(grid: Grid, sides: 'left-right' | 'top-bottom', turned: boolean): Isometry {
  const axis = (sides === 'left-right') === turned ? 0 : 90
  return grid.isometries.filter(({ mirrored, degrees }) => mirrored && degrees === axis)[0]
}

/** The cell that an arrow key leads to, which may be on a solid's next panel. `direction` has length 1. */
export function cellToward(grid: Grid, from: Cell, direction: Point): Cell {
  const start = grid.centre(from)
  // Where two cells lie equally far to either side, rows take turns, so that the path keeps straight.
  const lean = from[1] % 2 === 0 ? 0.01 : -0.01
  return cheapest([from, ...(grid.layers?.cells() ?? cellsAround(grid, from, 2))], (cell) => {
    const [x, y] = [grid.centre(cell).x - start.x, grid.centre(cell).y - start.y]
    const along = x * direction.x + y * direction.y
    const across = Math.abs(x * direction.y - y * direction.x)
    return along > TOLERANCE && along >= across ? along + 1.2 * across - lean * x : Infinity
  })
}
