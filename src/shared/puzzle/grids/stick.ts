import { cellKey, keySet } from './cells'
import type { Grid, Preset } from './grid'
import { latticeGeometry, squareLattice } from './lattice'
import { presetsOf } from './presets'

/** The segments that have both ends among some lattice points. */
function joining(
  has: (x: number, y: number, sizes: readonly number[]) => boolean,
): Preset['holds'] {
  return ([x, y, o], sizes) => has(x, y, sizes) && has(x + 1 - o, y + o, sizes)
}

const presets = presetsOf({
  Rectangle: {
    holds: joining((x, y, [w, h]) => x <= w && y <= h),
    area: ([w, h]) => 2 * w * h + w + h,
  },
  Triangle: { holds: joining((x, y, [n]) => x <= y && y <= n), area: ([n]) => n * (n + 1) },
  Diamond: {
    holds: joining((x, y, [n]) => Math.abs(x + 0.5 - n) + Math.abs(y + 0.5 - n) <= n),
    area: ([n]) => 4 * n * n,
  },
})

/** `[x, y, 0]` is the unit segment that goes right from (x, y), and `[x, y, 1]` goes down. */
export const stick: Grid = {
  name: 'stick',
  label: 'Square stick',
  pattern: 'Square',
  formSuffix: 'sticks',
  highestOrder: { free: 8, oneSided: 7 },
  drawnAs: 'strokes',
  presets,
  // prettier-ignore
  ...latticeGeometry(squareLattice, 2, [
    {
      centre: [1, 0],
      vertices: [[0, 0], [2, 0]],
      neighbours: [[-1, 0, 0], [0, -1, 1], [0, 0, 1], [1, 0, 0], [1, -1, 1], [1, 0, 1]],
    },
    {
      centre: [0, 1],
      vertices: [[0, 0], [0, 2]],
      neighbours: [[0, -1, 1], [-1, 0, 0], [0, 0, 0], [0, 1, 1], [-1, 1, 0], [0, 1, 0]],
    },
  ]),
  cellAt({ x, y }) {
    const [column, row] = [Math.floor(x + 0.5), Math.floor(y + 0.5)]
    return Math.abs(y - row) <= Math.abs(x - column)
      ? [Math.floor(x), row, 0]
      : [column, Math.floor(y), 1]
  },
  /** Sticks may not cross, so a piece claims each point that it runs straight through. */
  claims(cells) {
    const own = keySet(cells)
    const points = cells
      .filter(([x, y, o]) => own.has(cellKey(o === 0 ? [x - 1, y, 0] : [x, y - 1, 1])))
      .map(([x, y]) => [x, y])
    return [...new Map(points.map((point) => [cellKey(point), point])).values()]
  },
}
