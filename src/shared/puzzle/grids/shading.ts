// A grid's own chessboard. Tiles that share an edge differ in shade, but a tan's quarters go by their
// square. Sticks have a shade for each direction.

import type { Shading } from './grid'

export const modulo = (value: number, period: number): number =>
  ((value % period) + period) % period

/** Shades that repeat along each row and each column. Two make a chessboard. */
export function diagonalShading(count: number): Shading {
  return { count, shadeOf: ([x, y]) => modulo(x - y, count) }
}

/** A shade for each value of `o`, or a chessboard where there is no `o`. */
export function shadingBySort(count: number): Shading {
  return count > 1 ? { count, shadeOf: (cell) => cell[2] } : diagonalShading(2)
}
