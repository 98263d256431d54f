// Shade half of the cells, as on a chessboard. If every piece is needed and no cell stays empty, the
// pieces cover a known number of shaded cells. That can be so near to the fewest that they could cover,
// or to the most, that no piece may differ from its own extreme, or only one piece.
//
// Of the hexiamonds, only the sphinx and the yacht cover unequal numbers of up and down triangles. On a
// board with as many of each, at most one of the two leans up, and at most one leans down.

import type { Quota } from '../../cover/kernel/quotas'
import { gcd } from '../../gcd'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import type { Formulation } from './formulation'
import type { Layout } from './layout'
import { areaOf } from './remainder'

/** Gives a cell 1 or 0, once it has been slid by dx and dy. */
type Shading = (cell: Cell, dx: number, dy: number) => number

/** With these a shape meets each shading in every way that it can. */
// prettier-ignore
const SLIDES = [[0, 0], [1, 0], [0, 1]]

function shadingsOf(grid: Grid): Shading[] {
  const prototypes = grid.cellsAt(0, 0)
  if (prototypes.length === 1) {
    return [
      (cell, dx, dy) => (cell[0] + dx + cell[1] + dy) & 1,
      (cell, dx) => (cell[0] + dx) & 1,
      (cell, _, dy) => (cell[1] + dy) & 1,
    ]
  }
  // Of two kinds of cell, shading the second would give the same quotas as shading the first.
  const shaded = prototypes.length === 2 ? [prototypes[0]] : prototypes
  return shaded.map((prototype) => (cell) => Number(cell[2] === prototype[2]))
}

function countShaded(cells: readonly Cell[], shades: Shading, dx = 0, dy = 0): number {
  let count = 0
  for (let i = 0; i < cells.length; i++) count += shades(cells[i], dx, dy)
  return count
}

/** Quotas on how far the pieces are from each extreme, if that is one step or none. Wider ones do not pay. */
function quotasFor(layout: Layout, formulation: Formulation, shades: Shading): Quota[] {
  const { bounds, placements, remainder } = formulation
  const fewest = bounds.map(() => Infinity)
  const greatest = bounds.map(() => 0)
  // All that a piece can cover beyond its fewest is a multiple of this.
  let step = 0
  for (const { kind, cells } of layout.shapes) {
    for (const [dx, dy] of bounds[kind].max > 0 ? SLIDES : []) {
      const count = countShaded(cells, shades, dx, dy)
      if (fewest[kind] < Infinity) step = gcd(step, count - fewest[kind])
      fewest[kind] = Math.min(fewest[kind], count)
      greatest[kind] = Math.max(greatest[kind], count)
    }
  }
  const board = remainder.cells.map((cell) => layout.cells[cell])
  const onBoard = countShaded(board, shades)

  const quotaFrom = (extreme: readonly number[], direction: 1 | -1): Quota[] => {
    const base = bounds.reduce(
      (sum, { min }, kind) => (min > 0 ? sum + min * extreme[kind] : sum),
      0,
    )
    const most = (direction * (onBoard - base)) / step
    if (most !== 0 && most !== 1) return []
    const uses = placements.map((placement) => {
      const { kind, cells } = layout.shapes[layout.shapeOf[placement]]
      const [x, y] = layout.cells[layout.entries[layout.starts[placement]]]
      return (direction * (countShaded(cells, shades, x, y) - extreme[kind])) / step
    })
    return [{ most, uses }]
  }
  return [...quotaFrom(fewest, 1), ...quotaFrom(greatest, -1)]
}

export function parityQuotas(layout: Layout, formulation: Formulation): Quota[] {
  const { bounds, remainder, placements } = formulation
  const area = areaOf(layout, bounds)
  const isFull = area.min === remainder.cells.length && area.max === area.min
  if (!isFull || placements.length === 0) return []
  return shadingsOf(layout.grid).flatMap((shades) => quotasFor(layout, formulation, shades))
}
