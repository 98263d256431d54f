import { coloursAmong, withColours } from '../cell-colours'
import type { Cell } from '../grids/grid'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle'
import { coloursMatch, isOnBoard, kindOfPlaced } from '../rules'

/**
 * The last step of an edit: drops the pins, colours, sweep cells and labels that no longer hold.
 * Kept solutions all stay. A placed piece whose shape now belongs to another entry, such as its mirror
 * twin, takes that entry's name.
 */
export function reconcile(puzzle: Puzzle): Puzzle {
  const onBoard = (cell: Cell): boolean => isOnBoard(puzzle, cell)
  const { board } = puzzle
  const coloured = Object.values(board.cellColors ?? {}).flat()
  const holds = (pin: PlacedPiece): boolean =>
    kindOfPlaced(puzzle, pin) !== undefined && pin.cells.every(onBoard) && coloursMatch(puzzle, pin)
  const renamed = (placed: PlacedPiece): PlacedPiece => namedByShape(puzzle, placed)
  return {
    ...puzzle,
    board: coloured.every(onBoard)
      ? board
      : withColours(board, coloursAmong(board, boardCells(board))),
    placed: puzzle.placed.filter(holds).map(renamed),
    sweep: puzzle.sweep.map((list) => list.filter(onBoard)).filter((list) => list.length > 0),
    // The label of an open cell is drawn beside the board's cells.
    cellLabels: puzzle.cellLabels.filter(({ cell, open }) =>
      open ? !onBoard(cell) : onBoard(cell),
    ),
    keptSolutions: puzzle.keptSolutions.map((kept) => kept.map(renamed)),
  }
}

/** The placed piece under the name of an entry that has its shape, if there is one. */
export function namedByShape(puzzle: Puzzle, placed: PlacedPiece): PlacedPiece {
  const names = kindOfPlaced(puzzle, placed)?.entries.map((entry) => puzzle.pieces[entry].name)
  return !names || names.includes(placed.piece) ? placed : { ...placed, piece: names[0] }
}
