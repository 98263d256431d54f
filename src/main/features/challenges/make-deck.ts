import { graded, hardnessAt, hardnessOfLevel } from '@shared/features/challenges/grading'
import { deckShortfall } from '@shared/features/challenges/wording'
import { InputError } from '@shared/input-error'
import { checkLimit } from '@shared/limits'
import { MOST_CARDS } from '@shared/puzzle/edits/deck'
import type { Challenge, Puzzle } from '@shared/puzzle/puzzle'
import type { Pool } from '../../runtime/pool/pool'
import { Dealer, type DealOptions } from './dealer'

export interface DeckOptions extends DealOptions {
  /** For cards that all have one level. Otherwise they rise through the levels. */
  readonly level?: number
  /** Cards that the new ones must differ from. */
  readonly taken?: readonly Pick<Challenge, 'placed' | 'solution'>[]
}

/** Each question to a worker carries the puzzle, so the bulky fields that are not rules are dropped. */
function bare(puzzle: Puzzle): Puzzle {
  return { ...puzzle, keptSolutions: [], cellLabels: [], cutting: undefined, deck: undefined }
}

/** A graded deck. `reason` says why it is short or repeats its answers, if it does. */
export async function makeDeck(
  puzzle: Puzzle,
  count: number,
  pool: Pool,
  { level, taken = [], ...options }: DeckOptions,
): Promise<{ cards: Challenge[]; reason?: string }> {
  checkLimit(count, MOST_CARDS, 'cards')
  const hardnesses = Array.from({ length: count }, (_, place) =>
    level === undefined ? hardnessAt(place, count) : hardnessOfLevel(level),
  )
  const { cards, answers } = await new Dealer(bare(puzzle), pool, options).deal(hardnesses, taken)
  if (cards.length === 0) {
    throw new InputError(
      taken.length > 0
        ? 'the puzzle has no other card to give'
        : 'no piece can be left to the player while the solution stays the only one',
    )
  }
  return {
    cards: graded(cards).map((card) => ({ ...card, level: level ?? card.level })),
    reason: deckShortfall(count, cards.length, answers),
  }
}
