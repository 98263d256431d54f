// A pin, a tick and a cross. The last two are paths to stroke, which reach `arm` from their middle.

import type { Point } from '../puzzle/grids/grid'
import { circlePath, linePath } from './path'
import type { Mark } from './picture'
import type { Spot } from './spots'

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

export function pinMarks({ at: { x, y }, radius }: Spot, ink: string): Mark[] {
  const at = (along: number): Point => ({ x: x + along * radius, y: y - along * radius })
  return [
    { type: 'path', path: linePath([at(-0.42), at(0)]), stroke: ink, strokeWidth: 0.12 * radius },
    { type: 'path', path: circlePath(at(0.16), 0.3 * radius), fill: ink },
  ]
}
