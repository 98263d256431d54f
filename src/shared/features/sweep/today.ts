import { cellKey } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'
import { openableCells } from './variants'

/**
 * A calendar's cells for a date, by their labels: a month or a weekday in English, in full or cut
 * short, and a day's number. Undefined unless there is a month, and each group has such a cell.
 */
export function cellsOfDate(puzzle: Puzzle, date: Date): Cell[] | undefined {
  const [month, weekday] = ([{ month: 'long' }, { weekday: 'long' }] as const).map((part) =>
    date.toLocaleDateString('en', part).toLowerCase(),
  )
  const labels = new Map(
    puzzle.cellLabels.map(({ cell, text }) => [cellKey(cell), text.toLowerCase()]),
  )
  const says = (cell: Cell, name: string): boolean => {
    const text = labels.get(cellKey(cell)) ?? ''
    return text.length >= 3 && name.startsWith(text)
  }
  const isOfDate = (cell: Cell): boolean =>
    says(cell, month) || says(cell, weekday) || Number(labels.get(cellKey(cell))) === date.getDate()
  const cells = openableCells(puzzle).flatMap((group) => group.filter(isOfDate).slice(0, 1))
  return cells.length === puzzle.sweep.length && cells.some((cell) => says(cell, month))
    ? cells
    : undefined
}
