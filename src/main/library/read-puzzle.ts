import { posedPuzzle } from '@shared/features/books/posed'
import { readSubject } from '@shared/formats/read'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'

export interface ReadPuzzleOptions {
  /**
   * For a typed board: the name of a piece set, such as `pentominoes` or `any number of trominoes`,
   * or a puzzle whose pieces are taken.
   */
  readonly pieces?: string | Pick<Puzzle, 'grid' | 'pieces'>
  /** The grid of a typed drawing. By default it is that of `pieces`, or else square. */
  readonly grid?: 'square' | 'hex' | 'cube' | 'ball'
  /** Which problem of a BurrTools file to read, from 1. */
  readonly problem?: number
  /** Which figure of a book to read, from 1: the first unless given. */
  readonly figure?: number
  /** Told of whatever was left out, or could have been meant otherwise. By default Node prints it. */
  readonly onWarning?: (sentence: string) => void
}

/** Reads the content of a puzzle file, a BurrTools file or a typed board. */
export async function readPuzzle(
  content: string | Uint8Array,
  { pieces, grid, problem, figure, onWarning = process.emitWarning }: ReadPuzzleOptions = {},
): Promise<Puzzle> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
  const {
    subject,
    format,
    warnings,
    book,
    place = 0,
  } = await readSubject(bytes, {
    pieces,
    grid,
    problem,
    figure,
    matrix: false,
  })
  if (subject.type !== 'puzzle') {
    throw new InputError('this is an exact cover problem, not a puzzle')
  }
  if (format === 'typed' && subject.puzzle.pieces.length === 0) {
    throw new InputError(
      "this typed board needs pieces; name a set, as in { pieces: 'pentominoes' }",
    )
  }
  for (const warning of warnings) onWarning(warning)
  return book?.figures[place].open ? posedPuzzle(book, book.figures[place]) : subject.puzzle
}
