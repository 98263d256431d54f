import { InputError } from './input-error'
import { formatCount } from './wording'

/** Past these sizes input is refused before memory is spent on it. */
export const LIMITS = {
  /** A layout keeps cells' numbers in 16 bits. */
  boardCells: 40_000,
  pieceKinds: 5_000,
  placements: 4_000_000,
  /** The cells of all placements together, or the items of all options. */
  placementCells: 40_000_000,
  /** The same two for the beam search, which needs a tenth of the memory of a full search. */
  beamPlacements: 10_000_000,
  beamPlacementCells: 80_000_000,
  /** A count that uses the memo keeps its whole number at each level of the search. */
  countBytes: 400e6,
  coordinate: 1_000_000_000,
  fileBytes: 64 * 1024 * 1024,
} as const

/** Refuses an `amount` of `things` above `limit`. `scope` says what it holds for, if not for all. */
export function checkLimit(amount: number, limit: number, things: string, scope = ''): void {
  if (amount > limit) {
    const cause = `there are more than ${formatCount(limit)} ${things}, which is the limit`
    throw new InputError(scope ? `${cause} ${scope}` : cause)
  }
}
