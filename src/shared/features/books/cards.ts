// A *card* is a figure with pins, a level and its answer. It was dealt from a figure that has no level.

import { type Book, type Figure, figureName, puzzleOf } from '../../puzzle/books/book'
import { rulesDigest } from '../../puzzle/edits/deck'
import { fittingKept } from '../../puzzle/edits/kept-fit'
import type { Challenge } from '../../puzzle/puzzle'
import { missingFrom } from '../clues/clues'
import { posedPuzzle } from './posed'

export interface CardSource {
  readonly figure: Figure
  readonly name: string
  /** The cards that the book has of it already. */
  readonly taken: Pick<Challenge, 'placed' | 'solution'>[]
}

function isCard({ level, puzzle }: Figure): boolean {
  return level !== undefined && puzzle.placed.length > 0
}

/** What to deal cards from: the figure at `place` or, if that is a card, the puzzle that it is of. */
export function cardSource(book: Book, place: number): CardSource {
  const chosen = book.figures[place]
  const boardOf = (figure: Figure): string =>
    rulesDigest({ ...posedPuzzle(book, figure), placed: [] })
  const board = boardOf(chosen)
  const family = book.figures.filter((figure) => boardOf(figure) === board)
  const includes = (card: Figure, { puzzle }: Figure): boolean =>
    missingFrom(puzzleOf(book, card), puzzle.placed, card.puzzle.placed).length === 0
  const whole = isCard(chosen)
    ? family.find((figure) => !isCard(figure) && includes(chosen, figure))
    : chosen
  const figure = whole ?? { ...chosen, puzzle: { ...chosen.puzzle, placed: [] } }
  const taken = family
    .filter((card) => isCard(card) && includes(card, figure))
    .flatMap((card) =>
      fittingKept(posedPuzzle(book, card))
        .slice(0, 1)
        .map((solution) => ({ placed: card.puzzle.placed, solution })),
    )
  return { figure, name: figureName(whole ?? chosen, book.figures.indexOf(whole ?? chosen)), taken }
}

/** The figures with their titles "Card 1", "Card 2" and so on numbered on from the book's last card. */
export function numberedOn(book: Book, figures: readonly Figure[]): Figure[] {
  const numberOf = ({ puzzle }: Figure): number =>
    Number(/^Card (\d+)$/.exec(puzzle.title)?.[1] ?? 0)
  const last = Math.max(...book.figures.map(numberOf))
  return figures.map((figure) =>
    numberOf(figure) === 0
      ? figure
      : { ...figure, puzzle: { ...figure.puzzle, title: `Card ${last + numberOf(figure)}` } },
  )
}
