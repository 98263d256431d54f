import { remembered } from '../once-per'
import type { Cell, Grid, Point, Vertex } from '../puzzle/grids/grid'
import { TOLERANCE } from '../puzzle/grids/plane'
import { between } from '../puzzle/grids/points'
import { sticksAtPoint } from '../puzzle/grids/segments'
import { elbowMiddle, elbowPath, linePath, polygonPath } from './path'
import type { View } from './view'

/** How thick a stick is drawn, its outline included. It is thinner where six can meet. */
export function stickWidth(grid: Grid): number {
  return sticksAtPoint(grid) > 4 ? 0.16 : 0.24
}

/** How far from a lattice point an end stops and a bend begins, so that pieces never touch. */
const END_PULLBACK = 0.3
const ELBOW_RADIUS = 0.38

type Edge = readonly [from: Vertex, to: Vertex]

function vertexKey([u, v]: Vertex): string {
  return `${u},${v}`
}

function byStart(edges: readonly Edge[]): Map<string, Edge[]> {
  const groups = new Map<string, Edge[]>()
  for (const edge of edges) {
    const key = vertexKey(edge[0])
    groups.set(key, [...(groups.get(key) ?? []), edge])
  }
  return groups
}

/** The edges that just one of the tiles has, each with that tile on its right. */
function rimEdges({ grid }: View, cells: readonly Cell[]): Edge[] {
  const rim = new Map<string, Edge>()
  for (const cell of cells) {
    grid.vertices(cell).forEach((from, i, vertices) => {
      const to = vertices[(i + 1) % vertices.length]
      // Twice the midpoint names an edge, whichever way it runs.
      const key = vertexKey([from[0] + to[0], from[1] + to[1]])
      if (!rim.delete(key)) rim.set(key, [from, to])
    })
  }
  return [...rim.values()]
}

/** Positive for a turn to the right. The lattice's skew changes neither signs nor their order. */
function turnBetween([a, b]: Edge, [c, d]: Edge): number {
  const [u, v, nextU, nextV] = [b[0] - a[0], b[1] - a[1], d[0] - c[0], d[1] - c[1]]
  return Math.atan2(u * nextV - v * nextU, u * nextU + v * nextV)
}

/**
 * The corners of each closed line around the tiles, walked with the `solid` side on the right.
 * Where solid parts touch at a corner the walk keeps left, so that it stays with one gap, and loops
 * pushed away from the solid never cross there.
 */
export function outlineLoops(
  view: View,
  cells: readonly Cell[],
  solid: 'inside' | 'outside' = 'inside',
): Point[][] {
  const edges = rimEdges(view, cells).map(([a, b]): Edge => (solid === 'inside' ? [a, b] : [b, a]))
  const leaving = byStart(edges)
  const unwalked = new Set(edges)
  const loops: Point[][] = []
  for (const first of unwalked) {
    const loop: Point[] = []
    let edge = first
    while (unwalked.delete(edge)) {
      const next = (leaving.get(vertexKey(edge[1])) ?? []).reduce((best, other) =>
        turnBetween(edge, other) < turnBetween(edge, best) ? other : best,
      )
      if (turnBetween(edge, next) !== 0) loop.push(view.point(edge[1]))
      edge = next
    }
    loops.push(loop)
  }
  return loops
}

/**
 * The cells in the groups that are each drawn as one tile. Where a grid's cells are only parts of its
 * smallest pieces, those of one lattice point go together, so that a whole square of tans has no diagonals.
 */
export function tileGroups({ grid }: View, cells: readonly Cell[]): Cell[][] {
  if (!grid.units) return cells.map((cell) => [cell])
  const groups = new Map<string, Cell[]>()
  for (const cell of cells) remembered(groups, `${cell[0]},${cell[1]}`, (): Cell[] => []).push(cell)
  return [...groups.values()]
}

/** The corners of a group of cells that is one tile, or the ends of a segment. */
export function tileLoops(view: View, group: readonly Cell[]): Point[][] {
  return group.length > 1 ? outlineLoops(view, group) : group.map(view.corners)
}

/** Each tile by itself. */
export function tilesPath(view: View, cells: readonly Cell[]): string {
  return tileGroups(view, cells)
    .flatMap((group) => tileLoops(view, group).map(polygonPath))
    .join('')
}

/** The sides that two of the tiles share. */
export function innerSides(view: View, cells: readonly Cell[]): Point[][] {
  const seen = new Set<string>()
  return tileGroups(view, cells)
    .flatMap((group) => rimEdges(view, group))
    .flatMap(([from, to]) => {
      seen.add(`${from} ${to}`)
      // The neighbour walks the same side the other way.
      return seen.has(`${to} ${from}`) ? [[view.point(from), view.point(to)]] : []
    })
}

/**
 * The outer two of a piece's sticks at a point, if all of them lie to one side of it. They are drawn
 * as a curve that keeps clear of the point, since another piece may do the same on the other side.
 */
function elbowOf(meeting: readonly Edge[]): Edge[] | undefined {
  if (meeting.length < 2) return undefined
  const angle = (spoke: Edge): number => turnBetween(meeting[0], spoke)
  const fan = [...meeting].sort((a, b) => angle(a) - angle(b))
  const [first, last] = [fan[0], fan[fan.length - 1]]
  const isNarrow = angle(last) - angle(first) < Math.PI - TOLERANCE
  return isNarrow ? meeting.filter((spoke) => spoke === first || spoke === last) : undefined
}

/** The centre lines of a stick piece. */
function strokePath(view: View, cells: readonly Cell[]): string {
  const segments = cells.map((cell) => view.grid.vertices(cell))
  const spokes = byStart(
    segments.flatMap(([a, b]): Edge[] => [
      [a, b],
      [b, a],
    ]),
  )
  const along = ([from, to]: Edge, share: number): Point =>
    between(view.point(from), view.point(to), share)
  const curveOf = ([one, other]: readonly Edge[]): [Point, Point, Point] => [
    along(one, ELBOW_RADIUS),
    view.point(one[0]),
    along(other, ELBOW_RADIUS),
  ]
  const stop = (spoke: Edge): Point => {
    const meeting = spokes.get(vertexKey(spoke[0])) ?? []
    const elbow = elbowOf(meeting)
    if (!elbow) return along(spoke, meeting.length === 1 ? END_PULLBACK : 0)
    const isArm = elbow.some((arm) => turnBetween(arm, spoke) === 0)
    return isArm ? along(spoke, ELBOW_RADIUS) : elbowMiddle(...curveOf(elbow))
  }
  const straights = segments.map(([a, b]) => linePath([stop([a, b]), stop([b, a])]))
  const elbows = [...spokes.values()]
    .map(elbowOf)
    .map((elbow) => (elbow ? elbowPath(...curveOf(elbow)) : ''))
  return [...straights, ...elbows].join('')
}

/** SVG path data: the exact outline of tiles, to be filled, or the centre lines of strokes. */
export function shapePath(view: View, cells: readonly Cell[]): string {
  if (view.grid.drawnAs === 'strokes') return strokePath(view, cells)
  return outlineLoops(view, cells).map(polygonPath).join('')
}
