import type { Grid } from '../../puzzle/grids/grid'
import { minus } from '../../puzzle/grids/matrices'
import type { Box } from '../picture'
import { type Body, centresOf } from './body'
import { type Angle, cameraAt } from './camera'

/** A sphere. What it holds stays in the picture at every angle, and keeps its size as it turns. */
export interface Frame {
  readonly middle: readonly number[]
  readonly radius: number
}

export function frameAround(grid: Grid, bodies: readonly Body[]): Frame {
  const centres = centresOf(grid, bodies)
  const middle = [0, 1, 2].map((axis) => {
    const places = centres.length > 0 ? centres.map((centre) => centre[axis]) : [0]
    return (places.reduce((a, b) => Math.min(a, b)) + places.reduce((a, b) => Math.max(a, b))) / 2
  })
  const reach = centres.reduce((most, at) => Math.max(most, Math.hypot(...minus(at, middle))), 0)
  return { middle, radius: reach + 1 }
}

/** The frame a `share` of the way from one to another. */
export function frameBetween(from: Frame, to: Frame, share: number): Frame {
  const along = (a: number, b: number): number => a + (b - a) * share
  return {
    middle: from.middle.map((place, axis) => along(place, to.middle[axis])),
    radius: along(from.radius, to.radius),
  }
}

export function frameBounds({ middle, radius }: Frame, angle: Angle, turned: boolean): Box {
  const { x, y } = cameraAt(angle, turned).project(middle)
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }
}
