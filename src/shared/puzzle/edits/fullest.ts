// "As many as fit" is the rule `fullest`, which decides nothing unless cells may stay empty and pieces
// may stay out. So the switch also *loosens* the puzzle: one T on a 9×9 board becomes any number of Ts
// on 81 optional cells. What was loosened is marked, to be tightened when the switch goes off.

import { balanceOf } from '../balance'
import { formKey } from '../grids/cells'
import { gridNamed } from '../grids/grids'
import { type Board, boardCells, type Piece, type Puzzle } from '../puzzle'

/** Whether gaps are likely: the areas differ or have a range, or one shape alone has to tile. */
export function mayLeaveGaps(puzzle: Puzzle): boolean {
  const { board, pieces, excess } = balanceOf(puzzle)
  const isExact = excess === 0 && pieces.min === board.max && puzzle.pieces.length > 1
  return board.max > 0 && pieces.max > 0 && !isExact
}

function hasRange(pieces: readonly Piece[]): boolean {
  return pieces.some(({ count }) => count.min !== count.max)
}

/** Why `fullest` decides nothing in this puzzle, if it is on and that is so. */
export function whyFullestIsIdle({ fullest, board, pieces }: Puzzle): string | undefined {
  if (!fullest) return undefined
  if (board.cells.length > 0 && board.optional.length === 0) return 'every cell must be covered'
  return pieces.length > 0 && !hasRange(pieces) ? 'every count is exact' : undefined
}

/** With `fullest`, makes every cell of a new board optional, unless the board has optional cells. */
export function loosenBoard(puzzle: Puzzle): Puzzle {
  if (!puzzle.fullest) return puzzle
  const { loosened: _, ...board } = puzzle.board
  if (board.optional.length > 0) return { ...puzzle, board }
  return { ...puzzle, board: { ...board, cells: [], optional: board.cells, loosened: true } }
}

function tightenBoard({ loosened, ...board }: Board): Board {
  return loosened ? { ...board, cells: boardCells(board), optional: [] } : board
}

/** The piece with its count as the user's own, which switching off leaves alone. */
export function unmarked({ exactCount: _, ...piece }: Piece): Piece {
  return piece
}

/** With `fullest`, marks the counts of new pieces for `loosenCounts`, unless one of them is a range. */
export function markCounts({ fullest }: Puzzle, pieces: readonly Piece[]): readonly Piece[] {
  if (!fullest) return pieces
  if (hasRange(pieces)) return pieces.map(unmarked)
  return pieces.map((piece) => ({ ...piece, exactCount: piece.count.min }))
}

/**
 * Gives each marked piece its range. One shape alone, or with its mirror twin, may be used any number
 * of times. In a set of several shapes each may be used up to its count.
 */
export function loosenCounts(puzzle: Puzzle): Puzzle {
  if (!puzzle.fullest || puzzle.pieces.every(({ exactCount }) => exactCount === undefined)) {
    return puzzle
  }
  const shapeOf = ({ cells }: Piece): string => formKey(gridNamed(puzzle.grid), cells, 'free')
  const inUse = puzzle.pieces.filter(({ count, exactCount }) => (exactCount ?? count.max) !== 0)
  const isOneShape = inUse.every((piece) => shapeOf(piece) === shapeOf(inUse[0]))
  const pieces = puzzle.pieces.map((piece) => {
    const { count, exactCount } = piece
    if (exactCount === undefined) return piece
    const max = isOneShape && exactCount > 0 ? null : exactCount
    return { ...piece, count: { ...count, min: 0, max } }
  })
  return { ...puzzle, pieces }
}

/** The pieces with the counts that they had before they were loosened, or as many as are pinned. */
export function tightPieces({ fullest, pieces, placed }: Puzzle): readonly Piece[] {
  if (!fullest) return pieces
  return pieces.map((piece) => {
    if (piece.exactCount === undefined) return piece
    const pinned = placed.filter((pin) => pin.piece === piece.name).length
    const copies = Math.max(piece.exactCount, pinned)
    return { ...unmarked(piece), count: { ...piece.count, min: copies, max: copies } }
  })
}

export function toggleFullest(puzzle: Puzzle): Puzzle {
  const { fullest, ...plain } = puzzle
  if (fullest) return { ...plain, board: tightenBoard(puzzle.board), pieces: tightPieces(puzzle) }
  const ticked = { ...puzzle, fullest: true }
  return loosenBoard(loosenCounts({ ...ticked, pieces: markCounts(ticked, puzzle.pieces) }))
}
