import { cellKey, compareCells, keySet, layerOf } from '../puzzle/grids/cells'
import type { Cell, Grid } from '../puzzle/grids/grid'
import { mix } from './colours'
import { shapePath } from './outline'
import { circlePath, linePath } from './path'
import type { Mark } from './picture'
import { cellSpot, type Spot } from './spots'
import type { PictureStyle } from './style'
import type { View } from './view'

/** A bead's share of the radius of the largest circle in a cell. */
const BEAD = 0.92
/** These are shares of a bead's radius. */
const LINK = 0.815
const RIM = 0.054
/** Discs that grow smaller and paler toward the top left, where the light is. */
const SHINE = [
  { share: 0.86, shift: 0.08, white: 0 },
  { share: 0.62, shift: 0.18, white: 0.14 },
  { share: 0.38, shift: 0.28, white: 0.32 },
  { share: 0.16, shift: 0.36, white: 0.8 },
]

/** Whether cells are drawn as balls. */
export function isRound(grid: Grid, { finish }: PictureStyle): boolean {
  return finish === 'beads' || grid.isRound === true
}

function discsPath(balls: readonly Spot[], share = 1, shift = 0): string {
  return balls
    .map(({ at, radius }) =>
      circlePath({ x: at.x - shift * radius, y: at.y - shift * radius }, share * radius),
    )
    .join('')
}

function beadsOn(view: View, cells: readonly Cell[]): Spot[] {
  return cells
    .map((cell) => cellSpot(view, cell))
    .map(({ at, radius }) => ({ at, radius: BEAD * radius }))
}

/** A disc in each cell, with a share of a bead's radius. */
export function beadsPath(view: View, cells: readonly Cell[], share = 1): string {
  return discsPath(beadsOn(view, cells), share)
}

/** The room that these cells take, to be filled: as `shapePath`, but a disc for each ball. */
export function areaPath(view: View, cells: readonly Cell[]): string {
  return view.grid.isRound ? beadsPath(view, cells) : shapePath(view, cells)
}

function linksPath(view: View, cells: readonly Cell[]): string {
  if (view.grid.drawnAs === 'strokes') return shapePath(view, cells)
  const own = keySet(cells)
  const links = cells.flatMap((cell) =>
    view.grid
      .neighbours(cell)
      .filter((next) => compareCells(cell, next) < 0 && own.has(cellKey(next)))
      .filter((next) => layerOf(view.grid, next) === layerOf(view.grid, cell))
      .map((next) => linePath([cell, next].map(view.centre))),
  )
  return links.join('')
}

const isWhite = (fill: string): boolean => fill === '#ffffff'

function shadesOf(fill: string, outline: string): { shadow: string; stroke: string } {
  if (isWhite(fill)) return { shadow: fill, stroke: outline }
  return { shadow: mix(fill, '#000000', 0.16), stroke: mix(fill, '#000000', 0.55) }
}

/** The links between balls of this radius, along a path. */
export function linkMarks(path: string, radius: number, fill: string, outline: string): Mark[] {
  if (!path) return []
  const { shadow, stroke } = shadesOf(fill, outline)
  return [
    { type: 'path', path, stroke, strokeWidth: (LINK + 2 * RIM) * radius },
    { type: 'path', path, stroke: shadow, strokeWidth: LINK * radius },
  ]
}

/** Balls that do not overlap. White ones are left unshaded. */
export function ballMarks(balls: readonly Spot[], fill: string, outline: string): Mark[] {
  const { shadow, stroke } = shadesOf(fill, outline)
  const strokeWidth = RIM * balls[0].radius
  return [
    { type: 'path', path: discsPath(balls), fill: shadow, stroke, strokeWidth },
    ...(isWhite(fill) ? [] : SHINE).map(({ share, shift, white }): Mark => ({
      type: 'path',
      path: discsPath(balls, share, shift),
      fill: mix(fill, '#ffffff', white),
    })),
  ]
}

/** A piece as a ball on each cell, linked to its neighbours in the same layer. */
export function beadMarks(
  view: View,
  cells: readonly Cell[],
  fill: string,
  outline: string,
): Mark[] {
  const beads = beadsOn(view, cells)
  return [
    ...linkMarks(linksPath(view, cells), beads[0].radius, fill, outline),
    ...ballMarks(beads, fill, outline),
  ]
}
