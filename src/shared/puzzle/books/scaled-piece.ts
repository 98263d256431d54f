import { cellKey, keySet } from '../grids/cells'
import type { Cell, Grid } from '../grids/grid'
import { gridNamed } from '../grids/grids'
import { emptyPuzzle } from '../puzzle'
import { type Book, type Figure, figureOf, NO_COPIES } from './book'

export const SCALES = [2, 3, 4, 5] as const

/** Hexagons, balls and sticks cannot be made of smaller copies of themselves. */
export function canScale({ drawnAs, pattern }: Grid): boolean {
  return drawnAs !== 'strokes' && pattern !== 'Hex' && pattern !== 'Ball'
}

function scaled(grid: Grid, cells: readonly Cell[], scale: number): Cell[] {
  const [own, steps] = [keySet(cells), [...Array(scale).keys()]]
  if (grid.isSolid) {
    const block = steps.flatMap((z) => steps.flatMap((y) => steps.map((x) => [x, y, z])))
    return cells.flatMap((cell) => block.map((step) => step.map((by, i) => scale * cell[i] + by)))
  }
  const points = new Map(cells.map(([x, y]) => [cellKey([x, y]), [x, y]]))
  return [...points.values()]
    .flatMap(([x, y]) =>
      steps.flatMap((dy) => steps.flatMap((dx) => grid.cellsAt(scale * x + dx, scale * y + dy))),
    )
    .filter((cell) => {
      const { x, y } = grid.centre(cell)
      return own.has(cellKey(grid.cellAt({ x: x / scale, y: y / scale })))
    })
}

/** A piece of the set as a board, for any of the other pieces to fill. Its own spare copies may help. */
export function scaledPieceFigure(book: Book, entry: number, scale: number): Figure {
  const { name, cells } = book.pieces[entry]
  const pieces = book.pieces.map((piece, i) => {
    const { max } = piece.count
    const left = max === null || i !== entry ? max : Math.max(0, max - 1)
    return { ...piece, count: { ...NO_COPIES, max: left } }
  })
  const board = { cells: scaled(gridNamed(book.grid), cells, scale), optional: [] }
  return figureOf(book.pieces, {
    ...emptyPuzzle(book.grid),
    title: `${name} × ${scale}`,
    board,
    pieces,
  })
}
