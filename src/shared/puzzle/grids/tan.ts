import type { Grid } from './grid'
import { latticeGeometry, squareLattice } from './lattice'
import { presetsOf } from './presets'
import { diagonalShading } from './shading'

// prettier-ignore
const geometry = latticeGeometry(squareLattice, 6, [
  { centre: [3, 1], vertices: [[0, 0], [6, 0], [3, 3]], neighbours: [[0, -1, 2], [0, 0, 1], [0, 0, 3]] },
  { centre: [5, 3], vertices: [[6, 0], [6, 6], [3, 3]], neighbours: [[1, 0, 3], [0, 0, 2], [0, 0, 0]] },
  { centre: [3, 5], vertices: [[6, 6], [0, 6], [3, 3]], neighbours: [[0, 1, 0], [0, 0, 3], [0, 0, 1]] },
  { centre: [1, 3], vertices: [[0, 6], [0, 0], [3, 3]], neighbours: [[-1, 0, 1], [0, 0, 0], [0, 0, 2]] },
])

const presets = presetsOf({
  Rectangle: { holds: ([x, y], [w, h]) => x < w && y < h, area: ([w, h]) => 4 * w * h },
  Rhombus: {
    holds(cell, [w, h]) {
      const { x, y } = geometry.centre(cell)
      return y < h && x + y > h && x + y < h + w
    },
    area: ([w, h]) => 4 * w * h,
  },
  Triangle: {
    holds(cell, [n]) {
      const { x, y } = geometry.centre(cell)
      return x < y && y < n
    },
    area: ([n]) => 2 * n * n,
  },
  Diamond: {
    holds(cell, [n]) {
      const { x, y } = geometry.centre(cell)
      return Math.abs(x - n) + Math.abs(y - n) < n
    },
    area: ([n]) => 8 * n * n,
  },
})

/** Both diagonals cut the square (x, y). `[x, y, 0]` is its top quarter, and the others follow clockwise. */
export const tan: Grid = {
  name: 'tan',
  label: 'Tan',
  pattern: 'Tan',
  formSuffix: 'tans',
  highestOrder: { free: 9, oneSided: 8 },
  drawnAs: 'tiles',
  presets,
  ...geometry,
  shading: diagonalShading(2),
  units: {
    noun: 'half square',
    holding: ([x, y, o]) =>
      [1, 3].map((step) => [
        [x, y, o],
        [x, y, (o + step) % 4],
      ]),
  },
  cellAt(point) {
    const [x, y] = [Math.floor(point.x), Math.floor(point.y)]
    const [right, down] = [point.x - x - 0.5, point.y - y - 0.5]
    if (Math.abs(right) > Math.abs(down)) return [x, y, right > 0 ? 1 : 3]
    return [x, y, down > 0 ? 2 : 0]
  },
  claims: () => [],
}
