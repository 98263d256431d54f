import * as v from 'valibot'
import type { FigureVerdict } from '../features/books/verdict'
import { type Figure, HIGHEST_LEVEL } from '../puzzle/books/book'
import { amount } from '../schemas'
import { operation } from './messages'
import { bookSchema, puzzleSchema } from './subject'

const several = v.pipe(amount, v.minValue(1))
const level = v.optional(v.pipe(several, v.maxValue(HIGHEST_LEVEL)))
const seed = amount

const wishes = v.variant('type', [
  v.strictObject({ type: v.literal('challenges'), cards: several, level, seed }),
  v.strictObject({ type: v.literal('shapes'), cards: several, size: several, sets: several, seed }),
  v.strictObject({ type: v.literal('ladder'), from: several, to: v.optional(several), seed }),
])
export type FigureWishes = v.InferOutput<typeof wishes>

export const booksApi = {
  /** `level` spares the search for one. The answer is left out of the verdict. */
  judge: operation(v.strictObject({ puzzle: puzzleSchema, level })).returning<FigureVerdict>(),
  /** Challenge cards are of the figure at `place`. The progress is the share that is done. */
  generate: operation(
    v.pipe(
      v.strictObject({ book: bookSchema, place: amount, wishes }),
      v.check(({ book, place }) => place < book.figures.length),
    ),
  ).returning<{ figures: Figure[]; reason?: string }, number>(),
}
