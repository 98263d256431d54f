// The patterns that colouring arguments try, each with words by which a reader can shade it by hand.

import type { Grid } from '../../puzzle/grids/grid'
import { shadeCount, shadeOf } from '../../puzzle/grids/shading'

export interface Pattern {
  /** Completes "Shade …". */
  readonly words: string
  /** Sliding a cell by this much along either axis keeps its colour. */
  readonly period: number
  /** Whether the pattern and its slides shade half the plane. */
  readonly isHalf: boolean
  shades(x: number, y: number, o?: number): boolean
}

const LONGEST_PERIOD = 5
const ORDINALS = ['', '', 'second', 'third', 'fourth', 'fifth']

const divides = (period: number, value: number): boolean => value % period === 0

/** A direction, as the factors of x and y that are the same all along a line in it. */
type Line = readonly [a: number, b: number, name: string]

function linesOf({ pattern }: Grid, turned: boolean): Line[] {
  const [row, column] = turned ? ['column', 'row'] : ['row', 'column']
  const [rising, falling] = turned ? ['falling', 'rising'] : ['rising', 'falling']
  // prettier-ignore
  return pattern === 'Square'
    ? [[1, 1, `${rising} diagonal`], [1, -1, `${falling} diagonal`], [1, 0, column], [0, 1, row]]
    : [[1, 1, `${rising} line`], [1, -1, 'line of equal x − y'], [1, 0, `${falling} line`], [0, 1, row]]
}

/** Lines of cells are plain to see only among squares and hexagons. Other grids get the formula. */
function stripeWords(grid: Grid, [a, b, name]: Line, period: number): string {
  if (grid.name === 'square' && period === 2 && a * b !== 0) return 'the board like a chessboard'
  if (grid.cellsAt(0, 0).length === 1) return `every ${ORDINALS[period]} ${name}`
  const sum = a * b === 0 ? (a ? 'x' : 'y') : `x ${b > 0 ? '+' : '−'} y`
  return `the cells [x, y, o] for every ${ORDINALS[period]} value of ${sum}`
}

/** The plainest first. Each shades the cells that have x = y = 0, or some of them. */
export function* patternsOf(grid: Grid, turned: boolean): Generator<Pattern> {
  const prototypes = grid.cellsAt(0, 0)
  for (const shade of prototypes.length > 1 ? prototypes.keys() : []) {
    const words =
      grid.drawnAs === 'tiles' ? 'the triangles that point one way' : 'the sticks that run one way'
    const shades = (x: number, y: number, o = 0): boolean => shadeOf(grid, [x, y, o]) === shade
    yield { words, period: 1, isHalf: shadeCount(grid) === 2, shades }
  }
  for (let period = 2; period <= LONGEST_PERIOD; period++) {
    for (const line of linesOf(grid, turned)) {
      const [a, b] = line
      if (period === 2 && b < 0) continue
      const shades = (x: number, y: number): boolean => divides(period, a * x + b * y)
      yield { words: stripeWords(grid, line, period), period, isHalf: period === 2, shades }
    }
  }
  for (let period = 2; period <= 3; period++) {
    const nth = ORDINALS[period]
    const words =
      prototypes.length > 1
        ? `the cells [x, y, o] for every ${nth} x and every ${nth} y`
        : `every ${nth} cell of every ${nth} ${turned ? 'column' : 'row'}`
    const shades = (x: number, y: number): boolean => divides(period, x) && divides(period, y)
    yield { words, period, isHalf: false, shades }
  }
}
