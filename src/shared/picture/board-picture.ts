import type { Puzzle } from '../puzzle/puzzle'
import type { Picture } from './picture'
import { solutionPicture } from './solution-picture'
import type { PictureStyle } from './style'
import { viewOf } from './view'

/** The puzzle as it is set: the board with nothing on it but its pins. */
export function boardPicture(puzzle: Puzzle, style: PictureStyle, view = viewOf(puzzle)): Picture {
  return solutionPicture(puzzle, puzzle.placed, style, undefined, view)
}
