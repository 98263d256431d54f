// What the editor draws while a tool is at work.

import { highlightMarks } from '../../picture/guides'
import { circlePath, linePath } from '../../picture/path'
import type { Mark, Picture } from '../../picture/picture'
import { placedPicture } from '../../picture/solution-picture'
import type { Inks, PictureStyle } from '../../picture/style'
import { toDrawn, type View } from '../../picture/view'
import type { Cell, Isometry, Point } from '../../puzzle/grids/grid'
import { layerShift } from '../../puzzle/grids/places'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import type { Kaleidoscope } from './symmetric-painting'
import { type Action, affectedCells } from './tools'

const AXIS_LENGTH = 800

export function previewMarks(view: View, action: Action, inks: Inks): Mark[] {
  if (action.type === 'call' && action.preview) return action.preview(view, inks)
  const erasing = action.type === 'mark' && action.state === 'empty'
  return highlightMarks(view, affectedCells(action), erasing ? inks.broken : inks.axis, 0.3)
}

/** Those of the cells that have a place in the view. A solid can stick out of its panels. */
export function shownCells({ grid }: View, cells: readonly Cell[]): Cell[] {
  return cells.filter((cell) => grid.layers?.shows(cell) ?? true)
}

/** A held piece where it would land. */
export function landedPicture(
  puzzle: Puzzle,
  placed: PlacedPiece,
  style: PictureStyle,
  view: View,
): Picture {
  const cells = shownCells(view, placed.cells)
  return placedPicture(puzzle, { ...placed, cells }, style, view)
}

/** The upright mirrors and the centre about which strokes are repeated, in each layer of a solid. */
export function kaleidoscopeMarks(view: View, mirrors: Kaleidoscope, inks: Inks): Mark[] {
  const [x, y] = mirrors.centre
  const isometries = mirrors.isometries.filter(({ axis }) => !axis)
  const { grid, turned } = view
  const panels = grid.layers?.panels ?? [{ z: 0, width: AXIS_LENGTH, height: AXIS_LENGTH }]
  return panels.flatMap(({ z, width, height }) => {
    const shift = layerShift(grid, z)
    const centre = { x: x + shift.x, y: y + shift.y }
    return axisMarks(isometries, centre, Math.max(width, height) / 2, turned, inks)
  })
}

function axisMarks(
  isometries: readonly Isometry[],
  centre: Point,
  reach: number,
  turned: boolean,
  inks: Inks,
): Mark[] {
  const along = (degrees: number, length: number): Point => {
    const angle = (degrees * Math.PI) / 180
    const [x, y] = [centre.x + length * Math.cos(angle), centre.y + length * Math.sin(angle)]
    return toDrawn({ x, y }, turned)
  }
  const axes = isometries
    .filter(({ mirrored }) => mirrored)
    .map(({ degrees }) => linePath([along(degrees, -reach), along(degrees, reach)]))
  const marks: Mark[] = [
    {
      type: 'path',
      path: axes.join(''),
      stroke: inks.axis,
      strokeWidth: 0.035,
      dash: [0.16, 0.15],
    },
  ]
  if (isometries.filter(({ mirrored }) => !mirrored).length > 1) {
    marks.push({ type: 'path', path: circlePath(along(0, 0), 0.11), fill: inks.axis })
  }
  return marks
}
