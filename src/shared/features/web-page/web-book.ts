import type { PictureStyle } from '../../picture/style'
import { hashOf } from '../../cover/random'
import { type Figure, figureOf } from '../../puzzle/books/book'
import type { Piece, PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { searchKey } from '../../puzzle/search-key'
import type { ExportOptions } from '../export/options'
import type { Entry, PrintedBook, Problem } from '../export/printed-book'

/** With `open`, the player chooses the open cells, and `solvable` and `answer` hold for these ones. */
export interface WebFigure extends Pick<Figure, 'puzzle' | 'counts' | 'open'> {
  /** A browser remembers the player's game by it. It changes with the rules and the pieces' names. */
  readonly id: string
  /** "7", or "7B" for the second set of pieces on a shape card. */
  readonly label: string
  readonly note: string
  readonly level?: number
  readonly solvable: boolean | null
  /** With the pins. */
  readonly answer?: readonly PlacedPiece[]
}

/** All that a web page holds of a book. Its script is in the same file, so this needs no version. */
export interface WebBook {
  readonly title: string
  readonly instructions?: string
  readonly style: Omit<PictureStyle, 'dark'>
  readonly grid: string
  readonly pieces: readonly Piece[]
  readonly figures: readonly WebFigure[]
}

// A page is published, so it takes only the fields that it needs, and none that we do not know.

function barePieces(pieces: readonly PlacedPiece[]): PlacedPiece[] {
  return pieces.map(({ piece, cells }) => ({ piece, cells }))
}

function bareSet({ pieces }: Puzzle): Piece[] {
  return pieces.map(({ name, cells, count: { min, max }, moves, color, cellColors }) => ({
    name,
    cells,
    count: { min, max },
    moves,
    color,
    cellColors,
  }))
}

function barePuzzle(puzzle: Puzzle, title: string): Puzzle {
  const { grid, board, fullest, turned, sweep } = puzzle
  return {
    title,
    grid,
    board: { cells: board.cells, optional: board.optional, cellColors: board.cellColors },
    pieces: bareSet(puzzle),
    placed: barePieces(puzzle.placed),
    fullest,
    turned,
    sweep,
    cellLabels: puzzle.cellLabels.map(({ cell, text, open }) => ({ cell, text, open })),
    keptSolutions: [],
  }
}

function webFigure(set: readonly Piece[], entry: Entry, problem: Problem): WebFigure {
  const { label, solvable, answer, choice } = problem
  const title = choice ? choice.title : entry.title
  const puzzle = barePuzzle(choice?.whole ?? problem.puzzle, title)
  const rules = [searchKey(puzzle), ...set.map(({ name }) => name)].join()
  return {
    ...figureOf(set, puzzle),
    open: choice?.open,
    id: `${hashOf(rules).toString(36)}-${rules.length}`,
    label,
    note: entry.note,
    level: entry.level,
    solvable,
    answer: answer && barePieces(answer),
  }
}

export function webBook(
  { title, instructions, entries }: PrintedBook,
  { style: finish, palette, letters }: ExportOptions,
): WebBook {
  const { puzzle } = entries[0].problems[0]
  const pieces = bareSet(puzzle)
  const figures = entries.flatMap((entry) =>
    entry.problems.map((problem) => webFigure(pieces, entry, problem)),
  )
  const style = { finish, palette, letters }
  return { title, instructions, style, grid: puzzle.grid, pieces, figures }
}
