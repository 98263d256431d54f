// Colours on single cells of a board or a piece, as on a chessboard. They are a rule, unlike a
// piece's own `color`, which only says how to draw it.

import { oncePer } from '../once-per'
import {
  allowedIsometries,
  cellKey,
  compareCells,
  orientations,
  shapeKey,
  sortCells,
} from './grids/cells'
import type { Cell, Grid } from './grids/grid'
import type { CellColors, Piece } from './puzzle'

/** In lower case, or undefined for an uncoloured cell. */
export type Colour = string | undefined

/** The colours of some cells, in the order of those cells. */
export type Painting = readonly Colour[]

/** A board or a piece. */
interface Coloured {
  readonly cellColors?: CellColors
}

export function isColour(text: string): boolean {
  return /^#[0-9a-f]{6}$/i.test(text)
}

export function hasColours({ cellColors = {} }: Coloured): boolean {
  return Object.values(cellColors).some((cells) => cells.length > 0)
}

const coloursByKey = oncePer(
  (cellColors: CellColors): ReadonlyMap<string, string> =>
    new Map(
      Object.entries(cellColors).flatMap(([colour, cells]) =>
        cells.map((cell) => [cellKey(cell), colour.toLowerCase()] as const),
      ),
    ),
)

export function colourOf({ cellColors }: Coloured, cell: Cell): Colour {
  return cellColors && coloursByKey(cellColors).get(cellKey(cell))
}

export function paintingOf(owner: Coloured, cells: readonly Cell[]): Painting {
  return cells.map((cell) => colourOf(owner, cell))
}

/** The field `cellColors` for cells painted so. Undefined if none has a colour. */
export function groupByColour(cells: readonly Cell[], painting: Painting): CellColors | undefined {
  const groups: Record<string, Cell[]> = {}
  painting.forEach((colour, i) => colour && (groups[colour] ??= []).push(cells[i]))
  return hasColours({ cellColors: groups }) ? groups : undefined
}

/** The colours of just these cells of a board or piece, as for a piece that is cut from it. */
export function coloursAmong(owner: Coloured, cells: readonly Cell[]): CellColors | undefined {
  return groupByColour(cells, paintingOf(owner, cells))
}

/** The board or piece with these colours in place of its own. */
export function withColours<Owner extends Coloured>(owner: Owner, cellColors?: CellColors): Owner {
  const { cellColors: _old, ...plain } = owner
  return (cellColors ? { ...owner, cellColors } : plain) as Owner
}

/** Whether a piece painted so may lie on board cells painted so. An uncoloured cell suits any. */
export function suits(piece: Painting, board: Painting): boolean {
  return piece.every((colour, i) => !colour || !board[i] || colour === board[i])
}

/** A painting of these cells, rearranged for when they are sorted into reading order. */
function inReadingOrder(cells: readonly Cell[], painting: Painting): Painting {
  return [...cells.keys()].sort((a, b) => compareCells(cells[a], cells[b])).map((i) => painting[i])
}

/** Equal for two sets of paintings that are alike once their cells are in reading order. */
export function paintKey(cells: readonly Cell[], paintings: readonly Painting[] = []): string {
  return paintings
    .map((painting) => ` ${inReadingOrder(cells, painting).join()}`)
    .sort()
    .join('')
}

type Shaped = Pick<Piece, 'cells' | 'moves' | 'cellColors'>

/**
 * For the key of each shape that a piece can take: the different ways in which its colours then lie,
 * turns before flips. A black and white domino has two for each shape. Undefined if it has no colours.
 */
export function paintingsOf(
  grid: Grid,
  piece: Shaped,
): ReadonlyMap<string, readonly Painting[]> | undefined {
  if (!hasColours(piece)) return undefined
  const own = paintingOf(piece, piece.cells)
  const found = new Map<string, Painting[]>()
  for (const isometry of allowedIsometries(grid, piece.moves, piece.cells)) {
    const cells = piece.cells.map((cell) => grid.transform(cell, isometry))
    const [shape, painting] = [shapeKey(cells, grid), inReadingOrder(cells, own)]
    const known = found.get(shape) ?? []
    if (!known.some((each) => each.join() === painting.join())) known.push(painting)
    found.set(shape, known)
  }
  return found
}

/** A key for each orientation of a piece with its colours, sorted. */
export function orientationKeys(grid: Grid, piece: Shaped): string[] {
  const paintings = paintingsOf(grid, piece)
  const shapes = [...orientations(grid, piece.cells, piece.moves).keys()]
  if (!paintings) return shapes.sort()
  return [...paintings]
    .flatMap(([shape, all]) => all.map((painting) => `${shape} ${painting.join()}`))
    .sort()
}

/** The piece's colours when its moves have brought it onto these cells, by a turn if one will do. */
export function coloursOn(
  grid: Grid,
  piece: Shaped,
  cells: readonly Cell[],
): CellColors | undefined {
  const painting = paintingsOf(grid, piece)?.get(shapeKey(cells, grid))?.[0]
  return painting && groupByColour(sortCells(cells), painting)
}
