import type { Cell } from '../../puzzle/grids/grid'

/** A voxel's place: i to the right, j to the back, and k up. So j runs against our y. */
export type Spot = readonly [i: number, j: number, k: number]

/** One of our grids as one of BurrTools' grids, or as one layer of it. */
export interface Space {
  /** The `type` of `<gridType>`. */
  readonly type: number
  readonly grid: string
  /** For a flat grid: the axes that a shape may be one voxel thick along, the usual one first. */
  readonly thinAxes?: readonly number[]
  /** A shift keeps a shape when di + dj + dk is a multiple of this. */
  readonly period: number
  /** Undefined where the grid has no cell. */
  toCell(spot: Spot): Cell | undefined
  fromCell(cell: Cell): Spot
}

/** Of two with the same type the flat one comes first, and is taken if the problem is flat. */
export const SPACES: readonly Space[] = [
  {
    type: 0,
    grid: 'square',
    thinAxes: [2, 1, 0],
    period: 1,
    toCell: ([i, j]) => [i, -j - 1],
    fromCell: ([x, y]) => [x, -y - 1, 0],
  },
  {
    type: 0,
    grid: 'cube',
    period: 1,
    toCell: ([i, j, k]) => [i, -j - 1, k],
    fromCell: ([x, y, z]) => [x, -y - 1, z],
  },
  // A prism points up when i + j is even, as our triangle does when o is 1.
  {
    type: 1,
    grid: 'triangle',
    thinAxes: [2],
    period: 2,
    toCell: ([i, j]) => [Math.ceil((i + j) / 2), -j - 1, 1 - ((i + j) % 2)],
    fromCell: ([x, y, o]) => [2 * x + y + o, -y - 1, 0],
  },
  // Balls are the voxels whose i + j + k is even.
  {
    type: 2,
    grid: 'ball',
    period: 2,
    toCell: ([i, j, k]) =>
      (i + j + k) % 2 === 0 ? [(i + j - k) / 2, (i - j - k) / 2, k] : undefined,
    fromCell: ([x, y, z]) => [x + y + z, x - y, z],
  },
]

/** BurrTools' names for its grids, by type. */
export const GRID_TYPES = [
  'cubes',
  'triangular prisms',
  'spheres',
  'rhombic tetrahedra',
  'tetrahedra and octahedra',
]
