import * as v from 'valibot'
import type { HeatMap } from '../features/gallery/heat-map'
import { querySchema, symmetryIdSchema } from '../features/gallery/query'
import type { SubsetCounts } from '../features/gallery/subsets'
import type { Disassembly } from '../puzzle/apart/moves'
import type { Solution } from '../puzzle/solution'
import type { UpTo } from '../puzzle/symmetries'
import { amount, wholeNumber } from '../schemas'
import { operation, request } from './messages'
import { puzzleSchema } from './subject'

const MOST_ROWS_AT_ONCE = 1000

/** Some of a run's solutions or of the kept ones, in some order. */
export const gallerySelectionSchema = v.strictObject({
  /** The kept solutions need no run. */
  runId: v.nullable(amount),
  query: querySchema,
  /** The puzzle that was searched, with today's names and kept solutions. */
  puzzle: puzzleSchema,
})
export type GallerySelection = v.InferOutput<typeof gallerySelectionSchema>

/** The places from one up to, but without, another. */
const spanSchema = v.pipe(
  v.strictObject({ from: amount, to: amount }),
  v.check(({ from, to }) => to - from <= MOST_ROWS_AT_ONCE),
)
export type Span = v.InferOutput<typeof spanSchema>

export interface Row {
  /** The same as solutions arrive or drop out. Each run numbers its own, and so do the kept. */
  readonly number: number
  readonly solution: Solution
}

/** How far taking the stored solutions apart has come. */
export interface LevelsSoFar {
  readonly done: number
  readonly total: number
  /** Those of the done whose level is unknown. */
  readonly unknown: number
}

export interface Overview {
  /** The rows before filtering. */
  readonly total: number
  /** The rows that pass the filters. */
  readonly matching: number
  /** Those that can be paged through: all, unless they are too many to put in order. */
  readonly listed: number
  readonly heatMap: HeatMap | null
  /** Null when every piece has an exact count. */
  readonly subsets: SubsetCounts | null
  /** Null unless a filter, the sort or an axis asks for levels. */
  readonly levels: LevelsSoFar | null
  /** What the search took as one solution. Only `symmetry` leaves the query a choice. */
  readonly searchedUpTo: UpTo
}

/** All that the window shows, as of one moment. */
export interface Look {
  readonly overview: Overview
  readonly rows: readonly Row[]
  /** The row asked for. If that is not listed, `row` is null and `place` is where it would stand. */
  readonly chosen: { readonly place: number; readonly row: Row | null }
}

const lookSchema = v.strictObject({
  selection: gallerySelectionSchema,
  /** The ids of the heat map's scores. */
  axes: v.pipe(v.array(symmetryIdSchema), v.maxLength(2)),
  span: spanSchema,
  /** A row's number, or null for whichever comes first. */
  chosen: v.nullable(amount),
})
export type LookRequest = v.InferOutput<typeof lookSchema>

const cubesSchema = v.pipe(v.array(v.pipe(v.array(wholeNumber), v.length(3))), v.nonEmpty())
const piecesOnCubesSchema: v.GenericSchema<Solution['pieces']> = v.array(
  v.object({ piece: v.string(), cells: cubesSchema }),
)

export const galleryApi = {
  /** Null when a look at another selection has overtaken it. */
  look: request(lookSchema).returning<Look | null>(),
  /** More rows of the last look. */
  rows: request(spanSchema).returning<Row[]>(),
  /** Works out the levels that looks then go by. Its progress is the number of solutions done. */
  takeApart: operation(gallerySelectionSchema).returning<undefined, number>(),
  /** The moves that take one solution apart. */
  moves: operation(piecesOnCubesSchema).returning<Disassembly, never>(),
}
