/** Pieces as they are named for a typed board: "pentominoes", or "any number of trominoes". */
import { usualMoves } from '../puzzle/grids/cells'
import type { Cell, Grid } from '../puzzle/grids/grid'
import type { CountRange, Puzzle } from '../puzzle/puzzle'
import { asSolids, pieceSetNamed } from '../puzzle/sets/sets'

export interface NamedPieces extends Pick<Puzzle, 'grid' | 'pieces'> {
  /** What a message calls them. */
  readonly name?: string
}

const QUANTITY = /^(?:(any)[\s_-]+number|some)[\s_-]+of[\s_-]+(?:the[\s_-]+)?/i

/** The words after "any number of" or "some of", and what those make of the pieces' counts. */
export function splitQuantity(words: string): {
  name: string
  recount: (named: NamedPieces) => NamedPieces
} {
  const [quantity = '', any] = QUANTITY.exec(words) ?? []
  const loosened = ({ max }: CountRange): CountRange => ({ min: 0, max: any ? null : max })
  return {
    name: words.slice(quantity.length),
    recount: (named) => ({
      ...named,
      pieces: named.pieces.map((each) =>
        quantity ? { ...each, count: loosened(each.count) } : each,
      ),
    }),
  }
}

/** `grid` is that of the board, if it is known. */
export function piecesNamed(words: string, grid?: Grid): NamedPieces {
  const { name, recount } = splitQuantity(words)
  const own = pieceSetNamed(name)
  const set = (grid && asSolids(own, grid)) ?? own
  return recount({ name: set.name, grid: set.grid, pieces: set.pieces() })
}

/** A file's polyominoes as cubes or balls in one layer, if the grid is solid. Other pieces stay as they are. */
export function laidOn(grid: Grid | undefined, named: NamedPieces): NamedPieces {
  if (!grid?.isSolid || named.grid !== 'square') return named
  const lifted = (cells: readonly Cell[]): Cell[] => cells.map(([x, y]) => [x, y, 0])
  const pieces = named.pieces.map(({ cells, cellColors, ...piece }) => ({
    ...piece,
    cells: lifted(cells),
    moves: piece.moves === 'fixed' ? piece.moves : usualMoves(grid),
    ...(cellColors && {
      cellColors: Object.fromEntries(
        Object.entries(cellColors).map(([colour, own]) => [colour, lifted(own)]),
      ),
    }),
  }))
  return { ...named, grid: grid.name, pieces }
}
