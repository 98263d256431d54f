// A figure can be invented as on a table, by *laying* the pieces side by side. Until the last one is
// laid they are pins, and the board is just the cells under them.

import { markCells } from '../../puzzle/edits/board'
import { pinPiece, unpin } from '../../puzzle/edits/pins'
import { gridNamed } from '../../puzzle/grids/grids'
import { boardCells, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { Occupancy } from '../../puzzle/rules'

/** How many pieces are still to be laid. It is 0 for a solid, and for a board with a cell that no pin covers. */
export function leftToLay({ grid, board, pieces, placed }: Puzzle): number {
  const pinnedArea = placed.reduce((sum, { cells }) => sum + cells.length, 0)
  if (gridNamed(grid).isSolid || pinnedArea < boardCells(board).length) return 0
  return Math.max(0, pieces.reduce((sum, { count }) => sum + count.min, 0) - placed.length)
}

/** The last piece finishes the figure: the pins come off, since they would give its answer away. */
export function layPiece(puzzle: Puzzle, piece: PlacedPiece): Puzzle {
  const laid = pinPiece(markCells(puzzle, piece.cells, 'required'), piece)
  return leftToLay(laid) > 0 ? laid : unpin(laid, laid.placed)
}

export function liftLaid(puzzle: Puzzle, pin: PlacedPiece): Puzzle {
  return markCells(unpin(puzzle, [pin]), pin.cells, 'empty')
}

/** The room around the laid pieces, which has no edge. */
export class Tabletop extends Occupancy {
  constructor(puzzle: Puzzle) {
    super(puzzle, puzzle.placed)
  }

  protected override isWithin(): boolean {
    return true
  }
}
