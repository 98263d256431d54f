import type { Board, Piece, Puzzle } from '../../puzzle/puzzle'
import { cellsAtOrigin, type Square } from './drawing'
import { isOptional } from './marks'

/** What the marks of a drawing may stand for, and how well that fits them. */
export interface Interpretation extends Partial<Pick<Puzzle, 'placed' | 'cellLabels' | 'sweep'>> {
  readonly meaning: string
  /** One of `FIT`. */
  readonly fit: number
  readonly board: Board
  /** None when the drawing is only a board. */
  readonly pieces?: readonly Piece[]
  readonly warnings?: readonly string[]
  readonly doubt?: string
  /** Whether blank lines were skipped, so that the rows around them touch. */
  readonly joinsBlocks?: boolean
}

/** The board that these squares make. `?` and `+` are its optional cells, unless `allRequired`. */
export function boardOf(squares: readonly Square[], { allRequired = false } = {}): Board {
  const part = (optional: boolean): Board['cells'] =>
    cellsAtOrigin(
      squares.filter(({ mark }) => (!allRequired && isOptional(mark)) === optional),
      squares,
    )
  return { cells: part(false), optional: part(true) }
}

/** Whether pieces of this area can cover the board. */
export function holds({ cells, optional }: Board, area: number): boolean {
  return cells.length <= area && area <= cells.length + optional.length
}
