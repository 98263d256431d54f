import type { Isometry, Vector } from './grid'

/** 2×2 or 3×3, row by row. */
export type Matrix = Isometry['matrix']

/** The matrix that does `b` and then `a`. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  const size = Math.sqrt(a.length)
  return a.map((_, at) => {
    const [row, column] = [Math.floor(at / size), at % size]
    let sum = 0
    for (let k = 0; k < size; k++) sum += a[row * size + k] * b[k * size + column]
    return sum
  })
}

/** A whole number for a matrix of small whole numbers. */
const codeOf = (m: Matrix): number => m.reduce((code, entry) => 9 * code + entry, 0)

/** For each isometry h of a group: the place in that group of `g` after h. */
export function productsWith(g: Isometry, group: readonly Isometry[]): number[] {
  const codes = group.map(({ matrix }) => codeOf(matrix))
  return group.map(({ matrix }) => codes.indexOf(codeOf(multiply(g.matrix, matrix))))
}

/** Adding 0 turns -0, which a matrix can produce, into 0. */
export function applied(m: Matrix, [x, y, z]: readonly number[]): Vector {
  return [
    m[0] * x + m[1] * y + m[2] * z + 0,
    m[3] * x + m[4] * y + m[5] * z + 0,
    m[6] * x + m[7] * y + m[8] * z + 0,
  ]
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

export function cross(a: readonly number[], b: readonly number[]): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

export function minus(a: readonly number[], b: readonly number[]): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

function rowsOf(m: Matrix): Matrix[] {
  return [m.slice(0, 3), m.slice(3, 6), m.slice(6)]
}

export function determinant(m: Matrix): number {
  const [a, b, c] = rowsOf(m)
  return dot(a, cross(b, c))
}

export function inverse(m: Matrix): Matrix {
  const [a, b, c] = rowsOf(m)
  const columns = [cross(b, c), cross(c, a), cross(a, b)]
  return [0, 1, 2].flatMap((row) => columns.map((column) => column[row] / determinant(m)))
}
