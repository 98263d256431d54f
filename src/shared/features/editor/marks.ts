// What the editor draws while a tool is at work.

import { highlightMarks } from '../../picture/guides'
import { circlePath, linePath } from '../../picture/path'
import type { Mark } from '../../picture/picture'
import type { Inks } from '../../picture/style'
import { toDrawn, type View } from '../../picture/view'
import type { Point } from '../../puzzle/grids/grid'
import type { Kaleidoscope } from './symmetric-painting'
import { type Action, affectedCells } from './tools'

const AXIS_LENGTH = 400

export function previewMarks(view: View, action: Action, inks: Inks): Mark[] {
  if (action.type === 'call' && action.preview) return action.preview(view, inks)
  const erasing = action.type === 'mark' && action.state === 'empty'
  return highlightMarks(view, affectedCells(action), erasing ? inks.broken : inks.axis, 0.3)
}

/** The mirrors and the centre about which strokes are repeated. */
export function kaleidoscopeMarks(
  { centre, isometries }: Kaleidoscope,
  turned: boolean,
  inks: Inks,
): Mark[] {
  const along = (degrees: number, length: number): Point => {
    const angle = (degrees * Math.PI) / 180
    const [x, y] = [centre[0] + length * Math.cos(angle), centre[1] + length * Math.sin(angle)]
    return toDrawn({ x, y }, turned)
  }
  const axes = isometries
    .filter(({ mirrored }) => mirrored)
    .map(({ degrees }) => linePath([along(degrees, -AXIS_LENGTH), along(degrees, AXIS_LENGTH)]))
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
