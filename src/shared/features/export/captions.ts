import { InputError } from '../../input-error'
import { oncePer } from '../../once-per'
import { ARROWS_IN_WORDS } from '../../picture/layer-marks'
import { showsLayers } from '../../picture/page-picture'
import type { PictureStyle } from '../../picture/style'
import type { Puzzle } from '../../puzzle/puzzle'
import type { Solution } from '../../puzzle/solution'
import {
  boardSymmetries,
  isMirror,
  isScored,
  type SymmetryName,
  UPRIGHT_MIRRORS,
} from '../../puzzle/symmetries'
import { formatCount } from '../../wording'

/** The board's symmetries that have a score, hsym, vsym and zsym first. */
export const scoredSymmetries = oncePer((puzzle: Puzzle): SymmetryName[] => {
  const scored = boardSymmetries(puzzle).filter(isScored)
  return [
    ...UPRIGHT_MIRRORS.flatMap((id) => scored.filter((symmetry) => symmetry.id === id)),
    ...scored.filter(({ id }) => !UPRIGHT_MIRRORS.includes(id)),
  ]
})

/** Refuses to show a symmetry that the board lacks. */
export function checkOverlay(puzzle: Puzzle, overlay: string | null): void {
  const ids = scoredSymmetries(puzzle).map(({ id }) => id)
  if (overlay === null || ids.includes(overlay)) return
  const known = ids.length > 0 ? ids.join(', ') : 'none at all'
  throw new InputError(`the board has no symmetry ${JSON.stringify(overlay)}; it has ${known}`)
}

/**
 * The symmetries under which every border matches: the smallest such turn, then the mirrors. A quarter
 * turn stands for its half turn too.
 */
export function perfectScores(puzzle: Puzzle, { scores, borders }: Solution): SymmetryName[] {
  const perfect = scoredSymmetries(puzzle).filter(({ id }) => borders > 0 && scores[id] === borders)
  const turns = perfect.filter(({ mirrored }) => !mirrored).sort((a, b) => a.degrees - b.degrees)
  return [...turns.slice(0, 1), ...perfect.filter(({ mirrored }) => mirrored)]
}

/** A caption has room for hsym, vsym and zsym, or else two other mirrors or one turn, and the overlay's. */
function captioned(puzzle: Puzzle, { scores }: Solution, overlay: string | null): SymmetryName[] {
  const all = scoredSymmetries(puzzle).filter(({ id }) => id in scores)
  const upright = all.filter(({ id }) => UPRIGHT_MIRRORS.includes(id))
  const mirrors = upright.length > 0 ? upright : all.filter(isMirror).slice(0, 2)
  const shown = mirrors.length > 0 ? mirrors : all.slice(0, 1)
  return all.filter((symmetry) => shown.includes(symmetry) || symmetry.id === overlay)
}

/** "Solution 1 · hsym 52 / 60 · vsym 27 / 60". A perfect score leads, if none of those is one. */
export function longCaption(
  puzzle: Puzzle,
  solution: Solution,
  number: number | null,
  overlay: string | null,
): string {
  const [usual, perfect] = [captioned(puzzle, solution, overlay), perfectScores(puzzle, solution)]
  const lead = usual.some((each) => perfect.includes(each)) ? [] : perfect.slice(0, 1)
  const scores = [...lead, ...usual].map(
    ({ id, label }) =>
      `${label} ${formatCount(solution.scores[id])} / ${formatCount(solution.borders)}`,
  )
  return [number === null ? 'A solution' : `Solution ${formatCount(number)}`, ...scores].join(' · ')
}

/** "#1 · h 52 · v 27" */
export function shortCaption(
  puzzle: Puzzle,
  solution: Solution,
  number: number,
  overlay: string | null,
): string {
  const scores = captioned(puzzle, solution, overlay).map(
    ({ id, label }) =>
      `${UPRIGHT_MIRRORS.includes(id) ? id[0] : label} ${formatCount(solution.scores[id])}`,
  )
  return [`#${formatCount(number)}`, ...scores].join(' · ')
}

/** What explains the layers of a solid's solution, if the picture has any. */
export function layersKey(puzzle: Puzzle, style: PictureStyle): string | undefined {
  return showsLayers(puzzle, style) ? ARROWS_IN_WORDS : undefined
}

export function titleOf({ title }: Pick<Puzzle, 'title'>): string {
  return title.trim() || 'Untitled puzzle'
}
