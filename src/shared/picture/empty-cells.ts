import type { Cell, Point } from '../puzzle/grids/grid'
import { between } from '../puzzle/grids/points'
import { type Board, boardCells } from '../puzzle/puzzle'
import { areaPath, beadsPath } from './beads'
import { boardColourMarks } from './coloured-cells'
import { mix } from './colours'
import { tilesPath } from './outline'
import { linePath } from './path'
import type { Mark } from './picture'
import { inksOf, type PictureStyle } from './style'
import type { View } from './view'

const HATCH_SPACING = 0.25
/** The hollow in which a bead lies has this share of its width. */
const DIMPLE = 0.86

/** The parts of the lines x + y = k · spacing that lie in a convex tile. They meet across tiles. */
function hatchPath(corners: readonly Point[]): string {
  // Half a step keeps the lines off the corners of squares.
  const levels = corners.map(({ x, y }) => (x + y) / HATCH_SPACING + 0.5)
  let path = ''
  for (let level = Math.ceil(Math.min(...levels)); level < Math.max(...levels); level++) {
    const crossings = corners.flatMap((corner, i) => {
      const next = (i + 1) % corners.length
      if (levels[i] <= level === levels[next] <= level) return []
      return between(corner, corners[next], (level - levels[i]) / (levels[next] - levels[i]))
    })
    path += linePath(crossings)
  }
  return path
}

/** A ball's outline is near enough to a polygon for hatching. */
function hatchedCorners(view: View, cell: Cell): Point[] {
  if (!view.grid.isRound) return view.corners(cell)
  const { x, y } = view.centre(cell)
  return Array.from({ length: 16 }, (_, i) => ({
    x: x + 0.45 * Math.cos((i * Math.PI) / 8),
    y: y + 0.45 * Math.sin((i * Math.PI) / 8),
  }))
}

function tileMark(view: View, board: Board, style: PictureStyle): Mark {
  const cells = boardCells(board)
  const inks = inksOf(style)
  if (style.finish === 'silhouette') {
    return { type: 'path', path: areaPath(view, cells), fill: inks.boardOutline }
  }
  const pen = { type: 'path', stroke: inks.cellLine, strokeWidth: 0.025 } as const
  if (view.grid.isRound) {
    return { ...pen, path: beadsPath(view, cells), fill: inks.emptyCell, stroke: inks.boardOutline }
  }
  if (style.finish === 'beads') {
    return {
      ...pen,
      path: beadsPath(view, cells, DIMPLE),
      fill: mix(inks.emptyCell, inks.cellLine, 0.5),
    }
  }
  const path = tilesPath(view, board.cells) + tilesPath(view, board.optional)
  return { ...pen, path, fill: inks.emptyCell }
}

function emptyTiles(view: View, { cells, optional }: Board, style: PictureStyle): Mark[] {
  const hatching = optional.map((cell) => hatchPath(hatchedCorners(view, cell))).join('')
  return [
    tileMark(view, { cells, optional }, style),
    { type: 'path', path: hatching, stroke: inksOf(style).hatch, strokeWidth: 0.022 },
  ]
}

/** A segment has no room for hatching, so an optional one is dotted. */
function emptySegments(view: View, { cells, optional }: Board, style: PictureStyle): Mark[] {
  const inks = inksOf(style)
  const pathOf = (segments: readonly Cell[]): string =>
    segments
      .map(view.corners)
      .map(([a, b]) => linePath([between(a, b, 0.14), between(b, a, 0.14)]))
      .join('')
  const pen = {
    type: 'path',
    stroke: style.finish === 'silhouette' ? inks.boardOutline : inks.hatch,
  } as const
  return [
    { ...pen, path: pathOf(cells), strokeWidth: 0.1 },
    { ...pen, path: pathOf(optional), strokeWidth: 0.07, dash: [0.01, 0.131] },
  ]
}

/** Cells with nothing on them. Their colours go under the hatching or dots of the optional ones. */
export function emptyCellMarks(view: View, empty: Board, style: PictureStyle): Mark[] {
  const draw = view.grid.drawnAs === 'tiles' ? emptyTiles : emptySegments
  const [ground, optional] = draw(view, empty, style)
  return [ground, ...boardColourMarks(view, empty.cellColors ?? {}, style), optional].filter(
    (mark) => mark.type !== 'path' || mark.path !== '',
  )
}

/** The cells that a variant of a sweep leaves open: tinted on the screen, and on paper white as holes are. */
export function openCellMarks(view: View, cells: readonly Cell[], style: PictureStyle): Mark[] {
  const inks = inksOf(style)
  if (cells.length === 0) return []
  if (view.grid.drawnAs === 'strokes') {
    const path = cells.map((cell) => linePath(view.corners(cell))).join('')
    return [{ type: 'path', path, stroke: inks.axis, strokeWidth: 0.05, opacity: 0.45 }]
  }
  const path = view.grid.isRound ? beadsPath(view, cells) : tilesPath(view, cells)
  const pen = { type: 'path', path, stroke: inks.hatch, strokeWidth: 0.025 } as const
  if (style.onPaper) return [{ ...pen, fill: inks.paper }]
  return [
    { ...pen, fill: inks.emptyCell },
    { type: 'path', path, fill: inks.axis, opacity: 0.14 },
  ]
}
