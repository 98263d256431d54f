import type { Bounds } from '../cover/problem'
import { gcd } from '../gcd'
import { counted, formatCount } from '../wording'
import type { Puzzle } from './puzzle'

/** Areas, in cells. A `max` is Infinity when unlimited. */
export interface Balance {
  readonly board: Bounds
  readonly pieces: Bounds
  /** Cells by which the pieces overflow the board (above 0) or fall short of it (below 0). */
  readonly excess: number
}

export function balanceOf({ board, pieces }: Pick<Puzzle, 'board' | 'pieces'>): Balance {
  let [min, max] = [0, 0]
  for (const { cells, count } of pieces) {
    min += cells.length * count.min
    max += cells.length * (count.max ?? Infinity)
  }
  const [required, all] = [board.cells.length, board.cells.length + board.optional.length]
  return {
    board: { min: required, max: all },
    pieces: { min, max },
    excess: min > all ? min - all : Math.min(0, max - required),
  }
}

/** The areas that the pieces can cover differ by multiples of this: 2 for dominoes, 0 for exact counts. */
export function areaStep({ pieces }: Pick<Puzzle, 'pieces'>): number {
  return pieces.reduce(
    (step, { cells, count }) => (count.min === count.max ? step : gcd(step, cells.length)),
    0,
  )
}

/** About how many pieces a solution has besides the pins. */
export function piecesToPlace(puzzle: Puzzle): number {
  const { pieces, placed } = puzzle
  const area = balanceOf(puzzle)
  const meanSize = pieces.reduce((sum, { cells }) => sum + cells.length, 0) / pieces.length
  return Math.min(area.board.max, area.pieces.max) / meanSize - placed.length
}

/** About how many of those differ. */
export function kindsToPlace(puzzle: Puzzle): number {
  return Math.min(puzzle.pieces.length, piecesToPlace(puzzle))
}

/** With this many pieces to place, of this many kinds, a full search may never meet a solution. */
const LARGE_SET = { pieces: 20, kinds: 10 }

export function isLargeSet(puzzle: Puzzle): boolean {
  return piecesToPlace(puzzle) >= LARGE_SET.pieces && kindsToPlace(puzzle) >= LARGE_SET.kinds
}

/** "60 cells", "60–64 cells", "5 or more cells". */
export function formatArea({ min, max }: Bounds): string {
  if (min === max) return counted(min, 'cell')
  if (max === Infinity) return `${formatCount(min)} or more cells`
  return `${formatCount(min)}–${formatCount(max)} cells`
}

/** How many pieces a solution has that covers so many cells. Undefined if that can vary. */
export function piecesCovering(
  { pieces }: Pick<Puzzle, 'pieces'>,
  area: number,
): number | undefined {
  const varying = pieces.filter(({ count }) => count.min !== count.max)
  const [size = 1, ...otherSizes] = new Set(varying.map(({ cells }) => cells.length))
  if (otherSizes.length > 0) return undefined
  const needed = pieces.reduce((sum, { count }) => sum + count.min, 0)
  const neededArea = pieces.reduce((sum, { cells, count }) => sum + cells.length * count.min, 0)
  return needed + (area - neededArea) / size
}
