import * as v from 'valibot'
import type { FigureVerdict } from '../features/books/verdict'
import { exportOptionsSchema } from '../features/export/options'
import { checkPuzzle } from '../formats/puzzle-file'
import { HIGHEST_LEVEL } from '../puzzle/books/book'
import type { Solution } from '../puzzle/solution'
import { amount, wholeNumber } from '../schemas'
import { gallerySelectionSchema } from './gallery'
import { announcement, operation, request } from './messages'
import { bookSchema } from './subject'

const piecesSchema = v.array(v.object({ piece: v.string(), cells: v.array(v.array(wholeNumber)) }))

const verdictSchema: v.GenericSchema<FigureVerdict> = v.object({
  solvable: v.nullable(v.boolean()),
  level: v.optional(v.pipe(amount, v.minValue(1), v.maxValue(HIGHEST_LEVEL))),
  answer: v.optional(piecesSchema),
})

const solutionSchema: v.GenericSchema<Solution> = v.object({
  pieces: piecesSchema,
  scores: v.record(v.string(), amount),
  borders: amount,
})

const contentsSchema = v.variant('type', [
  v.strictObject({ type: v.literal('none') }),
  v.strictObject({
    type: v.literal('one'),
    solution: solutionSchema,
    number: v.nullable(amount),
    description: v.optional(v.string()),
  }),
  v.strictObject({ type: v.literal('snapshot'), id: amount }),
  v.strictObject({
    type: v.literal('book'),
    book: bookSchema,
    verdicts: v.array(v.optional(verdictSchema)),
  }),
])

/** Which solutions an export holds. Many of them never cross to the page, and go by an id. A layout holds a book. */
export type Contents = v.InferOutput<typeof contentsSchema>

const orderSchema = v.strictObject({
  puzzle: v.pipe(v.unknown(), v.transform(checkPuzzle)),
  contents: contentsSchema,
  options: exportOptionsSchema,
})
export type ExportOrder = v.InferOutput<typeof orderSchema>

export interface ExportProgress {
  readonly done: number
  readonly total: number
}

export const exportApi = {
  /**
   * Fixes the solutions of a selection, so that a file holds what its preview showed even while a
   * search goes on. Only the latest snapshot is kept.
   */
  snapshot: request(gallerySelectionSchema).returning<{
    id: number
    count: number
    description: string
    overflow?: string
  }>(),
  /** A page's worth of a snapshot, for the preview. */
  solutions: request(v.strictObject({ id: amount, from: amount, to: amount })).returning<
    Solution[]
  >(),
  /** The verdicts of a book's figures, with their answers. The progress is how many are done. */
  answers: operation(bookSchema).returning<FigureVerdict[], number>(),
  /** Asks where, and answers with the file's name. Null means that the user cancelled. */
  save: operation(orderSchema).returning<string | null, ExportProgress>(),
  /** Puts a PNG on the clipboard. */
  copyImage: request(v.instance(Uint8Array<ArrayBuffer>)).returning(),
  /** A sentence on something that a saved file lacks, or has otherwise than it was asked for. */
  onWarning: announcement<string>(),
}
