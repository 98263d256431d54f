import { checkOverlay } from '@shared/features/export/captions'
import { solutionPicture } from '@shared/picture/solution-picture'
import { pictureSvg } from '@shared/picture/svg'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'

export interface DrawOptions {
  /** How pieces are filled: `colour` unless given. */
  readonly palette?: 'colour' | 'outline' | 'grey'
  /** Whether each piece bears its name. */
  readonly letters?: boolean
  /** A key of the solution's `scores`. That symmetry is drawn, with its mismatched borders. */
  readonly overlay?: string
}

/** An SVG document with no background and no size of its own: it fills whatever holds it. */
export function drawSolution(
  puzzle: Puzzle,
  { pieces }: Pick<Solution, 'pieces'>,
  { palette = 'colour', letters = false, overlay }: DrawOptions = {},
): string {
  checkOverlay(puzzle, overlay ?? null)
  const picture = solutionPicture(puzzle, pieces, { palette, letters, dark: false }, overlay)
  return pictureSvg(picture, { title: puzzle.title })
}
