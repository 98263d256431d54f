import { colourApart, pieceColours } from '../../../picture/colours'
import { hasColours, orientationKeys, withColours } from '../../../puzzle/cell-colours'
import { drawnAs, freeLetter, movesFor, replacePieces } from '../../../puzzle/edits/pieces'
import { cellKey, keySet } from '../../../puzzle/grids/cells'
import type { Cell } from '../../../puzzle/grids/grid'
import { gridNamed } from '../../../puzzle/grids/grids'
import type { Cutting, Piece, PlacedPiece, Puzzle } from '../../../puzzle/puzzle'
import { isOnBoard, kindOfPlaced } from '../../../puzzle/rules'
import { type Region, UNCUT } from './cutting'

/** The region as a nameless piece that lies just so, with the board's colours. */
function cutOut({ grid, board }: Puzzle, cells: Region): Piece {
  const piece: Piece = { name: '', cells, count: { min: 1, max: 1 }, moves: 'fixed' }
  return drawnAs(gridNamed(grid), piece, cells, board.cellColors)
}

/** The piece that can lie on the region with just the board's colours, if the board has any. */
function pieceFor(puzzle: Puzzle, pieces: readonly Piece[], region: Region): Piece | undefined {
  const grid = gridNamed(puzzle.grid)
  const key = orientationKeys(grid, cutOut(puzzle, region))[0]
  const isColoured = hasColours(puzzle.board)
  return pieces.find(
    (piece) =>
      piece.cells.length === region.length &&
      orientationKeys(grid, isColoured ? piece : withColours(piece)).includes(key),
  )
}

/**
 * New colours for the fresh pieces whose usual colour is too like that of another piece, above all of
 * a piece that they touch. Pieces that were listed before keep their colours.
 */
function coloursApart(
  puzzle: Puzzle,
  copies: ReadonlyMap<Piece, readonly Region[]>,
  fresh: readonly Piece[],
): Map<Piece, string> {
  const grid = gridNamed(puzzle.grid)
  const inUse = new Set<string>()
  const byCell = new Map<string, string>()
  const changed = new Map<Piece, string>()
  const kept = puzzle.pieces.filter((piece) => copies.has(piece))
  const pieces = [...kept, ...fresh]
  pieceColours({ grid: puzzle.grid, pieces }).forEach((own, i) => {
    const cells = copies.get(pieces[i])?.flat() ?? []
    const around = cells.flatMap((cell) => grid.neighbours(cell))
    const touching = new Set(around.flatMap((cell) => byCell.get(cellKey(cell)) ?? []))
    const colour = i < kept.length ? own : colourApart(own, [...touching], [...inUse])
    if (colour !== own) changed.set(pieces[i], colour)
    inUse.add(colour)
    for (const cell of cells) byCell.set(cellKey(cell), colour)
  })
  return changed
}

/**
 * Replaces the pieces with the regions, of which equal ones are copies of one piece. They take the
 * board's colours along. One that is among the pieces already keeps its name, colour and moves.
 */
export function withCutPieces(puzzle: Puzzle, regions: readonly Region[]): Puzzle {
  const known = [...puzzle.pieces]
  const copies = new Map<Piece, Region[]>()
  for (const region of regions) {
    let piece = pieceFor(puzzle, known, region)
    if (!piece) {
      const added = cutOut(puzzle, region)
      piece = { ...added, moves: movesFor(gridNamed(puzzle.grid), known, added) }
      known.push(piece)
    }
    copies.set(piece, [...(copies.get(piece) ?? []), region])
  }

  const fresh = known.slice(puzzle.pieces.length)
  const colours = coloursApart(puzzle, copies, fresh)
  // A new shape takes the place of one that is gone, so that the others stay where they are listed.
  const inPlace = puzzle.pieces.flatMap((piece) => (copies.has(piece) ? piece : fresh.splice(0, 1)))
  const names = new Set(inPlace.map(({ name }) => name))
  const pieces = [...inPlace, ...fresh].map((piece) => {
    const name = piece.name || freeLetter(names)
    names.add(name)
    const count = copies.get(piece)?.length ?? 0
    const color = colours.get(piece)
    return {
      ...piece,
      ...(color && { color }),
      name,
      count: { ...piece.count, min: count, max: count },
    }
  })
  return replacePieces(puzzle, pieces)
}

/** The region as a copy of one of the puzzle's pieces, if it is one and lies on the board. */
export function placedOn(puzzle: Puzzle, cells: Region): PlacedPiece | undefined {
  if (!cells.every((cell) => isOnBoard(puzzle, cell))) return undefined
  // The board may have been coloured since the region was cut.
  const kind = kindOfPlaced(puzzle, { piece: '', cells })
  const piece = pieceFor(puzzle, puzzle.pieces, cells) ?? (kind && puzzle.pieces[kind.entries[0]])
  return piece && { piece: piece.name, cells }
}

/** The puzzle cut anew, with the regions as its pieces. */
export function withCutting(puzzle: Puzzle, cutting: Cutting): Puzzle {
  return { ...withCutPieces(puzzle, cutting.regions), cutting }
}

/** What holds of the puzzle's cutting. Other edits, or an older release, may have changed the rest. */
export function cuttingIn(puzzle: Puzzle): Cutting {
  const { regions, slits } = puzzle.cutting ?? UNCUT
  const touch = (a: Cell, b: Cell): boolean =>
    keySet(gridNamed(puzzle.grid).neighbours(a)).has(cellKey(b))
  const taken = new Set<string>()
  const isFree = (cell: Cell): boolean => taken.size < taken.add(cellKey(cell)).size
  return {
    regions: regions.filter((region) => placedOn(puzzle, region) && region.every(isFree)),
    slits: slits.filter(([a, b]) => isOnBoard(puzzle, a) && isOnBoard(puzzle, b) && touch(a, b)),
  }
}

/**
 * The last step of an edit of the board. Pieces that were cut from the board stay its regions: they
 * take its new colours, and one-sided ones are flipped with it. Each keeps its name.
 */
export function followCutting(before: Puzzle, after: Puzzle): Puzzle {
  const { regions } = after.cutting ?? UNCUT
  const isBoardEdit = after.board !== before.board && after.pieces === before.pieces
  if (!isBoardEdit || regions.length === 0) return after
  const owners = (before.cutting?.regions ?? []).map((each) =>
    pieceFor(before, before.pieces, each),
  )
  const wasCut = before.pieces.every(
    (piece) => piece.count.max === owners.filter((owner) => owner === piece).length,
  )
  const isWhole =
    owners.length === regions.length &&
    owners.every(Boolean) &&
    regions.flat().every((cell) => isOnBoard(after, cell))
  const lostColours = hasColours(before.board) && !hasColours(after.board)
  const fits = !lostColours && regions.every((region) => pieceFor(after, after.pieces, region))
  if (!wasCut || !isWhole || fits) return after
  const pieces = before.pieces.flatMap((piece) => {
    const region = regions[owners.indexOf(piece)]
    return region ? drawnAs(gridNamed(after.grid), piece, region, after.board.cellColors) : []
  })
  return withCutPieces({ ...after, pieces }, regions)
}
