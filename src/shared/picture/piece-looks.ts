import { oncePer } from '../once-per'
import { hasColours } from '../puzzle/cell-colours'
import { fewestColours } from '../puzzle/colouring'
import { cellKey, keySet } from '../puzzle/grids/cells'
import { gridNamed } from '../puzzle/grids/grids'
import type { PlacedPiece, Puzzle } from '../puzzle/puzzle'
import { cellColoursOfPlaced } from '../puzzle/rules'
import { mapColour, pieceColours, shadeOf } from './colours'
import type { Badges } from './piece-picture'
import type { PictureStyle } from './style'

const UNKNOWN_PIECE = '#c4c7d2'

const settingOf = oncePer((puzzle: Puzzle) => {
  const colours = pieceColours(puzzle)
  return {
    colours: new Map(puzzle.pieces.map(({ name }, entry) => [name, colours[entry]])),
    isColoured: puzzle.pieces.some(hasColours),
    pinned: keySet(puzzle.placed.flatMap((pin) => pin.cells)),
  }
})

/** The colour of each of these pieces: its own, in another shade for each copy. */
export function placedColours(puzzle: Puzzle, pieces: readonly PlacedPiece[]): string[] {
  const { colours } = settingOf(puzzle)
  const copies = new Map<string, number>()
  return pieces.map(({ piece }) => {
    const copy = copies.get(piece) ?? 0
    copies.set(piece, copy + 1)
    return shadeOf(colours.get(piece) ?? UNKNOWN_PIECE, copy)
  })
}

/** Colours that differ across every border, and are as few as can be. */
function mapColours(puzzle: Puzzle, pieces: readonly PlacedPiece[]): string[] {
  const grid = gridNamed(puzzle.grid)
  const owners = new Map(
    pieces.flatMap(({ cells }, owner) => cells.map((cell) => [cellKey(cell), owner] as const)),
  )
  const neighbours = pieces.map(({ cells }, owner) => {
    const around = cells.flatMap((cell) => grid.neighbours(cell))
    const others = around.flatMap((cell) => owners.get(cellKey(cell)) ?? [])
    return [...new Set(others)].filter((other) => other !== owner)
  })
  return fewestColours(neighbours).map(mapColour)
}

/** The colour of each of these pieces on the board, and what it bears. */
export function pieceLooks(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  style: PictureStyle,
): (Badges & { readonly colour: string })[] {
  const { isColoured, pinned } = settingOf(puzzle)
  const colours = (style.finish === 'fewest-colours' ? mapColours : placedColours)(puzzle, pieces)
  return pieces.map((placed, i) => ({
    colour: colours[i],
    name: placed.piece,
    cellColors: isColoured ? cellColoursOfPlaced(puzzle, placed) : undefined,
    pinned: pinned.size > 0 && placed.cells.every((cell) => pinned.has(cellKey(cell))),
  }))
}
