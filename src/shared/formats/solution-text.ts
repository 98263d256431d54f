import { cellKey } from '../puzzle/grids/cells'
import { gridNamed } from '../puzzle/grids/grids'
import { slideLength } from '../puzzle/grids/plane'
import { boardCells, type PlacedPiece, type Puzzle } from '../puzzle/puzzle'
import { extent } from './at-origin'

const MARKS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'
/** A board that is spread wider than this is listed instead of drawn. */
const WIDEST = 1000

/** A piece's own initial where that is free, and otherwise the next character that is. */
function marksOf(pieces: readonly PlacedPiece[]): string[] {
  const free = new Set(MARKS)
  const claim = (mark: string): string | undefined => (free.delete(mark) ? mark : undefined)
  const own = pieces.map(({ piece }) => (piece.length === 1 ? claim(piece) : undefined))
  return pieces.map(({ piece }, i) => {
    const initial = piece.slice(0, 1)
    const next = (): string => claim([...free][0]) ?? MARKS[i % MARKS.length]
    return own[i] ?? claim(initial.toLowerCase()) ?? claim(initial.toUpperCase()) ?? next()
  })
}

/** Makes a function that draws a solution in characters, one to a cell; a dot is an empty cell. */
export function solutionDrawer(puzzle: Puzzle): (pieces: readonly PlacedPiece[]) => string[] {
  const grid = gridNamed(puzzle.grid)
  const cells = boardCells(puzzle.board)
  // Tiles share a line when they share a y; segments need lines between those.
  const step = slideLength(grid)
  const [[leftmost, rightmost], [lowest]] = [
    extent(
      cells.map((cell) => grid.place(cell)),
      0,
    ),
    extent(cells, 2),
  ]
  const spots = cells.map((cell) => {
    const [x, y] = [grid.centre(cell).x / step, cell[1]]
    // A solid's layers stand side by side, the lowest first.
    if (grid.isSolid) return { x: 2 * (x + (cell[2] - lowest) * (rightmost - leftmost + 2)), y }
    // The four quarters of a square stand round its middle.
    if (grid.units) return { x: 6 * x, y: 3 * grid.centre(cell).y }
    return grid.drawnAs === 'tiles' ? { x: 2 * x, y } : { x: 4 * x, y: 2 * y + Math.sign(cell[2]) }
  })
  const [left, top] = (['x', 'y'] as const).map((axis) =>
    spots.reduce((least, spot) => Math.min(least, spot[axis]), Infinity),
  )
  const places = spots.map(({ x, y }) => [Math.round(x - left), Math.round(y - top)])
  if (places.flat().some((place) => place > WIDEST)) {
    return (pieces) => pieces.map(({ piece, cells: own }) => `${piece}: ${JSON.stringify(own)}`)
  }
  const numbers = new Map(cells.map((cell, i) => [cellKey(cell), i]))
  return (pieces) => {
    const shown = cells.map(() => '.')
    marksOf(pieces).forEach((mark, i) => {
      for (const cell of pieces[i].cells) shown[numbers.get(cellKey(cell)) ?? 0] = mark
    })
    const rows: string[][] = []
    places.forEach(([x, y], i) => ((rows[y] ??= [])[x] = shown[i]))
    return Array.from(rows, (row = []) => Array.from(row, (mark = ' ') => mark).join(''))
  }
}
