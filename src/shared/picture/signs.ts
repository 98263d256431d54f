// A tick and a cross, as paths to stroke. Each reaches `arm` from its middle.

import type { Point } from '../puzzle/grids/grid'
import { linePath } from './path'

export function crossPath({ x, y }: Point, arm: number): string {
  const stroke = (slope: number): string =>
    linePath([-arm, arm].map((step) => ({ x: x + step, y: y + slope * step })))
  return stroke(1) + stroke(-1)
}

export function tickPath({ x, y }: Point, arm: number): string {
  return linePath([
    { x: x - arm, y: y + 0.1 * arm },
    { x: x - 0.3 * arm, y: y + 0.8 * arm },
    { x: x + arm, y: y - 0.8 * arm },
  ])
}
