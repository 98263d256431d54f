// A *unit* is what a grid's polyforms are made of, and what people paint: usually one cell, but among
// tans a half square of two.

import { cellKey, keySet } from './cells'
import type { Cell, Grid } from './grid'
import { cheapest } from './plane'

export type Unit = readonly Cell[]

export function unitsWith(grid: Grid, cell: Cell): Unit[] {
  return grid.units?.holding(cell) ?? [[cell]]
}

/** How many cells a unit has. */
export function unitSize(grid: Grid): number {
  return unitsWith(grid, grid.cellsAt(0, 0)[0])[0].length
}

export function unitNoun(grid: Grid): string {
  return grid.units?.noun ?? 'cell'
}

/** The same grid with single cells as its units. */
export function withoutUnits(grid: Grid): Grid {
  return grid.units ? { ...grid, units: undefined } : grid
}

/**
 * These cells, and as few more as make whole units of them. `costOf` is given a unit and the place in
 * the list of a cell that it would hold. A cost of 1 weighs as much as one more cell.
 */
export function inWholeUnits(
  grid: Grid,
  cells: readonly Cell[],
  costOf: (unit: Unit, index: number) => number = () => 0,
): Cell[] {
  const wanted = keySet(cells)
  const taken = new Map<string, Cell>()
  const isTaken = (cell: Cell): boolean => taken.has(cellKey(cell))
  const extra = (unit: Unit): number => unit.filter((cell) => !wanted.has(cellKey(cell))).length
  cells.forEach((cell, index) => {
    if (isTaken(cell)) return
    const unit = cheapest(unitsWith(grid, cell), (each) =>
      each.some(isTaken) ? Infinity : extra(each) + costOf(each, index),
    )
    for (const each of unit) taken.set(cellKey(each), each)
  })
  return [...taken.values()]
}

/** The grid itself if all these shapes are made of its units, or else the grid of single cells. */
export function unitsFor(grid: Grid, shapes: readonly (readonly Cell[])[]): Grid {
  const isWhole = (cells: readonly Cell[]): boolean =>
    inWholeUnits(grid, cells).length === cells.length
  return !grid.units || shapes.every(isWhole) ? grid : withoutUnits(grid)
}
