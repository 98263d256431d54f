import type { Grid } from './grid'
import { latticeGeometry, triangularLattice } from './lattice'
import { presetsOf } from './presets'

const presets = presetsOf({
  Rhombus: { holds: ([x, y], [w, h]) => x < w && y < h, area: ([w, h]) => 2 * w * h },
  Triangle: { holds: ([x, y, o], [n]) => x < n && y < n && x + y + o >= n, area: ([n]) => n * n },
  Hexagon: {
    holds: ([x, y, o], [n]) => x < 2 * n && y < 2 * n && x + y + o >= n && x + y + o < 3 * n,
    area: ([n]) => 6 * n * n,
  },
  Diamond: {
    holds: ([x, y, o], [n]) => x < n && x + y + o >= n && x + y + o < 2 * n,
    area: ([n]) => 2 * n * n,
  },
})

/** The rhombus at (x, y) holds `[x, y, 0]`, which points down, and `[x, y, 1]`, which points up. */
export const triangle: Grid = {
  name: 'triangle',
  label: 'Triangle',
  pattern: 'Triangle',
  formSuffix: 'iamonds',
  highestOrder: { free: 12, oneSided: 11 },
  drawnAs: 'tiles',
  presets,
  // prettier-ignore
  ...latticeGeometry(triangularLattice, 3, [
    {
      centre: [1, 1],
      vertices: [[0, 0], [3, 0], [0, 3]],
      neighbours: [[0, -1, 1], [0, 0, 1], [-1, 0, 1]],
    },
    {
      centre: [2, 2],
      vertices: [[3, 0], [3, 3], [0, 3]],
      neighbours: [[1, 0, 0], [0, 1, 0], [0, 0, 0]],
    },
  ]),
  cellAt(point) {
    const [u, v] = triangularLattice.fromPlane(point)
    const [x, y] = [Math.floor(u), Math.floor(v)]
    return [x, y, u - x + (v - y) < 1 ? 0 : 1]
  },
  claims: () => [],
}
