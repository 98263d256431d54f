import * as v from 'valibot'
import {
  type BoardSearch,
  type BoardWishes,
  MOST_COPIES,
  type Verdict,
} from '../features/boards/search'
import { amount } from '../schemas'
import { operation } from './messages'
import { puzzleSchema } from './subject'

const MOST_SECONDS = 3600

const wishes: v.GenericSchema<BoardWishes> = v.strictObject({
  from: v.picklist(['new', 'near']),
  symmetries: v.array(v.string()),
  copies: v.optional(v.pipe(amount, v.minValue(1), v.maxValue(MOST_COPIES))),
  unique: v.boolean(),
  limit: amount,
  seed: amount,
  seconds: v.pipe(amount, v.maxValue(MOST_SECONDS)),
})

export const boardsApi = {
  find: operation(v.strictObject({ puzzle: puzzleSchema, wishes })).returning<
    BoardSearch,
    BoardSearch
  >(),
  /** Whether a suggested board has a solution. */
  check: operation(puzzleSchema).returning<Verdict>(),
}
