import * as v from 'valibot'
import { checkPuzzle } from '../formats/puzzle-file'
import type { Cell } from '../grids/grid'
import type { Puzzle } from '../puzzle/puzzle'
import { announcement, request } from './messages'

export const puzzleSchema = v.pipe(
  v.custom<Puzzle>((data) => typeof data === 'object'),
  v.transform((data) => checkPuzzle(data)),
)

export interface LiveCount {
  /** If not, the counts are lower bounds. */
  readonly exact: boolean
  readonly total: bigint
  readonly distinct: bigint
  /** A guess at the full number of distinct solutions, when there are grounds for one. */
  readonly estimate?: bigint
  /** Why there is no solution, and the cells that this speaks of. */
  readonly reason?: string
  readonly cells?: readonly Cell[]
}

export const liveCountApi = {
  /** Ends the last count, and answers within a few seconds. `id` comes back with the progress. */
  count: request(v.strictObject({ id: v.number(), puzzle: puzzleSchema })).returning<LiveCount>(),
  stop: request(v.void()).returning(),
  onProgress: announcement<{ readonly id: number; readonly count: LiveCount }>(),
}
