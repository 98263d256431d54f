import type { Buildable } from '../features/gallery/buildable'
import type { Cell } from '../puzzle/grids/grid'
import type { Fullest } from '../solver/search/summary'
import { operation } from './messages'
import { puzzleSchema } from './subject'

export interface LiveCount {
  /** If not, the counts are lower bounds. */
  readonly exact: boolean
  readonly total: bigint
  readonly distinct: bigint
  /** A guess at the full number of distinct solutions, when there are grounds for one. */
  readonly estimate?: bigint
  /** With `fullest`: the most cells that a packing is known to cover. */
  readonly fullest?: Fullest
  /** On cubes: whether solutions come apart. */
  readonly buildable?: Buildable
  /** Why there is no solution, and the cells that this speaks of. */
  readonly reason?: string
  readonly cells?: readonly Cell[]
}

export const liveCountApi = {
  /** Answers within a few seconds. */
  count: operation(puzzleSchema).returning<LiveCount, LiveCount>(),
}
