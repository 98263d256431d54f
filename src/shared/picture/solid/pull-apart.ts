import { cellKey, slide } from '../../puzzle/grids/cells'
import type { Cell, Grid, Vector } from '../../puzzle/grids/grid'
import { minus } from '../../puzzle/grids/matrices'
import type { PlacedPiece } from '../../puzzle/puzzle'

/** Each piece goes at least this many times as far from the middle again as it was. */
const SPREAD = 1.6
const UP: Vector = [0, 0, 1]

function meanOf(cells: readonly Cell[]): number[] {
  return UP.map((_, axis) => cells.reduce((sum, cell) => sum + cell[axis], 0) / cells.length)
}

/**
 * How far each piece is moved in space when they are pulled right apart. Each goes straight out from
 * the middle, and on until it touches none of those that were nearer to the middle.
 */
export function shiftsApart(grid: Grid, pieces: readonly PlacedPiece[]): Vector[] {
  const middle = meanOf(pieces.flatMap(({ cells }) => cells))
  const ways = pieces.map(({ cells }) => minus(meanOf(cells), middle))
  const lengths = ways.map((way) => Math.hypot(...way))
  const taken = new Set<string>()
  const shifts: Vector[] = []
  for (const i of [...pieces.keys()].sort((a, b) => lengths[a] - lengths[b])) {
    const way = lengths[i] > 0.01 ? ways[i].map((part) => part / lengths[i]) : UP
    for (let length = SPREAD * lengths[i]; !shifts[i]; length += 0.5) {
      const [x, y, z] = way.map((part) => Math.round(part * length) + 0)
      const moved = pieces[i].cells.map((cell) => slide(cell, x, y, z))
      if (moved.some((cell) => taken.has(cellKey(cell)))) continue
      for (const cell of [...moved, ...moved.flatMap(grid.neighbours)]) taken.add(cellKey(cell))
      shifts[i] = minus(grid.place([x, y, z]), grid.place([0, 0, 0]))
    }
  }
  return shifts
}
