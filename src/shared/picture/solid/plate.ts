import type { Cell } from '../../puzzle/grids/grid'
import { mix } from '../colours'
import { TRAY_RIM, trayColour } from '../ground'
import { boxCorners, polygonPath } from '../path'
import type { Mark, Picture } from '../picture'
import { inksOf, OUTLINE_WIDTH, type PictureStyle } from '../style'
import { boxAround, type View } from '../view'
import { cameraAt, FROM_A_CORNER } from './camera'

const THICKNESS = 0.35

/** The tray under a solid with these cells, as it is seen from a corner. */
export function platePicture(view: View, cells: readonly Cell[], style: PictureStyle): Picture {
  const camera = cameraAt(FROM_A_CORNER, view.turned)
  const places = cells.map(view.grid.place)
  const top = places.reduce((lowest, [, , z]) => Math.min(lowest, z), Infinity) - 0.5
  const plan = boxCorners(
    boxAround(
      places.map(([x, y]) => ({ x, y })),
      0.5 + TRAY_RIM,
    ),
  )
  const [upper, lower] = [top, top - THICKNESS].map((z) =>
    plan.map(({ x, y }) => camera.project([x, y, z])),
  )
  const fill = trayColour(view, style)
  const pen = {
    type: 'path',
    stroke: inksOf(style).boardOutline,
    strokeWidth: OUTLINE_WIDTH,
  } as const
  // The corners run clockwise, so the sides that face the eye run leftward.
  const sides = upper.flatMap((from, i): Mark[] => {
    const next = (i + 1) % upper.length
    const path = polygonPath([from, upper[next], lower[next], lower[i]])
    const shade = style.palette === 'outline' ? 0 : upper[next].y > from.y ? 0.25 : 0.1
    return upper[next].x < from.x ? [{ ...pen, path, fill: mix(fill, '#000000', shade) }] : []
  })
  return {
    bounds: boxAround([...upper, ...lower], 0.15),
    marks: [...sides, { ...pen, path: polygonPath(upper), fill: mix(fill, '#ffffff', 0.1) }],
  }
}
