// A *book* is the document: one set of pieces, and one or more *figures* for them. A challenge card is
// a figure with pins, a day of a calendar one with open cells, and a rung of a ladder one with other
// counts. All that lies below the document sees one `Puzzle`, which `puzzleOf` makes of a figure.

import { cellKey } from '../grids/cells'
import type { Cell } from '../grids/grid'
import { boardCells, type CountRange, type Piece, type Puzzle } from '../puzzle'

/** A deck has up to 1,000 cards, and a book must hold one with room to spare. */
export const MOST_FIGURES = 2000
export const HIGHEST_LEVEL = 5
/** In millimetres. */
export const CELL_SIZES = { least: 1, most: 500 }

export interface Figure {
  /** All of its puzzle but what the book's figures share. */
  readonly puzzle: Omit<Puzzle, 'grid' | 'pieces'>
  /** In place of the set's counts, one for each piece. A piece that it does not use has 0. */
  readonly counts?: readonly CountRange[]
  /** With sweep groups: the cell of each group that stays open. Without any, all the board is covered. */
  readonly open?: readonly Cell[]
  /** The level that a generator gave it, in place of the model's. An edit of the rules drops it. */
  readonly level?: number
  /** The user's words under its title. */
  readonly note?: string
}

/** The user's own parts of a printed book. */
interface Printing {
  readonly instructions?: string
  /** A PNG or JPEG as a data URL. */
  readonly cover?: string
  /** Of the real pieces, in millimetres. */
  readonly cellSize?: number
  /** The settings that it was last printed with, which `features/export/last-print.ts` reads. */
  readonly last?: unknown
}

/** As on a puzzle, fields that we do not know stay on these objects. */
export interface Book {
  readonly title: string
  readonly grid: string
  readonly pieces: readonly Piece[]
  /** At least one. */
  readonly figures: readonly Figure[]
  readonly printing?: Printing
  /** Figures of its file that could not be read. They are written back as they were. */
  readonly unreadFigures?: readonly unknown[]
}

export const NO_COPIES: CountRange = { min: 0, max: 0 }

const known = new WeakMap<Figure, Pick<Book, 'grid' | 'pieces'> & { puzzle: Puzzle }>()

/** It is the same object for as long as the figure and the set are, so its layout is kept too. */
export function puzzleOf({ grid, pieces }: Pick<Book, 'grid' | 'pieces'>, figure: Figure): Puzzle {
  const last = known.get(figure)
  if (last?.grid === grid && last.pieces === pieces) return last.puzzle
  const { counts } = figure
  const own = counts ? pieces.map((piece, i) => ({ ...piece, count: counts[i] })) : pieces
  const puzzle = { ...figure.puzzle, grid, pieces: own }
  known.set(figure, { grid, pieces, puzzle })
  return puzzle
}

export function sameCount(a: CountRange, b: CountRange): boolean {
  return a.min === b.min && a.max === b.max
}

/** A puzzle as a figure for this set, which has the same pieces in the same order, in any numbers. */
export function figureOf(
  set: readonly Piece[],
  { grid: _grid, pieces, ...puzzle }: Puzzle,
): Figure {
  const counts = pieces.map(({ count }) => count)
  return counts.every((count, i) => sameCount(count, set[i].count))
    ? { puzzle }
    : { puzzle, counts }
}

/** A book of one figure. */
export function bookOf(puzzle: Puzzle): Book {
  const { title, grid, pieces } = puzzle
  const figure = figureOf(pieces, puzzle)
  known.set(figure, { grid, pieces, puzzle })
  return { title, grid, pieces, figures: [figure] }
}

/** A figure that is made from another, as a card is from its puzzle. It leaves the same cells open. */
export function derivedFigure(set: readonly Piece[], from: Figure, puzzle: Puzzle): Figure {
  const { cutting: _cutting, deck: _deck, ...own } = puzzle
  const isSameSweep = from.open?.length === puzzle.sweep.length
  return { ...figureOf(set, own), ...(isSameSweep && { open: from.open }) }
}

export function isBlank({ puzzle }: Figure): boolean {
  return boardCells(puzzle.board).length === 0
}

/** "Camel". Without a title: its open cells, as "Oct 6", or else "Figure 3". `place` counts from 0. */
export function figureName({ puzzle, open = [] }: Figure, place: number): string {
  const labels = open.map(
    (cell) => puzzle.cellLabels.find((label) => cellKey(label.cell) === cellKey(cell))?.text,
  )
  return puzzle.title || (labels.every(Boolean) && labels.join(' ')) || `Figure ${place + 1}`
}
