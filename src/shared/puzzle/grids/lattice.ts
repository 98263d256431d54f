import type { Cell, Grid, Isometry, Point, Vertex } from './grid'
import { type Matrix, multiply } from './matrices'
import { shadingBySort } from './shading'

export interface Lattice {
  readonly isometries: readonly Isometry[]
  toPlane(u: number, v: number): Point
  fromPlane(point: Point): Vertex
}

/** The group made by the smallest turn, of which `order` make a circle, and the flip in the x axis. */
function dihedralGroup(order: number, turn: Matrix, flip: Matrix): Isometry[] {
  const turns: Matrix[] = [[1, 0, 0, 1]]
  while (turns.length < order) turns.push(multiply(turn, turns[turns.length - 1]))
  return [
    ...turns.map((matrix, k) => ({ matrix, mirrored: false, degrees: (360 * k) / order })),
    ...turns.map((matrix, k) => ({
      matrix: multiply(matrix, flip),
      mirrored: true,
      degrees: (180 * k) / order,
    })),
  ]
}

export const squareLattice: Lattice = {
  isometries: dihedralGroup(4, [0, -1, 1, 0], [1, 0, 0, -1]),
  toPlane: (u, v) => ({ x: u, y: v }),
  fromPlane: ({ x, y }) => [x, y],
}

const ROW_HEIGHT = Math.sqrt(3) / 2

export const triangularLattice: Lattice = {
  isometries: dihedralGroup(6, [0, -1, 1, 1], [1, 1, 0, -1]),
  toPlane: (u, v) => ({ x: u + v / 2, y: v * ROW_HEIGHT }),
  fromPlane: ({ x, y }) => [x - y / ROW_HEIGHT / 2, y / ROW_HEIGHT],
}

export function enlarged(lattice: Lattice, factor: number): Lattice {
  return {
    ...lattice,
    toPlane: (u, v) => lattice.toPlane(u * factor, v * factor),
    fromPlane: ({ x, y }) => lattice.fromPlane({ x: x / factor, y: y / factor }),
  }
}

/** How one cell lies at the lattice's origin, in units of 1/scale. */
interface Prototype {
  /** Both numbers lie from 0 up to, but without, the scale. */
  readonly centre: Vertex
  readonly vertices: readonly Vertex[]
  /** The neighbours of the cell at the origin. */
  readonly neighbours: readonly Cell[]
}

export type Geometry = Pick<
  Grid,
  | 'isSolid'
  | 'shading'
  | 'place'
  | 'isometries'
  | 'cellsAt'
  | 'transform'
  | 'neighbours'
  | 'vertices'
  | 'toPlane'
  | 'centre'
>

/**
 * Derives a grid's geometry from its prototypes, one for each value of `o`. A cell is known by its
 * centre, which `scale` makes a pair of whole numbers, so that turning and flipping are exact.
 */
export function latticeGeometry(
  lattice: Lattice,
  scale: number,
  prototypes: readonly Prototype[],
): Geometry {
  // Adding 0 turns -0, which a matrix can produce, into 0.
  const cellOf = (x: number, y: number, o: number): Cell =>
    prototypes.length > 1 ? [x + 0, y + 0, o] : [x + 0, y + 0]
  const prototypeOf = (cell: Cell): Prototype => prototypes[cell[2] ?? 0]
  const at = (cell: Cell, offset: Vertex): Vertex => [
    cell[0] * scale + offset[0],
    cell[1] * scale + offset[1],
  ]
  const toPlane = (vertex: Vertex): Point => lattice.toPlane(vertex[0] / scale, vertex[1] / scale)
  const centre = (cell: Cell): Point => toPlane(at(cell, prototypeOf(cell).centre))

  return {
    isSolid: false,
    shading: shadingBySort(prototypes.length),
    isometries: lattice.isometries,
    cellsAt: (x, y) => prototypes.map((_, o) => cellOf(x, y, o)),
    transform(cell, { matrix }) {
      const from = at(cell, prototypeOf(cell).centre)
      const u = matrix[0] * from[0] + matrix[1] * from[1]
      const v = matrix[2] * from[0] + matrix[3] * from[1]
      const [x, y] = [Math.floor(u / scale), Math.floor(v / scale)]
      const o = prototypes.findIndex(
        (each) => each.centre[0] === u - x * scale && each.centre[1] === v - y * scale,
      )
      return cellOf(x, y, o)
    },
    neighbours: (cell) =>
      prototypeOf(cell).neighbours.map((n) => cellOf(cell[0] + n[0], cell[1] + n[1], n[2])),
    vertices: (cell) => prototypeOf(cell).vertices.map((offset) => at(cell, offset)),
    toPlane,
    centre,
    place(cell) {
      const { x, y } = centre(cell)
      return [x, y, 0]
    },
  }
}
