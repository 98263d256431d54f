// Changes to a book. A figure is known by its place, from 0.

import { checkLimit } from '../../limits'
import { reconcile } from '../edits/reconcile'
import { cellKey } from '../grids/cells'
import type { Cell } from '../grids/grid'
import type { Piece, Puzzle } from '../puzzle'
import { searchKey } from '../search-key'
import { type Book, bookOf, type Figure, MOST_FIGURES, NO_COPIES, puzzleOf } from './book'

/** For each piece of an edited list, its place in the list before, or -1 for a new one. */
function formerPlaces(before: readonly Piece[], after: readonly Piece[]): number[] {
  const places = after.map(({ cells }) => before.findIndex((piece) => piece.cells === cells))
  // A piece that was drawn again has other cells, but keeps its name.
  return places.map((place, i) =>
    place >= 0
      ? place
      : before.findIndex(({ name }, former) => name === after[i].name && !places.includes(former)),
  )
}

/** For each group, its open cell: the same cell, or after a turn or a move the one in the same place. */
function followGroups(open: readonly Cell[], before: Puzzle, after: Puzzle): Cell[] {
  const placeIn = (cells: readonly Cell[] = [], cell: Cell = []): number =>
    cells.findIndex((each) => cellKey(each) === cellKey(cell))
  return after.sweep.map((cells, group) => {
    const former = before.sweep[group]
    if (former?.length === cells.length) return cells[placeIn(former, open[group])] ?? cells[0]
    return open.find((cell) => placeIn(cells, cell) >= 0) ?? cells[0]
  })
}

/** The figure with its puzzle changed. A level holds only for the rules that it was given for. */
function refilled(figure: Figure, before: Puzzle, after: Puzzle): Figure {
  const { grid: _grid, pieces, ...puzzle } = after
  const { level, open, ...rest } = figure
  const keepsLevel = level !== undefined && searchKey(before) === searchKey(after)
  const counts = figure.counts && { counts: pieces.map(({ count }) => count) }
  const stillOpen = open && after.sweep.length > 0 && { open: followGroups(open, before, after) }
  return { ...rest, ...(keepsLevel && { level }), ...counts, ...stillOpen, puzzle }
}

/**
 * Takes in an edit of one figure's puzzle. An edit of the pieces changes the set, and so every
 * figure; but the counts of a figure that has its own stay its own. Boards mean nothing on another
 * grid, so a change of grid leaves only this figure.
 */
export function withPuzzle(book: Book, place: number, edited: Puzzle): Book {
  const figure = book.figures[place]
  const before = puzzleOf(book, figure)
  const title = book.figures.length === 1 && book.title === before.title ? edited.title : book.title
  if (edited.grid !== book.grid) return { ...book, ...bookOf(edited) }
  const own = refilled(figure, before, edited)
  if (edited.pieces === before.pieces) return { ...withFigure(book, place, own), title }

  const former = formerPlaces(before.pieces, edited.pieces)
  const pieces = figure.counts
    ? edited.pieces.map((piece, i) => ({
        ...piece,
        count: (book.pieces[former[i]] ?? piece).count,
      }))
    : edited.pieces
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
