// The challenge cards in a file of one puzzle, as `challenges -o` writes it. They hold only for the
// rules that they were made for. A book has them as figures.

import { scramble } from '../../cover/random'
import { oncePer } from '../../once-per'
import { shapeKey } from '../grids/cells'
import { gridNamed } from '../grids/grids'
import type { Challenge, Deck, Puzzle } from '../puzzle'
import { isSolution } from '../rules'
import { searchKey } from '../search-key'
import { namedByShape } from './reconcile'

export const MOST_CARDS = 1000

/** A short digest of all that bears on which solutions a puzzle has. It is stored, so it must not change. */
export function rulesDigest(puzzle: Puzzle): string {
  const grid = gridNamed(puzzle.grid)
  const keyed = puzzle.pieces.map((piece) => ({ piece, key: shapeKey(piece.cells, grid) }))
  const pieces = keyed
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ piece }) => piece)
  const key = searchKey({ ...puzzle, pieces, turned: false })
  const halves = [1, 2].map((seed) => {
    let hash = scramble(seed)
    for (let i = 0; i < key.length; i++) hash = scramble(hash + seed * key.charCodeAt(i))
    return hash.toString(16).padStart(8, '0')
  })
  return halves.join('')
}

export function deckFor(puzzle: Puzzle, cards: readonly Challenge[]): Deck {
  return { madeFor: rulesDigest(puzzle), cards }
}

/** The puzzle that a card sets. */
function cardPuzzle(puzzle: Puzzle, { placed }: Challenge): Puzzle {
  return { ...puzzle, placed }
}

/** The cards, or none if the puzzle has changed so that they may no longer have one solution each. */
export const validCards = oncePer((puzzle: Puzzle): readonly Challenge[] => {
  const { deck } = puzzle
  if (deck?.madeFor !== rulesDigest(puzzle)) return []
  const holds = deck.cards.every((card) => isSolution(cardPuzzle(puzzle, card), card.solution))
  if (!holds) return []
  // Pieces may have been renamed since.
  const renamed = (pieces: Challenge['placed']): Challenge['placed'] =>
    pieces.map((piece) => namedByShape(puzzle, piece))
  return deck.cards.map((card) => ({
    ...card,
    placed: renamed(card.placed),
    solution: renamed(card.solution),
  }))
})
