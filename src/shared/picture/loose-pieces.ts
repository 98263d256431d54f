import { checkLimit } from '../limits'
import { coloursOn } from '../puzzle/cell-colours'
import { orientations } from '../puzzle/grids/cells'
import type { Cell } from '../puzzle/grids/grid'
import type { Piece, Puzzle } from '../puzzle/puzzle'
import { sideBySide } from './arrange'
import { mapColour, pieceColours, shadeOf } from './colours'
import { layerMarks, layersBounds } from './layer-marks'
import type { Picture } from './picture'
import { piecePicture } from './piece-picture'
import { cellDivisions } from './piece-thumbnail'
import { bestSeen } from './solid/best-seen'
import { hiddenCount } from './solid/bodies-picture'
import type { PictureStyle } from './style'
import { boundsOf, isFromACorner, type View, viewOf } from './view'

const MOST_LOOSE_PIECES = 10_000
const FAINT_LINE = { strokeWidth: 0.02, opacity: 0.3 }

/** Refuses to lay out more pieces than anyone could cut or print. */
export function checkLooseCount(copies: readonly number[]): void {
  const total = copies.reduce((sum, count) => sum + count, 0)
  checkLimit(total, MOST_LOOSE_PIECES, 'pieces to lay out')
}

/** The piece turned, if it may turn, to take the least height in a row. It is never flipped. */
export function lyingFlat(view: View, piece: Piece): readonly Cell[] {
  if (view.grid.isSolid) return bestSeen(view, piece)
  const { cells, moves } = piece
  const turns = orientations(view.grid, cells, moves === 'fixed' ? 'fixed' : 'rotate')
  const height = (shape: readonly Cell[]): number => boundsOf(view, shape, 0).height
  return [...turns.values()].reduce((best, shape) =>
    height(shape) < height(best) - 0.01 ? shape : best,
  )
}

/**
 * A copy of an entry of `pieces`, lying flat off the board. Faint lines let a player count its cells,
 * but among tans they would pass for lines to cut along. A solid piece that one look does not explain
 * has its layers beside it, unless it is `forShow`.
 */
export function loosePicture(
  puzzle: Puzzle,
  entry: number,
  style: PictureStyle,
  copy = 0,
  forShow = false,
): Picture {
  const { grid, turned } = puzzle
  const [view, piece] = [viewOf({ grid, turned }), puzzle.pieces[entry]]
  const { finish = 'flat', letters } = style
  const own =
    finish === 'fewest-colours' ? mapColour(0) : shadeOf(pieceColours(puzzle)[entry], copy)
  const cells = lyingFlat(view, piece)
  const cellColors = coloursOn(view.grid, piece, cells)
  function pictureIn(shown: View): Picture {
    const { bounds, marks } = piecePicture(shown, cells, own, style, {
      name: piece.name,
      cellColors,
    })
    const lines = cellDivisions(shown, cells, own, style)
    const isFlat = finish === 'flat' || finish === 'fewest-colours'
    const hasLines = isFlat && !letters && !view.grid.units && lines.path
    return {
      bounds: layersBounds(shown, 0.1) ?? bounds,
      marks: [
        ...layerMarks(shown, cells, style),
        ...marks,
        ...(hasLines ? [{ ...lines, ...FAINT_LINE }] : []),
      ],
    }
  }
  const isPlain =
    forShow ||
    !isFromACorner(view, cells) ||
    (!view.grid.isRound && hiddenCount(view, cells, style) === 0)
  if (isPlain) return pictureIn(view)
  const inLayers = viewOf({ grid, turned, board: { cells, optional: [] } })
  return sideBySide(pictureIn(view), pictureIn(inLayers), 0.4)
}
