/** A drawing of just a board. Usually its marks are the cells, but they may be the blocked squares. */
import { LIMITS } from '../../limits'
import { extent } from '../at-origin'
import { FIT, quote } from '../reading'
import {
  cellsOf,
  type Drawing,
  isFilled,
  lineOf,
  marksIn,
  partsOf,
  type Square,
  squaresWhere,
} from './drawing'
import { boardOf, type Interpretation } from './interpretation'
import { isBlank, isEmoji, isGap, isLetter, isMark, isOptional } from './marks'
import { cellsOrPieces, isSolvedPicture } from './solved'

/** With more different marks than this, it is not a board. */
const MOST_MARKS = 3

export function notAMark(drawing: Drawing, odd: string): string {
  return `${lineOf(drawing, odd)}: ${quote(odd)} is not a mark of a typed board; use # for cells and . for gaps`
}

function doubtOf(drawing: Drawing, marks: string[], hasPieces: boolean): string | undefined {
  if (marks.length < 2) return undefined
  const odd = marks.find((mark) => !isMark(mark))
  if (odd) return notAMark(drawing, odd)
  return marks.every(isLetter) && !hasPieces ? cellsOrPieces(drawing, marks) : undefined
}

/** Every mark is a cell. */
function asDrawn(drawing: Drawing, marks: string[], hasPieces: boolean): Interpretation[] {
  const cellMarks = marks.filter((mark) => !isOptional(mark))
  const doubt = doubtOf(drawing, cellMarks, hasPieces)
  const warnings =
    cellMarks.length > 1
      ? [
          `${cellMarks.map(quote).join(' and ')} were ${cellMarks.length > 2 ? 'all' : 'both'} read as cells; for a gap, type a dot`,
        ]
      : []
  const apart = squaresWhere(drawing, isFilled, 'apart')
  const isWhole = partsOf(drawing.grid, apart).length === 1
  const isLettered = cellMarks.filter(isLetter).length > 1 && !cellMarks.every(isMark)
  const fit = isLettered ? FIT.unlikely : isWhole ? FIT.usual : FIT.possible
  const board = boardOf(squaresWhere(drawing, isFilled))
  const whole = { meaning: 'A board', fit, board, warnings, doubt, joinsBlocks: true }
  const inParts = { ...whole, meaning: 'A board in several parts' }
  if (apart.every(({ block }) => block === 0)) return [isWhole ? whole : inParts]
  return [whole, { ...inParts, board: boardOf(apart), joinsBlocks: false }]
}

/** Only these squares, which have one mark or none, are the cells. */
function only(squares: Square[], fit: number): Interpretation {
  const which = isBlank(squares[0].mark) ? 'the blanks' : `the ${quote(squares[0].mark)} squares`
  return {
    meaning: `A board of ${which}`,
    fit,
    board: boardOf(squares, { allRequired: true }),
    warnings: [`${which} were read as the board's cells, and all others as blocked`],
    joinsBlocks: true,
  }
}

/** The blanks that marks enclose, those that were typed, and those within the marks' rectangle. */
function blankAreas(drawing: Drawing): Square[][] {
  const typed = squaresWhere(drawing, isBlank)
  const marked = cellsOf(squaresWhere(drawing, (mark) => !isBlank(mark)))
  const [[left, right], [top, bottom]] = [extent(marked, 0), extent(marked, 1)]
  if (marked.length === 0 || drawing.grid.name !== 'square') return [[], typed, []]
  const padded = drawing.rows.map((row) => ({
    ...row,
    marks: Array.from({ length: right + 1 }, (_, x) => row.marks[x] ?? ' '),
  }))
  const between = squaresWhere({ ...drawing, rows: padded }, isBlank).filter(
    ({ cell: [x, y] }) => x >= left && y >= top && y <= bottom,
  )
  const isInner = ({ cell: [x, y] }: Square): boolean =>
    x > left && x < right && y > top && y < bottom
  const enclosed = partsOf(drawing.grid, between).filter((part) => part.every(isInner))
  return [enclosed.flat(), typed, between]
}

/** Gaps are the cells, and the marks are blocked. */
function opposites(drawing: Drawing): Interpretation[] {
  const { grid, rows } = drawing
  const widest = rows.reduce((most, { marks }) => Math.max(most, marks.length), 0)
  if (widest * rows.length > 2 * LIMITS.boardCells) return []
  const filled = squaresWhere(drawing, isFilled)
  const gapMarks = marksIn(drawing).filter((mark) => isGap(mark) && !isBlank(mark))
  const marked = gapMarks.map((gap) => squaresWhere(drawing, (mark) => mark === gap))
  const isWhole = (squares: Square[]): boolean => partsOf(grid, squares).length === 1
  const hasNoMarks = filled.length === 0 && marked.length < 2
  const doubt = hasNoMarks ? 'this typed board has no cells; type them as #' : undefined
  // Free cells are connected, and outnumber the blocked ones unless those lie scattered.
  const isLikely = (free: Square[]): boolean =>
    isWhole(free) && (free.length > filled.length || (marked.includes(free) && !isWhole(filled)))
  const [enclosed, typed, between] = blankAreas(drawing)
  const isPadded = rows.every(({ marks }) => marks.length === widest)
  const deliberate = [...marked, enclosed, ...(isPadded ? [typed] : [])]
  return [...marked, ...[enclosed, typed, between].filter(isWhole)].map((free) => ({
    ...only(free, deliberate.includes(free) && isLikely(free) ? FIT.possible : FIT.unlikely),
    ...(doubt && { doubt }),
  }))
}

/** `hasPieces` says that pieces are named for it, so that it was meant as a board. */
export function asBoard(drawing: Drawing, hasPieces: boolean): Interpretation[] {
  const marks = marksIn(drawing).filter(isFilled)
  if (marks.length > MOST_MARKS) return opposites(drawing).map(unlikely)
  const isSolved = isSolvedPicture(drawing)
  const isPair = marks.length === 2 && !marks.some(isOptional)
  // Two letters are two pieces, but two colours may well be free and blocked squares.
  const mayBeEither =
    isPair && (marks.some((mark) => !isLetter(mark) || isEmoji(mark)) || marks.every(isMark))
  const singles = (marks.length > 1 ? marks : []).map((own) =>
    only(
      squaresWhere(drawing, (mark) => mark === own),
      mayBeEither ? FIT.possible : FIT.unlikely,
    ),
  )
  if (isSolved) return [...singles, ...opposites(drawing).map(unlikely)]
  const drawn = marks.length > 0 ? asDrawn(drawing, marks, hasPieces) : []
  const { doubt } = drawn[0] ?? {}
  return [...drawn, ...[...singles, ...opposites(drawing)].map((each) => ({ doubt, ...each }))]
}

function unlikely(interpretation: Interpretation): Interpretation {
  return { ...interpretation, fit: FIT.unlikely }
}
