/** A solved puzzle: its outline is the board, and each connected run of one letter is a piece. */
import { shapeKey } from '../../puzzle/grids/cells'
import { square } from '../../puzzle/grids/square'
import { formatCount } from '../../wording'
import { FIT, quote } from '../reading'
import { touchingCopies } from './copies'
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
/** The shape key of the X pentomino. */
const CROSS = '0,0 -1,1 0,1 1,1 0,2'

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

function runsIn(drawing: Drawing, marks: readonly string[]): Square[][] {
  const own = new Set(marks)
  return runsOf(
    drawing.grid,
    squaresWhere(drawing, (each) => own.has(each)),
  )
}

/** A piece's number may be 0, and its colour black or white. But so may a hole's. */
function judgeBackground(drawing: Drawing, mark: string, letters: readonly string[]): Unclear {
  const [own, others] = [runsIn(drawing, [mark]), runsIn(drawing, letters)]
  const sizes = new Set(others.map((run) => run.length))
  const hasOtherGaps = marksIn(drawing).some(
    (each) => isGap(each) && each !== mark && !isBlank(each),
  )
  if (mark === '0' && hasOtherGaps) return { mark, isPiece: true }
  if (own.length > 1 && others.length === letters.length) return { mark, isPiece: false }
  if (own.length === 1 && sizes.size === 1) return { mark, isPiece: sizes.has(own[0].length) }
  // The tenth of ten digits is a piece like the others.
  const hasAllDigits = letters.length === 9 && letters.every((letter) => /^\d$/.test(letter))
  if (own.length === 1 && hasAllDigits) return { mark, isPiece: true }
  return { mark, isPiece: false, isGuess: mark === '0' }
}

/** An X blocks a square in many drawings. It is plainly a piece only as the cross, or after a W. */
function judgeX(drawing: Drawing, mark: string, letters: readonly string[]): Unclear[] {
  const names = letters.filter((letter) => letter !== mark)
  const [own, others] = [runsIn(drawing, [mark]), runsIn(drawing, names)]
  const sameCase = mark === 'X' ? /\p{Lu}/u : /\p{Ll}/u
  const isCross = (run: Square[]): boolean => shapeKey(cellsOf(run), square) === CROSS
  const isInAlphabet = own.length === 1 && names.some((name) => /^[wy]$/i.test(name))
  const isLikeOthers = ({ length }: Square[]): boolean =>
    length > 1 && length === own[0].length && others.some((run) => run.length === length)
  const isPlain = own.every(isCross) || (isInAlphabet && own.every(isLikeOthers))
  const isBoard = own.length === 1 && own[0].length >= others.flat().length
  if ((isPlain || isBoard) && names.some((name) => sameCase.test(name))) return []
  // Where every piece has a name of its own, a mark in several places names none.
  const isScattered = own.length > 1 && others.length === names.length && names.length > 1
  return [{ mark, isPiece: !isScattered || own.every(isLikeOthers) || own.some(isCross) }]
}

function unclearMarks(drawing: Drawing, letters: readonly string[]): Unclear[] {
  const inNumbers = letters.some((letter) => /^([2-9]|\d\d+)$/.test(letter))
  const crosses = letters.flatMap((mark) =>
    /^x$/i.test(mark) ? judgeX(drawing, mark, letters) : [],
  )
  const names = letters.filter((mark) => !crosses.some((x) => x.mark === mark && !x.isPiece))
  return marksIn(drawing).flatMap((mark): Unclear[] => {
    if (letters.includes(mark)) return crosses.filter((x) => x.mark === mark)
    if (mark === '0' ? inNumbers : /[⬛⬜]/.test(mark) && letters.some(isEmoji)) {
      return [judgeBackground(drawing, mark, names)]
    }
    return isGap(mark) ? [] : [{ mark, isPiece: false }]
  })
}

function warningOf({ mark, isPiece }: Unclear): string {
  return isPiece
    ? `${quote(mark)} was read as a piece; if it marks blocked squares, type a dot for it`
    : `${quote(mark)} was read as a hole; if it is a piece, type a letter for it`
}

/** Gaps that have room for a piece may be the empty cells of a part-filled board. */
function roomWarnings(drawing: Drawing, runs: Square[][], unclear: readonly Unclear[]): string[] {
  const smallest = runs.reduce((least, { length }) => Math.min(least, length), Infinity)
  const isEmpty = (mark: string): boolean =>
    isGap(mark) && !isBlank(mark) && !unclear.some((each) => each.mark === mark && each.isPiece)
  const empty = squaresWhere(drawing, isEmpty)
  const room = runsOf(drawing.grid, empty).find(({ length }) => length >= smallest)
  if (!room) return []
  const { mark } = room[0]
  const count = formatCount(empty.filter((square) => square.mark === mark).length)
  return [
    `the ${count} ${quote(mark)} squares were left off the board; if more pieces are to fill them, name all the pieces, as in --pieces pentominoes`,
  ]
}

/**
 * A program's output lists its solutions below or beside one another, all with the same outline and
 * letters.
 */
function firstOfList(drawing: Drawing, squares: Square[]): Square[] | undefined {
  if (drawing.grid.isSolid) return undefined
  const keyOf = (own: Square[]): string =>
    `${shapeKey(cellsOf(own), square)} ${marksOf(own).sort()}`
  const isTall = (own: Square[]): boolean => own.some(({ cell }) => cell[1] !== own[0].cell[1])
  const isList = (list: Square[][]): boolean =>
    list.length > 1 && isTall(list[0]) && new Set(list.map(keyOf)).size === 1
  return [partsOf(drawing.grid, squares), groupedBy(squares, 'block')].find(isList)?.[0]
}

/** One reading, and a second where copies of a piece seem to touch. The likelier comes first. */
function solvedWith(
  drawing: Drawing,
  letters: readonly string[],
  unclear: readonly Unclear[],
  isOutline: boolean,
): Interpretation[] {
  const { grid } = drawing
  const pieceMarks = new Set(letters)
  for (const { mark, isPiece } of unclear) pieceMarks[isPiece ? 'add' : 'delete'](mark)
  const isNamed = (mark: string): boolean => pieceMarks.has(mark)
  const first = firstOfList(drawing, squaresWhere(drawing, isNamed, 'apart'))
  const squares = first ?? squaresWhere(drawing, isNamed)
  const isStar = ({ mark, isPiece }: Unclear): boolean => mark === '*' && !isPiece
  const notes = unclear.map(({ mark, isPiece }) => `${mark} as a ${isPiece ? 'piece' : 'hole'}`)
  const outline = {
    meaning: [isOutline ? 'The outline of a solved puzzle' : 'A solved puzzle', ...notes].join(
      ', ',
    ),
    fit: FIT.usual,
    board: boardOf(squares, { allRequired: true }),
    warnings: [
      ...unclear.filter((each) => !isStar(each)).map(warningOf),
      ...(first ? ['there are several solutions, and only the first was read'] : []),
    ],
    joinsBlocks: !first,
  }
  if (isOutline) return [outline]

  const runs = runsOf(grid, squares)
  const warnings = [...outline.warnings, ...(first ? [] : roomWarnings(drawing, runs, unclear))]
  const withPieces = (shapes: Square[][], ...more: string[]): Interpretation => ({
    ...outline,
    pieces: piecesOf(grid, shapes),
    warnings: [...warnings, ...more],
  })
  const copies = touchingCopies(grid, runs)
  if (!copies) return [withPieces(runs)]
  const touching = `the ${quote(copies.mark)} squares that touch were read as`
  const whole = withPieces(
    runs,
    `${touching} one piece; if they are several, give each its own letter`,
  )
  if (!copies.parted) return [whole]
  const parted = {
    ...withPieces(
      copies.parted,
      `${touching} several copies; if they are one piece, give it another letter`,
    ),
    meaning: `${outline.meaning}, with copies that touch`,
  }
  const [{ length: size }] = copies.parted
  const isOneSet = size > 2 && copies.parted.every(({ length }) => length === size)
  const [likelier, other] = isOneSet ? [parted, whole] : [whole, parted]
  return [likelier, { ...other, fit: FIT.possible }]
}

export function asSolved(drawing: Drawing, isOutline = false): Interpretation[] {
  const letters = lettersOf(drawing)
  if (!isPicture(drawing, letters)) return []
  const unclear = unclearMarks(drawing, letters)
  const guess = unclear.find(({ isGuess }) => isGuess)
  const doubt = letters.every(isMark)
    ? cellsOrPieces(drawing, letters)
    : guess &&
      `${lineOf(drawing, guess.mark)}: 0 could be a gap or a piece; type a gap as a dot, and a piece as a letter`
  const others = unclear.map((turned) => {
    const marks = unclear.map((each) =>
      each === turned ? { ...each, isPiece: !each.isPiece } : each,
    )
    const [likeliest] = solvedWith(drawing, letters, marks, isOutline)
    return { ...likeliest, fit: turned.mark === '*' ? FIT.unlikely : FIT.possible }
  })
  const all = [...solvedWith(drawing, letters, unclear, isOutline), ...others]
  return all.map((each) => ({ ...each, doubt }))
}

/** A solved puzzle as a board for other pieces. */
export function asOutline(drawing: Drawing): Interpretation[] {
  return isSolvedPicture(drawing) ? asSolved(drawing, true) : []
}
