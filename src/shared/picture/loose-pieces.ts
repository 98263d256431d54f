import { checkLimit } from '../limits'
import { coloursOn } from '../puzzle/cell-colours'
import { orientations } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'
import type { Piece, Puzzle } from '../puzzle/puzzle'
import { mapColour, pieceColours, shadeOf } from './colours'
import type { Picture } from './picture'
import { piecePicture } from './piece-picture'
import { cellDivisions } from './piece-thumbnail'
import type { PictureStyle } from './style'
import { boundsOf, type View, viewOf } from './view'

const MOST_LOOSE_PIECES = 10_000
const FAINT_LINE = { strokeWidth: 0.02, opacity: 0.3 }

/** Refuses to lay out more pieces than anyone could cut or print. */
export function checkLooseCount(copies: readonly number[]): void {
  const total = copies.reduce((sum, count) => sum + count, 0)
  checkLimit(total, MOST_LOOSE_PIECES, 'pieces to lay out')
}

/** The piece turned, if it may turn, to take the least height in a row. It is never flipped. */
export function lyingFlat(view: View, { cells, moves }: Piece): readonly Cell[] {
  const turns = orientations(view.grid, cells, moves === 'fixed' ? 'fixed' : 'rotate')
  const height = (shape: readonly Cell[]): number => boundsOf(view, shape, 0).height
  return [...turns.values()].reduce((best, shape) =>
    height(shape) < height(best) - 0.01 ? shape : best,
  )
}

/** A copy of an entry of `pieces`, lying flat off the board. Faint lines let a player count its cells. */
export function loosePicture(
  puzzle: Puzzle,
  entry: number,
  style: PictureStyle,
  copy = 0,
): Picture {
  const [view, piece] = [viewOf(puzzle), puzzle.pieces[entry]]
  const { finish = 'flat', letters } = style
  const own =
    finish === 'fewest-colours' ? mapColour(0) : shadeOf(pieceColours(puzzle)[entry], copy)
  const cells = lyingFlat(view, piece)
  const cellColors = coloursOn(view.grid, piece, cells)
  const { bounds, marks } = piecePicture(view, cells, own, style, { name: piece.name, cellColors })
  const lines = cellDivisions(view, cells, own, style)
  const hasLines = (finish === 'flat' || finish === 'fewest-colours') && !letters && lines.path
  return { bounds, marks: hasLines ? [...marks, { ...lines, ...FAINT_LINE }] : marks }
}
