import { type Book, puzzleOf } from '../../puzzle/books/book'
import { withOpen } from '../../puzzle/books/edits'
import type { Puzzle } from '../../puzzle/puzzle'
import { posedPuzzle } from '../books/posed'
import { cellsOfDate } from '../sweep/today'
import type { Card } from './cards'

/** The card's book. A calendar that someone owns is set to today. */
export function bookToOpen({ book, shelf }: Card, today: Date): Book {
  if (!shelf.isOwned) return book
  const figures = book.figures.map((figure) =>
    withOpen(figure, cellsOfDate(puzzleOf(book, figure), today) ?? figure.open),
  )
  return { ...book, figures }
}

/** What the card's picture shows. An owner knows the first figure, and a reader is shown the last. */
export function coverPuzzle(card: Card, today: Date): Puzzle {
  const book = bookToOpen(card, today)
  return posedPuzzle(book, book.figures[card.shelf.isOwned ? 0 : book.figures.length - 1])
}
