import type { Grid } from './grid'
import { latticeGeometry, triangularLattice } from './lattice'

/** The rhombus at (x, y) holds `[x, y, 0]`, which points down, and `[x, y, 1]`, which points up. */
export const triangle: Grid = {
  name: 'triangle',
  label: 'Triangle',
  formSuffix: 'iamonds',
  drawnAs: 'tiles',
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
