import { graded, hardnessAt, hardnessOfLevel, withLevel } from '@shared/features/challenges/grading'
import { deckShortfall } from '@shared/features/challenges/wording'
import { InputError } from '@shared/input-error'
import { checkLimit } from '@shared/limits'
import { MOST_CARDS, validCards } from '@shared/puzzle/edits/deck'
import type { Challenge, Puzzle } from '@shared/puzzle/puzzle'
import type { Pool } from '../../runtime/pool/pool'
import { Dealer, type DealOptions } from './dealer'

/** To replace a card, this many are made, and the one with the nearest look-ahead is taken. */
const CHOICES = 4

/** Each question to a worker carries the puzzle, so the bulky fields that are not rules are dropped. */
function bare(puzzle: Puzzle): Puzzle {
  return { ...puzzle, keptSolutions: [], cellLabels: [], deck: undefined }
}

/** A graded deck. `reason` says why it is short or repeats its answers, if it does. */
export async function makeDeck(
  puzzle: Puzzle,
  count: number,
  pool: Pool,
  options: DealOptions,
): Promise<{ cards: Challenge[]; reason?: string }> {
  checkLimit(count, MOST_CARDS, 'cards')
  const hardnesses = Array.from({ length: count }, (_, place) => hardnessAt(place, count))
  const { cards, answers } = await new Dealer(bare(puzzle), pool, options).deal(hardnesses)
  if (cards.length === 0) {
    throw new InputError('no piece can be left to the player while the solution stays the only one')
  }
  return { cards: graded(cards), reason: deckShortfall(count, cards.length, answers) }
}

/** Another card of the same level, for this place in the puzzle's deck. */
export async function replacementCard(
  puzzle: Puzzle,
  place: number,
  pool: Pool,
  options: DealOptions,
): Promise<Challenge> {
  const deck = validCards(puzzle)
  if (place >= deck.length) throw new InputError('that card is not in the deck')
  const { level, lookAhead = 0 } = deck[place]
  const hardnesses = new Array<number>(CHOICES).fill(hardnessOfLevel(level))
  const { cards } = await new Dealer(bare(puzzle), pool, options).deal(hardnesses, deck)
  const distance = (card: { lookAhead: number }): number => Math.abs(card.lookAhead - lookAhead)
  const [nearest] = cards.sort((a, b) => distance(a) - distance(b))
  if (!nearest) throw new InputError('the puzzle has no other card to give')
  return withLevel(nearest, level)
}
