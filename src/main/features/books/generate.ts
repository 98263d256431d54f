import { cardSource } from '@shared/features/books/cards'
import { makeLadder, type LadderWishes } from '@shared/features/books/ladder'
import { posedPuzzle } from '@shared/features/books/posed'
import { makeShapeCards, type ShapeCardWishes } from '@shared/features/books/shape-cards'
import { checkLimit } from '@shared/limits'
import { type Book, type Figure, MOST_FIGURES } from '@shared/puzzle/books/book'
import { cardFigure } from '@shared/puzzle/books/from-deck'
import type { Trial, TrialResult } from '@shared/solver/trials/trial'
import { ask } from '../../runtime/pool/ask'
import type { Pool } from '../../runtime/pool/pool'
import { type DeckOptions, makeDeck } from '../challenges/make-deck'

/** What to make of a set of pieces. The same wishes give the same figures on every machine. */
export type GeneratorWishes =
  ({ readonly type: 'ladder' } & LadderWishes) | ({ readonly type: 'shapes' } & ShapeCardWishes)

export interface ChallengeWishes extends Pick<DeckOptions, 'seed' | 'level'> {
  readonly cards: number
}

/** Challenge cards of the figure at `place`, unlike those that the book has. */
export async function dealFigures(
  book: Book,
  place: number,
  { cards: count, seed, level }: ChallengeWishes,
  pool: Pool,
  control: Pick<DeckOptions, 'signal' | 'onProgress'>,
): Promise<{ figures: Figure[]; reason?: string }> {
  const { figure, taken } = cardSource(book, place)
  const options = { ...control, seed, level, taken }
  const { cards, reason } = await makeDeck(posedPuzzle(book, figure), count, pool, options)
  return { figures: cards.map((card, i) => cardFigure(figure, card, i + 1)), reason }
}

/** `reason` says why there are fewer figures than were asked for. Aborting rejects the work. */
export function generateFigures(
  set: Pick<Book, 'grid' | 'pieces'>,
  wishes: GeneratorWishes,
  pool: Pool,
  { signal, onProgress }: { signal: AbortSignal; onProgress?: (share: number) => void },
): Promise<{ figures: Figure[]; reason?: string }> {
  const solver = {
    trial: (trial: Trial): Promise<TrialResult> => ask(pool, 'trial', trial, signal),
  }
  checkLimit(
    wishes.type === 'ladder' ? (wishes.to ?? 0) : wishes.cards * wishes.sets,
    MOST_FIGURES,
    'figures',
  )
  return wishes.type === 'ladder'
    ? makeLadder(set, wishes, solver)
    : makeShapeCards(set, wishes, solver, onProgress)
}
