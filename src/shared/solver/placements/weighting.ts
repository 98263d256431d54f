// A *weighting argument* is a colouring argument with numbers for colours. Give each cell a weight.
// The pieces of a solution and the cells that it leaves empty then weigh what the board does, and no
// piece weighs less than the lightest placement of its kind. What the board weighs beyond that is
// the *slack*. If it is negative there is no solution. Otherwise no solution has an empty cell that
// weighs more than the slack, or a placement that outweighs the lightest of its kind by more.
//
// In 11×11, let the 25 cells in even rows and columns weigh 1, and the others 0. Every skew
// tetromino weighs 1, so 26 do not fit, and with 25 none of those cells stays empty.

import type { Bounds } from '../../cover/problem'
import { oncePer } from '../../once-per'
import { cellWeights } from './cell-weights'
import type { Layout } from './layout'
import { areaOf, type Remainder, tightBounds } from './remainder'

export interface Weighting {
  /** By cell. */
  readonly weights: Float64Array
  readonly slack: number
  /** Whether a solution could have this placement, or leave this cell empty. */
  mayPlace(placement: number): boolean
  mayLeave(cell: number): boolean
}

/** The least that pieces can weigh if they cover `area`, with fractions of a piece allowed. */
export function leastWeight(
  layout: Layout,
  bounds: readonly Bounds[],
  lightest: readonly number[],
  area: number,
): number {
  const kinds = bounds
    .map((range, kind) => ({ ...range, size: layout.kinds[kind].size, weight: lightest[kind] }))
    .filter(({ weight }) => weight < Infinity)
    .sort((a, b) => a.weight * b.size - b.weight * a.size)
  let missing = area - areaOf(layout, bounds).min
  let sum = 0
  for (const { min, max, size, weight } of kinds) {
    const more = weight < 0 ? max - min : Math.min(max - min, Math.max(0, missing) / size)
    sum += weight * (min + more)
    missing -= more * size
  }
  return sum
}

function weigh(layout: Layout, remainder: Remainder): Weighting | undefined {
  const bounds = tightBounds(layout, remainder)
  const weights = cellWeights(layout, remainder, bounds)
  if (!weights) return undefined
  const weightOf = (cells: Iterable<number>): number =>
    [...cells].reduce((sum, cell) => sum + weights[cell], 0)
  const lightest = bounds.map(() => Infinity)
  for (const p of remainder.placements) {
    const kind = layout.kindOf[p]
    lightest[kind] = Math.min(lightest[kind], weightOf(layout.cellsOf(p)))
  }
  const board = weightOf(remainder.cells)
  // Rounding down, with a margin for floating point, can only weaken the argument.
  const slack = board - Math.floor(leastWeight(layout, bounds, lightest, remainder.required) - 1e-3)
  const fits = (p: number): boolean =>
    p >= 0 && weightOf(layout.cellsOf(p)) - lightest[layout.kindOf[p]] <= slack
  // Rounding may treat an option and its image differently. Keeping both keeps the symmetry.
  const { symmetries } = layout
  return {
    weights,
    slack,
    mayPlace: (p) => slack >= 0 && symmetries.some(({ placementImage }) => fits(placementImage[p])),
    mayLeave: (cell) => symmetries.some(({ cellImage }) => weights[cellImage[cell]] <= slack),
  }
}

/** Both the diagnosis and the formulation ask for a remainder's weighting. */
const weightingsOf = oncePer((layout: Layout) => oncePer((left: Remainder) => weigh(layout, left)))

/** The strongest weighting that is quickly found, if the puzzle is small enough for that. */
export function weightingOf(layout: Layout, remainder: Remainder): Weighting | undefined {
  return weightingsOf(layout)(remainder)
}
