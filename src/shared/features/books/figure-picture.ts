import { shapePath } from '../../picture/outline'
import { thumbnailPicture } from '../../picture/page-picture'
import type { Mark, Picture } from '../../picture/picture'
import { inksOf, type PictureStyle } from '../../picture/style'
import { viewOf } from '../../picture/view'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import type { Puzzle } from '../../puzzle/puzzle'

/** A figure for a thumbnail: its given pieces, and the cells to fill tinted so that its shape shows. */
export function figurePicture(puzzle: Puzzle, style: PictureStyle): Picture {
  const plain = { ...puzzle, placed: [], cellLabels: [] }
  const { bounds, marks } = thumbnailPicture(plain, puzzle.placed, style)
  const view = viewOf(puzzle)
  if (view.grid.drawnAs !== 'tiles' || view.grid.isSolid) return { bounds, marks }
  const given = keySet(puzzle.placed.flatMap(({ cells }) => cells))
  const toFill = puzzle.board.cells.filter((cell) => !given.has(cellKey(cell)))
  const fill = inksOf(style).axis
  const tint: Mark = { type: 'path', path: shapePath(view, toFill), fill, opacity: 0.22 }
  return { bounds, marks: [...marks, tint] }
}
