// The geometry of the solid grids. Both have the 48 symmetries of a cube.

import type { Cell, Grid, Isometry, Vector, Vertex } from './grid'
import type { Geometry } from './lattice'
import { applied, cross, determinant, dot, inverse, type Matrix, multiply } from './matrices'

const TINY = 1e-9
const ORDERS_OF_AXES = [
  [0, 1, 2],
  [1, 0, 2],
  [0, 2, 1],
  [2, 0, 1],
  [1, 2, 0],
  [2, 1, 0],
]
const UNITS: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

/** The matrices that swap and reverse the three axes. */
const CUBE_SYMMETRIES: readonly Matrix[] = ORDERS_OF_AXES.flatMap((axes) =>
  Array.from({ length: 8 }, (_, reversed) =>
    axes.flatMap((axis, row) => UNITS[axis].map((one) => ((reversed >> row) & 1 ? -one : one))),
  ),
)

function degreesOf(sine: number, cosine: number): number {
  return (Math.round((Math.atan2(sine, cosine) * 180) / Math.PI) + 360) % 360
}

/** Of an axis's two directions: the one that leads up, or else to the front, or else to the right. */
export function leading([x, y, z]: Vector): Vector {
  const sign = Math.sign([z, y, x].find((part) => Math.abs(part) > TINY) ?? 1) / Math.hypot(x, y, z)
  const scaled = (part: number): number => (Math.abs(part) > TINY ? sign * part : 0)
  return [scaled(x), scaled(y), scaled(z)]
}

/** What an isometry does, from its matrix in space. */
function motionOf(m: Matrix): Omit<Isometry, 'matrix'> {
  const mirrored = determinant(m) < 0
  if (m[8] > 1 - TINY) return { mirrored, degrees: degreesOf(m[3], m[0]) / (mirrored ? 2 : 1) }

  // The axis is kept by a turn and reversed otherwise, so it is square to what these rows measure.
  const sign = mirrored ? -1 : 1
  const rows = UNITS.map((unit, row) => unit.map((one, k) => m[3 * row + k] - sign * one))
  const candidates = rows.map((row, i) => cross(row, rows[(i + 1) % 3]))
  const axis = leading(candidates.find((each) => dot(each, each) > TINY) ?? UNITS[2])
  const sine = dot(axis, [m[7] - m[5], m[2] - m[6], m[3] - m[1]]) / 2
  return { mirrored, degrees: degreesOf(sine, (m[0] + m[4] + m[8] - sign) / 2), axis }
}

function isometriesOf(toCubic: Matrix, toSpace: Matrix): Isometry[] {
  const [fromCubic, fromSpace] = [inverse(toCubic), inverse(toSpace)]
  const rank = ({ axis, mirrored, degrees }: Isometry): number =>
    (axis ? 720 : 0) + (mirrored ? 360 : 0) + degrees
  return CUBE_SYMMETRIES.map((symmetry) => {
    const matrix = multiply(fromCubic, multiply(symmetry, toCubic)).map((n) => Math.round(n) + 0)
    return { matrix, ...motionOf(multiply(toSpace, multiply(matrix, fromSpace))) }
  }).sort((a, b) => rank(a) - rank(b))
}

interface Stacking {
  /** Takes a cell to a point in whose coordinates the symmetries only swap and reverse the axes. */
  readonly toCubic: Matrix
  /** Takes a cell to its centre, as seen from the centre of the cell at the origin. */
  readonly toSpace: Matrix
  /** The neighbours of the cell at the origin. */
  readonly neighbours: readonly Cell[]
  /** The top left corner of the unit square round a cell, as seen from above, in half units. */
  cornerOf(cell: Cell): Vertex
}

export function solidGeometry({
  toCubic,
  toSpace,
  neighbours,
  cornerOf,
}: Stacking): Omit<Geometry, 'shading'> & Pick<Grid, 'cellAt' | 'claims'> {
  const [left, top] = cornerOf([0, 0, 0]).map((halves) => halves / 2)
  return {
    isSolid: true,
    isometries: isometriesOf(toCubic, toSpace),
    cellsAt: (x, y, z = 0) => [[x + 0, y + 0, z + 0]],
    transform: (cell, { matrix }) => applied(matrix, cell),
    neighbours: ([x, y, z]) => neighbours.map(([dx, dy, dz]) => [x + dx, y + dy, z + dz]),
    vertices(cell) {
      const [u, v] = cornerOf(cell)
      return [
        [u, v],
        [u + 2, v],
        [u + 2, v + 2],
        [u, v + 2],
      ]
    },
    toPlane: ([u, v]) => ({ x: u / 2, y: v / 2 }),
    centre(cell) {
      const [u, v] = cornerOf(cell)
      return { x: (u + 1) / 2, y: (v + 1) / 2 }
    },
    place(cell) {
      const [x, y, z] = applied(toSpace, cell)
      return [x + left + 0.5, y + top + 0.5, z]
    },
    cellAt: ({ x, y }) => [Math.floor(x - left), Math.floor(y - top), 0],
    claims: () => [],
  }
}
