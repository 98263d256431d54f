import { regions } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import { atOrigin } from '../at-origin'
import type { Line } from '../lines'
import { isGap } from './marks'

export interface Row {
  readonly line: Line
  /** One for each square, from the left. A square where nothing is typed has a space. */
  readonly marks: readonly string[]
  /** The x of the first square. */
  readonly left: number
  /** Rows with no blank line or caption between them are one block, or a solid's layer. From 0. */
  readonly block: number
}

/** Marks on a grid, before it is decided what they stand for. */
export interface Drawing {
  readonly grid: Grid
  readonly rows: readonly Row[]
  /** The size that a line above it gives, in either order. */
  readonly size?: readonly [number, number]
}

/** Where blank lines are skipped, or where they keep blocks apart by an empty row. */
type Spacing = 'joined' | 'apart'

export interface Square {
  readonly mark: string
  readonly cell: Cell
  readonly block: number
}

export function squaresWhere(
  { grid, rows }: Drawing,
  test: (mark: string) => boolean,
  spacing: Spacing = 'joined',
): Square[] {
  const squares: Square[] = []
  let top = 0
  rows.forEach(({ marks, left, block }, row) => {
    if (block !== rows[top].block) top = row
    const y = spacing === 'apart' ? row + block : row
    const cellAt = (x: number): Cell => (grid.isSolid ? [x, row - top, block] : [left + x, y])
    marks.forEach((mark, x) => test(mark) && squares.push({ mark, block, cell: cellAt(x) }))
  })
  return squares
}

export function cellsOf(squares: readonly Square[]): Cell[] {
  return squares.map(({ cell }) => cell)
}

/** The cells of these squares, slid so that those of `whole` start at 0. */
export function cellsAtOrigin(squares: readonly Square[], whole = squares): Cell[] {
  // Of the grids that can be typed, only the solids have a third coordinate.
  return atOrigin(cellsOf(squares), cellsOf(whole), whole[0]?.cell.length > 2)
}

export function isFilled(mark: string): boolean {
  return !isGap(mark)
}

/** The different marks, in the order in which they first appear. */
export function marksOf(squares: readonly Square[]): string[] {
  return [...new Set(squares.map(({ mark }) => mark))]
}

/** The different marks of a drawing, gaps included. */
export function marksIn({ rows }: Drawing): string[] {
  return [...new Set(rows.flatMap(({ marks }) => [...new Set(marks)]))]
}

/** The squares in groups that have the same key, in the order in which they first appear. */
export function groupedBy(squares: readonly Square[], key: 'mark' | 'block'): Square[][] {
  const groups = new Map<string | number, Square[]>()
  for (const square of squares) {
    if (!groups.get(square[key])?.push(square)) groups.set(square[key], [square])
  }
  return [...groups.values()]
}

/** The squares in connected parts, whatever their marks. */
export function partsOf(grid: Grid, squares: readonly Square[]): Square[][] {
  const byPlace = new Map(squares.map((square) => [String(square.cell), square]))
  return regions(grid, cellsOf(squares)).map((cells) =>
    cells.flatMap((cell) => byPlace.get(String(cell)) ?? []),
  )
}

/** The connected runs of one mark, which are the pieces of a solved puzzle. */
export function runsOf(grid: Grid, squares: readonly Square[]): Square[][] {
  return groupedBy(squares, 'mark').flatMap((group) => partsOf(grid, group))
}

/** The first line that has this mark, as a message begins: "line 3". */
export function lineOf({ rows }: Drawing, mark: string): string {
  return `line ${rows.find(({ marks }) => marks.includes(mark))?.line.number}`
}
