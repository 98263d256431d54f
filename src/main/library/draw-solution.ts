import { checkOverlay } from '@shared/features/export/captions'
import { pagePicture } from '@shared/picture/page-picture'
import { pictureSvg } from '@shared/picture/svg'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Solution } from '@shared/puzzle/solution'

export interface DrawOptions {
  /** How pieces are filled: `colour` unless given. */
  readonly palette?: 'colour' | 'outline' | 'grey'
  /** What the pieces look like: `flat` unless given. */
  readonly style?: 'flat' | 'wood' | 'beads' | 'silhouette' | 'fewest-colours'
  /** Whether the board lies in a tray. */
  readonly tray?: boolean
  /** Whether each piece bears its name. */
  readonly letters?: boolean
  /** How a solid is shown: `both` whole and in layers, unless given. */
  readonly solid?: 'both' | 'layers' | 'whole' | 'apart'
  /** A key of the solution's `scores`. That symmetry is drawn, with its mismatched borders. */
  readonly overlay?: string
}

/** An SVG document with no background and no size of its own: it fills whatever holds it. */
export function drawSolution(
  puzzle: Puzzle,
  { pieces }: Pick<Solution, 'pieces'>,
  { palette = 'colour', style: finish, tray, letters = false, solid, overlay }: DrawOptions = {},
): string {
  checkOverlay(puzzle, overlay ?? null)
  const picture = pagePicture(
    puzzle,
    pieces,
    { palette, finish, tray, letters, solid, dark: false },
    overlay,
  )
  return pictureSvg(picture, { title: puzzle.title })
}
