import { InputError } from '../../../../input-error'
import type { Grid } from '../../../../puzzle/grids/grid'
import { sticksAtPoint } from '../../../../puzzle/grids/segments'
import type { ExportOptions } from '../../options'

/** In millimetres. It is enough to take in the bulge of a print's first layers and of its corners. */
export const USUAL_BEVEL = 0.5

/**
 * How far the sides of a piece can move inward before two of them cross, as a share of the cell size.
 * The narrowest places are the elbows of sticks, and the notches of 45° among tans.
 */
function deepestInset(grid: Grid): number {
  if (grid.drawnAs === 'strokes') return sticksAtPoint(grid) > 4 ? 0.05 : 0.075
  return grid.pattern === 'Tan' ? 0.12 : 0.2
}

function widestBevel(grid: Grid, { cellSize, printClearance, thickness }: ExportOptions): number {
  const inPlan = deepestInset(grid) * cellSize - printClearance / 2
  const widest = grid.isSolid ? inPlan : Math.min(inPlan, thickness / 3)
  return Math.max(0, Math.floor(widest * 100 + 1e-6) / 100)
}

/** The bevel that was asked for, or else the usual one, made narrower if the pieces are too small for it. */
export function bevelFor(grid: Grid, options: ExportOptions): number {
  return options.bevel ?? Math.min(USUAL_BEVEL, widestBevel(grid, options))
}

export function checkBevel(grid: Grid, options: ExportOptions): void {
  const widest = widestBevel(grid, options)
  if (bevelFor(grid, options) <= widest) return
  throw new InputError(
    `a bevel of ${options.bevel} mm is too wide for these pieces; it can be ${widest} mm at most`,
  )
}
