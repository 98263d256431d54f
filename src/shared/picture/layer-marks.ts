// What a solid's layers have that a flat board has not.

import { remembered } from '../once-per'
import { cellKey, keySet, layerOf, regions } from '../puzzle/grids/cells'
import type { Cell, Panel, Point } from '../puzzle/grids/grid'
import { minus } from '../puzzle/grids/matrices'
import { toDrawn } from '../puzzle/grids/points'
import { areaPath } from './beads'
import { textWidth } from './lettering'
import { boxCorners, linePath, movePath, polygonPath } from './path'
import type { Box, Mark } from './picture'
import { inksOf, type PictureStyle } from './style'
import { boxAround, type View } from './view'

/** In cells. A label lies under its layer. */
const LABEL = { size: 0.36, sizeOnPaper: 0.52, drop: 0.66, dropPastTray: 0.55 }
/** In cells: how far under its layer a bracket lies, and the height of its ends. */
const BRACKET = { drop: 0.27, end: 0.12 }
/** In cells: half the width of the arrowhead that says where a piece goes on, and its height. */
const ARROW = { half: 0.125, height: 0.17, gap: 0.03 }
/** How far toward a ball of another layer an arrowhead lies. */
const TOWARD = 0.42
/** How far an arrowhead makes way for writing. */
const ASIDE = 0.31

const LOWEST = '1 · bottom'

export const ARROWS_IN_WORDS = '▲ and ▼ show where a piece goes on into the layer above or below.'

/** The box round all the panels and their labels. A flat grid has none. */
export function layersBounds({ grid }: View, margin: number): Box | undefined {
  if (!grid.layers) return undefined
  const { panels } = grid.layers
  const box = boxAround(panels.flatMap(boxCorners), margin)
  return { ...box, height: box.height + (panels.length > 1 ? LABEL.drop : 0) }
}

/** By z. A flat grid has one layer. */
export function byLayer({ grid }: View, cells: readonly Cell[]): Map<number, Cell[]> {
  const layers = new Map<number, Cell[]>()
  for (const cell of cells) remembered(layers, layerOf(grid, cell), (): Cell[] => []).push(cell)
  return layers
}

/** The parts of a piece that hang together in one layer. A flat piece is one part, whatever its shape. */
export function partsInLayers(view: View, cells: readonly Cell[]): (readonly Cell[])[] {
  if (!view.grid.layers) return [cells]
  return [...byLayer(view, cells).values()].flatMap((layer) => regions(view.grid, layer))
}

function labelOf(place: number, { width }: Panel, size: number): string {
  const hasRoom = textWidth(LOWEST) * size < width + 0.5
  return place === 0 && hasRoom ? LOWEST : String(place + 1)
}

/** It shows which cells are one layer, where a layer has gaps as wide as those between layers. */
function bracketPath({ x, width }: Panel, y: number): string {
  const ends = [x, x + width].map((end) => [
    { x: end, y: y - BRACKET.end },
    { x: end, y },
  ])
  return linePath([...ends[0], ...ends[1].reverse()])
}

/** Each layer's number and bracket, and a faint trace of the board's cells in the layer below. */
export function layerMarks(view: View, cells: readonly Cell[], style: PictureStyle): Mark[] {
  const panels = view.grid.layers?.panels ?? []
  if (panels.length < 2) return []
  const [inks, layers] = [inksOf(style), byLayer(view, cells)]
  const traces = panels.slice(1).map((panel, i) => {
    const below = layers.get(panel.z - 1) ?? []
    const path = areaPath(view, below)
    const [dx, dy] = [panel.x - panels[i].x, panel.y - panels[i].y]
    return movePath(path, ({ x, y }) => ({ x: x + dx, y: y + dy }))
  })
  const trace = { type: 'path', path: traces.join('') } as const
  const traceMarks: Mark[] = [
    { ...trace, fill: inks.cellLine, opacity: style.onPaper ? 0.1 : 0.25 },
    { ...trace, stroke: inks.hatch, strokeWidth: 0.02, dash: [0.06, 0.08], opacity: 0.8 },
  ]
  // Wide layers are drawn small, and so are all layers in print.
  const size = style.onPaper
    ? LABEL.sizeOnPaper
    : Math.min(1.5, Math.max(1, panels[0].width / 4)) * LABEL.size
  const footOf = ({ y, height }: Panel): number =>
    y + height + (style.tray ? LABEL.dropPastTray : 0)
  const path = panels.map((panel) => bracketPath(panel, footOf(panel) + BRACKET.drop)).join('')
  const brackets: Mark = { type: 'path', path, stroke: inks.hatch, strokeWidth: 0.03 }
  const labels = panels.map((panel, place): Mark => ({
    type: 'text',
    text: labelOf(place, panel, size),
    at: {
      x: panel.x + panel.width / 2,
      y: footOf(panel) + LABEL.drop,
    },
    size,
    fill: inks.quietText,
    align: 'middle',
  }))
  return [...(trace.path ? traceMarks : []), brackets, ...labels]
}

function arrowPath({ x, y }: Point, isUp: boolean, scale: number): string {
  const [half, way] = [scale * ARROW.half, isUp ? -scale : scale]
  const base = y + way * ARROW.gap
  return polygonPath([
    { x: x - half, y: base },
    { x: x + half, y: base },
    { x, y: base + way * ARROW.height },
  ])
}

/**
 * An arrowhead wherever a piece goes on: ▲ into the layer above, and ▼ into the one below. On a ball
 * it lies toward the ball that is meant. `isWritten` says whether a point is taken by a name or a pin.
 */
export function onwardMarks(
  view: View,
  cells: readonly Cell[],
  ink: string,
  isWritten: (at: Point) => boolean,
): Mark[] {
  const { grid, turned } = view
  if (!grid.layers) return []
  const own = keySet(cells)
  const arrows = cells.flatMap((cell) =>
    grid
      .neighbours(cell)
      .filter((next) => next[2] !== cell[2] && own.has(cellKey(next)))
      .map((next) => {
        const [x, y, z] = minus(grid.place(next), grid.place(cell))
        const [centre, step] = [view.centre(cell), toDrawn({ x, y }, turned)]
        const isStraight = x === 0 && y === 0
        const makesWay = isStraight && isWritten(centre)
        const at = {
          x: centre.x + (makesWay ? ASIDE : TOWARD * step.x),
          y: centre.y + TOWARD * step.y,
        }
        return arrowPath(at, z > 0, makesWay ? 0.8 : 1)
      }),
  )
  return arrows.length > 0 ? [{ type: 'path', path: arrows.join(''), fill: ink, opacity: 0.8 }] : []
}
