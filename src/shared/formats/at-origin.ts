import { slide, sortCells } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'

/** The least and the greatest value of one coordinate. */
export function extent(cells: readonly Cell[], axis: number): [least: number, greatest: number] {
  return [
    cells.reduce((least, cell) => Math.min(least, cell[axis]), Infinity),
    cells.reduce((greatest, cell) => Math.max(greatest, cell[axis]), -Infinity),
  ]
}

/** The cells in reading order, slid as far as it takes for x and y in `whole`, and a solid's z, to start at 0. */
export function atOrigin(
  cells: readonly Cell[],
  whole: readonly Cell[] = cells,
  isSolid = false,
): Cell[] {
  const [[left], [top]] = [extent(whole, 0), extent(whole, 1)]
  const bottom = isSolid ? extent(whole, 2)[0] : 0
  return sortCells(cells).map((cell) => slide(cell, -left, -top, -bottom))
}
