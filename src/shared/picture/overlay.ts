import { oncePer } from '../once-per'
import { bordersOf, mismatchedBorders, type Join, joinsOf } from '../puzzle/borders'
import type { Point } from '../puzzle/grids/grid'
import { between, centroid, distance } from '../puzzle/grids/points'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle/puzzle'
import { boardSymmetries, type SymmetryName } from '../puzzle/symmetries'
import { circlePath, linePath } from './path'
import type { Mark } from './picture'
import type { Inks } from './style'
import { type View, viewOf } from './view'

/** How far an axis runs past the board. */
const OVERHANG = 0.35

const geometryOf = oncePer((puzzle: Puzzle) => {
  const view = viewOf(puzzle)
  const cells = boardCells(puzzle.board)
  return {
    view,
    joins: joinsOf(puzzle),
    symmetries: cells.length > 0 ? boardSymmetries(puzzle) : [],
    corners: cells.flatMap(view.corners),
    // Every symmetry of the board keeps this point where it is.
    middle: centroid(cells.map(view.centre)),
  }
})

function ray({ x, y }: Point, degrees: number, length: number): Point {
  const angle = (degrees * Math.PI) / 180
  return { x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) }
}

function axisMarks(middle: Point, corners: readonly Point[], degrees: number, inks: Inks): Mark[] {
  const end = (towards: number): Point => {
    const { x, y } = ray({ x: 0, y: 0 }, towards, 1)
    const along = (point: Point): number => (point.x - middle.x) * x + (point.y - middle.y) * y
    const reach = corners.reduce((most, corner) => Math.max(most, along(corner)), 0)
    return ray(middle, towards, reach + OVERHANG)
  }
  const path = linePath([end(degrees), end(degrees + 180)])
  return [{ type: 'path', path, stroke: inks.axis, strokeWidth: 0.045, dash: [0.16, 0.15] }]
}

/** A hub with a spoke for each step of the turn. */
function hubMarks(middle: Point, { degrees }: SymmetryName, inks: Inks): Mark[] {
  const steps = degrees === 0 ? 0 : 360 / Math.min(degrees, 360 - degrees)
  const spokes = Array.from({ length: steps }, (_, step) =>
    linePath([middle, ray(middle, (360 * step) / steps - 90, 0.2)]),
  )
  const path = circlePath(middle, 0.2)
  return [
    { type: 'path', path, fill: inks.paper },
    { type: 'path', path: path + spokes.join(''), stroke: inks.axis, strokeWidth: 0.05 },
  ]
}

/** The edge between two tiles, or a bridge over the point where two segments meet. */
function joinPath(view: View, [a, b]: Join): string {
  const others = view.corners(b)
  const shared = view.corners(a).filter((corner) => others.some((p) => distance(p, corner) === 0))
  if (view.grid.drawnAs === 'tiles') return linePath(shared)
  return linePath([a, b].map((cell) => between(shared[0], view.centre(cell), 0.56)))
}

/** A symmetry's axis or centre, and its mismatched borders. Nothing if the board lacks the symmetry. */
export function overlayMarks(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  id: string,
  inks: Inks,
): Mark[] {
  const { view, joins, symmetries, corners, middle } = geometryOf(puzzle)
  const symmetry = symmetries.find((each) => each.id === id)
  if (!symmetry || view.grid.isSolid) return []
  const mismatched = mismatchedBorders(bordersOf(joins, pieces), symmetry)
  const path = mismatched.map((join) => joinPath(view, join)).join('')
  const width = view.grid.drawnAs === 'tiles' ? 0.115 : 0.055
  const borders: Mark[] = [
    { type: 'path', path, stroke: inks.paper, strokeWidth: 1.7 * width },
    { type: 'path', path, stroke: inks.broken, strokeWidth: width },
  ]
  return [
    ...(mismatched.length > 0 ? borders : []),
    ...(symmetry.mirrored
      ? axisMarks(middle, corners, symmetry.degrees, inks)
      : hubMarks(middle, symmetry, inks)),
  ]
}
