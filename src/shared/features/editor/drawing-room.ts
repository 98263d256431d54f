// The panels of a solid's layers follow its board. So that they stay put under the pointer while the
// board is drawn, they also hold a *room*: two cells in opposite corners of the lowest layer.

import { extent } from '../../formats/at-origin'
import { type View, viewToDrawIn } from '../../picture/view'
import type { Cell, Grid, Vector } from '../../puzzle/grids/grid'
import { cellsNear } from '../../puzzle/grids/places'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'

/** Between the centres of a room's two cells, along x and along y. */
const LEAST_REACH = 2

/** The room that holds these cells as seen from above. A flat grid needs none. */
export function roomFor(grid: Grid, cells: readonly Cell[]): Cell[] {
  if (!grid.isSolid) return []
  const places = (cells.length > 0 ? cells : grid.cellsAt(0, 0)).map(grid.place)
  const [[left, right], [top, bottom], [floor]] = [0, 1, 2].map((axis) => extent(places, axis))
  const corners: Vector[] = [
    [left, top, floor],
    [Math.max(right, left + LEAST_REACH), Math.max(bottom, top + LEAST_REACH), floor],
  ]
  return corners.flatMap((corner) => cellsNear(grid, corner, 0))
}

export function viewInRoom({ grid, turned, board }: Puzzle, room: readonly Cell[]): View {
  return viewToDrawIn({
    grid,
    turned,
    board: { cells: [...boardCells(board), ...room], optional: [] },
  })
}
