import { oncePer } from '../once-per'
import { bordersOf, mismatchedBorders, type Join, joinsOf } from '../puzzle/borders'
import { layerOf } from '../puzzle/grids/cells'
import type { Cell, Point } from '../puzzle/grids/grid'
import { minus } from '../puzzle/grids/matrices'
import { between, centroid, distance, toDrawn } from '../puzzle/grids/points'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle/puzzle'
import { boardSymmetries, type SymmetryName } from '../puzzle/symmetries'
import { drawingOf } from './cell-drawing'
import { byLayer } from './layer-marks'
import { circlePath, linePath } from './path'
import type { Mark } from './picture'
import type { Inks } from './style'
import { type View, viewOf } from './view'

/** How far an axis runs past the board. */
const OVERHANG = 0.35

const boardOf = oncePer((puzzle: Puzzle) => ({
  joins: joinsOf(puzzle),
  symmetries: boardCells(puzzle.board).length > 0 ? boardSymmetries(puzzle) : [],
}))

/** For each layer: its corners, and the point that every symmetry of the plane keeps where it is. */
function layersOf(view: View, cells: readonly Cell[]): { middle: Point; corners: Point[] }[] {
  const fromAbove = (cell: Cell): Point => {
    const [x, y] = view.grid.place(cell)
    return toDrawn({ x, y }, view.turned)
  }
  const { x, y } = centroid(cells.map(fromAbove))
  return [...byLayer(view, cells).values()].map((layer) => {
    const [drawn, own] = [view.centre(layer[0]), fromAbove(layer[0])]
    return {
      middle: { x: x + drawn.x - own.x, y: y + drawn.y - own.y },
      corners: layer.flatMap(view.corners),
    }
  })
}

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

/** A ring on the lower of two cells in different layers, toward the upper one. */
function ringPath(view: View, join: Join): string {
  const [lower, upper] = [...join].sort((a, b) => a[2] - b[2])
  const [x, y] = minus(view.grid.place(upper), view.grid.place(lower))
  const [centre, step] = [view.centre(lower), toDrawn({ x, y }, view.turned)]
  const at = { x: centre.x + step.x / 2, y: centre.y + step.y / 2 }
  return circlePath(at, x === 0 && y === 0 ? 0.29 : 0.05)
}

/** The edge between two tiles, or a bridge over the point where two segments meet. */
function joinPath(view: View, [a, b]: Join): string {
  if (layerOf(view.grid, a) !== layerOf(view.grid, b)) return ringPath(view, [a, b])
  const others = view.corners(b)
  const shared = view.corners(a).filter((corner) => others.some((p) => distance(p, corner) === 0))
  if (shared.length > 1) return linePath(shared)
  return linePath([a, b].map((cell) => between(shared[0], view.centre(cell), 0.56)))
}

/**
 * A symmetry's mismatched borders, and its axis or centre unless it moves cells to other layers.
 * Nothing if the board lacks the symmetry.
 */
export function overlayMarks(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  id: string,
  inks: Inks,
  view = viewOf(puzzle),
): Mark[] {
  const { joins, symmetries } = boardOf(puzzle)
  const symmetry = symmetries.find((each) => each.id === id)
  if (!symmetry) return []
  const mismatched = mismatchedBorders(bordersOf(joins, pieces), symmetry)
  const path = mismatched.map((join) => joinPath(view, join)).join('')
  const width = drawingOf(view.grid).borderWidth * (view.grid.isSolid ? 0.7 : 1)
  const borders: Mark[] = [
    { type: 'path', path, stroke: inks.paper, strokeWidth: 1.7 * width },
    { type: 'path', path, stroke: inks.broken, strokeWidth: width },
  ]
  return [
    ...(mismatched.length > 0 ? borders : []),
    ...(symmetry.axis ? [] : layersOf(view, boardCells(puzzle.board))).flatMap(
      ({ middle, corners }) =>
        symmetry.mirrored
          ? axisMarks(middle, corners, symmetry.degrees, inks)
          : hubMarks(middle, symmetry, inks),
    ),
  ]
}
