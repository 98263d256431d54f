import type { Cell, Point } from '../puzzle/grids/grid'
import type { CellColors } from '../puzzle/puzzle'
import { beadMarks } from './beads'
import { patchMarks } from './coloured-cells'
import { greyOf, hidesOutline, isDark } from './colours'
import { fittedText } from './lettering'
import { outlineLoops, shapePath, stickWidth } from './outline'
import { circlePath, linePath } from './path'
import type { Box, Mark, Picture } from './picture'
import { nameSpot, pinSpot, type Spot } from './spots'
import { inksOf, OUTLINE_WIDTH, type PictureStyle } from './style'
import { boundsOf, type View } from './view'
import { grainMarks, woodOf } from './wood'

/** What a piece may bear. Its name shows only in a style with letters. */
interface Badges {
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

function fillOf(colour: string, style: PictureStyle): string {
  const { palette, finish } = style
  if (palette === 'outline') return inksOf(style).paper
  if (finish === 'silhouette') return palette === 'grey' ? SHADOW.grey : SHADOW.colour
  const own = finish === 'wood' ? woodOf(colour) : colour
  return palette === 'grey' ? greyOf(own) : own
}

function bodyMarks(view: View, cells: readonly Cell[], fill: string, style: PictureStyle): Mark[] {
  const { finish, palette } = style
  const stroke = inksOf(style).pieceOutline
  if (finish === 'beads') return beadMarks(view, cells, fill, stroke)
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

function pinMarks({ at: { x, y }, radius }: Spot, ink: string): Mark[] {
  const at = (along: number): Point => ({ x: x + along * radius, y: y - along * radius })
  return [
    { type: 'path', path: linePath([at(-0.42), at(0)]), stroke: ink, strokeWidth: 0.12 * radius },
    { type: 'path', path: circlePath(at(0.16), 0.3 * radius), fill: ink },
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
  if (!letters && !pinned) return marks

  const ink = isDark(fill) ? '#ffffff' : stroke
  // A stick is too thin to write on, and patches are too busy, so there the writing gets a disc.
  const backing = (spot: Spot): Mark[] => {
    if (view.grid.drawnAs === 'tiles' && !cellColors) return []
    const path = circlePath(spot.at, onDisc(spot).radius)
    return [{ type: 'path', path, fill, stroke, strokeWidth: DISC_OUTLINE }]
  }
  const spotOf = style.finish === 'beads' ? pinSpot : nameSpot
  const taken = letters ? spotOf(view, cells) : undefined
  if (letters && taken)
    marks.push(...backing(taken), fittedText(letters, cellColors ? onDisc(taken) : taken, ink))
  if (pinned) {
    const spot = pinSpot(view, cells, taken)
    marks.push(...backing(spot), ...pinMarks(spot, ink))
  }
  return marks
}

export function pieceBounds(view: View, cells: readonly Cell[]): Box {
  return boundsOf(view, cells, view.grid.drawnAs === 'tiles' ? 0.1 : 0.25)
}

/** A piece by itself, where its cells lie: a thumbnail, or a piece in the hand. */
export function piecePicture(
  view: View,
  cells: readonly Cell[],
  colour: string,
  style: PictureStyle,
  badges: Badges = {},
): Picture {
  return {
    bounds: pieceBounds(view, cells),
    marks: pieceMarks(view, cells, colour, style, badges),
  }
}
