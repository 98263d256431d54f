import type { Trap } from '../../cover/kernel/pruning'
import { isExact } from '../../cover/problem'
import { regions } from '../../puzzle/grids/cells'
import type { Formulation } from './formulation'
import type { Layout } from './layout'

/** Watching for pockets of up to four cells too saves only one node in twenty. */
const LARGEST_POCKET = 2

/** Pockets of empty cells that are walled in, and too small for any piece. */
export function pocketTraps(layout: Layout, formulation: Formulation): Trap[] {
  const { itemOfCell, bounds, optionOfHole } = formulation
  const parts = layout.kinds.flatMap(({ orientations }, kind) =>
    bounds[kind].max > 0 ? regions(layout.grid, [...orientations.values()][0]) : [],
  )
  const smallest = parts.reduce((least, part) => Math.min(least, part.length), Infinity)
  const around = (cell: number): readonly number[] =>
    layout.neighbours[cell].filter((next) => itemOfCell[next] >= 0)
  const mustCover = (cell: number): boolean =>
    isExact(formulation.problem, itemOfCell[cell]) && optionOfHole[cell] < 0

  const traps: Trap[] = []
  for (const cell of formulation.remainder.cells) {
    if (itemOfCell[cell] < 0) continue
    const pairs = around(cell)
      .filter((next) => next > cell)
      .map((next) => [cell, next])
    for (const pocket of [[cell], ...pairs]) {
      if (pocket.length >= smallest || pocket.length > LARGEST_POCKET || !pocket.some(mustCover))
        continue
      const walls = new Set(pocket.flatMap(around).filter((next) => !pocket.includes(next)))
      traps.push([
        ...pocket.map((each) => itemOfCell[each]),
        ...[...walls].map((wall) => ~itemOfCell[wall]),
      ])
    }
  }
  return traps
}
