// Changes to a book. A figure is known by its place, from 0.

import { InputError } from '../../input-error'
import { checkLimit } from '../../limits'
import { carriesOver, carryOver, cellOn, piecesOn } from '../edits/board'
import { rulesDigest } from '../edits/deck'
import { reconcile } from '../edits/reconcile'
import { cellKey } from '../grids/cells'
import type { Cell } from '../grids/grid'
import type { Piece, Puzzle } from '../puzzle'
import { type Book, bookOf, type Figure, isBlank, MOST_FIGURES, NO_COPIES, puzzleOf } from './book'

/** For each piece of an edited list, its place in the list before, or -1 for a new one. */
function formerPlaces(before: readonly Piece[], after: readonly Piece[]): number[] {
  const byCells = new Map(before.map(({ cells }, place) => [cells, place]))
  const places = after.map(({ cells }, i) =>
    before[i]?.cells === cells ? i : (byCells.get(cells) ?? -1),
  )
  const taken = new Set(places)
  const byName = new Map(
    before.flatMap(({ name }, i) => (taken.has(i) ? [] : [[name, i] as const])),
  )
  // A piece that was drawn again has other cells, but keeps its name.
  return places.map((place, i) => (place >= 0 ? place : (byName.get(after[i].name) ?? -1)))
}

/**
 * For each group, its open cell: the same cell, or after a turn or a move the one in the same place.
 * The first variant stays the first while its groups are being marked.
 */
function followGroups(open: readonly Cell[], before: Puzzle, after: Puzzle): Cell[] {
  const placeIn = (cells: readonly Cell[] = [], cell: Cell = []): number =>
    cells.findIndex((each) => cellKey(each) === cellKey(cell))
  const places = open.map((cell, group) => placeIn(before.sweep[group], cell))
  if (places.every((place) => place === 0)) return after.sweep.map(([first]) => first)
  const isSameGroups = before.sweep.length === after.sweep.length
  return after.sweep.map((cells, group) => {
    if (isSameGroups && before.sweep[group].length === cells.length) return cells[places[group]]
    const candidates = isSameGroups ? [open[group], ...open] : open
    return candidates.find((cell) => placeIn(cells, cell) >= 0) ?? cells[0]
  })
}

/** The figure with its puzzle changed. A level holds only for the rules that it was given for. */
function refilled(figure: Figure, before: Puzzle, after: Puzzle): Figure {
  const { grid: _grid, pieces, ...puzzle } = after
  const { level, open: chosen, ...rest } = figure
  // The first group that is marked gets an open cell. A figure that chose the whole board keeps that.
  const open = before.sweep.length === 0 ? [] : chosen?.length ? chosen : undefined
  const keepsLevel = level !== undefined && rulesDigest(before) === rulesDigest(after)
  const counts = figure.counts && { counts: pieces.map(({ count }) => count) }
  const hasVariants = after.sweep.length > 0 && after.sweep.every(({ length }) => length > 0)
  const stillOpen = open && hasVariants && { open: followGroups(open, before, after) }
  return { ...rest, ...(keepsLevel && { level }), ...counts, ...stillOpen, puzzle }
}

/**
 * Takes in an edit of one figure's puzzle. An edit of the pieces changes the set, and so every
 * figure; but the counts of a figure that has its own stay its own.
 */
export function withPuzzle(book: Book, place: number, edited: Puzzle): Book {
  const isAlone = book.figures.length === 1
  const before = puzzleOf(book, book.figures[place])
  const title = isAlone && book.title === before.title ? edited.title : book.title
  if (edited.grid !== book.grid) {
    if (isAlone) return { ...book, ...bookOf(edited), title }
    throw new InputError(
      `The figures of a book share one grid, which here is ${book.grid}, not ${edited.grid}.`,
    )
  }
  // "As many as fit" loosens the counts, which is meant for this figure alone.
  const loosens = !isAlone && edited.fullest && !before.fullest
  const figure = loosens ? withOwnCounts(book, book.figures[place]) : book.figures[place]
  const own = refilled(figure, before, edited)
  if (edited.pieces === before.pieces) return { ...withFigure(book, place, own), title }

  const former = formerPlaces(before.pieces, edited.pieces)
  const pieces = figure.counts
    ? edited.pieces.map((piece, i) => ({
        ...piece,
        count: (book.pieces[former[i]] ?? piece).count,
      }))
    : edited.pieces
  const isSameSet =
    pieces.length === book.pieces.length &&
    pieces.every((piece, i) => sameFields(piece, book.pieces[i]))
  if (isSameSet) return { ...withFigure(book, place, own), title }
  const figures = book.figures.map((other, i) => {
    if (i === place) return own
    const { counts } = other
    const moved = {
      ...other,
      ...(counts && { counts: former.map((was) => counts[was] ?? NO_COPIES) }),
    }
    return refilled(moved, puzzleOf(book, other), reconcile(puzzleOf({ ...book, pieces }, moved)))
  })
  return { ...book, title, pieces, figures }
}

function sameFields(a: Piece, b: Piece): boolean {
  return Object.keys({ ...a, ...b }).every((key) => a[key as keyof Piece] === b[key as keyof Piece])
}

/** The figure with counts of its own, which start as the set's. */
export function withOwnCounts({ pieces }: Book, figure: Figure): Figure {
  return { ...figure, counts: figure.counts ?? pieces.map(({ count }) => count) }
}

/** The figure with these counts, or with the set's. Its level was for the old ones. */
export function withCounts(figure: Figure, counts: Figure['counts']): Figure {
  const { counts: _counts, level: _level, ...rest } = figure
  return counts ? { ...rest, counts } : rest
}

/** Leaves a piece out of a figure, with its pins, or brings it in with the count that the set has. */
export function withPiecesUsed(
  book: Book,
  figure: Figure,
  which: number | 'all',
  isUsed: boolean,
): Figure {
  const { pieces } = puzzleOf(book, figure)
  const counts = pieces.map(({ count }, entry) => {
    if (which !== 'all' && which !== entry) return count
    const inSet = book.pieces[entry].count
    if (!isUsed) return NO_COPIES
    return count.max !== 0 ? count : inSet.max !== 0 ? inSet : { min: 1, max: 1 }
  })
  const used = new Set(pieces.filter((_, entry) => counts[entry].max !== 0).map(({ name }) => name))
  const placed = figure.puzzle.placed.filter(({ piece }) => used.has(piece))
  return withCounts({ ...figure, puzzle: { ...figure.puzzle, placed } }, counts)
}

/** The figure with other open cells, or with none. Its level was for the old ones. */
export function withOpen(figure: Figure, open: readonly Cell[] | undefined): Figure {
  if (String(open) === String(figure.open)) return figure
  const { open: _open, level: _level, ...rest } = figure
  return open ? { ...rest, open } : rest
}

/** The whole book on another grid, if every figure carries over. Levels were for the old grid. */
export function carriedOver(book: Book, grid: string): Book | undefined {
  if (!book.figures.every((figure) => carriesOver(puzzleOf(book, figure), grid))) return undefined
  const figures = book.figures.map((figure): Figure => {
    const { level: _level, open, ...rest } = figure
    const { grid: _grid, pieces: _pieces, ...puzzle } = carryOver(puzzleOf(book, figure), grid)
    return { ...rest, ...(open && { open: open.map((cell) => cellOn(grid, cell)) }), puzzle }
  })
  return { ...book, grid, pieces: piecesOn(book.pieces, grid), figures }
}

/** A lone figure that has the book's title keeps on having it. */
export function retitle(book: Book, title: string): Book {
  const [first, ...others] = book.figures
  if (others.length > 0 || first.puzzle.title !== book.title) return { ...book, title }
  return { ...book, title, figures: [{ ...first, puzzle: { ...first.puzzle, title } }] }
}

export function withFigure(book: Book, place: number, figure: Figure): Book {
  return { ...book, figures: book.figures.map((each, i) => (i === place ? figure : each)) }
}

/** Puts figures before the one at `place`, or at the end. */
export function addFigures(
  book: Book,
  added: readonly Figure[],
  place = book.figures.length,
): Book {
  const { figures } = book
  checkLimit(figures.length + added.length, MOST_FIGURES, 'figures')
  return { ...book, figures: [...figures.slice(0, place), ...added, ...figures.slice(place)] }
}

/**
 * Adds figures at the end, or in place of the figure at `chosen` if that has no board yet. `first` is
 * the place of the first that was added.
 */
export function fillOrAdd(
  book: Book,
  chosen: number,
  added: readonly Figure[],
): { book: Book; first: number } {
  const blank = book.figures[chosen]
  if (!isBlank(blank) || added.length === 0) {
    return { book: addFigures(book, added), first: book.figures.length }
  }
  const [one, ...more] = added
  const typed = blank.puzzle.title === book.title ? '' : blank.puzzle.title
  const puzzle = { ...one.puzzle, title: typed || one.puzzle.title }
  const filled = { ...one, puzzle, ...(blank.note && { note: blank.note }) }
  return { book: addFigures(withFigure(book, chosen, filled), more, chosen + 1), first: chosen }
}

/** The last figure cannot be removed. */
export function removeFigure(book: Book, place: number): Book {
  const figures = book.figures.filter((_, i) => i !== place)
  return figures.length > 0 ? { ...book, figures } : book
}

export function moveFigure(book: Book, from: number, to: number): Book {
  const others = book.figures.filter((_, i) => i !== from)
  return addFigures({ ...book, figures: others }, [book.figures[from]], to)
}

/** From the easiest up. Figures of one level keep their order, and those with none come last. */
export function sortByLevel(book: Book, levels: readonly (number | undefined)[]): Book {
  const rank = (place: number): number => levels[place] ?? Number.MAX_SAFE_INTEGER
  const places = [...book.figures.keys()].sort((a, b) => rank(a) - rank(b))
  return { ...book, figures: places.map((place) => book.figures[place]) }
}
