// Which of the pieces that are not yet pinned some cells could be, or be part of.

import {
  cellKey,
  keySet,
  orientations,
  placeKey,
  shapeKey,
  slide,
  slideBetween,
} from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import type { Piece, PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { Occupancy } from '../../puzzle/rules'
import { counted } from '../../wording'
import { copiesLeft } from '../play/position'

function freePieces(puzzle: Puzzle): Piece[] {
  const left = copiesLeft(puzzle, [])
  return puzzle.pieces.filter((_, entry) => left[entry].max !== 0)
}

/** Every way for a free piece to lie on all of these cells. Of equal pieces, the first is named. */
export function waysToCover(puzzle: Puzzle, cells: readonly Cell[]): PlacedPiece[] {
  const [grid, room] = [gridNamed(puzzle.grid), new Occupancy(puzzle, puzzle.placed)]
  const ways = new Map<string, PlacedPiece>()
  for (const piece of freePieces(puzzle)) {
    for (const shape of orientations(grid, piece.cells, piece.moves).values()) {
      const own = keySet(shape)
      for (const anchor of shape) {
        const [dx, dy, dz] = slideBetween(grid, anchor, cells[0])
        if (!cells.every((cell) => own.has(cellKey(slide(cell, -dx, -dy, -dz))))) continue
        const way = { piece: piece.name, cells: shape.map((cell) => slide(cell, dx, dy, dz)) }
        const key = placeKey(way.cells)
        if (!ways.has(key) && !room.misfit(way)) ways.set(key, way)
      }
    }
  }
  return [...ways.values()]
}

/** Why no free piece lies on just these cells. */
export function whyNoPiece(puzzle: Puzzle, cells: readonly Cell[]): string {
  const grid = gridNamed(puzzle.grid)
  const key = shapeKey(cells, grid)
  const liesSo = (piece: Piece, moves = piece.moves): boolean =>
    piece.cells.length === cells.length && orientations(grid, piece.cells, moves).has(key)

  const free = freePieces(puzzle)
  const blocked = free.find((piece) => liesSo(piece))
  if (blocked) {
    const cause = new Occupancy(puzzle, puzzle.placed).misfit({ piece: blocked.name, cells })
    return `That is piece ${blocked.name}, but ${cause}.`
  }
  const used = puzzle.pieces.find((piece) => liesSo(piece))
  if (used) {
    const why = used.count.max === 0 ? 'this figure does not use' : 'is on the board already'
    return `That is piece ${used.name}, which ${why}.`
  }
  const twin = free.find((piece) => liesSo(piece, 'free'))
  if (!twin)
    return `No piece has the shape of ${cells.length > 1 ? `these ${counted(cells.length, 'cell')}` : 'one cell'}.`
  return twin.moves === 'fixed'
    ? `That is piece ${twin.name} another way round, and it may not be turned.`
    : `That is the mirror image of piece ${twin.name}, which cannot lie so.`
}
