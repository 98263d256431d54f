import { InputError } from '../../input-error'
import { orientationKeys } from '../cell-colours'
import { reconcile } from '../edits/reconcile'
import { gridNamed } from '../grids/grids'
import { emptyPuzzle, type Piece } from '../puzzle'
import { type Book, bookOf, type Figure, figureOf, isBlank, NO_COPIES, puzzleOf } from './book'
import { addFigures } from './edits'

/** For each piece of `set`, the piece of `other` that lies in the same ways, by its place, or -1. */
function matchPieces(set: Book, other: Book, mayLack: boolean): number[] {
  if (set.grid !== other.grid) {
    throw new InputError(
      `its pieces differ: they are on the ${other.grid} grid, not the ${set.grid} grid`,
    )
  }
  const keyOf = (piece: Piece): string =>
    [...orientationKeys(gridNamed(set.grid), piece)].sort().join()
  const unmatched: (string | undefined)[] = other.pieces.map(keyOf)
  const places = set.pieces.map((piece) => {
    const place = unmatched.indexOf(keyOf(piece))
    if (place >= 0) unmatched[place] = undefined
    else if (!mayLack) throw new InputError(`its pieces differ: it has none like "${piece.name}"`)
    return place
  })
  const extra = other.pieces.find((_, i) => unmatched[i] !== undefined)
  if (extra) throw new InputError(`its pieces differ: "${extra.name}" is not among the book's`)
  return places
}

/**
 * The figures of another book, for this book's set. The other's pieces may differ in their names,
 * order and counts. With `mayLack` they may be only some of the set, and boards alone get all of it.
 */
export function figuresFor(book: Book, other: Book, { mayLack = false } = {}): Figure[] {
  const places = matchPieces(book, other, mayLack)
  return other.figures.map((figure) => {
    const { counts: _counts, ...rest } = figure
    const puzzle = puzzleOf(other, figure)
    const pieces = book.pieces.map((piece, i) =>
      other.pieces.length === 0
        ? piece
        : { ...piece, count: puzzle.pieces[places[i]]?.count ?? NO_COPIES },
    )
    return { ...rest, ...figureOf(book.pieces, reconcile({ ...puzzle, pieces })) }
  })
}

/** The book with the figures of another after its own. Both must have all of one set. */
export function joinBooks(book: Book, other: Book): Book {
  return addFigures(book, figuresFor(book, other))
}

/** A book that has no pieces yet takes those of another, and its grid too if it has no board either. */
export function withSetOf(book: Book, { grid, pieces }: Book): Book {
  if (book.pieces.length > 0) return book
  if (grid === book.grid) {
    return { ...book, pieces, figures: book.figures.map(({ counts: _counts, ...rest }) => rest) }
  }
  if (!book.figures.every(isBlank)) return book
  return { ...book, ...bookOf({ ...emptyPuzzle(grid), title: book.title, pieces }) }
}

/** A lone figure without a title is called after its file. */
export function namedAfter(book: Book, title: string): Book {
  const [figure, ...others] = book.figures
  if (figure.puzzle.title || others.length > 0) return book
  const figures = [{ ...figure, puzzle: { ...figure.puzzle, title } }]
  return { ...book, title: book.title || title, figures }
}
