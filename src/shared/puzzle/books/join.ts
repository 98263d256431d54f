import { InputError } from '../../input-error'
import { orientationKeys } from '../cell-colours'
import { reconcile } from '../edits/reconcile'
import { gridNamed } from '../grids/grids'
import type { Piece } from '../puzzle'
import { type Book, type Figure, figureOf, puzzleOf } from './book'
import { addFigures } from './edits'

/** For each piece of `set`, the place of the piece of `other` that lies in the same ways. */
function matchPieces(set: Book, other: Book): number[] {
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
    if (place < 0) throw new InputError(`its pieces differ: it has none like "${piece.name}"`)
    unmatched[place] = undefined
    return place
  })
  const extra = other.pieces.find((_, i) => unmatched[i] !== undefined)
  if (extra) throw new InputError(`its pieces differ: "${extra.name}" is not among the book's`)
  return places
}

/**
 * The book with the figures of another after its own. The other's pieces may differ in their names,
 * order and counts, but in nothing else.
 */
export function joinBooks(book: Book, other: Book): Book {
  const places = matchPieces(book, other)
  const figures = other.figures.map((figure): Figure => {
    const { counts: _counts, ...rest } = figure
    const puzzle = puzzleOf(other, figure)
    const pieces = book.pieces.map((piece, i) => ({
      ...piece,
      count: puzzle.pieces[places[i]].count,
    }))
    return { ...rest, ...figureOf(book.pieces, reconcile({ ...puzzle, pieces })) }
  })
  return addFigures(book, figures)
}
