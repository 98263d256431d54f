import { unpin } from '../../puzzle/edits/pins'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'

/** Of a position with no solution: the latest pin without which there is one, if any is such. */
export async function pinToLift(
  puzzle: Puzzle,
  isSolvable: (puzzle: Puzzle) => Promise<boolean>,
): Promise<PlacedPiece | undefined> {
  for (const pin of [...puzzle.placed].reverse()) {
    if (await isSolvable(unpin(puzzle, [pin]))) return pin
  }
  return undefined
}
