import { type Book, type Figure, puzzleOf } from '../../puzzle/books/book'
import type { Puzzle } from '../../puzzle/puzzle'
import { nearestVariant, variantPuzzle } from '../sweep/variants'

const known = new WeakMap<Figure, { whole: Puzzle; posed: Puzzle }>()

/**
 * The puzzle that a figure poses: with its open cells taken off the board, if it has any. A cell
 * that can no longer stay open gives way to another of its group.
 */
export function posedPuzzle(book: Pick<Book, 'grid' | 'pieces'>, figure: Figure): Puzzle {
  const whole = puzzleOf(book, figure)
  const last = known.get(figure)
  if (last?.whole === whole) return last.posed
  const open = figure.open?.length ? nearestVariant(whole, figure.open) : undefined
  const posed = open ? variantPuzzle(whole, open) : whole
  known.set(figure, { whole, posed })
  return posed
}
