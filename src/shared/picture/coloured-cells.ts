import type { Cell } from '../puzzle/grids/grid'
import { between } from '../puzzle/grids/points'
import type { CellColors } from '../puzzle/puzzle'
import { beadsPath, isRound } from './beads'
import { cellInk } from './colours'
import { stickWidth } from './outline'
import { linePath, polygonPath } from './path'
import type { Mark } from './picture'
import { inksOf, type PictureStyle } from './style'
import type { View } from './view'

/** The share of a tile's width that its patch takes. The piece's own colour shows round it. */
const TILE_PATCH = 0.72
/** A stick's patch is the stretch in its middle that is straight however its ends bend. */
const STICK_PATCH = 0.24
/** The share of an empty segment that is drawn. */
const EMPTY_SEGMENT = 0.72
const HAIRLINE = 0.015

/** Each cell, shrunk toward its centre to a share of its size. */
function shrunkPath(view: View, cells: readonly Cell[], share: number): string {
  const pathOf = view.grid.drawnAs === 'tiles' ? polygonPath : linePath
  return cells
    .map((cell) => pathOf(view.corners(cell).map((at) => between(view.centre(cell), at, share))))
    .join('')
}

/** A thin `edge` keeps a colour visible on a ground much like it. */
function colourMarks(
  view: View,
  cellColors: CellColors,
  share: number,
  edge: string,
  style: PictureStyle,
): Mark[] {
  return Object.entries(cellColors).flatMap(([colour, cells]): Mark[] => {
    if (cells.length === 0) return []
    const isDisc = isRound(view.grid, style)
    const path = isDisc
      ? beadsPath(view, cells, Math.max(share, TILE_PATCH))
      : shrunkPath(view, cells, share)
    const ink = cellInk(colour, style)
    if (isDisc || view.grid.drawnAs === 'tiles') {
      return [{ type: 'path', path, fill: ink, stroke: edge, strokeWidth: HAIRLINE }]
    }
    const width = stickWidth(view.grid)
    return [
      { type: 'path', path, stroke: edge, strokeWidth: width },
      { type: 'path', path, stroke: ink, strokeWidth: width - 2 * HAIRLINE },
    ]
  })
}

/** The colours of a piece's cells, as patches on the piece. */
export function patchMarks(view: View, cellColors: CellColors, style: PictureStyle): Mark[] {
  const share = view.grid.drawnAs === 'tiles' ? TILE_PATCH : STICK_PATCH
  return colourMarks(view, cellColors, share, inksOf(style).pieceOutline, style)
}

/** The colours of empty board cells, which they fill. */
export function boardColourMarks(view: View, cellColors: CellColors, style: PictureStyle): Mark[] {
  const share = view.grid.drawnAs === 'tiles' ? 1 : EMPTY_SEGMENT
  return colourMarks(view, cellColors, share, inksOf(style).hatch, style)
}
