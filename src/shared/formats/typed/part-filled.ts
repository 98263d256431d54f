/**
 * A board on which some pieces are laid, in letters, and one other mark stands for the empty cells:
 *
 *     UUX...
 *     UXXX..
 *     UUX...
 */
import { balanceOf } from '../../puzzle/balance'
import type { Grid } from '../../puzzle/grids/grid'
import type { Piece, PlacedPiece } from '../../puzzle/puzzle'
import { pieceSets } from '../../puzzle/sets/sets'
import { counted } from '../../wording'
import { extent } from '../at-origin'
import { FIT, quote } from '../reading'
import { partInto } from './copies'
import {
  cellsAtOrigin,
  cellsOf,
  type Drawing,
  isFilled,
  lineOf,
  marksIn,
  runsOf,
  type Square,
  squaresWhere,
} from './drawing'
import type { Interpretation } from './interpretation'
import { isBlank, isGap, isLetter, isMark } from './marks'
import { piecesOf } from './pieces'

/** The orders of the sets that are tried where no pieces are known. */
const USUAL_ORDERS = [4, 5, 6]

interface Laid {
  readonly piece: string
  readonly squares: Square[]
}

/** Finds the piece of each run, as long as copies are left. The other runs are `strays`. */
function match(
  grid: Grid,
  runs: readonly Square[][],
  pieces: readonly Piece[],
): { laid: Laid[]; strays: Square[][] } {
  const left = new Map(pieces.map((piece) => [piece, piece.count.max ?? Infinity]))
  const copiesIn = (run: Square[], piece: Piece): number => run.length / piece.cells.length
  const laidAs = (run: Square[]): Laid[] => {
    const isNamed = ({ name }: Piece): number => Number(name === run[0].mark)
    const likely = pieces
      .filter((piece) => copiesIn(run, piece) <= (left.get(piece) ?? 0))
      .sort((a, b) => b.cells.length - a.cells.length || isNamed(b) - isNamed(a))
    for (const piece of likely) {
      const copies = partInto(grid, run, piece.cells, piece.moves)
      if (!copies) continue
      left.set(piece, (left.get(piece) ?? 0) - copies.length)
      return copies.map((squares) => ({ piece: piece.name, squares }))
    }
    return []
  }
  const found = runs.map(laidAs)
  return { laid: found.flat(), strays: runs.filter((_, i) => found[i].length === 0) }
}

function letterRuns(drawing: Drawing, empty?: string): Square[][] {
  const isLaid = (mark: string): boolean => mark !== empty && isLetter(mark) && isFilled(mark)
  return runsOf(drawing.grid, squaresWhere(drawing, isLaid))
}

/** The reading in which this mark stands for the empty cells. */
function withEmpty(drawing: Drawing, empty: string, pieces: readonly Piece[]): Interpretation[] {
  const { grid } = drawing
  const { laid, strays } = match(grid, letterRuns(drawing, empty), pieces)
  const isBlocked = ([{ mark }]: Square[]): boolean => /x/i.test(mark)
  const unknown = strays.filter((run) => !isBlocked(run))
  const covered = [...laid.flatMap(({ squares }) => squares), ...unknown.flat()]
  const free = squaresWhere(drawing, (mark) => mark === empty)
  const all = [...covered, ...free]
  const { min, max } = balanceOf({ board: { cells: [], optional: [] }, pieces }).pieces
  if (laid.length === 0 || covered.length >= max) return []
  // A mark that can name a piece, such as 0, does so if it has the size of one.
  const isPieceSize = ({ length }: Square[]): boolean =>
    pieces.some(({ cells }) => cells.length === length)
  if ((isLetter(empty) || !isGap(empty)) && runsOf(grid, free).every(isPieceSize)) return []
  const addsUp = min === all.length && max === all.length
  const isPlain = isGap(empty) && !isBlank(empty) && covered.some(({ mark }) => !isMark(mark))
  if (!addsUp && (!isPlain || unknown.length > 0)) return []

  const corner = { ...all[0], cell: all[0].cell.map((_, axis) => extent(cellsOf(all), axis)[0]) }
  const shifted = (squares: Square[]): PlacedPiece['cells'] => cellsAtOrigin(squares, [corner])
  const spare = all.length - max
  const odd = unknown[0]?.[0].mark
  const staying = spare > 0 ? `, ${counted(spare, 'cell')} of which will stay empty` : ''
  return [
    {
      meaning: 'A part-filled board',
      fit: addsUp && !odd ? FIT.confirmed : FIT.usual,
      board:
        spare > 0
          ? { cells: shifted(covered), optional: shifted(free) }
          : { cells: shifted(all), optional: [] },
      pieces,
      placed: laid.map(({ piece, squares }) => ({ piece, cells: shifted(squares) })),
      warnings: [
        ...(addsUp ? [] : [`the ${quote(empty)} squares were read as the room left${staying}`]),
        ...strays.filter(isBlocked).slice(0, 1).map(blockedWarning),
      ],
      doubt:
        odd &&
        `${lineOf(drawing, odd)}: the ${quote(odd)} squares of this part-filled board are none of the pieces, or a copy too many`,
      joinsBlocks: true,
    },
  ]
}

function blockedWarning([{ mark }]: Square[]): string {
  return `${quote(mark)} was read as blocked where it is none of the pieces`
}

/** The readings in which the letters are some of these pieces, pinned. */
export function asPartFilled(drawing: Drawing, pieces: readonly Piece[]): Interpretation[] {
  return marksIn(drawing)
    .filter((mark) => isMark(mark) || !isLetter(mark))
    .flatMap((empty) => withEmpty(drawing, empty, pieces))
}

function isConfirmed({ fit }: Interpretation): boolean {
  return fit === FIT.confirmed
}

/** The first or the last block is the board, and the others show all pieces, the laid ones too. */
export function asPartFilledAndPieces(drawing: Drawing): Interpretation[] {
  const { grid, rows } = drawing
  const last = rows.at(-1)?.block ?? 0
  return (last > 0 ? [0, last] : []).flatMap((own) => {
    const loose = squaresWhere(drawing, isFilled, 'apart').filter(({ block }) => block !== own)
    const board = { grid, rows: rows.filter(({ block }) => block === own) }
    if (!marksIn(board).some((mark) => isGap(mark) && !isBlank(mark))) return []
    return asPartFilled(board, piecesOf(grid, runsOf(grid, loose)))
      .filter((each) => isConfirmed(each) && each.board.cells.length === squaresIn(board))
      .map((each) => ({
        ...each,
        meaning: 'A part-filled board and its pieces',
        joinsBlocks: false,
      }))
  })
}

/** The letters and the gaps that are typed. */
function squaresIn(drawing: Drawing): number {
  return squaresWhere(drawing, (mark) => isLetter(mark) || (isGap(mark) && !isBlank(mark))).length
}

/** Where no pieces are known, a whole set such as the pentominoes may have just the right area. */
export function asPartOfSet(drawing: Drawing): Interpretation[] {
  const order = letterRuns(drawing)[0]?.length
  if (!USUAL_ORDERS.includes(order) || drawing.grid.isSolid) return []
  const [set] = pieceSets(drawing.grid, order)
  return asPartFilled(drawing, set.pieces())
    .filter(isConfirmed)
    .map((each) => ({ ...each, meaning: `${each.meaning} for ${set.name}`, fit: FIT.possible }))
}
