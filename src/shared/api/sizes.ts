import * as v from 'valibot'
import type { SizeTable, SizeWishes } from '../features/boards/sizes'
import { amount } from '../schemas'
import { operation, request } from './messages'
import { puzzleSchema } from './subject'

const MOST_SECONDS = 3600

const wishes: v.GenericSchema<SizeWishes> = v.strictObject({
  shape: v.string(),
  max: v.pipe(v.array(amount), v.maxLength(3)),
  anyNumber: v.boolean(),
  seconds: v.pipe(amount, v.maxValue(MOST_SECONDS)),
})
const asked = { puzzle: puzzleSchema, wishes }

export const sizesApi = {
  find: operation(v.strictObject(asked)).returning<SizeTable, SizeTable>(),
  /** Asks where to write a picture or CSV, and answers with the file's name, or null if cancelled. */
  saveTable: request(
    v.strictObject({ ...asked, solvable: v.array(v.nullable(v.boolean())) }),
  ).returning<string | null>(),
}
