import type { Cell } from '../grids/grid'

/** x, y and z. */
export const AXES = [0, 1, 2] as const
export type Axis = (typeof AXES)[number]

/** The gap between two pieces that never meet. */
export const ENDLESS = 2 ** 31 - 1

/** By axis: the least and the greatest coordinate of some cubes. */
export interface Box {
  readonly low: readonly number[]
  readonly high: readonly number[]
}

/** A piece where it lies in a solution. It is rigid, whether or not its cubes touch. */
export interface Block extends Box {
  /**
   * By axis: three numbers for each cube, in sorted order. The first two name the line along that
   * axis on which the cube lies, and the third is the cube's place on the line.
   */
  readonly lines: readonly Int32Array[]
}

export function blockOf(cells: readonly Cell[]): Block {
  const [low, high]: number[][] = [[], []]
  const lines = AXES.map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3]
    const sorted = [...cells].sort((a, b) => a[u] - b[u] || a[v] - b[v] || a[axis] - b[axis])
    low[u] = sorted[0][u]
    high[u] = sorted[sorted.length - 1][u]
    const numbers = new Int32Array(3 * cells.length)
    for (let i = 0; i < sorted.length; i++) {
      numbers[3 * i] = sorted[i][u]
      numbers[3 * i + 1] = sorted[i][v]
      numbers[3 * i + 2] = sorted[i][axis]
    }
    return numbers
  })
  return { low, high, lines }
}

/**
 * With b shifted by `offset`: how far a can slide up each axis before it meets b, and how far b can
 * before it meets a. Writes these six gaps from `at`, two to an axis, and returns the steps taken.
 */
export function measureGaps(
  a: Block,
  b: Block,
  offset: Int32Array,
  gaps: Int32Array,
  at: number,
): number {
  let steps = 0
  for (let axis = 0; axis < 3; axis++) {
    const u = (axis + 1) % 3
    const v = (axis + 2) % 3
    let ofA = ENDLESS
    let ofB = ENDLESS
    if (overlap(a, b, offset, u) && overlap(a, b, offset, v)) {
      const own = a.lines[axis]
      const other = b.lines[axis]
      steps += own.length + other.length
      // Merging the two lists compares each cube with the next one of the other piece on its line.
      for (let i = 0, j = 0; i < own.length && j < other.length;) {
        let ahead = other[j] + offset[u] - own[i] || other[j + 1] + offset[v] - own[i + 1]
        if (ahead === 0) {
          ahead = other[j + 2] + offset[axis] - own[i + 2]
          if (ahead > 0) ofA = Math.min(ofA, ahead - 1)
          else ofB = Math.min(ofB, -ahead - 1)
        }
        if (ahead > 0) i += 3
        else j += 3
      }
    }
    gaps[at + 2 * axis] = ofA
    gaps[at + 2 * axis + 1] = ofB
  }
  return steps
}

function overlap(a: Box, b: Box, offset: Int32Array, axis: number): boolean {
  return b.low[axis] + offset[axis] <= a.high[axis] && a.low[axis] <= b.high[axis] + offset[axis]
}
