import { oncePer } from '../once-per'
import type { Cell, Grid, Point, Vertex } from '../puzzle/grids/grid'
import { gridNamed } from '../puzzle/grids/grids'
import { inLayers } from '../puzzle/grids/layers'
import { fromDrawn, toDrawn } from '../puzzle/grids/points'
import { boardCells, type Puzzle } from '../puzzle/puzzle'
import type { Box } from './picture'

/** A grid as it is drawn. All points are in drawn coordinates. */
export interface View {
  readonly grid: Grid
  readonly turned: boolean
  point(vertex: Vertex): Point
  centre(cell: Cell): Point
  /** A tile's corners, clockwise, or a segment's two ends. */
  corners(cell: Cell): Point[]
  cellAt(point: Point): Cell
}

export { fromDrawn, toDrawn }

type Shown = Pick<Puzzle, 'grid' | 'turned'> & Partial<Pick<Puzzle, 'board' | 'cellLabels'>>

function viewOn(grid: Grid, turned: boolean): View {
  const point = (vertex: Vertex): Point => toDrawn(grid.toPlane(vertex), turned)
  return {
    grid,
    turned,
    point,
    centre: (cell) => toDrawn(grid.centre(cell), turned),
    corners: (cell) => grid.vertices(cell).map(point),
    cellAt: (drawn) => grid.cellAt(fromDrawn(drawn, turned)),
  }
}

function layOut({ grid: name, turned, board, cellLabels = [] }: Shown, hasRoom: boolean): View {
  const grid = gridNamed(name)
  if (!grid.isSolid || !board) return viewOn(grid, turned)
  // A variant's open cells have left its board, but are still drawn.
  const open = cellLabels.flatMap((label) => (label.open ? [label.cell] : []))
  return viewOn(inLayers(grid, [...boardCells(board), ...open], turned, hasRoom), turned)
}

/**
 * A solid is shown in the layers of its board. Without a board it has no layers, and a piece in that
 * view is drawn whole, from a corner.
 */
export const viewOf = oncePer((puzzle: Shown) => layOut(puzzle, false))

/** As `viewOf`, but a solid's layers have room round the board, and an empty one lies on top. */
export const viewToDrawIn = oncePer((puzzle: Shown) => layOut(puzzle, true))

/** Whether a piece on these cells is drawn whole. One layer of balls is plainer from above. */
export function isFromACorner({ grid }: View, cells: readonly Cell[]): boolean {
  if (!grid.isSolid || grid.layers) return false
  return !grid.isRound || cells.some(([, , z]) => z !== cells[0][2])
}

/** The box around the cells, with a margin on each side. No cells lie at the origin. */
export function boundsOf(view: View, cells: readonly Cell[], margin: number): Box {
  return boxAround(cells.flatMap(view.corners), margin)
}

export function boxAround(points: readonly Point[], margin: number): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of points.length > 0 ? points : [{ x: 0, y: 0 }]) {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x)
    bottom = Math.max(bottom, y)
  }
  return {
    x: left - margin,
    y: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  }
}
