import { markCells } from '../../puzzle/edits/board'
import { type Moves, perimeterOf } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import { distanceInSpace, meanPlace } from '../../puzzle/grids/places'
import type { Puzzle } from '../../puzzle/puzzle'
import type { FoundBoard } from './search'

/** The puzzle on a board that was found. A new board has none of the old one's pins or labels. */
export function withFoundBoard(
  puzzle: Puzzle,
  { cells, change }: Omit<FoundBoard, 'sprawl'>,
): Puzzle {
  if (change) return markCells(markCells(puzzle, change.removed, 'empty'), change.added, 'required')
  const { cutting: _cutting, ...uncut } = puzzle
  return { ...uncut, placed: [], sweep: [], cellLabels: [], board: { cells, optional: [] } }
}

/**
 * Low for a compact board. The whole part is its perimeter, and the fraction grows
 * with the distance of its cells from its middle.
 */
export function sprawlOf(grid: Grid, cells: readonly Cell[]): number {
  const places = cells.map(grid.place)
  const middle = meanPlace(places)
  const spread = places.reduce((sum, place) => sum + distanceInSpace(place, middle) ** 2, 0)
  // Rounded, so that images of one board tie exactly.
  const rounded = Math.round(100 * spread) / (100 * cells.length)
  return perimeterOf(grid, cells) + rounded / (1 + rounded)
}

/** The moves that every piece has. Two boards count as one if these moves make one of the other. */
export function commonMoves({ pieces }: Puzzle): Moves {
  const has = (moves: Moves): boolean => pieces.some((piece) => piece.moves === moves)
  return has('fixed') ? 'fixed' : has('rotate') ? 'rotate' : 'free'
}
