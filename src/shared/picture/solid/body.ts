import type { Cell, Grid, Vector } from '../../puzzle/grids/grid'
import type { CellColors } from '../../puzzle/puzzle'
import type { Mark } from '../picture'
import type { Spot } from '../spots'
import type { PictureStyle } from '../style'
import type { Camera } from './camera'

/** Cells that are drawn as one thing in space: a piece, or the empty part of a board. */
export interface Body {
  readonly cells: readonly Cell[]
  readonly fill: string
  /** How far it is moved in space from where its cells lie. */
  readonly shift?: Vector
  readonly cellColors?: CellColors
  /** It shows only in a style with letters. */
  readonly name?: string
  readonly pinned?: boolean
  /** Whether faint lines let its cubes be counted. */
  readonly divided?: boolean
  /** Whether it is a part of the board, and no piece. Glass hides nothing. */
  readonly empty?: 'required' | 'optional' | 'glass'
}

export interface Scene {
  readonly grid: Grid
  readonly bodies: readonly Body[]
  readonly camera: Camera
  readonly style: PictureStyle
}

export interface SpotInSpace extends Spot {
  readonly place: readonly number[]
  /** Places round it, which a letter reaches too. */
  readonly rim: readonly (readonly number[])[]
}

/** How the cells of a solid are drawn in space. */
export interface CellShape {
  /** From the back to the front. */
  marks(scene: Scene): Mark[]
  /** Where a cell with this centre could bear a letter, the best first. */
  spots(centre: Vector, camera: Camera): SpotInSpace[]
  /** Whether a cell with this centre lies between a place and the eye. */
  hides(centre: Vector, place: readonly number[], camera: Camera): boolean
  /** How far a cell reaches from its centre along a direction of length 1. */
  reach(direction: readonly number[]): number
}

export function centreIn(
  grid: Grid,
  { shift = [0, 0, 0] }: Pick<Body, 'shift'>,
  cell: Cell,
): Vector {
  const [x, y, z] = grid.place(cell)
  return [x + shift[0], y + shift[1], z + shift[2]]
}

export function centresOf(grid: Grid, bodies: readonly Pick<Body, 'cells' | 'shift'>[]): Vector[] {
  return bodies.flatMap((body) => body.cells.map((cell) => centreIn(grid, body, cell)))
}
