import { HIGHEST_LEVEL } from '../../puzzle/books/book'
import type { Challenge } from '../../puzzle/puzzle'
import type { GradedCard } from './make-card'

/** The last fifth of a deck has the fewest clues, and the rest rises evenly towards that. */
export function hardnessAt(place: number, cards: number): number {
  const firstHardest = Math.floor((cards * (HIGHEST_LEVEL - 1)) / HIGHEST_LEVEL)
  return Math.min(1, place / Math.max(1, firstHardest))
}

/** The hardness in the middle of a level. */
export function hardnessOfLevel(level: number): number {
  return Math.min(1, (level - 0.5) / (HIGHEST_LEVEL - 1))
}

/** Each level gets an equal share. A deck of two, three or four cards still spans them all. */
function levelAt(place: number, cards: number): number {
  if (cards >= HIGHEST_LEVEL) return 1 + Math.floor((HIGHEST_LEVEL * place) / cards)
  return 1 + Math.round(((HIGHEST_LEVEL - 1) * place) / Math.max(1, cards - 1))
}

function withLevel({ placed, solution, lookAhead }: GradedCard, level: number): Challenge {
  return { level, lookAhead, placed, solution }
}

/** The cards from the least reasoning to the most, with their levels. */
export function graded(cards: readonly GradedCard[]): Challenge[] {
  const toLay = ({ placed, solution }: GradedCard): number => solution.length - placed.length
  return [...cards]
    .sort((a, b) => a.lookAhead - b.lookAhead || toLay(a) - toLay(b) || a.wrongMoves - b.wrongMoves)
    .map((card, place) => withLevel(card, levelAt(place, cards.length)))
}
