import type { Painting } from '../../puzzle/cell-colours'
import type { Cell, Grid, Isometry } from '../../puzzle/grids/grid'
import { productsWith } from '../../puzzle/grids/matrices'

/** One shape that one kind of piece can take. Its first cell is at the origin. */
export interface Shape {
  readonly kind: number
  readonly cells: readonly Cell[]
  /** The ways in which its colours can lie on the cells, if it has any. */
  readonly paintings?: readonly Painting[]
}

/**
 * Where isometries take shapes. Only each kind's first shape is ever turned: a shape that the isometry
 * h makes of the first is taken by g to the shape that g after h makes of the first.
 */
export class ShapeImages {
  /** By kind and isometry: the number of the first shape's image, or -1 if no piece can lie so. */
  private readonly ofFirst: number[][] = []

  constructor(
    private readonly grid: Grid,
    private readonly shapes: readonly Shape[],
    private readonly numberOf: (cells: readonly Cell[], paintings?: readonly Painting[]) => number,
  ) {}

  under(isometry: Isometry): number[] {
    const { isometries, transform } = this.grid
    const after = productsWith(isometry, isometries)
    return this.shapes.map(({ kind, cells, paintings }, shape) => {
      const images = (this.ofFirst[kind] ??= isometries.map((each) =>
        this.numberOf(
          cells.map((cell) => transform(cell, each)),
          paintings,
        ),
      ))
      return images[after[images.indexOf(shape)]]
    })
  }
}
