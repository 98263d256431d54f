import type { Grid } from './grid'
import { latticeGeometry, squareLattice } from './lattice'

/** `[x, y]` is the unit square whose top left corner is (x, y). */
export const square: Grid = {
  name: 'square',
  label: 'Square',
  formSuffix: 'ominoes',
  drawnAs: 'tiles',
  // prettier-ignore
  ...latticeGeometry(squareLattice, 2, [
    {
      centre: [1, 1],
      vertices: [[0, 0], [2, 0], [2, 2], [0, 2]],
      neighbours: [[0, -1], [1, 0], [0, 1], [-1, 0]],
    },
  ]),
  cellAt: ({ x, y }) => [Math.floor(x), Math.floor(y)],
  claims: () => [],
}
