import type { Grid } from './grid'
import { latticeGeometry, squareLattice } from './lattice'
import { presetsOf } from './presets'

const presets = presetsOf({
  Rectangle: { holds: ([x, y], [w, h]) => x < w && y < h, area: ([w, h]) => w * h },
  Rhombus: {
    holds: ([x, y], [w, h]) => y < h && x + y >= h - 1 && x + y < h - 1 + w,
    area: ([w, h]) => w * h,
  },
  Triangle: { holds: ([x, y], [n]) => x <= y && y < n, area: ([n]) => (n * (n + 1)) / 2 },
  Diamond: {
    holds: ([x, y], [n]) => Math.abs(x + 0.5 - n) + Math.abs(y + 0.5 - n) <= n,
    area: ([n]) => 2 * n * (n + 1),
  },
})

/** `[x, y]` is the unit square whose top left corner is (x, y). */
export const square: Grid = {
  name: 'square',
  label: 'Square',
  pattern: 'Square',
  formSuffix: 'ominoes',
  highestOrder: { free: 10, oneSided: 9 },
  drawnAs: 'tiles',
  presets,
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
