// The patterns that colouring arguments try, each with words by which a reader can shade it by hand.

import type { Cell, Grid } from '../../puzzle/grids/grid'
import { modulo } from '../../puzzle/grids/shading'

export type Shaded = (cell: Cell) => boolean

export interface Pattern {
  /** Completes "Shade …". */
  readonly words: string
  /** Whether the pattern shades half of all cells. */
  readonly isHalf: boolean
  /** The pattern itself, and the others that sliding it makes. */
  readonly shadings: readonly Shaded[]
}

const LONGEST_PERIOD = 5
const ORDINALS = ['', '', 'second', 'third', 'fourth', 'fifth']

/** Factors of x, y and on a solid z. The cells on which their sum is the same form a line or a plane. */
type Factors = readonly number[]

const sumOf = (factors: Factors, cell: Cell): number =>
  factors[0] * cell[0] + factors[1] * cell[1] + (factors.length > 2 ? factors[2] * cell[2] : 0)

/** Shades the cells on which each of these sums is a multiple of the period. */
function stripes(words: string, period: number, ...sums: Factors[]): Pattern {
  const shadings = Array.from({ length: period ** sums.length }, (_, slid): Shaded => {
    const shifts = sums.map((__, i) => Math.floor(slid / period ** i))
    return (cell) => sums.every((sum, i) => (sumOf(sum, cell) + shifts[i]) % period === 0)
  })
  return { words, isHalf: shadings.length === 2, shadings }
}

/** "x − y + z". */
function formulaOf(factors: Factors): string {
  const terms = factors.flatMap((n, axis) => (n === 0 ? [] : `${n > 0 ? '+' : '−'} ${'xyz'[axis]}`))
  return terms.join(' ').slice(2)
}

type Line = readonly [factors: Factors, name: string]

function linesOf({ pattern }: Grid, turned: boolean): Line[] {
  const [row, column] = turned ? ['column', 'row'] : ['row', 'column']
  const [rising, falling] = turned ? ['falling', 'rising'] : ['rising', 'falling']
  // prettier-ignore
  return pattern === 'Square'
    ? [[[1, 1], `${rising} diagonal`], [[1, -1], `${falling} diagonal`], [[1, 0], column], [[0, 1], row]]
    : [[[1, 1], `${rising} line`], [[1, -1], 'line of equal x − y'], [[1, 0], `${falling} line`], [[0, 1], row]]
}

/** Lines of cells are plain to see only among squares and hexagons. Other grids get the formula. */
function stripeWords(grid: Grid, [factors, name]: Line, period: number): string {
  const isDiagonal = !factors.includes(0)
  if (grid.name === 'square' && period === 2 && isDiagonal) return 'the board like a chessboard'
  if (grid.cellsAt(0, 0).length === 1) return `every ${ORDINALS[period]} ${name}`
  return `the cells [x, y, o] for every ${ORDINALS[period]} value of ${formulaOf(factors)}`
}

function* flatPatterns(grid: Grid, turned: boolean): Generator<Pattern> {
  const sorts = grid.cellsAt(0, 0).length
  for (let o = 0; o < sorts && sorts > 1; o++) {
    const words =
      grid.drawnAs === 'tiles' ? 'the triangles that point one way' : 'the sticks that run one way'
    yield { words, isHalf: sorts === 2, shadings: [(cell) => cell[2] === o] }
  }
  for (let period = 2; period <= LONGEST_PERIOD; period++) {
    for (const line of linesOf(grid, turned)) {
      if (period > 2 || !line[0].includes(-1))
        yield stripes(stripeWords(grid, line, period), period, line[0])
    }
  }
  for (let period = 2; period <= 3; period++) {
    const nth = ORDINALS[period]
    const words =
      sorts > 1
        ? `the cells [x, y, o] for every ${nth} x and every ${nth} y`
        : `every ${nth} cell of every ${nth} ${turned ? 'column' : 'row'}`
    yield stripes(words, period, [1, 0], [0, 1])
  }
}

// prettier-ignore
const PLANES: readonly Factors[] = [
  [1, 1, 1], [1, 1, -1], [1, -1, 1], [1, -1, -1],
  [0, 0, 1], [0, 1, 0], [1, 0, 0],
  [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1],
]
const AXES = PLANES.slice(4, 7).reverse()

/** Blocks of 2×2×2 cells, shaded like a chessboard. */
function blocks(): Pattern {
  const shadings = Array.from({ length: 16 }, (_, slid): Shaded => {
    const blockOf = (value: number, axis: number): number => (value + ((slid >> axis) & 1)) >> 1
    return ([x, y, z]) => modulo(blockOf(x, 0) + blockOf(y, 1) + blockOf(z, 2), 2) === slid >> 3
  })
  return { words: 'blocks of 2×2×2 cells like a chessboard', isHalf: true, shadings }
}

function* solidPatterns(grid: Grid): Generator<Pattern> {
  const isCubes = grid.pattern === 'Cube'
  for (let period = 2; period <= LONGEST_PERIOD; period++) {
    const nth = ORDINALS[period]
    for (const factors of PLANES.filter((each) => period > 2 || !each.includes(-1))) {
      const formula = formulaOf(factors)
      const isChessboard = isCubes && period === 2 && !factors.includes(0)
      const words =
        formula === 'z' ? `every ${nth} layer` : `the cells for every ${nth} value of ${formula}`
      yield stripes(isChessboard ? 'the board like a chessboard in space' : words, period, factors)
    }
    if (period === 2 && isCubes) yield blocks()
  }
  for (let period = 2; period <= 3; period++) {
    for (const skipped of [2, 1, 0, -1]) {
      const axes = AXES.filter((_, axis) => axis !== skipped)
      const each = axes.map((axis) => `every ${ORDINALS[period]} ${formulaOf(axis)}`)
      yield stripes(`the cells for ${each.join(' and ')}`, period, ...axes)
    }
  }
}

/** The plainest first. */
export function patternsOf(grid: Grid, turned: boolean): Generator<Pattern> {
  return grid.isSolid ? solidPatterns(grid) : flatPatterns(grid, turned)
}
