import * as v from 'valibot'
import type { Challenge } from '../puzzle/puzzle'
import { amount } from '../schemas'
import { operation } from './messages'
import { puzzleSchema } from './subject'

const common = { puzzle: puzzleSchema, seed: amount }

/** The progress is the share that is done, from 0 to 1. */
export const challengesApi = {
  make: operation(v.strictObject({ ...common, count: amount })).returning<
    { cards: Challenge[]; reason?: string },
    number
  >(),
  /** Another card for this place in the puzzle's deck. */
  replace: operation(v.strictObject({ ...common, place: amount })).returning<Challenge, number>(),
}
