/**
 * A number for each shape, from which it gets its colour. It depends on nothing but the shape, so
 * that a piece looks the same in every puzzle. The shapes of a small set are numbered in a row.
 */
import { hashOf } from '../cover/random'
import { oncePer } from '../once-per'
import { formKey } from '../puzzle/grids/cells'
import type { Cell, Grid } from '../puzzle/grids/grid'
import { unitSize } from '../puzzle/grids/units'
import { pieceSets } from '../puzzle/sets/sets'

/** The sets that are played most, which begin at 0 and so have the plain pastels. */
const CLASSIC_SETS = ['pentominoes', 'hexiamonds', 'tetrasticks']
/** Other shapes are numbered from here, past the 16 tetrasticks. */
const FIRST_OTHER = 16
/** Sets are listed up to this many orders short of the largest, which keeps each to a few hundred. */
const ORDERS_UNLISTED = 3
const UNLISTED_NUMBERS = 12_000

interface Numbering {
  readonly numbers: Map<string, number>
  /** The highest order that is listed so far, and the next free number. */
  order: number
  next: number
}

const numberingOf = oncePer<Grid, Numbering>(() => ({ numbers: new Map(), order: 0, next: 0 }))

export function shapeNumber(grid: Grid, cells: readonly Cell[]): number {
  const numbering = numberingOf(grid)
  const order = Math.ceil(cells.length / unitSize(grid))
  const isSmall = order <= grid.highestOrder.free - ORDERS_UNLISTED
  while (isSmall && numbering.order < order) {
    const [set] = pieceSets(grid, ++numbering.order)
    const isClassic = CLASSIC_SETS.includes(set.name)
    set.pieces().forEach((piece, i) => {
      const number = isClassic ? i : FIRST_OTHER + numbering.next++
      numbering.numbers.set(formKey(grid, piece.cells, 'free'), number)
    })
  }
  const form = formKey(grid, cells, 'free')
  return numbering.numbers.get(form) ?? hashOf(form) % UNLISTED_NUMBERS
}
