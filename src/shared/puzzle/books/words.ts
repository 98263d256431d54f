// Edits of the words, the picture and the size that a book is printed with.

import { type Book, CELL_SIZES, type Figure, puzzleOf } from './book'
import { withPuzzle } from './edits'

/** A lone figure that bears the book's title goes on doing so. */
export function withBookTitle(book: Book, title: string): Book {
  const [figure, ...others] = book.figures
  if (others.length > 0 || figure.puzzle.title !== book.title) return { ...book, title }
  return withPuzzle(book, 0, { ...puzzleOf(book, figure), title })
}

/** An empty text removes the field. */
export function withPrinting(book: Book, field: 'instructions' | 'cover', text: string): Book {
  const { printing: { [field]: _old, ...others } = {}, ...rest } = book
  const printing = { ...others, ...(text && { [field]: text }) }
  return Object.keys(printing).length > 0 ? { ...rest, printing } : rest
}

/** A size that no export would take is not stored. */
export function withCellSize(book: Book, cellSize: number): Book {
  const isInRange = cellSize >= CELL_SIZES.least && cellSize <= CELL_SIZES.most
  return isInRange ? { ...book, printing: { ...book.printing, cellSize } } : book
}

/** Gives the figures at these places one title, or one note. */
export function withCaption(
  book: Book,
  places: readonly number[],
  field: 'title' | 'note',
  text: string,
): Book {
  const change = ({ note, ...figure }: Figure): Figure =>
    field === 'title'
      ? { ...figure, ...(note && { note }), puzzle: { ...figure.puzzle, title: text } }
      : { ...figure, ...(text && { note: text }) }
  return {
    ...book,
    figures: book.figures.map((each, i) => (places.includes(i) ? change(each) : each)),
  }
}
