import { oncePer } from '../../once-per'
import type { Puzzle } from '../../puzzle/puzzle'
import { imageOfPlaced, isSolution, placedKey } from '../../puzzle/rules'
import { boardSymmetries, type BoardSymmetry } from '../../puzzle/symmetries'
import type { Pieces } from './solver'

const symmetriesOf = oncePer(boardSymmetries)

/** Equal for two sets of pieces when a board symmetry maps one onto the other. */
export function classKey(puzzle: Puzzle, pieces: Pieces): string {
  const keyOf = ({ apply }: BoardSymmetry): string =>
    pieces
      .map((piece) => placedKey(puzzle, piece, apply))
      .sort()
      .join(';')
  return symmetriesOf(puzzle).map(keyOf).sort()[0]
}

/** The solution itself for `turn` 0, and for 1, 2 and so on each of its legal images in turn. */
export function disguised(puzzle: Puzzle, solution: Pieces, turn: number): Pieces {
  const others = symmetriesOf(puzzle)
    .slice(1)
    .map(({ apply }) => solution.flatMap((piece) => imageOfPlaced(puzzle, piece, apply) ?? []))
    .filter((image) => image.length === solution.length && isSolution(puzzle, image))
  return [solution, ...others][turn % (others.length + 1)]
}
