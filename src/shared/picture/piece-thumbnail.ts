import { coloursOn } from '../puzzle/cell-colours'
import type { Cell } from '../puzzle/grids/grid'
import { TOLERANCE } from '../puzzle/grids/plane'
import { centroid, distance } from '../puzzle/grids/points'
import type { Piece } from '../puzzle/puzzle'
import type { Size } from './arrange'
import { isDark } from './colours'
import { innerSides, stickWidth } from './outline'
import { circlePath, linePath } from './path'
import type { PathMark, Picture } from './picture'
import { pieceBounds, piecePicture } from './piece-picture'
import { bestSeen } from './solid/best-seen'
import { inksOf, type PictureStyle } from './style'
import { isFromACorner, type View } from './view'

/** A piece this many times as long as the median one would make specks of the others. */
const OUTSIZE = 3
/** In cells. A piece no longer than this is never outsize. */
const ORDINARY_LENGTH = 8
const CELL_LINE = { strokeWidth: 0.05, opacity: 0.45 }

const lengthOf = ({ width, height }: Size): number => Math.max(width, height)

/** A solid piece is turned to show its cells, and a flat one lies as it was drawn. */
function shownCells(view: View, piece: Piece): readonly Cell[] {
  return view.grid.isSolid && !view.grid.layers ? bestSeen(view, piece) : piece.cells
}

function sizesOf(view: View, pieces: readonly Piece[]): Size[] {
  return pieces.map((piece) => pieceBounds(view, shownCells(view, piece)))
}

/** The length that this share of the sizes fall short of. */
function quantile(sizes: readonly Size[], share: number): number {
  return sizes.map(lengthOf).sort((a, b) => a - b)[Math.floor(share * sizes.length)]
}

/** The room that each of these pieces is given, so that their thumbnails have one scale. */
export function thumbnailFrame(view: View, pieces: readonly Piece[]): Size {
  const sizes = sizesOf(view, pieces)
  const longest = Math.max(ORDINARY_LENGTH, OUTSIZE * quantile(sizes, 0.5))
  const ordinary = sizes.filter((size) => lengthOf(size) <= longest)
  return {
    width: Math.max(0, ...ordinary.map(({ width }) => width)),
    height: Math.max(0, ...ordinary.map(({ height }) => height)),
  }
}

/**
 * A frame that most of the pieces fill, while the longer ones are drawn smaller. Where the pieces differ
 * much in area, as the tangram's do, their sizes tell them apart, and all keep one scale.
 */
export function snugFrame(view: View, pieces: readonly Piece[]): Size {
  const areas = pieces.map(({ cells }) => cells.length).sort((a, b) => a - b)
  if (areas.length === 0 || areas[areas.length - 1] >= 2 * areas[0])
    return thumbnailFrame(view, pieces)
  const side = quantile(sizesOf(view, pieces), 0.25)
  return { width: side, height: side }
}

/** A dot wherever one stick goes straight on into the next. A bend shows by itself. */
function straightJoints(view: View, cells: readonly Cell[]): string {
  const meeting = new Map<string, Cell[]>()
  for (const cell of cells) {
    for (const end of view.grid.vertices(cell).map(String)) {
      meeting.set(end, [...(meeting.get(end) ?? []), cell])
    }
  }
  return [...meeting.values()]
    .filter((sticks) => sticks.length === 2)
    .map((sticks) => sticks.map(view.centre))
    .filter(([a, b]) => distance(a, b) > 1 - TOLERANCE)
    .map((middles) => circlePath(centroid(middles), 0.6 * stickWidth(view.grid)))
    .join('')
}

/** What shows the cells of a piece with this colour. */
export function cellDivisions(
  view: View,
  cells: readonly Cell[],
  colour: string,
  style: PictureStyle,
): PathMark {
  const ink = isDark(colour) ? '#ffffff' : inksOf(style).pieceOutline
  // A piece seen from a corner has its lines already, and balls need none.
  if (isFromACorner(view, cells) || view.grid.isRound) return { type: 'path', path: '' }
  return view.grid.drawnAs === 'tiles'
    ? {
        type: 'path',
        path: innerSides(view, cells).map(linePath).join(''),
        stroke: ink,
        ...CELL_LINE,
      }
    : { type: 'path', path: straightJoints(view, cells), fill: ink, opacity: 0.7 }
}

/** A piece with its cells marked, in the middle of the frame. An outsize piece widens the frame. */
export function pieceThumbnail(
  view: View,
  piece: Piece,
  colour: string,
  style: PictureStyle,
  frame: Size,
): Picture {
  const cells = shownCells(view, piece)
  const cellColors = cells === piece.cells ? piece.cellColors : coloursOn(view.grid, piece, cells)
  const { bounds, marks } = piecePicture(view, cells, colour, style, { cellColors })
  const divisions = cellDivisions(view, cells, colour, style)
  const width = Math.max(frame.width, bounds.width)
  const height = Math.max(frame.height, bounds.height)
  const x = bounds.x - (width - bounds.width) / 2
  const y = bounds.y - (height - bounds.height) / 2
  return { bounds: { x, y, width, height }, marks: [...marks, divisions] }
}
