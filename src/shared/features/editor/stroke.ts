import { cellKey } from '../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../puzzle/grids/grid'
import { cheapest, corners, midpoint, TOLERANCE } from '../../puzzle/grids/plane'
import { distance } from '../../puzzle/grids/points'

/**
 * The regions that a straight path enters, in order. Regions are convex, so a stretch with both
 * ends in one region lies wholly in it, and halving the other stretches misses none.
 */
function entered<T>(
  from: Point,
  to: Point,
  regionAt: (at: Point) => T,
  key: (region: T) => string,
): T[] {
  if (key(regionAt(from)) === key(regionAt(to))) return []
  if (distance(from, to) < TOLERANCE) return [regionAt(to)]
  const middle = midpoint(from, to)
  return [...entered(from, middle, regionAt, key), ...entered(middle, to, regionAt, key)]
}

export function nearestCorner(grid: Grid, point: Point): Point {
  return cheapest(corners(grid, grid.cellAt(point)), (corner) => distance(corner, point))
}

/** One segment or, when a drag goes exactly through the middle of a tile, those round its side. */
function segmentsBetween(grid: Grid, from: Point, to: Point): Cell[] {
  if (distance(from, to) < TOLERANCE) return []
  const touching = grid.cellAt(from)
  const steps = [touching, ...grid.neighbours(touching)].flatMap((cell) => {
    const [near, far] = corners(grid, cell).sort((a, b) => distance(a, from) - distance(b, from))
    return distance(near, from) < TOLERANCE ? { cell, far } : []
  })
  const { cell, far } = cheapest(steps, (step) => distance(step.far, to))
  return [cell, ...segmentsBetween(grid, far, to)]
}

/**
 * The cells that a drag takes in between two samples. Tiles count when entered. A segment counts
 * when the drag passes from its one end to the other, so that side branches are left alone.
 */
export function cellsAlong(grid: Grid, from: Point, to: Point): Cell[] {
  if (grid.drawnAs === 'tiles') return entered(from, to, grid.cellAt, cellKey)
  const cornerAt = (point: Point): Point => nearestCorner(grid, point)
  const path = [cornerAt(from), ...entered(from, to, cornerAt, ({ x, y }) => `${x},${y}`)]
  return path.slice(1).flatMap((end, i) => segmentsBetween(grid, path[i], end))
}

/** Whether a press means the cell under it. Near the end of a segment it could mean any that meet there. */
export function isOnCell(grid: Grid, point: Point): boolean {
  return grid.drawnAs === 'tiles' || distance(point, grid.centre(grid.cellAt(point))) < 0.3
}
