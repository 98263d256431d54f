import type { Grid } from './grid'
import { presetsOf } from './presets'
import { modulo } from './shading'
import { solidGeometry } from './space'

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1]

const presets = presetsOf({
  Box: {
    holds: (cell, sizes) => cell.every((value, axis) => value < sizes[axis]),
    area: ([w, d, layers]) => w * d * layers,
    limits: (sizes) => sizes,
  },
  Pyramid: {
    holds: ([x, y, z], [n]) => Math.min(x, y) >= z && Math.max(x, y) < n - z,
    area: ([n]) => (n * (n + 1) * (n + 2)) / 6,
    limits: ([n]) => [n, n, n],
  },
  Tetrahedron: {
    holds: ([x, y, z], [n]) => x + y + z < n,
    area: ([n]) => (n * (n + 1) * (n + 2)) / 6,
    limits: ([n]) => [n, n, n],
  },
})

/** `[x, y, z]` is the cube over the square (x, y), in layer z. */
export const cube: Grid = {
  name: 'cube',
  label: 'Cube',
  pattern: 'Cube',
  formSuffix: 'cubes',
  highestOrder: { free: 8, oneSided: 7 },
  drawnAs: 'tiles',
  presets,
  shading: { count: 2, shadeOf: ([x, y, z]) => modulo(x + y + z, 2) },
  ...solidGeometry({
    toCubic: IDENTITY,
    toSpace: IDENTITY,
    // prettier-ignore
    neighbours: [[0, -1, 0], [1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, 0, -1], [0, 0, 1]],
    cornerOf: ([x, y]) => [2 * x, 2 * y],
  }),
}
