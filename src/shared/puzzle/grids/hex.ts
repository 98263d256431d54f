import type { Cell, Grid } from './grid'
import { latticeGeometry, triangularLattice } from './lattice'
import { distance } from './points'
import { presetsOf } from './presets'
import { diagonalShading } from './shading'

// prettier-ignore
const geometry = latticeGeometry(triangularLattice, 3, [
  {
    centre: [0, 0],
    vertices: [[1, -2], [2, -1], [1, 1], [-1, 2], [-2, 1], [-1, -1]],
    neighbours: [[1, -1], [1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1]],
  },
])

const presets = presetsOf({
  Rhombus: { holds: ([x, y], [w, h]) => x < w && y < h, area: ([w, h]) => w * h },
  Rectangle: {
    holds: ([x, y], [w, h]) => y < h && x + (y >> 1) >= h >> 1 && x + (y >> 1) < (h >> 1) + w,
    area: ([w, h]) => w * h,
  },
  Triangle: {
    holds: ([x, y], [n]) => x < n && y < n && x + y >= n - 1,
    area: ([n]) => (n * (n + 1)) / 2,
  },
  Hexagon: {
    holds: ([x, y], [n]) => [x + 1 - n, y + 1 - n, x + y + 2 - 2 * n].every((d) => Math.abs(d) < n),
    area: ([n]) => 3 * n * (n - 1) + 1,
  },
  Diamond: {
    holds: ([x, y], [n]) => x < n && x + y >= n - 1 && x + y < 2 * n - 1,
    area: ([n]) => n * n,
  },
})

/** `[x, y]` is the hexagon, a corner uppermost, around that point of the triangular lattice. */
export const hex: Grid = {
  name: 'hex',
  label: 'Hex',
  pattern: 'Hex',
  formSuffix: 'hexes',
  highestOrder: { free: 8, oneSided: 8 },
  drawnAs: 'tiles',
  presets,
  ...geometry,
  shading: diagonalShading(3),
  cellAt(point) {
    const guess = triangularLattice.fromPlane(point).map((value) => Math.floor(value + 0.5))
    const gap = (cell: Cell): number => distance(geometry.centre(cell), point)
    return geometry.neighbours(guess).reduce((a, b) => (gap(b) < gap(a) ? b : a), guess)
  },
  claims: () => [],
}
