/**
 * Reads a typed drawing in three steps: its lines without their captions, the ways to part those
 * into squares (`notations.ts`), and what the squares may stand for. Each interpretation says how well
 * it fits, and the area of the pieces decides where it can.
 */
import { InputError, outcomeOf } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { balanceOf } from '../../puzzle/balance'
import { regions } from '../../puzzle/grids/cells'
import { cube } from '../../puzzle/grids/cube'
import { gridNamed } from '../../puzzle/grids/grids'
import { hex } from '../../puzzle/grids/hex'
import { square } from '../../puzzle/grids/square'
import { boardCells, emptyPuzzle, type Piece } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import { FENCE } from '../fence'
import { linesOf } from '../lines'
import { laidOn, type NamedPieces, piecesNamed } from '../named-pieces'
import { type Candidate, FIT, notRecognised, type ReadOptions, TYPED_GRIDS } from '../reading'
import { asBoard, notAMark } from './board'
import { asBoardAndPieces, asOnlyPieces } from './board-and-pieces'
import { type Captioned, splitCaptions } from './captions'
import { type Drawing, isFilled, marksIn } from './drawing'
import { holds, type Interpretation } from './interpretation'
import { labelledBoard } from './labels'
import { inLayers } from './layers'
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
import { asPartFilled, asPartFilledAndPieces, asPartOfSet } from './part-filled'
import { asSizeAndPieces } from './size-and-pieces'
import { asOutline, asSolved } from './solved'
import { isTable, tableRows } from './tables'
import { type TextRow, usualStep } from './text-row'
import { titleText } from './title'
import { inUsualMarks } from './usual-marks'
import { readWalls } from './walls'

const SAMPLE_CHARACTERS = 4096

/** What is known beside the text. */
interface Setting extends Pick<ReadOptions, 'atHand' | 'onlyPieces'> {
  readonly grid?: string
  /** The named pieces, which replace any that are drawn. */
  readonly pieces?: readonly Piece[]
  /** The area that the board will have to hold, unless the counts leave it open. */
  readonly area?: number
}

function areaOf({ grid, pieces }: NamedPieces): number | undefined {
  const { min, max } = balanceOf({ ...emptyPuzzle(grid), pieces }).pieces
  return min === max ? min : undefined
}

function settingOf({ pieces: given, grid, atHand, onlyPieces }: ReadOptions): Setting {
  if (given === undefined) {
    // Nothing in a text shows that it is a solid, so that is taken from the pieces at hand.
    const solid = atHand && gridNamed(atHand.grid).isSolid ? atHand.grid : undefined
    return { grid: grid ?? solid, atHand, onlyPieces, area: atHand && areaOf(atHand) }
  }
  const asked = grid && gridNamed(grid)
  const named = typeof given === 'string' ? piecesNamed(given, asked) : laidOn(asked, given)
  if (grid ? grid !== named.grid : !TYPED_GRIDS.some((each) => each === named.grid)) {
    const has = grid ? `is on the ${grid} grid` : 'has squares, hexagons, cubes or balls'
    const name = named.name ?? 'these pieces'
    throw new InputError(`a typed board ${has}, and ${name} are for the ${named.grid} grid`)
  }
  return { grid: named.grid, pieces: named.pieces, area: areaOf(named) }
}

/** On a solid every blank line divides two layers. Elsewhere a text may have one after each row. */
function textRows(source: string, isSolid = false): TextRow[] {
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
  const step = isSolid ? 1 : usualStep(rows)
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

/** What a drawing may show if nothing names its pieces. The likelier come first. */
function withOwnPieces(drawing: Drawing, { atHand }: Setting): Interpretation[] {
  const inParts = drawing.grid.isSolid
    ? []
    : [asBoardAndPieces, asSizeAndPieces, asPartFilledAndPieces]
  return [
    ...inParts.flatMap((reader) => reader(drawing)),
    ...asSolved(drawing),
    ...asBoard(drawing, false),
    ...(atHand && atHand.grid === drawing.grid.name ? asPartFilled(drawing, atHand.pieces) : []),
    ...asPartOfSet(drawing),
  ]
}

function interpret(drawing: Notation, setting: Setting): Interpretation[] {
  const { pieces, area, onlyPieces } = setting
  const all = pieces
    ? [...asOutline(drawing), ...asBoard(drawing, true)]
    : withOwnPieces(drawing, setting)
  const matching = all.find((each) => area !== undefined && !each.pieces && holds(each.board, area))
  const partFilled = pieces ? asPartFilled(drawing, pieces) : []
  all.unshift(...partFilled.filter(({ fit }) => !matching || fit === FIT.confirmed))
  if (onlyPieces) all.unshift(asOnlyPieces(drawing))
  return all.map((each) => {
    if (each === matching) return { ...each, fit: FIT.confirmed, doubt: undefined }
    if (each.fit === FIT.confirmed) return each
    const fit = drawing.isUnlikely ? FIT.unlikely : each.fit
    return { ...each, fit, doubt: drawing.doubt ?? each.doubt }
  })
}

/** The end of a meaning that names the grid, unless that is the square one. */
function settingWords({ grid, rows }: Drawing): string {
  if (!grid.isSolid) return grid === hex ? ', on hexagons' : ''
  return `, in ${counted((rows.at(-1)?.block ?? 0) + 1, 'layer')} of ${grid.name}s`
}

function candidateOf(
  drawing: Notation,
  title: string,
  interpretation: Interpretation,
  setting: Setting,
): Candidate {
  const { board, meaning, fit, doubt, joinsBlocks = false } = interpretation
  const { placed = [], cellLabels = [], sweep = [] } = interpretation
  const { grid } = drawing
  const pieces = setting.pieces ?? interpretation.pieces ?? []
  checkLimit(pieces.length, LIMITS.pieceKinds, 'kinds of piece')
  const warnings = [...(interpretation.warnings ?? [])]
  const skipsLines = joinsBlocks && !grid.isSolid
  if (skipsLines) warnings.push(...layoutWarnings(drawing))
  const parts = joinsBlocks && pieces.length > 0 ? regions(grid, boardCells(board)).length : 1
  const blocks = skipsLines && setting.pieces ? (drawing.rows.at(-1)?.block ?? 0) + 1 : 1
  if (Math.max(parts, blocks) > 1) {
    const advice = setting.pieces ? '; if some are pieces, leave out --pieces' : ''
    warnings.push(`the drawing has several parts, which were all read as the board${advice}`)
  }
  const puzzle = { ...emptyPuzzle(grid.name), title, board, pieces, placed, cellLabels, sweep }
  return {
    subject: { type: 'puzzle', puzzle },
    format: 'typed',
    meaning: meaning + settingWords(drawing),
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

/** The readings of some drawings, which are the ways to part one text into squares. */
function candidatesOf(
  drawings: Notation[],
  { title, warnings }: Pick<Captioned, 'title' | 'warnings'>,
  setting: Setting,
): Candidate[] {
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

function readRows(rows: TextRow[], setting: Setting): Candidate[] {
  const captioned = splitCaptions(inUsualMarks(rows))
  if (!captioned) throw notRecognised()
  const { size, body } = captioned
  const grid = gridNamed(setting.grid ?? square.name)
  const drawings = grid.isSolid
    ? [inLayers(body, grid)]
    : onGrid(notationsOf(body), setting.grid).map((each) => ({ ...each, size }))
  return candidatesOf(drawings, captioned, setting)
}

/** A board of labels, with a title above it and any pieces around it. */
function readLabelled(rows: TextRow[], setting: Setting): Candidate[] | undefined {
  const labelled = labelledBoard(rows)
  if (!labelled) return undefined
  const own = new Set(labelled.rows)
  const others = rows.filter((row) => !own.has(row) && squaresOf(row.text).length > 0)
  const hasTitle = others[0] === rows[0] && /\p{L}\p{Ll}/u.test(others[0].text)
  const rest = others.slice(Number(hasTitle))
  const drawn = rest.length > 0 ? readRows(rest, { onlyPieces: true })[0] : undefined
  const pieces = drawn?.subject.type === 'puzzle' ? drawn.subject.puzzle.pieces : undefined
  const { doubt, warnings } = drawn ?? {}
  const title = hasTitle ? titleText(others[0].text) : ''
  const interpretation = { ...labelled.interpretation, pieces, doubt, warnings }
  return [candidateOf({ grid: square, rows: [] }, title, interpretation, setting)]
}

/** A second thought, for a text whose blocks would make one solid. */
function asCubes(source: string): Candidate[] {
  if (!/\S\n\s*\n\s*\S/.test(source)) return []
  const read = outcomeOf(() => readRows(textRows(source, true), { grid: cube.name }))
  if (read instanceof InputError) return []
  const [{ subject, doubt }] = read
  const cells = subject.type === 'puzzle' ? boardCells(subject.puzzle.board) : []
  const isSolid = !doubt && cells.some(([, , z]) => z > 0) && regions(cube, cells).length === 1
  return isSolid ? [{ ...read[0], fit: FIT.possible }] : []
}

function readCandidates(typed: string, setting: Setting): Candidate[] {
  checkLimit(typed.length, MOST_CHARACTERS, 'characters in this typed board')
  const source = plainCharacters(typed)
  const grid = gridNamed(setting.grid ?? square.name)
  if (grid !== square) return readRows(textRows(source, grid.isSolid), setting)
  const walls = readWalls(source)
  if (walls) return candidatesOf([walls.drawing], walls, setting)
  const rows = textRows(source)
  const flat = readLabelled(rows, setting) ?? readRows(rows, setting)
  const isOpen = setting.grid === undefined && flat[0].fit < FIT.confirmed
  return isOpen ? [...flat, ...asCubes(source)] : flat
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
