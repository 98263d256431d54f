import * as v from 'valibot'
import type { VariantCount } from '../features/sweep/variants'
import { amount } from '../schemas'
import { operation, request } from './messages'
import { puzzleSchema } from './subject'

const count = v.strictObject({ variant: amount, total: v.bigint(), distinct: v.bigint() })

export const sweepApi = {
  /** Answers with every count. Each report has the variants counted since the report before. */
  count: operation(puzzleSchema).returning<VariantCount[], VariantCount[]>(),
  /** Asks where to write the counts as CSV, and answers with the file's name, or null if cancelled. */
  saveTable: request(v.strictObject({ puzzle: puzzleSchema, counts: v.array(count) })).returning<
    string | null
  >(),
}
