/** A solved puzzle: its outline is the board, and each connected run of one letter is a piece. */
import { shapeKey } from '../../puzzle/grids/cells'
import { FIT, quote } from '../reading'
import {
  cellsOf,
  type Drawing,
  groupedBy,
  isFilled,
  lineOf,
  marksIn,
  marksOf,
  partsOf,
  runsOf,
  type Square,
  squaresWhere,
} from './drawing'
import { boardOf, type Interpretation } from './interpretation'
import { isBlank, isEmoji, isGap, isLetter, isMark } from './marks'
import { piecesOf } from './pieces'

/** From this many different symbols on, symbols name pieces as letters do. */
const LEAST_PIECE_SYMBOLS = 3

/** A mark that could be a piece or a hole. */
interface Unclear {
  readonly mark: string
  readonly isPiece: boolean
  /** Whether there is nothing to decide by. */
  readonly isGuess?: boolean
}

export function cellsOrPieces(drawing: Drawing, [first, second]: readonly string[]): string {
  return `${lineOf(drawing, second)}: ${quote(first)} and ${quote(second)} could be cells of a board or pieces of a solved puzzle; use one mark for a board, or other letters for pieces`
}

/** The marks that surely name pieces. */
function lettersOf(drawing: Drawing): string[] {
  const marks = marksIn(drawing).filter(isFilled)
  const symbols = marks.filter((mark) => !isLetter(mark) && !isEmoji(mark))
  return symbols.length >= LEAST_PIECE_SYMBOLS ? marks : marks.filter(isLetter)
}

/** In a picture most letters have their like beside them, and in words they have not. */
function isPicture(drawing: Drawing, letters: readonly string[]): boolean {
  if (letters.length < 2) return false
  const named = new Set(letters)
  const squares = squaresWhere(drawing, (mark) => named.has(mark))
  const alone = runsOf(drawing.grid, squares).filter((run) => run.length === 1)
  return (
    3 * alone.filter(([{ mark }]) => !/x/i.test(mark) || letters.length < 3).length <=
    squares.length
  )
}

/** Whether it is a solved puzzle in letters that no board is drawn in. */
export function isSolvedPicture(drawing: Drawing): boolean {
  const letters = lettersOf(drawing)
  return !letters.every(isMark) && isPicture(drawing, letters)
}

/** A piece's number may be 0, and its colour black or white. But so may a hole's. */
function judgeBackground(drawing: Drawing, mark: string, letters: readonly string[]): Unclear {
  const runsIn = (marks: readonly string[]): Square[][] =>
    runsOf(
      drawing.grid,
      squaresWhere(drawing, (each) => marks.includes(each)),
    )
  const [own, others] = [runsIn([mark]), runsIn(letters)]
  const sizes = new Set(others.map((run) => run.length))
  const hasOtherGaps = marksIn(drawing).some(
    (each) => isGap(each) && each !== mark && !isBlank(each),
  )
  if (mark === '0' && hasOtherGaps) return { mark, isPiece: true }
  if (own.length > 1 && others.length === letters.length) return { mark, isPiece: false }
  if (own.length === 1 && sizes.size === 1) return { mark, isPiece: sizes.has(own[0].length) }
  return { mark, isPiece: false, isGuess: mark === '0' }
}

/** An X blocks a square in many drawings. It stands out by its case, or by being single cells. */
function isOddX(drawing: Drawing, mark: string, letters: readonly string[]): boolean {
  if (mark !== 'X' && mark !== 'x') return false
  const sameCase = mark === 'X' ? /\p{Lu}/u : /\p{Ll}/u
  if (!letters.some((letter) => letter !== mark && sameCase.test(letter))) return true
  const own = squaresWhere(drawing, (each) => each === mark)
  return partsOf(drawing.grid, own).length === own.length
}

function unclearMarks(drawing: Drawing, letters: readonly string[]): Unclear[] {
  const inNumbers = letters.some((letter) => /^([2-9]|\d\d+)$/.test(letter))
  return marksIn(drawing).flatMap((mark): Unclear[] => {
    if (letters.includes(mark))
      return isOddX(drawing, mark, letters) ? [{ mark, isPiece: true }] : []
    if (mark === '0' ? inNumbers : /[⬛⬜]/.test(mark) && letters.some(isEmoji)) {
      return [judgeBackground(drawing, mark, letters)]
    }
    return isGap(mark) ? [] : [{ mark, isPiece: false }]
  })
}

function warningOf({ mark, isPiece }: Unclear): string {
  return isPiece
    ? `${quote(mark)} was read as a piece; if it marks blocked squares, type a dot for it`
    : `${quote(mark)} was read as a hole; if it is a piece, type a letter for it`
}

/** A program's output lists one solution after another, all with the same outline and letters. */
function firstOfList(squares: Square[]): Square[] | undefined {
  const blocks = groupedBy(squares, 'block')
  const keyOf = (block: Square[]): string => `${shapeKey(cellsOf(block))} ${marksOf(block).sort()}`
  const isTall = blocks[0].some(({ cell }) => cell[1] !== blocks[0][0].cell[1])
  const isList = blocks.length > 1 && isTall && new Set(blocks.map(keyOf)).size === 1
  return isList ? blocks[0] : undefined
}

function solvedWith(
  drawing: Drawing,
  letters: readonly string[],
  unclear: readonly Unclear[],
): Interpretation {
  const pieceMarks = new Set(letters)
  for (const { mark, isPiece } of unclear) pieceMarks[isPiece ? 'add' : 'delete'](mark)
  const all = squaresWhere(drawing, (mark) => pieceMarks.has(mark))
  const first = firstOfList(all)
  const squares = first ?? all
  const isStar = ({ mark, isPiece }: Unclear): boolean => mark === '*' && !isPiece
  const notes = unclear.map(({ mark, isPiece }) => `${mark} as a ${isPiece ? 'piece' : 'hole'}`)
  return {
    meaning: ['A solved puzzle', ...notes].join(', '),
    fit: FIT.usual,
    board: boardOf(squares, { allRequired: true }),
    pieces: piecesOf(drawing.grid, runsOf(drawing.grid, squares)),
    warnings: [
      ...unclear.filter((each) => !isStar(each)).map(warningOf),
      ...(first ? ['there are several solutions, and only the first was read'] : []),
    ],
    joinsBlocks: !first,
  }
}

export function asSolved(drawing: Drawing): Interpretation[] {
  const letters = lettersOf(drawing)
  if (!isPicture(drawing, letters)) return []
  const unclear = unclearMarks(drawing, letters)
  const guess = unclear.find(({ isGuess }) => isGuess)
  const doubt = letters.every(isMark)
    ? cellsOrPieces(drawing, letters)
    : guess &&
      `${lineOf(drawing, guess.mark)}: 0 could be a gap or a piece; type a gap as a dot, and a piece as a letter`
  const others = unclear.map((turned) => ({
    ...solvedWith(
      drawing,
      letters,
      unclear.map((each) => (each === turned ? { ...each, isPiece: !each.isPiece } : each)),
    ),
    fit: turned.mark === '*' ? FIT.unlikely : FIT.possible,
  }))
  return [solvedWith(drawing, letters, unclear), ...others].map((each) => ({ ...each, doubt }))
}

/** A solved puzzle as a board for other pieces. */
export function asOutline(drawing: Drawing): Interpretation[] {
  if (!isSolvedPicture(drawing)) return []
  return asSolved(drawing).map((each) => ({ ...each, pieces: undefined }))
}
