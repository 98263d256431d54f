import { cellKey, compareCells, keySet } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'
import { mix } from './colours'
import { shapePath } from './outline'
import { circlePath, linePath } from './path'
import type { Mark } from './picture'
import { cellSpot } from './spots'
import type { View } from './view'

/** These are shares of the radius of the largest circle in a cell. */
const BEAD = 0.92
const LINK = 0.75
const RIM = 0.05
/** Discs that grow smaller and paler toward the top left, where the light is. */
const SHINE = [
  { share: 0.86, shift: 0.08, white: 0 },
  { share: 0.62, shift: 0.18, white: 0.14 },
  { share: 0.38, shift: 0.28, white: 0.32 },
  { share: 0.16, shift: 0.36, white: 0.8 },
]

/** A disc in each cell, with a share of a bead's radius. */
export function beadsPath(view: View, cells: readonly Cell[], share = 1, shift = 0): string {
  const discs = cells.map((cell) => {
    const { at, radius } = cellSpot(view, cell)
    const offset = shift * BEAD * radius
    return circlePath({ x: at.x - offset, y: at.y - offset }, share * BEAD * radius)
  })
  return discs.join('')
}

function linksPath(view: View, cells: readonly Cell[]): string {
  if (view.grid.drawnAs === 'strokes') return shapePath(view, cells)
  const own = keySet(cells)
  const links = cells.flatMap((cell) =>
    view.grid
      .neighbours(cell)
      .filter((next) => compareCells(cell, next) < 0 && own.has(cellKey(next)))
      .map((next) => linePath([cell, next].map(view.centre))),
  )
  return links.join('')
}

/** A piece as a ball on each cell, linked to its neighbours. White balls are left unshaded. */
export function beadMarks(
  view: View,
  cells: readonly Cell[],
  fill: string,
  outline: string,
): Mark[] {
  const { radius } = cellSpot(view, cells[0])
  const isWhite = fill === '#ffffff'
  const shadow = isWhite ? fill : mix(fill, '#000000', 0.16)
  const stroke = isWhite ? outline : mix(fill, '#000000', 0.55)
  const path = linksPath(view, cells)
  const links: Mark[] = [
    { type: 'path', path, stroke, strokeWidth: (LINK + 2 * RIM) * radius },
    { type: 'path', path, stroke: shadow, strokeWidth: LINK * radius },
  ]
  return [
    ...(path ? links : []),
    { type: 'path', path: beadsPath(view, cells), fill: shadow, stroke, strokeWidth: RIM * radius },
    ...(isWhite ? [] : SHINE).map(({ share, shift, white }): Mark => ({
      type: 'path',
      path: beadsPath(view, cells, share, shift),
      fill: mix(fill, '#ffffff', white),
    })),
  ]
}
