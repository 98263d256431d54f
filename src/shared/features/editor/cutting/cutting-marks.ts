import { circlePath, linePath, polygonPath } from '../../../picture/path'
import type { Mark, Picture } from '../../../picture/picture'
import { solutionPicture } from '../../../picture/solution-picture'
import { inksOf, type PictureStyle } from '../../../picture/style'
import { type View, viewOf } from '../../../picture/view'
import type { Join } from '../../../puzzle/borders'
import { cellKey, keySet, layerOf } from '../../../puzzle/grids/cells'
import { midpoint, TOLERANCE } from '../../../puzzle/grids/plane'
import { distance } from '../../../puzzle/grids/points'
import type { Cutting, Puzzle } from '../../../puzzle/puzzle'
import { placedOn } from './cut-pieces'

const SLIT_WIDTH = 0.07
const NICK_LENGTH = 0.3

/** The edge between two tiles, a nick across the way from one stick to the next, or a ring under a cut. */
function slitPath(view: View, [a, b]: Join): string {
  const rise = layerOf(view.grid, b) - layerOf(view.grid, a)
  if (rise !== 0) return circlePath(view.centre(rise > 0 ? a : b), NICK_LENGTH / 2)
  if (view.grid.drawnAs === 'tiles') {
    const others = view.corners(b)
    return linePath(
      view
        .corners(a)
        .filter((corner) => others.some((other) => distance(corner, other) < TOLERANCE)),
    )
  }
  const [from, to] = [view.centre(a), view.centre(b)]
  const { x, y } = midpoint(from, to)
  const reach = NICK_LENGTH / 2 / distance(from, to)
  return linePath(
    [-reach, reach].map((side) => ({
      x: x + side * (from.y - to.y),
      y: y + side * (to.x - from.x),
    })),
  )
}

/** With a pale edge, to show on cells of any colour. */
export function slitMarks(view: View, slits: readonly Join[], ink: string, edge: string): Mark[] {
  const path = slits.map((slit) => slitPath(view, slit)).join('')
  return [
    { type: 'path', path, stroke: edge, strokeWidth: 1.7 * SLIT_WIDTH },
    { type: 'path', path, stroke: ink, strokeWidth: SLIT_WIDTH },
  ]
}

/** The board with each region as its piece, and the slits. */
export function cuttingPicture(
  puzzle: Puzzle,
  { regions, slits }: Cutting,
  style: PictureStyle,
  view = viewOf(puzzle),
): Picture {
  const inks = inksOf(style)
  const pieces = regions.flatMap((region) => placedOn(puzzle, region) ?? [])
  const cut = keySet(regions.flat())
  const pins = puzzle.placed.filter(({ cells }) => !cells.some((cell) => cut.has(cellKey(cell))))
  const { bounds, marks } = solutionPicture(puzzle, [...pieces, ...pins], style, undefined, view)
  // Faint lines on the pieces show where the knife can go next.
  const tiles = view.grid.drawnAs === 'tiles' && !view.grid.isRound ? regions.flat() : []
  const path = tiles.map((cell) => polygonPath(view.corners(cell))).join('')
  const lines: Mark = {
    type: 'path',
    path,
    stroke: inks.pieceOutline,
    strokeWidth: 0.02,
    opacity: 0.15,
  }
  return {
    bounds,
    marks: [...marks, lines, ...slitMarks(view, slits, inks.boardOutline, inks.paper)],
  }
}
