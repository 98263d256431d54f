import { balanceOf } from '../../puzzle/balance'
import { markCells, replaceBoard } from '../../puzzle/edits/board'
import { reconcile } from '../../puzzle/edits/reconcile'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'

/** The pieces' area with every copy, or with the required copies when there is no most. */
export function piecesArea(puzzle: Puzzle): number {
  const { min, max } = balanceOf(puzzle).pieces
  return max === Infinity ? min : max
}

/**
 * The puzzle on a board of a suggested size, as it is both checked and taken. With `leavesOpen` the
 * sweep groups stay where they lie on that board. If cells are to spare, any cell may stay empty.
 */
export function onSuggestedBoard(
  puzzle: Puzzle,
  cells: readonly Cell[],
  leavesOpen: boolean,
): Puzzle {
  const { sweep, cellLabels } = puzzle
  const bare = replaceBoard(puzzle, cells)
  const resized = leavesOpen ? reconcile({ ...bare, sweep, cellLabels }) : bare
  const spare = cells.length - resized.sweep.length - piecesArea(puzzle)
  return spare > 0 && piecesArea(puzzle) > 0 ? markCells(resized, cells, 'optional') : resized
}
