import { formKey, usualMoves } from '../../puzzle/grids/cells'
import type { Grid } from '../../puzzle/grids/grid'
import type { Piece } from '../../puzzle/puzzle'
import { traditionalShapes } from '../../puzzle/sets/names'
import { cellsAtOrigin, marksOf, type Square } from './drawing'

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** Shapes with the same key are copies of one piece, which takes the name of the first. */
export function withCopiesCounted(
  shapes: readonly Pick<Piece, 'name' | 'cells' | 'cellColors'>[],
  keyOf: (piece: Piece) => string,
): Piece[] {
  const pieces = new Map<string, Piece>()
  for (const shape of shapes) {
    const piece: Piece = { ...shape, count: { min: 0, max: 0 }, moves: 'free' }
    const key = keyOf(piece)
    const first = pieces.get(key) ?? piece
    const copies = first.count.min + 1
    pieces.set(key, { ...first, count: { min: copies, max: copies } })
  }
  return [...pieces.values()]
}

/** A second shape in the letter A is A2, or A3 if that is taken. */
function namedByMark(pieces: readonly Piece[]): Piece[] {
  const taken = new Set(pieces.map(({ name }) => name))
  const lastNumber = new Map<string, number>()
  return pieces.map((piece) => {
    let number = (lastNumber.get(piece.name) ?? 0) + 1
    while (number > 1 && taken.has(piece.name + number)) number++
    lastNumber.set(piece.name, number)
    const name = number === 1 ? piece.name : piece.name + number
    taken.add(name)
    return { ...piece, name }
  })
}

/** Pentominoes and tetrominoes get their usual letters, and other shapes the letters left over. */
export function namedByShape(grid: Grid, pieces: readonly Piece[]): Piece[] {
  const known = ['pent', 'tetr'].flatMap(
    (order) => traditionalShapes(order + grid.formSuffix) ?? [],
  )
  const spare = new Set(ALPHABET)
  const usual = new Map<Piece, string>()
  for (const { name, cells } of known) {
    const key = formKey(grid, cells, 'free')
    const piece = pieces.find((each) => formKey(grid, each.cells, 'free') === key)
    if (piece && spare.delete(name)) usual.set(piece, name)
  }
  const letters = [...spare]
  return pieces.map((piece, i) => ({
    ...piece,
    name: usual.get(piece) ?? letters.shift() ?? String(i + 1),
  }))
}

/** The pieces that these shapes show, named by their marks unless all have the same one. */
export function piecesOf(grid: Grid, shapes: readonly Square[][]): Piece[] {
  const moves = usualMoves(grid)
  const pieces = withCopiesCounted(
    shapes.map((shape) => ({ name: shape[0].mark, cells: cellsAtOrigin(shape) })),
    ({ cells }) => formKey(grid, cells, moves),
  ).map((piece) => ({ ...piece, moves }))
  return marksOf(shapes.flat()).length > 1 ? namedByMark(pieces) : namedByShape(grid, pieces)
}
