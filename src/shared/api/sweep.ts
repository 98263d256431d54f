import * as v from 'valibot'
import { SWEEP_QUESTIONS, type VariantResult } from '../features/sweep/variants'
import { amount } from '../schemas'
import { operation, request } from './messages'
import { puzzleSchema } from './subject'

const sweep = { puzzle: puzzleSchema, question: v.picklist(SWEEP_QUESTIONS) }
const result = v.union([
  v.strictObject({ variant: amount, total: v.bigint(), distinct: v.bigint() }),
  v.strictObject({ variant: amount, solvable: v.boolean() }),
])

export const sweepApi = {
  /** Answers with every result. Each report has the variants settled since the report before. */
  count: operation(v.strictObject(sweep)).returning<VariantResult[], VariantResult[]>(),
  /** Asks where to write the results as CSV, and answers with the file's name, or null if cancelled. */
  saveTable: request(v.strictObject({ ...sweep, results: v.array(result) })).returning<
    string | null
  >(),
}
