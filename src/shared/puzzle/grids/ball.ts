import type { Cell, Grid } from './grid'
import { cross, dot, minus } from './matrices'
import { presetsOf } from './presets'
import { modulo } from './shading'
import { solidGeometry } from './space'

/** The balls in a roof whose lowest layer is w by d. */
function roofArea(w: number, d: number): number {
  const [short, long] = [Math.min(w, d), Math.max(w, d)]
  return (short * (short + 1) * (3 * long - short + 1)) / 6
}

const presets = presetsOf({
  Pyramid: {
    holds: ([x, y, z], [n]) => Math.max(x, y) < n - z,
    area: ([n]) => roofArea(n, n),
    limits: ([n]) => [n, n, n],
  },
  // It stands on one edge, so that its layers are rectangles.
  Tetrahedron: {
    holds: ([x, y, z], [n]) => x < n - z && y < n && y >= n - 1 - z,
    area: ([n]) => (n * (n + 1) * (n + 2)) / 6,
    limits: ([n]) => [n, n, n],
  },
  Roof: {
    holds: ([x, y, z], [w, d]) => x < w - z && y < d - z,
    area: ([w, d]) => roofArea(w, d),
    limits: ([w, d]) => [w, d, Math.min(w, d)],
  },
  Rectangle: {
    holds: ([x, y, z], [w, h]) => x < w && y < h && z === 0,
    area: ([w, h]) => w * h,
    limits: ([w, h]) => [w, h, 1],
  },
  Octahedron: {
    holds: ([x, y, z], [n]) => [x, y].every((v) => v < n && v + z >= n - 1 && v + z < 2 * n - 1),
    area: ([n]) => (n * (2 * n * n + 1)) / 3,
    limits: ([n]) => [n, n, 2 * n],
  },
})

function liesInOnePlane(cells: readonly Cell[]): boolean {
  const steps = cells.map((cell) => minus(cell, cells[0]))
  const normal = steps
    .map((step) => cross(step, steps[1] ?? step))
    .find((each) => dot(each, each) > 0)
  return !normal || steps.every((step) => dot(step, normal) === 0)
}

/** `[x, y, z]` is the ball centred at (x + z/2, y + z/2, z/√2), as in a square pyramid of oranges. */
export const ball: Grid = {
  name: 'ball',
  label: 'Ball',
  pattern: 'Ball',
  formSuffix: 'spheres',
  highestOrder: { free: 6, oneSided: 6 },
  drawnAs: 'tiles',
  isRound: true,
  presets,
  // Four balls can all touch each other.
  shading: { count: 4, shadeOf: ([x, y, z]) => modulo(x + y, 2) + 2 * modulo(z, 2) },
  ...solidGeometry({
    toCubic: [1, 1, 1, 1, -1, 0, 0, 0, 1],
    toSpace: [1, 0, 0.5, 0, 1, 0.5, 0, 0, Math.SQRT1_2],
    // prettier-ignore
    neighbours: [
      [0, -1, 0], [1, 0, 0], [0, 1, 0], [-1, 0, 0],
      [0, 0, -1], [1, 0, -1], [1, 1, -1], [0, 1, -1],
      [-1, -1, 1], [0, -1, 1], [0, 0, 1], [-1, 0, 1],
    ],
    cornerOf: ([x, y, z]) => [2 * x + z - 1, 2 * y + z - 1],
  }),
  turnsOver: liesInOnePlane,
}
