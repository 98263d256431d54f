// A grid's own chessboard. Tiles that share an edge differ in shade, and sticks have one for each direction.

import type { Cell, Grid } from './grid'

export function shadeCount(grid: Grid): number {
  const sorts = grid.cellsAt(0, 0).length
  if (sorts > 1) return sorts
  return grid.pattern === 'Hex' ? 3 : 2
}

/** From 0, and below `shadeCount`. */
export function shadeOf(grid: Grid, [x, y, o]: Cell): number {
  const count = shadeCount(grid)
  return o ?? (((x - y) % count) + count) % count
}
