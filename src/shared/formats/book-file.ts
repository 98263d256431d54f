// A book that is just one puzzle is written as that puzzle, which every release can read. Any other
// has version 3, and `figures` in place of a board.

import * as v from 'valibot'
import { InputError, outcomeOf, refuse } from '../input-error'
import { checkLimit } from '../limits'
import { oncePer } from '../once-per'
import { type Book, type Figure, HIGHEST_LEVEL, MOST_FIGURES, puzzleOf } from '../puzzle/books/book'
import { bookWithDeck } from '../puzzle/books/from-deck'
import { cellKey, keySet } from '../puzzle/grids/cells'
import { emptyPuzzle, type Puzzle } from '../puzzle/puzzle'
import { amount } from '../schemas'
import {
  cells,
  checkPuzzle,
  count,
  fileText,
  parse,
  piecesToJson,
  puzzleToJson,
  readEnvelope,
  VERSION,
  writePuzzleFile,
} from './puzzle-file'
import { quote } from './reading'

const LEVEL_FORM = `a level from 1 to ${HIGHEST_LEVEL}`

const printing = v.looseObject(
  {
    instructions: v.optional(v.string('text')),
    cellSize: v.optional(v.number('a number of millimetres')),
    cover: v.optional(
      v.pipe(
        v.string('text'),
        v.regex(/^data:image\/(png|jpeg);base64,/, 'a PNG or JPEG as a data URL'),
      ),
    ),
  },
  'an object',
)

const figure = v.looseObject(
  {
    puzzle: v.looseObject({}, 'an object'),
    counts: v.optional(v.array(count, 'a list of counts')),
    open: v.optional(cells),
    level: v.optional(
      v.pipe(amount, v.minValue(1, LEVEL_FORM), v.maxValue(HIGHEST_LEVEL, LEVEL_FORM)),
    ),
    note: v.optional(v.string('text')),
  } satisfies Record<keyof Figure, unknown>,
  'an object',
)

const body = v.looseObject({
  title: v.optional(v.unknown()),
  grid: v.unknown(),
  pieces: v.unknown(),
  figures: v.pipe(v.array(v.unknown(), 'a list of figures'), v.minLength(1, 'at least one figure')),
  printing: v.optional(printing),
  unreadFigures: v.optional(v.array(v.unknown(), 'a list')),
} satisfies Record<keyof Book, unknown>)

export interface BookReading {
  readonly book: Book
  /** On each figure that could not be read. */
  readonly warnings: string[]
  /** By figure: its number in the file, from 1. */
  readonly numbers?: readonly number[]
}

/** Checks what the figures share, and fills in its defaults. */
export function checkSet({ title, grid, pieces }: Partial<Record<keyof Book, unknown>>): Puzzle {
  return checkPuzzle({ ...emptyPuzzle(''), title, grid, pieces })
}

const pins = v.array(v.object({ piece: v.string() }))

/** Checks a figure for a set that has been checked. Of the pieces, only those that it pins matter. */
export function checkFigure(set: Pick<Book, 'grid' | 'pieces'>, data: unknown): Figure {
  const parsed = parse(figure, data)
  const { counts, open } = parsed
  if (counts && counts.length !== set.pieces.length) {
    refuse('counts', `there are ${counts.length} for ${set.pieces.length} pieces`)
  }
  counts?.forEach(({ min, max }, i) => {
    if (max !== null && max < min) refuse(`counts[${i}]`, `max ${max} is below min ${min}`)
  })
  const { placed } = parsed.puzzle
  const pinned = new Set(v.is(pins, placed) ? placed.map(({ piece }) => piece) : [])
  const pieces = set.pieces.filter(({ name }) => pinned.has(name))
  const checked = checkPuzzle({ ...parsed.puzzle, grid: set.grid, pieces })
  const { grid: _grid, pieces: _pieces, ...puzzle } = checked
  const isInGroup = (cell: readonly number[], group: number): boolean =>
    keySet(puzzle.sweep[group]).has(cellKey(cell))
  if (open?.length && !(open.length === puzzle.sweep.length && open.every(isInGroup))) {
    refuse('open', 'expected one cell of each sweep group')
  }
  return { ...parsed, puzzle }
}

/** Checks a book that has no envelope. A bad figure is named and set aside, unless all are bad. */
export function readBook(data: unknown): BookReading {
  const { figures: all, unreadFigures = [], ...rest } = parse(body, data)
  checkLimit(all.length, MOST_FIGURES, 'figures')
  const { title, grid, pieces } = checkSet(rest)
  const [figures, numbers, warnings] = [[] as Figure[], [] as number[], [] as string[]]
  all.forEach((each, place) => {
    const checked = outcomeOf(() => checkFigure({ grid, pieces }, each))
    if (checked instanceof InputError) {
      const named: unknown = Object(Object(each).puzzle).title
      const name = typeof named === 'string' ? ` (${quote(named)})` : ''
      warnings.push(`figure ${place + 1}${name} cannot be read: ${checked.message}`)
      unreadFigures.push(each)
    } else {
      figures.push(checked)
      numbers.push(place + 1)
    }
  })
  if (figures.length === 0) throw new InputError(warnings[0])
  const unread = unreadFigures.length > 0 && { unreadFigures }
  return { book: { ...rest, title, grid, pieces, figures, ...unread }, warnings, numbers }
}

/** Checks a book from another process, in which every figure must be sound. */
export function checkBook(data: unknown): Book {
  const { book, warnings } = readBook(data)
  if (warnings.length > 0) throw new InputError(warnings[0])
  return book
}

/** The puzzle of a file that holds just one, as a book. In an old file `printing` may be anything. */
export function plainBook(puzzle: Puzzle): BookReading {
  if (!('printing' in puzzle && v.is(printing, puzzle.printing))) return bookWithDeck(puzzle)
  const { printing: own, ...rest } = puzzle
  const { book, warnings } = bookWithDeck(rest)
  return { book: { ...book, printing: own }, warnings }
}

/** Reads any `.polydance` file as a book. */
export function readBookFile(source: string): BookReading {
  const { isBook, fields } = readEnvelope(source)
  return isBook ? readBook(fields) : plainBook(checkPuzzle(fields))
}

const figureToJson = oncePer(({ puzzle, counts, ...rest }: Figure) => ({
  ...rest,
  counts: counts?.map((each) => (each.min === each.max ? each.min : each)),
  puzzle: {
    ...puzzleToJson({ ...puzzle, grid: '', pieces: [] }),
    grid: undefined,
    pieces: undefined,
  },
}))

export function writeBookFile(book: Book): string {
  const { title, grid, pieces, figures, ...rest } = book
  const [{ puzzle, level: _level, ...extras }] = figures
  const isPlain =
    figures.length === 1 &&
    Object.values(extras).every((each) => each === undefined) &&
    !rest.unreadFigures
  if (isPlain && title === puzzle.title)
    return writePuzzleFile({ ...puzzleOf(book, figures[0]), ...rest })
  return fileText(VERSION, {
    title: title || undefined,
    grid,
    pieces: piecesToJson({ grid, pieces }),
    figures: figures.map(figureToJson),
    ...rest,
  })
}

/** The place of the figure that has this number in its file. */
export function placeOfNumber({ book, numbers, warnings }: BookReading, number: number): number {
  const place = numbers ? numbers.indexOf(number) : number - 1
  if (book.figures[place]) return place
  const unread = warnings.find((warning) => warning.startsWith(`figure ${number} `))
  const count = book.figures.length + (numbers ? warnings.length : 0)
  throw new InputError(
    unread ?? `there is no figure ${number}; the file has ${count === 1 ? 'only one' : count}`,
  )
}
