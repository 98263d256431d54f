import type { PlacedPiece } from './puzzle'

/** A solution of a puzzle, unpacked for showing. */
export interface Solution {
  /** Every piece on the board, pins included. */
  readonly pieces: readonly PlacedPiece[]
  /** By the id of each scored symmetry that the board has: borders that it maps onto borders. */
  readonly scores: Readonly<Record<string, number>>
  /** The number of borders, which no score can pass. */
  readonly borders: number
  /** Once it has been taken apart: its level, or null if that is unknown. */
  readonly level?: number | null
}
