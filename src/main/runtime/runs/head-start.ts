// The work that each worker gives the beam search before the full search is planned. Planning can take
// seconds, and this has to be judged without laying the puzzle out. A unit is about a nanosecond.

import { isLargeSet, kindsToPlace, piecesToPlace } from '@shared/puzzle/balance'
import type { Puzzle } from '@shared/puzzle/puzzle'

/** Times the square of the number of kinds: 0.6 s for the 35 hexominoes, 6 s for the 108 heptominoes. */
const LARGE_SET_FACTOR = 5e5
/** Times the square of the number of pieces: 0.01 s for 20 pieces, and 1 s for 180 Y pentominoes. */
const MANY_PIECES = { from: 20, factor: 3e4, most: 3e9 }

export function headStartForLargeSet(puzzle: Puzzle): number {
  return isLargeSet(puzzle) ? LARGE_SET_FACTOR * kindsToPlace(puzzle) ** 2 : 0
}

/** When only a few solutions are wanted, many copies of a few kinds get a head start too. */
export function headStartForFew(puzzle: Puzzle): number {
  const { from, factor, most } = MANY_PIECES
  const pieces = piecesToPlace(puzzle)
  const forPieces = pieces >= from ? Math.min(most, factor * pieces ** 2) : 0
  return Math.max(headStartForLargeSet(puzzle), forPieces)
}
