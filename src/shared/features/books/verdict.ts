import type { PlacedPiece } from '../../puzzle/puzzle'

/** What a short search can tell of a figure. */
export interface FigureVerdict {
  /** Null if the time ran out. */
  readonly solvable: boolean | null
  /** These two are given when it is solvable. The answer is its first kept solution, if one fits. */
  readonly level?: number
  readonly answer?: readonly PlacedPiece[]
  /** Why it has no solution, or why it could not be searched, when that is known. */
  readonly reason?: string
}

/** "Level 3", "No solution" or "Not known". */
export function verdictInWords({ solvable, level }: FigureVerdict): string {
  if (solvable === null) return 'Not known'
  return solvable ? `Level ${level}` : 'No solution'
}
