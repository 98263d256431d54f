import { areaPath } from '../../picture/beads'
import { boardPicture } from '../../picture/board-picture'
import { layersBounds } from '../../picture/layer-marks'
import { thumbnailPicture } from '../../picture/page-picture'
import type { Mark, Picture } from '../../picture/picture'
import { inksOf, OUTLINE_WIDTH, type PictureStyle } from '../../picture/style'
import { boundsOf, viewOf } from '../../picture/view'
import type { Cell } from '../../puzzle/grids/grid'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'
import { withFoundBoard } from './found-board'
import type { FoundBoard } from './search'

const MARGIN = 0.4

/** The board, tinted so that its holes show. Added cells are bold, and removed ones dotted. */
export function foundPicture(puzzle: Puzzle, found: FoundBoard, style: PictureStyle): Picture {
  const changed = { ...withFoundBoard(puzzle, found), cellLabels: [] }
  // A change could hide behind a solid, so only that is shown in layers.
  if (!found.change && viewOf(changed).grid.isSolid) return thumbnailPicture(changed, [], style)
  const { removed = [], added = [] } = found.change ?? {}
  const drawn = [...boardCells(changed.board), ...removed]
  const view = viewOf({ ...changed, board: { cells: drawn, optional: [] } })
  const { axis } = inksOf(style)
  const tinted = (cells: readonly Cell[], opacity: number): Mark => {
    const paint =
      view.grid.drawnAs === 'tiles'
        ? { fill: axis }
        : { stroke: axis, strokeWidth: 2 * OUTLINE_WIDTH }
    return { type: 'path', path: areaPath(view, cells), opacity, ...paint }
  }
  const gone: Mark = {
    type: 'path',
    path: areaPath(view, removed),
    stroke: axis,
    strokeWidth: 2 * OUTLINE_WIDTH,
    dash: [0.01, 0.24],
  }
  const { marks } = boardPicture(changed, style, view)
  return {
    bounds: layersBounds(view, MARGIN) ?? boundsOf(view, drawn, MARGIN),
    marks: [...marks, tinted(changed.board.cells, 0.22), tinted(added, 0.8), gone],
  }
}
