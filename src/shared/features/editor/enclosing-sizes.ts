import { atOrigin } from '../../formats/at-origin'
import { layerOf, slide } from '../../puzzle/grids/cells'
import type { Cell, Grid, Preset } from '../../puzzle/grids/grid'
import { LARGEST_SIZE } from './presets'

/** A preset's top row has a y of 0 or, on some grids of sticks, 1. */
const TOP_ROWS = 2

/** The two ends of each row, slid to the origin. No preset has a gap in a row, so these decide. */
function rowEnds(grid: Grid, cells: readonly Cell[]): Cell[] {
  const rows = new Map<string, [Cell, Cell]>()
  for (const cell of cells) {
    const row = String(cell.slice(1))
    const [first, last] = rows.get(row) ?? [cell, cell]
    rows.set(row, [cell[0] < first[0] ? cell : first, cell[0] > last[0] ? cell : last])
  }
  const ends = [...rows.values()].flat()
  return atOrigin(ends, ends, grid.isSolid)
}

/** Whether the preset holds the cells, somewhere along its top, or a solid anywhere on its floor. */
function encloses(preset: Preset, sizes: readonly number[], cells: readonly Cell[]): boolean {
  // The cell that stuck out last is likely to do so again, and is tried first.
  let outside: Cell | undefined = cells[0]
  const [width = 2 * Math.max(...sizes) + 1, depth = TOP_ROWS] = preset.limits?.(sizes) ?? []
  for (let dy = 0; dy < depth; dy++) {
    for (let dx = 0; dx < width; dx++) {
      const sticksOut = (cell: Cell): boolean => !preset.holds(slide(cell, dx, dy), sizes)
      if (!sticksOut(outside)) outside = cells.find(sticksOut)
      if (!outside) return true
    }
  }
  return false
}

/** The least size up to `most` that is enough, given that `most` is. */
function leastSize(most: number, isEnough: (size: number) => boolean): number {
  let [low, high] = [1, most]
  while (low < high) {
    const middle = (low + high) >> 1
    if (isEnough(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/**
 * For each of the grid's presets, the sizes at which it just holds the cells, or undefined if there are none.
 * Scott's board, for all its hole, is a rectangle of 8 × 8.
 */
export function enclosingSizes(grid: Grid, cells: readonly Cell[]): (number[] | undefined)[] {
  const ends = rowEnds(grid, cells)
  const reach = ends.reduce(
    (most, cell) => Math.max(most, cell[0], cell[1], layerOf(grid, cell)),
    0,
  )
  const ample = Math.min(LARGEST_SIZE, (grid.isSolid ? 3 : 2) * reach + 2)
  return grid.presets.map((preset) => {
    const sizes = preset.measures.map(() => ample)
    if (ends.length === 0 || !encloses(preset, sizes, ends)) return undefined
    for (let i = sizes.length - 1; i >= 0; i--) {
      sizes[i] = leastSize(ample, (size) => {
        const tried = sizes.map((each, j) => (j === i ? size : each))
        return encloses(preset, tried, ends)
      })
    }
    return sizes
  })
}
