import type { Cell } from '../puzzle/grids/grid'
import { between, centroid } from '../puzzle/grids/points'
import type { CellColors } from '../puzzle/puzzle'
import { beadsPath, isRound } from './beads'
import { drawingOf } from './cell-drawing'
import { cellInk } from './colours'
import { stickWidth, tileGroups, tileLoops } from './outline'
import { linePath, polygonPath } from './path'
import type { Mark } from './picture'
import { inksOf, type PictureStyle } from './style'
import type { View } from './view'

/** A bead's patch has at least this share of its width. */
const BEAD_PATCH = 0.72
const HAIRLINE = 0.015

/** Each tile or segment, shrunk toward its centre to a share of its size. */
function shrunkPath(view: View, cells: readonly Cell[], share: number): string {
  const pathOf = drawingOf(view.grid).isThin ? linePath : polygonPath
  const shrunk = tileGroups(view, cells).flatMap((group) => {
    const middle = centroid(group.map(view.centre))
    return tileLoops(view, group).map((loop) =>
      pathOf(loop.map((at) => between(middle, at, share))),
    )
  })
  return shrunk.join('')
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
      ? beadsPath(view, cells, Math.max(share, BEAD_PATCH))
      : shrunkPath(view, cells, share)
    const ink = cellInk(colour, style)
    if (isDisc || !drawingOf(view.grid).isThin) {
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
  const { patch } = drawingOf(view.grid)
  return colourMarks(view, cellColors, patch, inksOf(style).pieceOutline, style)
}

/** The colours of empty board cells, which they fill. */
export function boardColourMarks(view: View, cellColors: CellColors, style: PictureStyle): Mark[] {
  const { boardPatch } = drawingOf(view.grid)
  return colourMarks(view, cellColors, boardPatch, inksOf(style).hatch, style)
}
