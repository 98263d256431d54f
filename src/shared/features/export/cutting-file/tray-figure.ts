import { type Book, puzzleOf } from '../../../puzzle/books/book'
import { perimeterOf } from '../../../puzzle/grids/cells'
import { gridNamed } from '../../../puzzle/grids/grids'
import { cheapest } from '../../../puzzle/grids/plane'
import { boardCells, type Puzzle } from '../../../puzzle/puzzle'
import { copiesToCut } from './puzzle-parts'

/** The tray of one figure of a book, with enough of each piece for it and for any of these figures. */
export function inTrayOf(figures: readonly Puzzle[], tray: Puzzle, title: string): Puzzle {
  if (figures.every((figure) => figure === tray)) return { ...tray, title }
  const needs = [tray, ...figures].map(({ pieces, board }) => {
    const area = boardCells(board).length
    return pieces.map((piece) => copiesToCut(piece, area))
  })
  const pieces = tray.pieces.map((piece, entry) => {
    const copies = Math.max(...needs.map((need) => need[entry]))
    return { ...piece, count: { min: copies, max: copies } }
  })
  return { ...tray, title, pieces }
}

/** The place of a figure whose tray holds the most: `chosen` if it does, or else the most compact. */
export function roomiestFigure(book: Book, chosen: number): number {
  const boards = book.figures.map((figure) => boardCells(puzzleOf(book, figure).board))
  const most = Math.max(...boards.map(({ length }) => length))
  if (boards[chosen].length === most) return chosen
  const largest = [...boards.keys()].filter((place) => boards[place].length === most)
  return cheapest(largest, (place) => perimeterOf(gridNamed(book.grid), boards[place]))
}
