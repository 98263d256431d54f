// A kept solution's caption is a field of its first piece. So it goes wherever the solution goes,
// also in releases that do not know the field.

import { oncePer } from '../../once-per'
import type { PlacedPiece, Puzzle } from '../puzzle'
import { isKept } from './kept'

type Captioned = PlacedPiece & { readonly caption?: unknown }

/** Of an entry of `keptSolutions`. Empty if it has none. */
export function captionOf([first]: readonly Captioned[]): string {
  return typeof first?.caption === 'string' ? first.caption : ''
}

export function captionKept(puzzle: Puzzle, index: number, caption: string): Puzzle {
  const kept: readonly Captioned[] = puzzle.keptSolutions[index]
  if (kept.length === 0 || captionOf(kept) === caption) return puzzle
  const [{ caption: _old, ...first }, ...others] = kept
  const changed = [{ ...first, ...(caption && { caption }) }, ...others]
  return {
    ...puzzle,
    keptSolutions: puzzle.keptSolutions.map((each, i) => (i === index ? changed : each)),
  }
}

/** For each caption, the puzzle with only that solution kept. */
const captioned = oncePer((puzzle: Puzzle): Puzzle[] =>
  puzzle.keptSolutions.filter(captionOf).map((kept) => ({ ...puzzle, keptSolutions: [kept] })),
)

/** The caption of a solution that is kept, in whichever orientation it is given. */
export function captionFor(puzzle: Puzzle, pieces: readonly PlacedPiece[]): string {
  const found = captioned(puzzle).find((each) => isKept(each, pieces))
  return found ? captionOf(found.keptSolutions[0]) : ''
}
