import { type Colour, colourOf, groupByColour, withColours } from '../cell-colours'
import { cellKey, keySet } from '../grids/cells'
import type { Cell } from '../grids/grid'
import { gridNamed } from '../grids/grids'
import { boardCells, type Puzzle } from '../puzzle'
import { reconcile } from './reconcile'

/** A light wood and a dark one, a red for the grids that need three, and a blue. */
export const USUAL_COLOURS = ['#f0e6d2', '#4a3222', '#c2503a', '#3f76b5'] as const

function recolour(puzzle: Puzzle, colourFor: (cell: Cell) => Colour): Puzzle {
  const { board } = puzzle
  const cells = boardCells(board)
  if (cells.every((cell) => colourFor(cell) === colourOf(board, cell))) return puzzle
  const cellColors = groupByColour(cells, cells.map(colourFor))
  return reconcile({ ...puzzle, board: withColours(board, cellColors) })
}

/** Gives a colour, or none, to those of these cells that are on the board. */
export function colourCells(puzzle: Puzzle, cells: readonly Cell[], colour: Colour): Puzzle {
  const chosen = keySet(cells)
  return recolour(puzzle, (cell) =>
    chosen.has(cellKey(cell)) ? colour : colourOf(puzzle.board, cell),
  )
}

/** Gives tiles that share an edge different colours. Sticks get a colour for each direction. */
export function chequer(puzzle: Puzzle): Puzzle {
  const grid = gridNamed(puzzle.grid)
  return recolour(puzzle, (cell) => USUAL_COLOURS[grid.shading.shadeOf(cell)])
}

export function removeColours(puzzle: Puzzle): Puzzle {
  return recolour(puzzle, () => undefined)
}
