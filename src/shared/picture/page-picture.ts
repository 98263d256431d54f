// A board with pieces on it, for a page or a thumbnail. For a flat grid either is `solutionPicture`.

import { cheapest } from '../puzzle/grids/plane'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle/puzzle'
import { sideBySide } from './arrange'
import { boxCorners } from './path'
import type { Box, Picture } from './picture'
import { bodiesBounds } from './solid/bodies-picture'
import { FROM_A_CORNER } from './solid/camera'
import { platePicture } from './solid/plate'
import { boardBounds, solutionPicture } from './solution-picture'
import type { PictureStyle } from './style'
import { boxAround, viewOf } from './view'
import { wholePicture } from './whole-picture'

/** In cells, between the whole and its layers. */
const GAP = 0.4
const USUAL_FRAME_SHAPE = 1.3

/** A solid from a corner, in bounds that depend only on its board. Without `pieces` it is not drawn. */
function cornerPicture(
  puzzle: Puzzle,
  style: PictureStyle,
  pieces?: readonly PlacedPiece[],
): Picture {
  const [view, cells] = [viewOf(puzzle), boardCells(puzzle.board)]
  const bounds = bodiesBounds(view, [{ cells }], style)
  const marks = pieces ? wholePicture(puzzle, pieces, style).marks : []
  if (!style.tray || cells.length === 0) return { bounds, marks }
  const plate = platePicture(view, cells, style)
  return {
    bounds: boxAround([bounds, plate.bounds].flatMap(boxCorners), 0),
    marks: [...plate.marks, ...marks],
  }
}

/** The whole goes above its layers or beside them, whichever better fills the frame. */
function together(whole: Picture, layers: Picture, style: PictureStyle): Picture {
  const { frameShape = USUAL_FRAME_SHAPE } = style
  const stacked = cheapest([true, false], (each) => {
    const { width, height } = sideBySide({ ...whole, marks: [] }, layers, GAP, each).bounds
    return Math.max(width / frameShape, height)
  })
  return sideBySide(whole, layers, GAP, stacked)
}

/** A solid is shown whole and in layers, so that it can be built, unless the style says otherwise. */
export function pagePicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
  overlay?: string,
): Picture {
  const shown = viewOf(puzzle).grid.isSolid ? style.solid : 'layers'
  if (shown === 'whole') return cornerPicture(puzzle, style, pieces)
  if (shown === 'apart') return wholePicture(puzzle, pieces, style, { ...FROM_A_CORNER, apart: 1 })
  const layers = solutionPicture(puzzle, pieces, style, overlay)
  return shown === 'layers' ? layers : together(cornerPicture(puzzle, style, pieces), layers, style)
}

/** The bounds of every `pagePicture` of this puzzle. Pieces that are pulled apart take more room. */
export function pageBounds(puzzle: Puzzle, style: PictureStyle): Box {
  const shown = viewOf(puzzle).grid.isSolid ? style.solid : 'layers'
  const bounds = boardBounds(puzzle, style)
  if (shown === 'layers') return bounds
  const whole = cornerPicture(puzzle, style)
  return shown === 'whole' || shown === 'apart'
    ? whole.bounds
    : together(whole, { bounds, marks: [] }, style).bounds
}

/** Whether a `pagePicture` of this puzzle has layers, with arrowheads to explain. */
export function showsLayers(puzzle: Puzzle, { solid = 'both' }: PictureStyle): boolean {
  const panels = viewOf(puzzle).grid.layers?.panels ?? []
  return panels.length > 1 && (solid === 'both' || solid === 'layers')
}

/** A solid is shown whole, since its layers would be too small. */
export function thumbnailPicture(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
): Picture {
  return pagePicture(puzzle, pieces, { ...style, solid: 'whole' })
}
