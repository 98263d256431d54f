import { type Book, type Figure, puzzleOf } from '../../puzzle/books/book'
import { cellsLeftOpen, leavingOpen } from '../../puzzle/edits/open-cells'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'
import { searchKey } from '../../puzzle/search-key'
import { posedPuzzle } from './posed'

/**
 * The figure that poses a puzzle, or that would with the open cells that are given with it. The
 * figure at `preferred` is tried first.
 */
export function findFigure(
  book: Book,
  wanted: Puzzle,
  preferred: number,
): { place: number; open: Figure['open'] } | undefined {
  const key = searchKey(wanted)
  const places = [preferred, ...book.figures.keys()]
  const exact = places.find((place) => searchKey(posedPuzzle(book, book.figures[place])) === key)
  if (exact !== undefined) return { place: exact, open: book.figures[exact].open }
  for (const place of places) {
    const whole = puzzleOf(book, book.figures[place])
    if (whole.sweep.length === 0) continue
    if (searchKey(whole) === key) return { place, open: undefined }
    const open = cellsLeftOpen(whole, [{ piece: '', cells: boardCells(wanted.board) }])
    const variant = open && leavingOpen(whole, open)
    if (variant && searchKey(variant) === key) return { place, open }
  }
  return undefined
}
