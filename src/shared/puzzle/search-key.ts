// Which fields of a puzzle bear on its solutions and scores. Every field has to be listed here, so a
// new one does not compile until it is either part of the key or declared to be no rule.

import { hasColours, paintingOf, paintKey } from './cell-colours'
import { placeKey, shapeKey } from './grids/cells'
import type { Cell, Grid } from './grids/grid'
import { gridNamed } from './grids/grids'
import { type Board, boardCells, type Piece, type Puzzle } from './puzzle'
import { placedKey } from './rules'

/**
 * For each field, the values that it adds to the key. The app names its stored runs after the key,
 * so a new rule must add nothing to the key of a puzzle that does not use it.
 */
type KeyParts<Fields> = {
  readonly [Field in keyof Required<Fields>]: (whole: Fields, grid: Grid) => readonly unknown[]
}

const noRule = (): [] => []

function partsOf<Fields>(parts: KeyParts<Fields>, whole: Fields, grid: Grid): unknown[] {
  return Object.values<KeyParts<Fields>[keyof Fields]>(parts).flatMap((part) => part(whole, grid))
}

function colourParts(owner: Board | Piece, cells: readonly Cell[]): string[] {
  return hasColours(owner) ? [paintKey(cells, [paintingOf(owner, cells)])] : []
}

const BOARD: KeyParts<Board> = {
  cells: ({ cells }) => [placeKey(cells)],
  optional: ({ optional }) => [placeKey(optional)],
  cellColors: (board) => colourParts(board, boardCells(board)),
  loosened: noRule,
}

const PIECE: KeyParts<Piece> = {
  cells: ({ cells }, grid) => [shapeKey(cells, grid)],
  count: ({ count }) => [count.min, count.max],
  moves: ({ moves }) => [moves],
  cellColors: (piece) => colourParts(piece, piece.cells),
  name: noRule,
  color: noRule,
  exactCount: noRule,
}

const PUZZLE: KeyParts<Puzzle> = {
  grid: ({ grid }) => [grid],
  turned: ({ turned }) => [turned],
  board: ({ board }, grid) => partsOf(BOARD, board, grid),
  pieces: ({ pieces }, grid) => [pieces.map((piece) => partsOf(PIECE, piece, grid))],
  placed: (puzzle) => [puzzle.placed.map((pin) => placedKey(puzzle, pin)).sort()],
  fullest: ({ fullest }) => (fullest ? ['fullest'] : []),
  title: noRule,
  sweep: noRule,
  cellLabels: noRule,
  keptSolutions: noRule,
  cutting: noRule,
  deck: noRule,
}

/** Equal for two puzzles that have the same solutions and scores, however pieces are named and drawn. */
export function searchKey(puzzle: Puzzle): string {
  return JSON.stringify(partsOf(PUZZLE, puzzle, gridNamed(puzzle.grid)))
}
