import type { Point } from './grid'

/** The point a `share` of the way from one point to another. */
export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y)
}

export function centroid(points: readonly Point[]): Point {
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length
  return { x: mean('x'), y: mean('y') }
}

/** Where a point of the grid's plane is drawn. Subtracting from 0, unlike negating, never gives -0. */
export function toDrawn(point: Point, turned: boolean): Point {
  return turned ? { x: 0 - point.y, y: point.x } : point
}

export function fromDrawn(point: Point, turned: boolean): Point {
  return turned ? { x: point.y, y: 0 - point.x } : point
}
