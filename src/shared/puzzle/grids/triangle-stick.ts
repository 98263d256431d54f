import { cellKey, keySet, slide } from './cells'
import type { Cell, Grid, Preset } from './grid'
import { triangularLattice } from './lattice'
import { presetsOf } from './presets'
import { latticePointsOf, segmentGeometry } from './segments'

/** The segments that have both ends among some lattice points. */
function joining(
  has: (x: number, y: number, sizes: readonly number[]) => boolean,
): Preset['holds'] {
  return (cell, sizes) => latticePointsOf(cell).every(([x, y]) => has(x, y, sizes))
}

const presets = presetsOf({
  Rhombus: {
    holds: joining((x, y, [w, h]) => x <= w && y <= h),
    area: ([w, h]) => 3 * w * h + w + h,
  },
  Triangle: {
    holds: joining((x, y, [n]) => x <= n && y <= n && x + y >= n),
    area: ([n]) => (3 * n * (n + 1)) / 2,
  },
  Hexagon: {
    holds: joining((x, y, [n]) => x <= 2 * n && y <= 2 * n && x + y >= n && x + y <= 3 * n),
    area: ([n]) => 9 * n * n + 3 * n,
  },
  Diamond: {
    holds: joining((x, y, [n]) => x <= n && x + y >= n && x + y <= 2 * n),
    area: ([n]) => 3 * n * n + 2 * n,
  },
})

/** The six segments that meet at the origin, clockwise from the one that goes right. */
// prettier-ignore
const SPOKES: readonly Cell[] = [
  [0, 0, 0], [0, 0, 1], [-1, 0, 2], [-1, 0, 0], [0, -1, 1], [0, -1, 2],
]

/** Overlapping runs of spokes. Neighbouring spokes share a run, and opposite spokes never do. */
// prettier-ignore
const SECTORS = [[0, 1, 2], [2, 3, 4], [4, 5, 0]]

/**
 * A piece can cross another at a point only if it goes straight through, or makes a wide bend round
 * one spoke. Two pieces that do so either cross or overlap, unless they bend round opposite spokes,
 * back to back. So going straight claims all three sectors, and a bend claims those with its spoke.
 */
function sectorsClaimed(owns: readonly boolean[]): number[] {
  const isStraight = [0, 1, 2].some((spoke) => owns[spoke] && owns[spoke + 3])
  const bendsRound = (spoke: number): boolean => owns[(spoke + 5) % 6] && owns[(spoke + 1) % 6]
  return SECTORS.flatMap((spokes, sector) => (isStraight || spokes.some(bendsRound) ? sector : []))
}

/** `[x, y, o]` is a side of the triangle `[x, y, 0]`: its top, its left or its right. */
export const triangleStick: Grid = {
  name: 'triangle-stick',
  label: 'Triangle stick',
  pattern: 'Triangle',
  formSuffix: 'trigs',
  highestOrder: { free: 6, oneSided: 5 },
  drawnAs: 'strokes',
  presets,
  // prettier-ignore
  ...segmentGeometry(triangularLattice, 2, [
    [[0, 0], [2, 0]],
    [[0, 0], [0, 2]],
    [[2, 0], [0, 2]],
  ]),
  claims(cells) {
    const own = keySet(cells)
    const ends = new Map(cells.flatMap(latticePointsOf).map((end) => [cellKey(end), end]))
    return [...ends.values()].flatMap(([x, y]) => {
      const owns = SPOKES.map((spoke) => own.has(cellKey(slide(spoke, x, y))))
      return sectorsClaimed(owns).map((sector) => [x, y, sector])
    })
  },
}
