import type { Point } from '../puzzle/grids/grid'
import { between, distance } from '../puzzle/grids/points'
import type { Box } from './picture'

// All path data is made here, of the absolute commands M, L, C and Z, with each point written
// `x,y`. So a path can be moved by rewriting its points, whatever the commands between them.

/** A length without the noise of floating point. */
export function rounded(length: number): number {
  return Math.round(length * 10_000) / 10_000
}

function written({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`
}

export function linePath(points: readonly Point[]): string {
  return `M${points.map(written).join('L')}`
}

export function polygonPath(points: readonly Point[]): string {
  return `${linePath(points)}Z`
}

/** Clockwise from the top left. */
export function boxCorners({ x, y, width, height }: Box): Point[] {
  const [right, bottom] = [x + width, y + height]
  return [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ]
}

/** With its handles this far toward the corner, a cubic curve is all but a quarter circle. */
const HANDLE = 0.5523

function curve(from: Point, corner: Point, to: Point): string {
  const points = [between(from, corner, HANDLE), between(to, corner, HANDLE), to]
  return `C${points.map(written).join(' ')}`
}

/** The curve that cuts a corner. */
export function elbowPath(from: Point, corner: Point, to: Point): string {
  return `M${written(from)}${curve(from, corner, to)}`
}

/** The point halfway along that curve. */
export function elbowMiddle(from: Point, corner: Point, to: Point): Point {
  return between(between(from, to, 0.5), corner, 0.75 * HANDLE)
}

export function circlePath({ x, y }: Point, radius: number): string {
  const at = (dx: number, dy: number): Point => ({ x: x + dx * radius, y: y + dy * radius })
  return [
    elbowPath(at(1, 0), at(1, 1), at(0, 1)),
    curve(at(0, 1), at(-1, 1), at(-1, 0)),
    curve(at(-1, 0), at(-1, -1), at(0, -1)),
    curve(at(0, -1), at(1, -1), at(1, 0)),
    'Z',
  ].join('')
}

export function roundedBoxPath(box: Box, radius: number): string {
  const corners = boxCorners(box)
  const sides = corners.map((corner, i) => {
    const [from, to] = [corners[(i + 3) % 4], corners[(i + 1) % 4]].map((other) =>
      between(corner, other, radius / distance(corner, other)),
    )
    return `${i === 0 ? 'M' : 'L'}${written(from)}${curve(from, corner, to)}`
  })
  return `${sides.join('')}Z`
}

export function movePath(path: string, move: (point: Point) => Point): string {
  return path.replace(/(-?[\d.]+),(-?[\d.]+)/g, (_, x: string, y: string) =>
    written(move({ x: Number(x), y: Number(y) })),
  )
}
