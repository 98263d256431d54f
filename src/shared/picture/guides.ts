import type { Cell } from '../puzzle/grids/grid'
import { cellsInBox } from '../puzzle/grids/plane'
import type { Puzzle } from '../puzzle/puzzle'
import { inset } from './arrange'
import { areaPath, beadsPath } from './beads'
import { stickWidth, tilesPath } from './outline'
import { boxCorners, linePath } from './path'
import type { Box, Mark } from './picture'
import type { Inks } from './style'
import { fromDrawn, type View, viewOf } from './view'

// What is drawn around the board's own picture.

/** The grid's faint lines across a box of the drawing. */
export function gridMarks(
  puzzle: Pick<Puzzle, 'grid' | 'turned'>,
  box: Box,
  inks: Inks,
  view = viewOf(puzzle),
): Mark[] {
  // The margin keeps a tile of several cells whole where the box ends.
  const corners = boxCorners(inset(box, -1)).map((corner) => fromDrawn(corner, puzzle.turned))
  const cells = cellsInBox(view.grid, corners)
  const path = view.grid.isRound ? beadsPath(view, cells) : tilesPath(view, cells)
  return [{ type: 'path', path, stroke: inks.cellLine, strokeWidth: 0.018, opacity: 0.45 }]
}

/** A tint over some cells. */
export function highlightMarks(
  view: View,
  cells: readonly Cell[],
  ink: string,
  opacity: number,
): Mark[] {
  if (cells.length === 0) return []
  if (view.grid.drawnAs === 'strokes') {
    const path = cells.map((cell) => linePath(view.corners(cell))).join('')
    const strokeWidth = stickWidth(view.grid)
    return [{ type: 'path', path, stroke: ink, strokeWidth, opacity: opacity + 0.15 }]
  }
  const path = areaPath(view, cells)
  return [
    { type: 'path', path, fill: ink, opacity },
    { type: 'path', path, stroke: ink, strokeWidth: 0.04, opacity: Math.min(1, 4 * opacity) },
  ]
}
