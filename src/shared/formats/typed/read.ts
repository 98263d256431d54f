/**
 * Reads a typed drawing in three steps: its lines without their captions, the ways to part those
 * into squares (`notations.ts`), and what the squares may stand for. Each interpretation says how well
 * it fits, and the area of the pieces decides where it can.
 */
import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { balanceOf } from '../../puzzle/balance'
import { regions } from '../../puzzle/grids/cells'
import { hex } from '../../puzzle/grids/hex'
import { boardCells, emptyPuzzle, type Piece } from '../../puzzle/puzzle'
import { pieceSetNamed } from '../../puzzle/sets/sets'
import { FENCE } from '../fence'
import { linesOf } from '../lines'
import { type Candidate, FIT, notRecognised, type ReadOptions, TYPED_GRIDS } from '../reading'
import { asBoard, notAMark } from './board'
import { asBoardAndPieces } from './board-and-pieces'
import { splitCaptions } from './captions'
import { isFilled, marksIn } from './drawing'
import { holds, type Interpretation } from './interpretation'
import { layoutWarnings } from './layout-warnings'
import { listRows } from './lists'
import {
  isBlank,
  isDrawable,
  isMark,
  MOST_CHARACTERS,
  plainCharacters,
  SEPARATOR_LINE,
  squaresOf,
} from './marks'
import { type Notation, notationsOf } from './notations'
import { asSizeAndPieces } from './size-and-pieces'
import { asOutline, asSolved } from './solved'
import { isTable, tableRows } from './tables'
import { type TextRow, usualStep } from './text-row'

const SAMPLE_CHARACTERS = 4096

/** What is known beside the text. */
interface Setting {
  readonly grid?: string
  /** The named set, which replaces any pieces that are drawn. */
  readonly pieces?: readonly Piece[]
  readonly area?: number
}

function settingOf({ pieces: name, grid, area }: ReadOptions): Setting {
  if (name === undefined) return { grid, area }
  const set = pieceSetNamed(name)
  if (grid ? grid !== set.grid : !TYPED_GRIDS.some((each) => each === set.grid)) {
    const has = grid ? `is on the ${grid} grid` : 'has squares or hexagons'
    throw new InputError(`a typed board ${has}, and ${set.name} are for the ${set.grid} grid`)
  }
  const pieces = set.pieces()
  return {
    grid: set.grid,
    pieces,
    area: balanceOf({ ...emptyPuzzle(set.grid), pieces }).pieces.min,
  }
}

function textRows(source: string): TextRow[] {
  const all =
    listRows(source) ??
    (isTable(source)
      ? tableRows(source)
      : [...linesOf(source)].map((line) => ({ ...line, position: line.number })))
  const typed = all.filter(
    ({ text }) => text !== '' && !FENCE.test(text) && !SEPARATOR_LINE.test(text),
  )
  // A blank row counts in a spreadsheet, and where all rows are padded to one length.
  const isPadded = typed.every(({ text }) => text.length === typed[0].text.length)
  const rows = typed.filter(({ text }) => isPadded || !isBlank(text) || text.includes('\t'))
  checkLimit(rows.length, LIMITS.boardCells, 'rows')
  const step = usualStep(rows)
  return rows.map((row) => ({ ...row, position: Math.floor(row.position / step) }))
}

/** The notations that are left when the grid is known. */
function onGrid(notations: Notation[], grid: string | undefined): Notation[] {
  if (grid === undefined) return notations
  const own = notations.filter((each) => each.grid.name === grid)
  if (grid !== hex.name) return own.length > 0 ? own : notations
  if (own.length > 0) return own.map((each) => ({ ...each, doubt: undefined, isUnlikely: false }))
  if (notations[0].rows.length === 1) return [{ ...notations[0], grid: hex }]
  throw new InputError(
    'for hexagons, put a space between the marks and shift each row by half a step against the one above',
  )
}

function interpret(drawing: Notation, { pieces, area }: Setting): Interpretation[] {
  const boards = asBoard(drawing, pieces !== undefined)
  const all = pieces
    ? [...asOutline(drawing), ...boards]
    : [...asBoardAndPieces(drawing), ...asSizeAndPieces(drawing), ...asSolved(drawing), ...boards]
  const matching = all.find((each) => area !== undefined && !each.pieces && holds(each.board, area))
  return all.map((each) => {
    if (each === matching) return { ...each, fit: FIT.confirmed, doubt: undefined }
    if (each.fit === FIT.confirmed) return each
    const fit = drawing.isUnlikely ? FIT.unlikely : each.fit
    return { ...each, fit, doubt: drawing.doubt ?? each.doubt }
  })
}

function candidateOf(
  drawing: Notation,
  title: string,
  interpretation: Interpretation,
  setting: Setting,
): Candidate {
  const { board, meaning, fit, doubt, joinsBlocks = false } = interpretation
  const { grid } = drawing
  const pieces = setting.pieces ?? interpretation.pieces ?? []
  checkLimit(pieces.length, LIMITS.pieceKinds, 'kinds of piece')
  const warnings = [...(interpretation.warnings ?? [])]
  if (joinsBlocks) warnings.push(...layoutWarnings(drawing))
  const parts = joinsBlocks && pieces.length > 0 ? regions(grid, boardCells(board)).length : 1
  const blocks = joinsBlocks && setting.pieces ? (drawing.rows.at(-1)?.block ?? 0) + 1 : 1
  if (Math.max(parts, blocks) > 1) {
    const advice = setting.pieces ? '; if some are pieces, leave out --pieces' : ''
    warnings.push(`the drawing has several parts, which were all read as the board${advice}`)
  }
  return {
    subject: { type: 'puzzle', puzzle: { ...emptyPuzzle(grid.name), title, board, pieces } },
    format: 'typed',
    meaning: grid === hex ? `${meaning}, on hexagons` : meaning,
    fit,
    doubt,
    warnings,
  }
}

/** Why a drawing has no reading, if it is a drawing at all. */
function refusalOf(drawing: Notation): InputError {
  if (drawing.doubt) return new InputError(drawing.doubt)
  const odd = marksIn(drawing).find((mark) => !isDrawable(mark))
  return odd === undefined ? notRecognised() : new InputError(notAMark(drawing, odd))
}

function readCandidates(source: string, setting: Setting): Candidate[] {
  checkLimit(source.length, MOST_CHARACTERS, 'characters in this typed board')
  const captioned = splitCaptions(textRows(plainCharacters(source)))
  if (!captioned) throw notRecognised()
  const { title, size, body, warnings } = captioned
  const drawings = onGrid(notationsOf(body), setting.grid).map((each) => ({ ...each, size }))

  const seen = new Set<string>()
  const candidates = drawings
    .filter((drawing) => marksIn(drawing).every(isDrawable))
    .flatMap((drawing) => {
      const filled = drawing.rows.reduce((sum, row) => sum + row.marks.filter(isFilled).length, 0)
      checkLimit(filled, LIMITS.boardCells, 'board cells')
      return interpret(drawing, setting)
        .filter(({ fit }) => fit > FIT.unlikely)
        .map((each) => candidateOf(drawing, title, each, setting))
    })
    .sort((a, b) => b.fit - a.fit)
    .filter(({ subject }) => seen.size < seen.add(JSON.stringify(subject)).size)
  if (candidates.length === 0) throw refusalOf(drawings[0])
  return candidates.map((each) => ({ ...each, warnings: [...warnings, ...each.warnings] }))
}

/** Whether a fault in this text is worth naming, because most of it is the marks of a board. */
function isMostlyMarks(source: string): boolean {
  const squares = squaresOf(source.slice(0, SAMPLE_CHARACTERS))
  return 2 * squares.filter(isMark).length > squares.length
}

/** The readings of a text as a drawing. There is at least one. */
export function readDrawing(source: string, options: ReadOptions): Candidate[] {
  const setting = settingOf(options)
  try {
    return readCandidates(source, setting)
  } catch (error) {
    const isMeant = setting.grid === hex.name || isMostlyMarks(source)
    throw error instanceof InputError && !isMeant ? notRecognised() : error
  }
}
