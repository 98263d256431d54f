import { InputError, outcomeOf } from '../../input-error'
import { validCards } from '../edits/deck'
import { cellsLeftOpen, leavingOpen } from '../edits/open-cells'
import { reconcile } from '../edits/reconcile'
import type { Challenge, Puzzle } from '../puzzle'
import { validatePuzzle } from '../validate'
import { type Book, bookOf, type Figure, figureOf } from './book'

/** A card of this puzzle as a figure. Its answer becomes its kept solution. */
export function cardFigure(from: Figure, card: Challenge, number: number): Figure {
  const { level, placed, solution } = card
  const { cutting: _cutting, ...whole } = from.puzzle
  const puzzle = { ...whole, title: `Card ${number}`, placed, keptSolutions: [solution] }
  return {
    puzzle,
    level,
    ...(from.counts && { counts: from.counts }),
    ...(from.open && { open: from.open }),
  }
}

/**
 * A puzzle as a book: the whole puzzle first, and then the cards of its deck, if it has one. Cards
 * that were made for other rules lose their levels, and those whose pins no longer fit stay unread.
 */
export function bookWithDeck(withDeck: Puzzle): { book: Book; warnings: string[] } {
  const { deck, ...whole } = withDeck
  if (!deck) return { book: bookOf(withDeck), warnings: [] }
  const book = bookOf(whole)
  const hasVariant = deck.variant !== undefined && deck.cards.length > 0
  const open = hasVariant ? cellsLeftOpen(whole, deck.cards[0].solution) : undefined
  const valid = validCards((open && leavingOpen(withDeck, open)) ?? withDeck)
  const source = { ...figureOf(whole.pieces, whole), ...(open && { open }) }

  const [figures, unreadFigures, warnings] = [[source], [] as Figure[], [] as string[]]
  for (const [i, card] of (valid.length > 0 ? valid : deck.cards).entries()) {
    const { level, ...figure } = cardFigure(source, card, i + 1)
    const puzzle = { ...whole, ...figure.puzzle }
    const pinned = outcomeOf(() => {
      const renamed = reconcile(puzzle)
      validatePuzzle(renamed.placed.length === puzzle.placed.length ? renamed : puzzle)
      return renamed
    })
    if (pinned instanceof InputError) {
      unreadFigures.push(figure)
      warnings.push(`card ${i + 1} no longer fits, and is left out: ${pinned.message}`)
    } else {
      figures.push({
        ...figure,
        ...figureOf(whole.pieces, pinned),
        ...(valid.length > 0 && { level }),
      })
    }
  }
  return { book: { ...book, figures, ...(warnings.length > 0 && { unreadFigures }) }, warnings }
}
