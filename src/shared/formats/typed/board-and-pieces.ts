/**
 * A board with its pieces drawn above, below or beside it. The board is the largest part:
 *
 *     ####   ###   ##
 *     ##           #
 */
import type { Board, Piece } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import { FIT, quote } from '../reading'
import { chequered } from './chequered'
import {
  type Drawing,
  groupedBy,
  isFilled,
  marksIn,
  marksOf,
  partsOf,
  runsOf,
  type Square,
  squaresWhere,
} from './drawing'
import { boardOf, holds, type Interpretation } from './interpretation'
import { isBlank, isGap, isLetter, isOptional } from './marks'
import { piecesOf } from './pieces'

const MEANING = 'A board and its pieces'

function withCounts(pieces: readonly Piece[], count: (piece: Piece) => Piece['count']): Piece[] {
  return pieces.map((piece) => ({ ...piece, count: count(piece) }))
}

/** The readings of a board and pieces whose areas differ. */
export function unequal(board: Board, pieces: readonly Piece[], area: number): Interpretation[] {
  const [cells, fit] = [board.cells.length, FIT.usual]
  const areas = `this was read as a board of ${counted(cells, 'cell')} and pieces of ${formatCount(area)}`
  if (area > cells) {
    return [
      {
        meaning: 'A board and pieces to choose from',
        fit,
        board,
        pieces: withCounts(pieces, ({ count }) => ({ min: 0, max: count.max })),
        warnings: [`${areas} in all, so a solution may leave pieces out`],
      },
    ]
  }
  return [
    { meaning: MEANING, fit, board, pieces, warnings: [`${areas} in all, which cannot fill it`] },
    {
      meaning: 'A board and any number of each piece',
      fit: FIT.possible,
      board,
      pieces: withCounts(pieces, () => ({ min: 0, max: null })),
    },
  ]
}

/** The largest connected part is the board. */
function byLargestPart(drawing: Drawing, squares: Square[]): Interpretation[] {
  const { grid } = drawing
  const [largest, ...others] = partsOf(grid, squares).sort((a, b) => b.length - a.length)
  if (others.length === 0) return []
  const onBoard = new Set(largest)
  const rest = squares.filter((square) => !onBoard.has(square))
  if (rest.some(({ mark }) => isOptional(mark))) return []
  const board = boardOf(largest)
  const boardMarks = marksOf(largest).filter((mark) => !isOptional(mark))
  const addsUp = holds(board, rest.length)
  if (boardMarks.length > 1) return addsUp ? inSeveralMarks(drawing, largest, rest) : []

  const shapes = runsOf(drawing.grid, rest)
  const pieces = piecesOf(grid, shapes)
  // Dots between the parts draw them as one picture, which is more often one board.
  const isApart =
    largest[0].block !== rest[0].block ||
    marksOf(squares).filter((mark) => !isOptional(mark)).length > 1 ||
    !marksIn(drawing).some((mark) => isGap(mark) && !isBlank(mark))
  if (addsUp && shapes.length > 1) {
    const fit = isApart ? FIT.confirmed : FIT.usual
    const guess = 'the largest part was read as the board, and the rest as pieces'
    return [{ meaning: MEANING, fit, board, pieces, warnings: isApart ? [] : [guess] }]
  }
  const isLargerBy = (factor: number): boolean =>
    shapes.every((shape) => factor * shape.length <= largest.length)
  // With a piece to spare a board need not be twice as large, if it is drawn first or last.
  const isAtEnd = [squares[0], squares[squares.length - 1]].some((square) => onBoard.has(square))
  const hasSpare = rest.length > largest.length && shapes.length === others.length
  const standsOut = isLargerBy(hasSpare && isAtEnd ? 1.5 : 2)
  const areLoose = largest[0].block !== rest[0].block || shapes.length === others.length
  return standsOut && areLoose && isApart ? unequal(board, pieces, rest.length) : []
}

/** A board in several marks is chequered like its pieces, or shows them in place. */
function inSeveralMarks({ grid }: Drawing, onBoard: Square[], rest: Square[]): Interpretation[] {
  const tally = (squares: Square[]): string =>
    groupedBy(squares, 'mark')
      .map((group) => `${group[0].mark} ${group.length}`)
      .sort()
      .join()
  const parts = partsOf(grid, rest)
  if (parts.length < 2) return []
  const isPlain = parts.every((part) => marksOf(part).length === 1)
  const coloursAgree = tally(onBoard) === tally(rest)
  if (isPlain && coloursAgree) {
    const pieces = piecesOf(grid, parts)
    return [{ meaning: MEANING, fit: FIT.confirmed, board: boardOf(onBoard), pieces }]
  }
  const marks = marksOf(onBoard)
  const isInBoardMarks = marksOf(rest).every((mark) => marks.includes(mark))
  if (!isInBoardMarks || marks.some(isOptional)) return []
  return [
    {
      meaning: 'A chequered board and its pieces',
      fit: coloursAgree ? FIT.confirmed : FIT.usual,
      ...chequered(grid, onBoard, parts),
      warnings: [`${marks.map(quote).join(' and ')} were read as colours, which must match`],
    },
  ]
}

/** The first or the last block is the board, which may be in several parts or drawn in gaps. */
function byBlock(drawing: Drawing, squares: Square[]): Interpretation[] {
  const last = drawing.rows[drawing.rows.length - 1].block
  if (last === 0) return []
  const typed = squaresWhere(drawing, (mark) => !isBlank(mark), 'apart')
  return [0, last].flatMap((own) => {
    const rest = squares.filter(({ block }) => block !== own)
    const shapes = runsOf(drawing.grid, rest)
    const groups = groupedBy(
      typed.filter(({ block }) => block === own),
      'mark',
    )
    const free = groups.find((group) => group.length === rest.length)
    if (!free || shapes.length < 2) return []
    const { mark } = free[0]
    const isPlain = groups.every((group) => group === free || isGap(group[0].mark)) && !isGap(mark)
    // Four letters below four others are the rows of a solved puzzle, with a stray blank line.
    if (!isPlain && isLetter(mark) && !isGap(mark) && groups.length > 2) return []
    return {
      meaning: MEANING,
      fit: FIT.confirmed,
      board: boardOf(free, { allRequired: true }),
      pieces: piecesOf(drawing.grid, shapes),
      warnings: isPlain
        ? []
        : [
            `the ${quote(mark)} squares were read as the board's cells, as they have the area of the pieces`,
          ],
    }
  })
}

/** With no board at all, every part is a piece. */
function asPieces(drawing: Drawing, squares: Square[]): Interpretation[] {
  const parts = partsOf(drawing.grid, squares)
  const isSet =
    parts.length > 2 && parts.every((part) => marksOf(part).length === 1 && part.length > 1)
  if (!isSet || squares.some(({ mark }) => isOptional(mark))) return []
  return [
    {
      meaning: 'Pieces without a board',
      fit: marksOf(squares).length > 1 ? FIT.usual : FIT.possible,
      board: { cells: [], optional: [] },
      pieces: piecesOf(drawing.grid, parts),
      doubt:
        'these seem to be pieces without a board; draw the board above or below them, or use --pieces if they are the board',
    },
  ]
}

/** Each run of one mark is a piece, where nothing else is expected. */
export function asOnlyPieces(drawing: Drawing): Interpretation {
  const { grid } = drawing
  const squares = squaresWhere(drawing, isFilled, 'apart')
  // Only letters can show which cells in different layers are one piece.
  const groups = marksOf(squares).length > 1 ? [squares] : groupedBy(squares, 'block')
  const pieces = piecesOf(
    grid,
    groups.flatMap((group) => runsOf(grid, group)),
  )
  return { meaning: 'Pieces', fit: FIT.usual, board: { cells: [], optional: [] }, pieces }
}

export function asBoardAndPieces(drawing: Drawing): Interpretation[] {
  const squares = squaresWhere(drawing, isFilled, 'apart')
  if (squares.length === 0) return []
  const found = [...byLargestPart(drawing, squares), ...byBlock(drawing, squares)]
  return found.length > 0 ? found : asPieces(drawing, squares)
}
