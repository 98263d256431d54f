import * as v from 'valibot'
import { InputError, outcomeOf, refuse } from '../input-error'
import { LIMITS } from '../limits'
import { hasColours } from '../puzzle/cell-colours'
import { usualMoves } from '../puzzle/grids/cells'
import { gridNamed } from '../puzzle/grids/grids'
import type { Board, Piece, Puzzle } from '../puzzle/puzzle'
import { validatePuzzle } from '../puzzle/validate'
import { amount, wholeNumber } from '../schemas'
import { formatCount } from '../wording'
import { checkJsonSyntax } from './json-syntax'

/** The highest version that this release reads. */
export const VERSION = 3
/** The grids that each version added, from version 1 on. Any other grid needs the latest. */
const GRIDS_BY_VERSION = [
  ['square', 'triangle', 'hex', 'stick'],
  ['triangle-stick', 'hex-stick'],
]

const COLOURS_FORM = 'colours and their cells, as in {"#4a3222": [[0, 0]]}'

const inRange = `within ±${formatCount(LIMITS.coordinate)}`
const coordinate = v.pipe(
  wholeNumber,
  v.minValue(-LIMITS.coordinate, inRange),
  v.maxValue(LIMITS.coordinate, inRange),
)
const cell = v.array(coordinate, 'a cell such as [0, 0]')
export const cells = v.array(cell, 'a list of cells')
const text = v.string('text')
const cellColors = v.optional(
  v.pipe(
    v.custom<object>((value) => !Array.isArray(value), COLOURS_FORM),
    v.record(v.string(), cells, COLOURS_FORM),
  ),
)
const placedPiece = v.looseObject({ piece: text, cells }, 'an object')

export const count = v.union(
  [
    v.pipe(
      amount,
      v.transform((exactly) => ({ min: exactly, max: exactly })),
    ),
    v.looseObject({ min: amount, max: v.nullable(amount) }),
  ],
  'a whole number from 0, or {"min": 0, "max": 2} with null for no maximum',
)

const moves = v.pipe(
  text,
  v.trim(),
  v.toLowerCase(),
  v.picklist(['free', 'rotate', 'fixed'], '"free", "rotate" or "fixed"'),
)

const piece = v.looseObject(
  {
    name: text,
    cells,
    count: v.optional(count, 1),
    exactCount: v.optional(amount),
    moves: v.optional(moves),
    color: v.optional(text),
    cellColors,
  } satisfies Record<keyof Piece, unknown>,
  'an object',
)

const placedPieces = v.array(placedPiece, 'a list')
const card = v.looseObject(
  {
    level: v.picklist([1, 2, 3, 4, 5], 'a level from 1 to 5'),
    lookAhead: v.optional(amount),
    placed: placedPieces,
    solution: placedPieces,
  },
  'an object',
)
const deck = v.looseObject(
  { madeFor: text, variant: v.optional(text), cards: v.array(card, 'a list of cards') },
  'an object',
)

const cutting = v.looseObject(
  {
    regions: v.array(v.pipe(cells, v.minLength(1, 'at least one cell')), 'a list of regions'),
    slits: v.optional(v.array(v.strictTuple([cell, cell], 'two cells'), 'a list'), []),
  },
  'an object',
)

const envelope = v.looseObject(
  {
    format: v.literal('polydance', '"polydance"'),
    version: v.pipe(wholeNumber, v.minValue(1, '1 or more')),
  },
  'an object',
)

const body = v.looseObject({
  title: v.optional(text, ''),
  grid: text,
  board: v.looseObject(
    {
      cells,
      optional: v.optional(cells, []),
      cellColors,
      loosened: v.optional(v.boolean('true or false')),
    } satisfies Record<keyof Board, unknown>,
    'an object',
  ),
  pieces: v.array(piece, 'a list of pieces'),
  placed: v.optional(v.array(placedPiece, 'a list'), []),
  fullest: v.optional(v.boolean('true or false')),
  turned: v.optional(v.boolean('true or false'), false),
  sweep: v.optional(v.array(cells, 'a list of lists of cells'), []),
  cellLabels: v.optional(v.array(v.looseObject({ cell, text }, 'an object'), 'a list'), []),
  keptSolutions: v.optional(v.array(v.array(placedPiece, 'a list'), 'a list'), []),
  cutting: v.optional(cutting),
  deck: v.optional(deck),
} satisfies Record<keyof Puzzle, unknown>)

/** Each schema's message says what was expected; this adds the place and what was there. */
export function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true })
  if (result.success) return result.output
  const [{ path = [], message, input }] = result.issues
  const steps = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
  const place = steps.join('').slice(1) || 'the top level'
  if (input === undefined) throw new InputError(`${place} is missing`)
  throw new InputError(`${place}: expected ${message}, not ${JSON.stringify(input).slice(0, 60)}`)
}

/** Checks a puzzle that has no envelope, such as one that came from another process. */
export function checkPuzzle(data: unknown): Puzzle {
  const parsed = parse(body, data)
  const grid = outcomeOf(() => gridNamed(parsed.grid))
  if (grid instanceof InputError) refuse('grid', grid.message)
  const pieces = parsed.pieces.map((each) => ({ ...each, moves: each.moves ?? usualMoves(grid) }))
  const puzzle = { ...parsed, grid: grid.name, pieces }
  validatePuzzle(puzzle)
  return puzzle
}

/** The fields of a `.polydance` file, once its syntax, envelope and version have been checked. */
export function readEnvelope(source: string): { isBook: boolean; fields: Record<string, unknown> } {
  checkJsonSyntax(source)
  const { format: _format, version, ...fields } = parse(envelope, JSON.parse(source))
  if (version > VERSION) {
    throw new InputError(
      `version: this file has version ${version} and needs a newer Polydance; ` +
        `this one reads up to version ${VERSION}`,
    )
  }
  return { isBook: version >= 3 && 'figures' in fields, fields }
}

/** Reads a file that holds one puzzle. book-file.ts reads any. */
export function readPuzzleFile(source: string): Puzzle {
  return checkPuzzle(readEnvelope(source).fields)
}

/** Unknown fields are kept and mean nothing, which is worth saying of one such as "optinal". */
export function misspeltFields(puzzle: Puzzle): string[] {
  const check = (place: string, object: object, known: object): string[] =>
    Object.keys(object).flatMap((name) => {
      if (Object.hasOwn(known, name)) return []
      const meant = Object.keys(known).find((each) => isMisspelling(name, each))
      return meant
        ? [`${place}${name} is not a known field and has no effect; is "${meant}" meant?`]
        : []
    })
  return [
    ...check('', puzzle, body.entries),
    ...check('board.', puzzle.board, body.entries.board.entries),
    ...puzzle.pieces.flatMap((each, i) => check(`pieces[${i}].`, each, piece.entries)),
  ]
}

/** Whether they agree but for letter case and at most one missing or wrong letter in each. */
function isMisspelling(word: string, meant: string): boolean {
  if (Math.abs(word.length - meant.length) > 1) return false
  const shortenings = (whole: string): string[] => [
    whole,
    ...[...whole].map((_, i) => whole.slice(0, i) + whole.slice(i + 1)),
  ]
  const near = shortenings(meant.toLowerCase())
  return shortenings(word.toLowerCase()).some((each) => near.includes(each))
}

export function piecesToJson({ grid, pieces }: Pick<Puzzle, 'grid' | 'pieces'>): object[] {
  return pieces.map(({ count, moves, ...rest }) => {
    const exact = count.min === count.max && Object.keys(count).length === 2
    return {
      ...rest,
      count: !exact ? count : count.min === 1 ? undefined : count.min,
      moves: moves === usualMoves(gridNamed(grid)) ? undefined : moves,
    }
  })
}

/** The lowest version that holds every rule, so that an older release refuses only what it must. */
function versionOf(puzzle: Puzzle): number {
  const coloured = [puzzle.board, ...puzzle.pieces].some(hasColours)
  const forGrid = GRIDS_BY_VERSION.findIndex((grids) => grids.includes(puzzle.grid)) + 1 || VERSION
  return Math.max(forGrid, coloured || puzzle.fullest ? 2 : 1)
}

/** A puzzle's fields as a file has them. Those that have their defaults are undefined. */
export function puzzleToJson(puzzle: Puzzle): Record<string, unknown> {
  const {
    title,
    grid,
    board,
    pieces: _pieces,
    placed,
    turned,
    sweep,
    cellLabels,
    keptSolutions,
    ...rest
  } = puzzle
  const unlessEmpty = <T extends ArrayLike<unknown>>(list: T): T | undefined =>
    list.length > 0 ? list : undefined
  return {
    title: unlessEmpty(title),
    grid,
    turned: turned || undefined,
    board: { ...board, optional: unlessEmpty(board.optional) },
    pieces: piecesToJson(puzzle),
    placed: unlessEmpty(placed),
    sweep: unlessEmpty(sweep),
    cellLabels: unlessEmpty(cellLabels),
    keptSolutions: unlessEmpty(keptSolutions),
    ...rest,
    fullest: puzzle.fullest || undefined,
  }
}

export function writePuzzleFile(puzzle: Puzzle): string {
  return fileText(versionOf(puzzle), puzzleToJson(puzzle))
}

/** The text of a `.polydance` file, with one line to each entry of a list. */
export function fileText(version: number, fields: object): string {
  const lines = Object.entries({ format: 'polydance', version, ...fields })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const written =
        Array.isArray(value) && value.length > 0
          ? `[\n${value.map((each) => `    ${JSON.stringify(each)}`).join(',\n')}\n  ]`
          : JSON.stringify(value)
      return `  ${JSON.stringify(name)}: ${written}`
    })
  return `{\n${lines.join(',\n')}\n}\n`
}
