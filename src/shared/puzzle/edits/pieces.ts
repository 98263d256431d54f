import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { groupByColour, orientationKeys, paintingOf, withColours } from '../cell-colours'
import { type Moves, normalise, usualMoves, sortCells } from '../grids/cells'
import type { Cell, Grid } from '../grids/grid'
import { gridNamed } from '../grids/grids'
import { kindsOf } from '../kinds'
import type { CellColors, CountRange, Piece, PlacedPiece, Puzzle } from '../puzzle'
import { loosenCounts, markCounts, unmarked } from './fullest'
import { reconcile } from './reconcile'

const SAME_SHAPE =
  'Two pieces of one shape would have different moves; give them the same moves, or remove one.'

/** `clash` is what to say if two of the pieces share only some of their orientations. */
function withPieces(puzzle: Puzzle, pieces: readonly Piece[], clash = SAME_SHAPE): Puzzle {
  checkLimit(pieces.length, LIMITS.pieceKinds, 'kinds of piece')
  const changed = loosenCounts({ ...puzzle, pieces })
  try {
    kindsOf(changed)
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(clash, { cause }) : cause
  }
  return reconcile(changed)
}

/** `wanted`, or the first of "wanted 2", "wanted 3" and so on that is free. */
function unusedName(taken: ReadonlySet<string>, wanted: string): string {
  let name = wanted
  for (let n = 2; taken.has(name); n++) name = `${wanted} ${n}`
  return name
}

function addCounts(a: CountRange, b: CountRange): CountRange {
  return { ...a, min: a.min + b.min, max: a.max === null || b.max === null ? null : a.max + b.max }
}

function withCopies(piece: Piece, more: Piece): Piece {
  if (piece.exactCount !== undefined && more.exactCount !== undefined) {
    return { ...piece, exactCount: piece.exactCount + more.exactCount }
  }
  return { ...unmarked(piece), count: addCounts(piece.count, more.count) }
}

export function replacePieces(puzzle: Puzzle, pieces: readonly Piece[]): Puzzle {
  return withPieces(puzzle, markCounts(puzzle, pieces))
}

/** A piece that is there already gains copies; another joins under a name of its own. */
export function addPieces(puzzle: Puzzle, added: readonly Piece[]): Puzzle {
  const grid = gridNamed(puzzle.grid)
  const identity = (piece: Piece): string => orientationKeys(grid, piece).join(';')
  const pieces = [...puzzle.pieces]
  const entries = new Map(pieces.map((piece, entry) => [identity(piece), entry]))
  const names = new Set(pieces.map(({ name }) => name))
  const isLoosened =
    pieces.length === 0 || pieces.some(({ exactCount }) => exactCount !== undefined)
  for (const piece of isLoosened ? markCounts(puzzle, added) : added) {
    const entry = entries.get(identity(piece))
    if (entry === undefined) {
      const name = unusedName(names, piece.name)
      names.add(name)
      pieces.push({ ...piece, name })
    } else {
      pieces[entry] = withCopies(pieces[entry], piece)
    }
  }
  return withPieces(
    puzzle,
    pieces,
    'The same shape cannot be both free and one-sided; ' +
      'choose pieces with the same moves as those in the list, or replace the list.',
  )
}

/** Changes the entry at this position, or every entry. */
export function changePieces(
  puzzle: Puzzle,
  which: number | 'all',
  change: Partial<Pick<Piece, 'count' | 'moves' | 'color'>>,
): Puzzle {
  const { min = 0, max = null } = change.count ?? {}
  if (![min, max ?? 0].every((value) => Number.isSafeInteger(value) && value >= 0)) {
    throw new InputError('A count is a whole number, 0 or more.')
  }
  if (max !== null && max < min) throw new InputError(`At most ${max} is below at least ${min}.`)
  const pieces = puzzle.pieces.map((piece, entry) =>
    which === 'all' || which === entry
      ? {
          ...(change.count ? unmarked(piece) : piece),
          ...change,
          count: { ...piece.count, ...change.count },
        }
      : piece,
  )
  return withPieces(puzzle, pieces)
}

/** The piece as it has been drawn somewhere on the grid, slid to the origin with its colours. */
export function drawnAs(
  grid: Grid,
  piece: Piece,
  cells: readonly Cell[],
  cellColors?: CellColors,
): Piece {
  if (cells.length === 0) throw new InputError('A piece needs at least one cell.')
  const shape = normalise(cells, grid)
  const painting = paintingOf({ cellColors }, sortCells(cells))
  return withColours({ ...piece, cells: shape }, groupByColour(shape, painting))
}

export function reshapePiece(
  puzzle: Puzzle,
  entry: number,
  cells: readonly Cell[],
  cellColors?: CellColors,
): Puzzle {
  return withPieces(
    puzzle,
    puzzle.pieces.map((piece, i) =>
      i === entry ? drawnAs(gridNamed(puzzle.grid), piece, cells, cellColors) : piece,
    ),
  )
}

/** A name for a new piece: the first letter that is not taken, and after Z "Piece 2" and so on. */
export function freeLetter(taken: ReadonlySet<string>): string {
  return (
    [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].find((letter) => !taken.has(letter)) ??
    unusedName(taken, 'Piece')
  )
}

/** The moves for a new piece: those of a listed piece of its shape, or else those that all share. */
export function movesFor(grid: Grid, pieces: readonly Piece[], added: Piece): Moves {
  const sameSize = pieces.filter(({ cells }) => cells.length === added.cells.length)
  const alike = (moves: Moves): Piece | undefined => {
    const keyOf = (piece: Piece): string => orientationKeys(grid, { ...piece, moves })[0]
    const key = keyOf(added)
    return sameSize.find((piece) => keyOf(piece) === key)
  }
  const like = alike('rotate') ?? alike('free')
  if (like) return like.moves
  return new Set(pieces.map(({ moves }) => moves)).size === 1 ? pieces[0].moves : usualMoves(grid)
}

export function addDrawnPiece(
  puzzle: Puzzle,
  cells: readonly Cell[],
  cellColors?: CellColors,
): Puzzle {
  const name = freeLetter(new Set(puzzle.pieces.map((piece) => piece.name)))
  const blank: Piece = { name, cells, count: { min: 1, max: 1 }, moves: 'free' }
  const piece = drawnAs(gridNamed(puzzle.grid), blank, cells, cellColors)
  const moves = movesFor(gridNamed(puzzle.grid), puzzle.pieces, piece)
  return addPieces(puzzle, [{ ...piece, moves }])
}

/** Each shape is one more piece, or one more copy of a piece. */
export function addDrawnPieces(
  puzzle: Puzzle,
  shapes: readonly (readonly Cell[])[],
  cellColors?: CellColors,
): Puzzle {
  return shapes.reduce((grown, cells) => addDrawnPiece(grown, cells, cellColors), puzzle)
}

export function removePiece(puzzle: Puzzle, entry: number): Puzzle {
  return reconcile(loosenCounts({ ...puzzle, pieces: puzzle.pieces.filter((_, i) => i !== entry) }))
}

export function renamePiece(puzzle: Puzzle, entry: number, wanted: string): Puzzle {
  const [old, name] = [puzzle.pieces[entry].name, wanted.trim()]
  if (name === old) return puzzle
  if (name === '') throw new InputError('A piece needs a name.')
  if (puzzle.pieces.some((piece) => piece.name === name)) {
    throw new InputError(`Another piece is already named "${name}".`)
  }
  const follow = (placed: PlacedPiece): PlacedPiece =>
    placed.piece === old ? { ...placed, piece: name } : placed
  return reconcile({
    ...puzzle,
    pieces: puzzle.pieces.map((piece, i) => (i === entry ? { ...piece, name } : piece)),
    placed: puzzle.placed.map(follow),
    keptSolutions: puzzle.keptSolutions.map((kept) => kept.map(follow)),
  })
}
