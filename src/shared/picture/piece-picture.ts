import type { Cell, Point } from '../puzzle/grids/grid'
import { distance } from '../puzzle/grids/points'
import type { CellColors } from '../puzzle/puzzle'
import { beadMarks, isRound } from './beads'
import { drawingOf } from './cell-drawing'
import { patchMarks } from './coloured-cells'
import { greyOf, hidesOutline, isDark } from './colours'
import { onwardMarks, partsInLayers } from './layer-marks'
import { fittedText } from './lettering'
import { outlineLoops, shapePath, stickWidth } from './outline'
import { circlePath } from './path'
import type { Box, Mark, Picture } from './picture'
import { pinMarks } from './signs'
import { bodiesBounds, bodiesPicture } from './solid/bodies-picture'
import { nameSpot, pinSpot, type Spot } from './spots'
import { DEFAULT_STYLE, inksOf, OUTLINE_WIDTH, type PictureStyle } from './style'
import { boundsOf, isFromACorner, type View } from './view'
import { grainMarks, woodOf } from './wood'

/** What a piece may bear. Its name shows only in a style with letters. */
export interface Badges {
  readonly name?: string
  readonly pinned?: boolean
  /** Of the cells as they lie. */
  readonly cellColors?: CellColors
}

/** The share of a stick's width that lies inside its outline. */
const STICK_INSIDE = 0.71
/** A pale line down the middle of a dark piece's outline parts it from a dark neighbour. */
const SEAM = { stroke: '#d3d6e0', strokeWidth: 0.5 * OUTLINE_WIDTH }
/** A piece in silhouette is paler than the board, so that a given piece shows on it. */
const SHADOW = { colour: '#5d6480', grey: '#646464' }
const DISC_OUTLINE = 0.035
const LARGEST_DISC = 0.3

/** A piece's colour as a style shows it. */
export function fillOf(colour: string, style: PictureStyle): string {
  const { palette, finish } = style
  if (palette === 'outline') return inksOf(style).paper
  if (finish === 'silhouette') return palette === 'grey' ? SHADOW.grey : SHADOW.colour
  const own = finish === 'wood' ? woodOf(colour) : colour
  return palette === 'grey' ? greyOf(own) : own
}

function bodyMarks(view: View, cells: readonly Cell[], fill: string, style: PictureStyle): Mark[] {
  const { finish, palette } = style
  const stroke = inksOf(style).pieceOutline
  if (isRound(view.grid, style)) return beadMarks(view, cells, fill, stroke)
  const path = shapePath(view, cells)
  const isShadow = finish === 'silhouette' && palette !== 'outline'
  if (view.grid.drawnAs === 'tiles') {
    const body: Mark = { type: 'path', path, fill, stroke, strokeWidth: OUTLINE_WIDTH }
    if (isShadow) return [{ ...body, stroke: '#ffffff', strokeWidth: 1.4 * OUTLINE_WIDTH }]
    if (finish === 'wood') {
      const edge: Mark = { type: 'path', path, stroke, strokeWidth: OUTLINE_WIDTH }
      return [body, ...grainMarks(outlineLoops(view, cells), fill), edge]
    }
    return hidesOutline(fill) ? [body, { type: 'path', path, ...SEAM }] : [body]
  }
  const width = stickWidth(view.grid)
  if (isShadow) return [{ type: 'path', path, stroke: fill, strokeWidth: width }]
  return [
    { type: 'path', path, stroke: hidesOutline(fill) ? SEAM.stroke : stroke, strokeWidth: width },
    { type: 'path', path, stroke: fill, strokeWidth: STICK_INSIDE * width },
  ]
}

function onDisc({ at, radius }: Spot): Spot {
  return { at, radius: Math.min(radius, LARGEST_DISC) }
}

/** One piece where its cells lie. */
export function pieceMarks(
  view: View,
  cells: readonly Cell[],
  colour: string,
  style: PictureStyle,
  { name, pinned, cellColors }: Badges,
): Mark[] {
  if (cells.length === 0) return []
  const fill = fillOf(colour, style)
  const stroke = inksOf(style).pieceOutline
  const marks = bodyMarks(view, cells, fill, style)
  if (cellColors) marks.push(...patchMarks(view, cellColors, style))
  const letters = style.letters ? name : undefined
  const ink = isDark(fill) ? '#ffffff' : stroke
  // A stick is too thin to write on, and patches are too busy, so there the writing gets a disc.
  const backing = (spot: Spot): Mark[] => {
    if (!drawingOf(view.grid).isThin && !cellColors) return []
    const path = circlePath(spot.at, onDisc(spot).radius)
    return [{ type: 'path', path, fill, stroke, strokeWidth: DISC_OUTLINE }]
  }
  const spotOf = isRound(view.grid, style) ? pinSpot : nameSpot
  const parts = letters || pinned ? partsInLayers(view, cells) : []
  const written = letters ? parts.map((part) => spotOf(view, part)) : []
  for (const spot of written) {
    marks.push(...backing(spot), fittedText(letters ?? '', cellColors ? onDisc(spot) : spot, ink))
  }
  if (pinned) {
    const spot = pinSpot(view, parts[0], written[0])
    marks.push(...backing(spot), ...pinMarks(spot, ink))
    written.push(spot)
  }
  const isWritten = (at: Point): boolean => written.some((spot) => distance(spot.at, at) < 0.3)
  return [...marks, ...onwardMarks(view, cells, ink, isWritten)]
}

export function pieceBounds(view: View, cells: readonly Cell[]): Box {
  if (isFromACorner(view, cells)) return bodiesBounds(view, [{ cells }], DEFAULT_STYLE)
  return boundsOf(view, cells, drawingOf(view.grid).pieceMargin)
}

/** A piece by itself, where its cells lie: a thumbnail, or a piece in the hand. */
export function piecePicture(
  view: View,
  cells: readonly Cell[],
  colour: string,
  style: PictureStyle,
  badges: Badges = {},
): Picture {
  if (isFromACorner(view, cells)) {
    const body = { ...badges, cells, fill: fillOf(colour, style), divided: true }
    return bodiesPicture(view, [body], style)
  }
  return {
    bounds: pieceBounds(view, cells),
    marks: pieceMarks(view, cells, colour, style, badges),
  }
}
