import { cellKey, keySet } from '../../puzzle/grids/cells'
import { gridNamed } from '../../puzzle/grids/grids'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { missingFrom } from '../clues/clues'
import type { Pieces } from './solver'

/** A solution's pieces, but for the puzzle's own pins. */
export function unpinned(puzzle: Puzzle, solution: Pieces): PlacedPiece[] {
  return missingFrom(puzzle, solution, puzzle.placed).map((i) => solution[i])
}

/** The puzzle with all of a solution pinned, except for these of its pieces. */
export function withGap(puzzle: Puzzle, solution: Pieces, lifted: Pieces): Puzzle {
  return { ...puzzle, placed: solution.filter((piece) => !lifted.includes(piece)) }
}

/**
 * A random piece to lift next, likelier the more it touches the gap. A piece lifted far from the gap
 * would leave a hole of its very shape, and nothing to work out.
 */
export function nextToLift(
  { grid }: Puzzle,
  choices: Pieces,
  lifted: Pieces,
  random: (bound: number) => number,
): PlacedPiece {
  const gap = keySet(lifted.flatMap(({ cells }) => cells))
  const { neighbours } = gridNamed(grid)
  const touching = choices.flatMap((piece) =>
    piece.cells.flatMap(neighbours).flatMap((cell) => (gap.has(cellKey(cell)) ? [piece] : [])),
  )
  const lots = touching.length > 0 ? touching : choices
  return lots[random(lots.length)]
}
