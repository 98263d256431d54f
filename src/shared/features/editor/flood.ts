import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { cellKey, keySet, layerOf, regions } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import { cellsAround, corners, TOLERANCE } from '../../puzzle/grids/plane'
import { distance } from '../../puzzle/grids/points'
import { sticksAtPoint } from '../../puzzle/grids/segments'
import { type Board, boardCells } from '../../puzzle/puzzle'

function inLayerOf(grid: Grid, cell: Cell, cells: readonly Cell[]): Cell[] {
  return cells.filter((each) => layerOf(grid, each) === layerOf(grid, cell))
}

/** Paint runs from a segment to the other sides of its two tiles, so that a loop holds it in. */
function spread(grid: Grid, cell: Cell): Cell[] {
  if (grid.drawnAs === 'tiles') return inLayerOf(grid, cell, grid.neighbours(cell))
  const [a, b] = corners(grid, cell)
  const { x, y } = grid.centre(cell)
  // From the middle of a tile's side to the middle of the tile.
  const reach = Math.tan(Math.PI / sticksAtPoint(grid)) / 2
  const middles = [-reach, reach].map((side) => ({
    x: x + side * (a.y - b.y),
    y: y + side * (b.x - a.x),
  }))
  return cellsAround(grid, cell, 1).filter((other) =>
    middles.some((middle) => distance(grid.centre(other), middle) < reach + TOLERANCE),
  )
}

/** The connected cells in the layer and the state of `start`. The board must enclose empty ones. */
export function flood(grid: Grid, board: Board, start: Cell): Cell[] {
  const alike = [board.cells, board.optional].find((list) => keySet(list).has(cellKey(start)))
  if (alike) return regions(grid, [start, ...inLayerOf(grid, start, alike)])[0]

  const walls = inLayerOf(grid, start, boardCells(board))
  const limits = [0, 1].map((axis) => ({
    low: walls.reduce((low, cell) => Math.min(low, cell[axis]), Infinity),
    high: walls.reduce((high, cell) => Math.max(high, cell[axis]), -Infinity),
  }))
  const seen = keySet([...walls, start])
  const region = [start]
  for (const cell of region) {
    if (limits.some(({ low, high }, axis) => cell[axis] < low || cell[axis] > high)) {
      throw new InputError('That area is open; draw a closed outline around it first.')
    }
    checkLimit(region.length, LIMITS.boardCells, 'cells to fill')
    for (const next of spread(grid, cell)) {
      if (!seen.has(cellKey(next))) region.push(next)
      seen.add(cellKey(next))
    }
  }
  return region
}
