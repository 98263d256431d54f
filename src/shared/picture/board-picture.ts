import type { Puzzle } from '../puzzle/puzzle'
import type { Picture } from './picture'
import { solutionPicture } from './solution-picture'
import type { PictureStyle } from './style'

/** The puzzle as it is set: the board with nothing on it but its pins. */
export function boardPicture(puzzle: Puzzle, style: PictureStyle): Picture {
  return solutionPicture(puzzle, puzzle.placed, style)
}
