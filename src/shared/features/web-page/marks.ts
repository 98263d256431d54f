import { placeIn } from '../../picture/arrange'
import { highlightMarks } from '../../picture/guides'
import type { Box, Mark, Picture } from '../../picture/picture'
import { pieceLooks } from '../../picture/piece-looks'
import { pieceMarks } from '../../picture/piece-picture'
import { solutionPicture } from '../../picture/solution-picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { viewOf } from '../../picture/view'
import { wholePicture } from '../../picture/whole-picture'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import type { Position } from '../play/position'

/** How far the halo stands out on each side of a piece's outline. */
const HALO = 0.07

/** The chosen piece over a halo, which unlike a tint leaves the piece its colour. */
export function chosenMarks(
  puzzle: Puzzle,
  position: Position,
  laid: PlacedPiece,
  style: PictureStyle,
): Mark[] {
  const pieces = [...puzzle.placed, ...position]
  const look = pieceLooks(puzzle, pieces, style)[pieces.indexOf(laid)]
  const marks = look ? pieceMarks(viewOf(puzzle), laid.cells, look.colour, style, look) : []
  const stroke = inksOf(style).axis
  const halo = marks.flatMap((mark): Mark[] =>
    mark.type === 'path' && mark.strokeWidth
      ? [{ type: 'path', path: mark.path, stroke, strokeWidth: mark.strokeWidth + 2 * HALO }]
      : [],
  )
  return [...halo, ...marks]
}

/** A player has to see at a glance which cells of a calendar stay open. */
function openMarks(puzzle: Puzzle, style: PictureStyle): Mark[] {
  const open = puzzle.cellLabels.flatMap((label) => (label.open ? [label.cell] : []))
  return highlightMarks(viewOf(puzzle), open, inksOf(style).axis, style.dark ? 0.25 : 0.12)
}

/** In cells: how tall the whole of a solid is drawn. */
const WHOLE_HEIGHT = { least: 3, most: 6 }
const LABEL_HEIGHT = 1

/** The place of a solid's whole: after the last layer if its row has room, or else above them all. */
function wholeBox(panels: readonly Box[], { x, y, width, height }: Box): Box {
  const last = panels[panels.length - 1]
  const spare = panels.find((panel) => panel.x > last.x)
  if (spare) return { ...last, x: spare.x, height: last.height + LABEL_HEIGHT }
  const own = Math.min(WHOLE_HEIGHT.most, Math.max(WHOLE_HEIGHT.least, 0.8 * width - height))
  return { x, y: y - own, width, height: own }
}

/** The board as a web page shows it. Its bounds do not depend on the position. */
export function stagePicture(puzzle: Puzzle, position: Position, style: PictureStyle): Picture {
  const pieces = [...puzzle.placed, ...position]
  const { bounds, marks } = solutionPicture(puzzle, pieces, style)
  const board = [...marks, ...openMarks(puzzle, style)]
  const { layers } = viewOf(puzzle).grid
  if (!layers) return { bounds, marks: board }
  const box = wholeBox(layers.panels, bounds)
  const y = Math.min(box.y, bounds.y)
  return {
    bounds: { ...bounds, y, height: bounds.y + bounds.height - y },
    marks: [...board, ...placeIn(wholePicture(puzzle, pieces, style), box)],
  }
}
