// What can be said of a box without a search: from its area, from the same box turned, or from two
// smaller boxes that are solved.

import { remembered } from '../../once-per'
import { areaStep, balanceOf } from '../../puzzle/balance'
import { cellKey, formKey, keySet, normalise, shapeKey } from '../../puzzle/grids/cells'
import type { Cell, Grid, Preset } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import type { Puzzle } from '../../puzzle/puzzle'
import { presetCells } from '../editor/presets'
import { commonMoves } from './found-board'
import { placeOfSize, type Size, sizesUpTo } from './sizes'

// Presets repeat every second row or layer, so their geometry is worked out on small boxes, in which
// each size is odd or even as in the large box.
const shrunk = (length: number): number => (length > 3 ? 2 + (length % 2) : length)
const UNEQUAL_SIZES = [
  [3, 4, 6],
  [4, 7, 5],
]

function ordersOf(axes: readonly number[]): number[][] {
  if (axes.length === 0) return [[]]
  return axes.flatMap((first) =>
    ordersOf(axes.filter((axis) => axis !== first)).map((rest) => [first, ...rest]),
  )
}

/** A table of sizes that draws the conclusions from what it is told. */
export class SizeProofs {
  readonly sizes: readonly Size[]
  readonly solvable: (boolean | null)[]
  private readonly grid: Grid
  /** The orders of the sizes that give the same box, turned as every piece may be. */
  private readonly turns: readonly number[][]
  /** Whether a piece takes points that it shares with the box beside its own. */
  private readonly mayCross: boolean
  private readonly knownCuts = new Map<string, boolean>()

  constructor(
    private readonly puzzle: Puzzle,
    private readonly preset: Preset,
    private readonly max: Size,
  ) {
    const grid = (this.grid = gridNamed(puzzle.grid))
    this.sizes = sizesUpTo(max)
    this.solvable = this.sizes.map((size) => (this.suitsArea(preset.area(size)) ? null : false))
    this.mayCross = puzzle.pieces.some(({ cells }) => grid.claims(cells).length > 0)
    const formOf = (sample: Size, order: readonly number[]): string =>
      formKey(grid, this.cellsOf(order.map((axis) => sample[axis])), commonMoves(puzzle))
    const orders = ordersOf([...max.keys()])
    const forms = orders.map((order) => UNEQUAL_SIZES.map((sample) => formOf(sample, order)).join())
    this.turns = orders.filter((_, i) => forms[i] === forms[0])
  }

  /** The places of the boxes that are not known, the smallest first, and each in just one way to lie. */
  open(): number[] {
    const areaOf = (place: number): number => this.preset.area(this.sizes[place])
    return [...this.sizes.keys()]
      .filter((place) => this.solvable[place] === null && place === Math.min(...this.alike(place)))
      .sort((a, b) => areaOf(a) - areaOf(b))
  }

  settle(place: number, solvable: boolean): void {
    for (const each of this.alike(place)) this.solvable[each] = solvable
  }

  /** Settles a box if two solved ones make it. Returns whether it is known now. */
  infer(place: number): boolean {
    if (this.solvable[place] === null && this.alike(place).some((each) => this.isTwoBoxes(each))) {
      this.settle(place, true)
    }
    return this.solvable[place] !== null
  }

  private alike(place: number): number[] {
    return this.turns
      .map((order) =>
        placeOfSize(
          this.max,
          order.map((axis) => this.sizes[place][axis]),
        ),
      )
      .filter((each) => each >= 0)
  }

  private suitsArea(area: number): boolean {
    const { min, max } = balanceOf(this.puzzle).pieces
    const step = areaStep(this.puzzle)
    return area > 0 && min <= area && area <= max && (step === 0 || (area - min) % step === 0)
  }

  private isTwoBoxes(place: number): boolean {
    const size = this.sizes[place]
    const area = this.preset.area(size)
    const hasEnough = this.puzzle.pieces.every(
      ({ cells, count: { max } }) => !max || (max + 1) * cells.length > area,
    )
    if (!hasEnough || this.mayCross) return false
    return size.some((length, axis) => {
      const along = (part: number): Size => size.map((each, i) => (i === axis ? part : each))
      const isSolved = (part: number): boolean =>
        !!this.solvable[placeOfSize(this.max, along(part))]
      for (let first = 1; first < length; first++) {
        const parts = [first, length - first]
        if (!parts.every(isSolved)) continue
        const [one, other] = parts.map((part) => this.preset.area(along(part)))
        if (one + other === area && this.fitTogether(parts.map(along), axis)) return true
      }
      return false
    })
  }

  /** Boxes of sticks would share a side, and the second box of hexagons may begin with the wrong row. */
  private fitTogether(parts: readonly Size[], axis: number): boolean {
    const [first, second] = parts.map((size) => size.map(shrunk))
    return remembered(this.knownCuts, `${first} ${second} ${axis}`, () => {
      const both = first.map((length, i) => (i === axis ? length + second[i] : length))
      const whole = normalise(this.cellsOf(both), this.grid)
      const taken = keySet(normalise(this.cellsOf(first), this.grid))
      const rest = whole.filter((cell) => !taken.has(cellKey(cell)))
      return (
        rest.length === whole.length - taken.size &&
        shapeKey(rest, this.grid) === shapeKey(this.cellsOf(second), this.grid)
      )
    })
  }

  private cellsOf(size: Size): Cell[] {
    return presetCells(this.grid, this.preset, size)
  }
}
