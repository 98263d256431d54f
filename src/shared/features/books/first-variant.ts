// A file of one puzzle with sweep groups names no open cells, and the window shows its first variant.
// So a lone figure with that variant is stored without `open`, in a file that older releases read.

import type { Book, Figure } from '../../puzzle/books/book'
import { puzzleOf } from '../../puzzle/books/book'
import { nearestVariant } from '../sweep/variants'

type Open = Figure['open']

function withLoneOpen(book: Book, change: (open: Open, first: Open) => Open): Book {
  const [figure, ...others] = book.figures
  if (others.length > 0 || figure.puzzle.sweep.length === 0) return book
  const { open: before, ...rest } = figure
  const whole = puzzleOf(book, figure)
  const chosen = before?.length ? nearestVariant(whole, before) : before
  const open = change(chosen, nearestVariant(whole, []))
  return { ...book, figures: [open ? { ...rest, open } : rest] }
}

export function asShown(stored: Book): Book {
  return withLoneOpen(stored, (open, first) => (open?.length === 0 ? undefined : (open ?? first)))
}

/** The book in which every figure with sweep groups leaves some cells open, as on a web page. */
export function withVariants(book: Book): Book {
  const opened = (figure: Figure): Figure => {
    const open = figure.open?.length ? undefined : nearestVariant(puzzleOf(book, figure), [])
    return open ? { ...figure, open } : figure
  }
  return { ...book, figures: book.figures.map(opened) }
}

export function asStored(shown: Book): Book {
  return withLoneOpen(shown, (open, first) =>
    String(open) === String(first) ? undefined : (open ?? []),
  )
}
