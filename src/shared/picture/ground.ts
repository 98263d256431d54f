// What lies under the cells and the pieces: a tray, and the shade of holes.

import { layerOf } from '../puzzle/grids/cells'
import type { Cell, Point } from '../puzzle/grids/grid'
import { inset } from './arrange'
import { areaPath } from './beads'
import { drawingOf } from './cell-drawing'
import { greyOf, mix } from './colours'
import { outlineLoops, shapePath } from './outline'
import { boxCorners, polygonPath, roundedBoxPath } from './path'
import type { Mark } from './picture'
import { inksOf, OUTLINE_WIDTH, type PictureStyle } from './style'
import { boundsOf, type View } from './view'
import { grainMarks } from './wood'

/** In cells: from the board to the tray's edge, and to the edge of its shadow. */
export const TRAY_RIM = 0.6
export const TRAY_MARGIN = 0.85
const TRAY_CORNER = 0.4
const BEVEL = 0.12
const SHADOW_DROPS = [0.06, 0.12, 0.18]
const TRAYS = {
  wood: { dark: '#4a2c18', pale: '#ead7b3' },
  plain: { dark: '#3b4160', pale: '#d9dce6' },
}
const HOLE = '#707070'

/** Thin sticks and dark silhouettes need a pale tray to show against. */
export function trayColour({ grid }: View, { finish, palette }: PictureStyle): string {
  if (palette === 'outline') return '#ffffff'
  const isPale = finish === 'silhouette' || drawingOf(grid).isThin
  const colour = TRAYS[finish === 'wood' ? 'wood' : 'plain'][isPale ? 'pale' : 'dark']
  return palette === 'grey' ? greyOf(colour) : colour
}

/** A plate with rounded corners, in which the board's cells are sunk. */
function trayMarks(view: View, cells: readonly Cell[], style: PictureStyle): Mark[] {
  const box = boundsOf(view, cells, TRAY_RIM)
  const [fill, stroke] = [trayColour(view, style), inksOf(style).boardOutline]
  const path = roundedBoxPath(box, TRAY_CORNER)
  const plate: Mark = { type: 'path', path, fill, stroke, strokeWidth: OUTLINE_WIDTH }
  if (style.palette === 'outline') return [plate]
  const top = inset(box, BEVEL)
  const marks: Mark[] = [
    ...SHADOW_DROPS.map((drop): Mark => {
      const shadow = roundedBoxPath({ ...box, x: box.x + drop / 2, y: box.y + drop }, TRAY_CORNER)
      return { type: 'path', path: shadow, fill: '#000000', opacity: 0.08 }
    }),
    plate,
    {
      type: 'path',
      path: roundedBoxPath(top, TRAY_CORNER - BEVEL),
      fill: mix(fill, '#ffffff', 0.1),
    },
    ...(style.finish === 'wood' ? grainMarks([boxCorners(top)], fill) : []),
  ]
  if (drawingOf(view.grid).isThin) return marks
  const wall = mix(fill, '#000000', 0.45)
  const recess = areaPath(view, cells)
  return [...marks, { type: 'path', path: recess, fill: wall, stroke: wall, strokeWidth: BEVEL }]
}

/** The outline of a board runs clockwise, and that of a hole in it the other way. */
function isHole(loop: readonly Point[]): boolean {
  const twiceArea = loop.reduce((sum, { x, y }, i) => {
    const next = loop[(i + 1) % loop.length]
    return sum + (x - loop[0].x) * (next.y - y) - (y - loop[0].y) * (next.x - x)
  }, 0)
  return twiceArea < 0
}

export function groundMarks(view: View, cells: readonly Cell[], style: PictureStyle): Mark[] {
  if (cells.length === 0) return []
  // Only the lowest layer of a solid lies in the tray.
  const inTray = cells.filter(
    (cell) => layerOf(view.grid, cell) === (view.grid.layers?.panels[0].z ?? 0),
  )
  const tray = style.tray ? trayMarks(view, inTray, style) : []
  if (!drawingOf(view.grid).fillsArea) return tray
  // Where the pieces are white, a white hole would look like one more piece.
  const isWhite = style.onPaper && style.palette === 'outline'
  const holes = isWhite ? outlineLoops(view, cells).filter(isHole) : []
  const showsFloor = style.finish === 'beads' && !style.tray
  const floors = [
    { path: holes.map(polygonPath).join(''), fill: HOLE },
    { path: showsFloor ? shapePath(view, cells) : '', fill: inksOf(style).emptyCell },
  ]
  return [
    ...tray,
    ...floors.flatMap((floor): Mark[] => (floor.path ? [{ type: 'path', ...floor }] : [])),
  ]
}
