import type { Point } from '@shared/puzzle/grids/grid'

/** The direction on screen of each arrow key. */
export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}

/** How far an arrow key turns a solid. */
export const DEGREES_PER_KEY = 15
