import { cellKey, compareCells, keySet } from './grids/cells'
import type { Cell } from './grids/grid'
import { gridNamed } from './grids/grids'
import { boardCells, type PlacedPiece, type Puzzle } from './puzzle'
import type { BoardSymmetry } from './symmetries'

/** Two board cells that share an edge or, for sticks, an end point. */
export type Join = readonly [Cell, Cell]

/** Every join of the board, once. */
export function joinsOf({ grid, board }: Pick<Puzzle, 'grid' | 'board'>): Join[] {
  const { neighbours } = gridNamed(grid)
  const cells = boardCells(board)
  const onBoard = keySet(cells)
  return cells.flatMap((cell) =>
    neighbours(cell)
      .filter((next) => compareCells(cell, next) < 0 && onBoard.has(cellKey(next)))
      .map((next): Join => [cell, next]),
  )
}

/** The joins whose cells lie in different pieces, or of which just one is empty. */
export function bordersOf(joins: readonly Join[], pieces: readonly PlacedPiece[]): Join[] {
  const owners = new Map(
    pieces.flatMap(({ cells }, owner) => cells.map((cell) => [cellKey(cell), owner] as const)),
  )
  return joins.filter(([a, b]) => owners.get(cellKey(a)) !== owners.get(cellKey(b)))
}

function joinKey(cells: readonly Cell[]): string {
  return cells.map(cellKey).sort().join(' ')
}

/** The mismatched borders, which the symmetry does not map onto borders. The others make up its score. */
export function mismatchedBorders(borders: readonly Join[], { apply }: BoardSymmetry): Join[] {
  const keys = new Set(borders.map(joinKey))
  return borders.filter((border) => !keys.has(joinKey(border.map(apply))))
}
