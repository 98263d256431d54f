// The rules of a puzzle: where a piece may lie, and which pieces make a solution. The editor, Play and
// the kept solutions all ask here. solver/placements turns the same rules into a cover problem, and
// the property tests hold both to a brute-force solver.

import { oncePer } from '../once-per'
import {
  groupByColour,
  hasColours,
  type Painting,
  paintingOf,
  paintKey,
  suits,
} from './cell-colours'
import { cellKey, keySet, placeKey, shapeKey, sortCells } from './grids/cells'
import type { Cell } from './grids/grid'
import { gridNamed } from './grids/grids'
import { type Kind, kindsOf } from './kinds'
import { boardCells, type CellColors, mapPlaced, type PlacedPiece, type Puzzle } from './puzzle'

type Paintings = readonly Painting[]

const kindsIn = oncePer(kindsOf)

/** Kinds share a shape when only their colours differ. */
const kindsByShape = oncePer((puzzle: Puzzle): ReadonlyMap<string, readonly Kind[]> => {
  const found = new Map<string, Kind[]>()
  for (const kind of kindsIn(puzzle)) {
    for (const key of kind.orientations.keys()) found.set(key, [...(found.get(key) ?? []), kind])
  }
  return found
})

const boardKeys = oncePer((board: Puzzle['board']) => keySet(boardCells(board)))

function shapeKeyIn({ grid }: Puzzle, cells: readonly Cell[]): string {
  return shapeKey(cells, gridNamed(grid))
}

/** How a kind's colours can lie on these cells, in reading order. Undefined if it has none. */
function paintingsOn(
  puzzle: Puzzle,
  kind: Kind | undefined,
  cells: readonly Cell[],
): Paintings | undefined {
  return kind?.paintings?.get(shapeKeyIn(puzzle, cells))
}

/** The first of the paintings that the board's colours allow on these cells. */
function suitable(
  puzzle: Puzzle,
  paintings: Paintings,
  cells: readonly Cell[],
): Painting | undefined {
  const under = paintingOf(puzzle.board, sortCells(cells))
  return paintings.find((painting) => suits(painting, under))
}

function suitsBoard(puzzle: Puzzle, kind: Kind | undefined, cells: readonly Cell[]): boolean {
  const paintings = paintingsOn(puzzle, kind, cells)
  return !paintings || suitable(puzzle, paintings, cells) !== undefined
}

/**
 * The kind of piece whose moves give it this shape, if there is one. Of several such kinds, it
 * prefers one with the piece's name, and then one whose colours suit the board there.
 */
export function kindOfPlaced(puzzle: Puzzle, { piece, cells }: PlacedPiece): Kind | undefined {
  const kinds = kindsByShape(puzzle).get(shapeKeyIn(puzzle, cells)) ?? []
  if (kinds.length < 2) return kinds[0]
  const named = kinds.filter(({ entries }) => entries.some((i) => puzzle.pieces[i].name === piece))
  const likely = named.length > 0 ? named : kinds
  return likely.find((kind) => suitsBoard(puzzle, kind, cells)) ?? likely[0]
}

/** The position of that kind in `kindsOf`, or -1. */
export function kindNumberOf(puzzle: Puzzle, placed: PlacedPiece): number {
  const kind = kindOfPlaced(puzzle, placed)
  return kind ? kindsIn(puzzle).indexOf(kind) : -1
}

/** Whether some orientation of the piece on its cells puts no colour on another. */
export function coloursMatch(puzzle: Puzzle, placed: PlacedPiece): boolean {
  return !hasColours(puzzle.board) || suitsBoard(puzzle, kindOfPlaced(puzzle, placed), placed.cells)
}

/** The piece's colours where it lies: in an orientation that suits the board, if it has one. */
export function cellColoursOfPlaced(puzzle: Puzzle, placed: PlacedPiece): CellColors | undefined {
  const { cells } = placed
  const paintings = paintingsOn(puzzle, kindOfPlaced(puzzle, placed), cells)
  if (!paintings) return undefined
  return groupByColour(sortCells(cells), suitable(puzzle, paintings, cells) ?? paintings[0])
}

/**
 * Equal for two pieces of one kind on the same cells, whatever their names. With `move` it is the
 * key of the piece's image, whose colours turn and flip with it.
 */
export function placedKey(
  puzzle: Puzzle,
  placed: PlacedPiece,
  move = (cell: Cell) => cell,
): string {
  const cells = sortCells(placed.cells).map(move)
  return (
    placeKey(cells) +
    paintKey(cells, paintingsOn(puzzle, kindOfPlaced(puzzle, placed), placed.cells))
  )
}

/** The piece's image under a symmetry, named after an entry that can lie so, if one can. */
export function imageOfPlaced(
  puzzle: Puzzle,
  placed: PlacedPiece,
  move: (cell: Cell) => Cell,
): PlacedPiece | undefined {
  const [image, key] = [mapPlaced(placed, move), placedKey(puzzle, placed, move)]
  const kinds = kindsByShape(puzzle).get(shapeKeyIn(puzzle, image.cells)) ?? []
  const names = kinds.flatMap(({ entries }) => entries.map((entry) => puzzle.pieces[entry].name))
  return (names.includes(placed.piece) ? [placed.piece, ...names] : names)
    .map((piece) => ({ ...image, piece }))
    .find((named) => placedKey(puzzle, named) === key)
}

export function isOnBoard({ board }: Puzzle, cell: Cell): boolean {
  return boardKeys(board).has(cellKey(cell))
}

/** A board with some pieces on it, which tells whether there is room for one more. */
export class Occupancy {
  private readonly covered = new Set<string>()
  private readonly claimed = new Set<string>()

  constructor(
    private readonly puzzle: Puzzle,
    lying: readonly PlacedPiece[] = [],
  ) {
    for (const piece of lying) this.add(piece)
  }

  add(piece: PlacedPiece): void {
    for (const cell of piece.cells) this.covered.add(cellKey(cell))
    for (const claim of this.claimsOf(piece)) this.claimed.add(claim)
  }

  covers(cell: Cell): boolean {
    return this.covered.has(cellKey(cell))
  }

  hasRoomAt(cell: Cell): boolean {
    return this.isWithin(cell) && !this.covers(cell)
  }

  /** Why a piece cannot lie there, or nothing when it can. */
  misfit(piece: PlacedPiece): string | undefined {
    const { cells } = piece
    if (!cells.every((cell) => this.isWithin(cell))) return 'it would stick out of the board'
    if (cells.some((cell) => this.covers(cell))) return 'it would overlap another piece'
    if (!coloursMatch(this.puzzle, piece)) return "its colours would not match the board's"
    const crosses = this.claimsOf(piece).some((claim) => this.claimed.has(claim))
    return crosses ? 'it would cross another piece' : undefined
  }

  protected isWithin(cell: Cell): boolean {
    return isOnBoard(this.puzzle, cell)
  }

  private claimsOf({ cells }: PlacedPiece): string[] {
    return gridNamed(this.puzzle.grid).claims(cells).map(cellKey)
  }
}

/** Whether these pieces, which include the pins, are a solution. Only a search can judge `fullest`. */
export function isSolution(puzzle: Puzzle, pieces: readonly PlacedPiece[]): boolean {
  const occupancy = new Occupancy(puzzle)
  const copies = new Map<Kind, number>()
  for (const piece of pieces) {
    const kind = kindOfPlaced(puzzle, piece)
    if (!kind || occupancy.misfit(piece)) return false
    occupancy.add(piece)
    copies.set(kind, (copies.get(kind) ?? 0) + 1)
  }
  const places = new Set(pieces.map((piece) => placedKey(puzzle, piece)))
  const hasRightCount = (kind: Kind): boolean => {
    const count = copies.get(kind) ?? 0
    return kind.min <= count && count <= kind.max
  }
  return (
    puzzle.board.cells.every((cell) => occupancy.covers(cell)) &&
    // Each pin needs a piece of its own, so two pins in one place cannot both hold.
    puzzle.placed.every((pin) => places.delete(placedKey(puzzle, pin))) &&
    kindsIn(puzzle).every(hasRightCount)
  )
}
