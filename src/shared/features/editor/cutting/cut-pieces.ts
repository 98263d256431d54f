import { colourApart, pieceColours } from '../../../picture/colours'
import { hasColours, orientationKeys, withColours } from '../../../puzzle/cell-colours'
import { drawnAs, freeLetter, movesFor, replacePieces } from '../../../puzzle/edits/pieces'
import { cellKey, keySet } from '../../../puzzle/grids/cells'
import type { Cell } from '../../../puzzle/grids/grid'
import { gridNamed } from '../../../puzzle/grids/grids'
import type { Cutting, Piece, PlacedPiece, Puzzle } from '../../../puzzle/puzzle'
import { isOnBoard, kindOfPlaced } from '../../../puzzle/rules'
import { type Region, UNCUT } from './cutting'

/** The regions on which each piece lies. */
type Copies = ReadonlyMap<Piece, readonly Region[]>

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
 * For each fresh piece that grew or shrank out of a piece which is now gone, that piece: the one with
 * which it shares the most cells of the board.
 */
function forerunners(puzzle: Puzzle, copies: Copies, fresh: readonly Piece[]): Map<Piece, Piece> {
  const pairs = (puzzle.cutting ?? UNCUT).regions.flatMap((region) => {
    const old = pieceFor(puzzle, puzzle.pieces, region)
    if (!old || copies.has(old)) return []
    const before = keySet(region)
    return fresh.map((piece) => {
      const cells = copies.get(piece)?.flat() ?? []
      return { old, piece, shared: cells.filter((cell) => before.has(cellKey(cell))).length }
    })
  })
  const found = new Map<Piece, Piece>()
  for (const { old, piece, shared } of pairs.sort((a, b) => b.shared - a.shared)) {
    if (shared > 0 && !found.has(piece) && ![...found.values()].includes(old)) found.set(piece, old)
  }
  return found
}

/**
 * The colour of each piece. A piece keeps its own colour, or its forerunner's. A new piece gets
 * another than its usual one if that is too like the colour of a piece, above all of one that it touches.
 */
function coloursApart(
  puzzle: Puzzle,
  copies: Copies,
  formerOf: (piece: Piece) => Piece,
): Map<Piece, string> {
  const grid = gridNamed(puzzle.grid)
  const listed = new Map(pieceColours(puzzle).map((colour, i) => [puzzle.pieces[i], colour]))
  const all = [...copies.keys()]
  const kept = all.filter((piece) => listed.has(formerOf(piece)))
  const pieces = [...kept, ...all.filter((piece) => !kept.includes(piece))]
  const byCell = new Map<string, string>()
  const colours = new Map<Piece, string>()
  pieceColours({ grid: puzzle.grid, pieces }).forEach((usual, i) => {
    const cells = copies.get(pieces[i])?.flat() ?? []
    const around = cells.flatMap((cell) => grid.neighbours(cell))
    const touching = new Set(around.flatMap((cell) => byCell.get(cellKey(cell)) ?? []))
    const colour =
      listed.get(formerOf(pieces[i])) ?? colourApart(usual, [...touching], [...colours.values()])
    colours.set(pieces[i], colour)
    for (const cell of cells) byCell.set(cellKey(cell), colour)
  })
  return colours
}

/** Whether the pieces are those of the cutting, and are still called A, B, C and so on. */
function isLettered(puzzle: Puzzle): boolean {
  const { regions } = puzzle.cutting ?? UNCUT
  const cut = new Set(regions.map((region) => pieceFor(puzzle, puzzle.pieces, region)))
  const names = new Set<string>()
  return puzzle.pieces.every((piece) => {
    const isNext = piece.name === freeLetter(names)
    names.add(piece.name)
    return isNext && cut.has(piece)
  })
}

/**
 * Replaces the pieces with the regions, of which equal ones are copies of one piece. They take the
 * board's colours along. One that is among the pieces already keeps its name, colour and moves, and
 * one that a stroke has reshaped keeps its name and colour. Letters that ran from A close any gap.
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
  const former = forerunners(puzzle, copies, fresh)
  const formerOf = (piece: Piece): Piece => former.get(piece) ?? piece
  const colours = coloursApart(puzzle, copies, formerOf)
  const successors = new Map([...copies.keys()].map((piece) => [formerOf(piece), piece]))
  const added = fresh.filter((piece) => !former.has(piece))
  // A new shape takes the place of one that is gone, so that the others stay where they are listed.
  const inPlace = puzzle.pieces.flatMap((piece) => successors.get(piece) ?? added.splice(0, 1))
  const isRelettered = isLettered(puzzle)
  const keptName = (piece: Piece): string => (isRelettered ? '' : formerOf(piece).name)
  const names = new Set(inPlace.map(keptName))
  const pieces = [...inPlace, ...added].map((piece) => {
    const name = keptName(piece) || freeLetter(names)
    names.add(name)
    const count = copies.get(piece)?.length ?? 0
    const color = colours.get(piece)
    return { ...piece, color, name, count: { ...piece.count, min: count, max: count } }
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

/** While the board is being divided into the pieces, by how many cells they still fall short of it. */
export function cellsStillUncut(puzzle: Puzzle): number {
  const { regions } = cuttingIn(puzzle)
  const copies = puzzle.pieces.reduce((sum, { count }) => sum + (count.max ?? Infinity), 0)
  const isBeingCut = regions.length > 0 && copies === regions.length && !puzzle.fullest
  return isBeingCut ? Math.max(0, puzzle.board.cells.length - regions.flat().length) : 0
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
