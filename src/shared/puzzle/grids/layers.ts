/**
 * A solid's layers side by side, the lowest first, each seen from above in a panel of its own.
 *
 * `inLayers` gives a `Grid` whose `centre`, `vertices` and `cellAt` speak of that plane, so a tool for
 * flat grids works on it unchanged. A tool takes it from a view, in place of `gridNamed`:
 *
 *     const view = viewOf(puzzle)          // or viewToDrawIn(puzzle), in the editor
 *     const cell = view.cellAt(pointer)    // [x, y, z]; view.grid.cellAt takes the grid's own plane
 *     boardPicture(puzzle, style, view)
 *
 * The panels depend on the board, so a gesture should keep the view with which it began. A point off
 * every panel gives a cell of the nearest layer, which `layers.shows` tells apart. All that is not about
 * the plane stays as it is in space: `neighbours` leads to other layers too.
 */
import type { Cell, Grid, Layers, Panel, Point, Vertex } from './grid'
import { cheapest, corners } from './plane'
import { fromDrawn, toDrawn } from './points'

/** In cells. The gap between rows holds the layers' labels. */
const GAP = { x: 1, y: 1.5 }
/** The panels are set in as many rows as best fill a frame of this shape. */
const WIDTH_TO_HEIGHT = 1.6
/** In cells: the free margin of a panel to draw in, and its least width. */
const ROOM = { margin: 1, least: 5 }
/** The vertices of a solid are in half units. */
const VERTEX_STEPS = 2

function spanOf(values: readonly number[]): [least: number, most: number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
}

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value))

/** Where a panel begins along one axis, and its length. */
function sideOf(places: readonly number[], hasRoom: boolean): [start: number, length: number] {
  const [least, most] = spanOf(places)
  const margin = hasRoom ? Math.max(ROOM.margin, Math.ceil((ROOM.least - most + least) / 2)) : 0
  return [least - margin, most - least + 2 * margin]
}

/** Panels that hold these cells. `hasRoom` adds a margin to each, and an empty layer on top. */
export function inLayers(
  solid: Grid,
  cells: readonly Cell[],
  turned: boolean,
  hasRoom = false,
): Grid {
  const held = cells.length > 0 ? cells : solid.cellsAt(0, 0)
  const drawn = held.flatMap((cell) => corners(solid, cell)).map((at) => toDrawn(at, turned))
  const [[left, width], [top, height]] = (['x', 'y'] as const).map((axis) =>
    sideOf(
      drawn.map((at) => at[axis]),
      hasRoom,
    ),
  )
  const [lowest, highest] = spanOf(held.map(([, , z]) => z))
  const count = highest - lowest + (hasRoom ? 2 : 1)
  const step = { x: width + GAP.x, y: height + GAP.y }
  const columns = cheapest(
    Array.from({ length: count }, (_, fewer) => count - fewer),
    (each) => Math.max((each * step.x) / WIDTH_TO_HEIGHT, Math.ceil(count / each) * step.y),
  )
  const rows = Math.ceil(count / columns)
  const perRow = Math.ceil(count / rows)

  /** As drawn. Layers without a panel carry on the first or the last row. */
  function shiftOf(z: number): Point {
    const row = clamp(Math.floor((z - lowest) / perRow), 0, rows - 1)
    return { x: (z - lowest - row * perRow) * step.x, y: row * step.y }
  }
  const ownShift = (z: number): Point => fromDrawn(shiftOf(z), turned)

  function cellIn(z: number, point: Point): Cell {
    const [origin, shift] = [solid.centre([0, 0, z]), ownShift(z)]
    const along = (axis: keyof Point): number =>
      Math.floor(point[axis] - shift[axis] - origin[axis] + 0.5) + 0
    return [along('x'), along('y'), z]
  }

  function shows(cell: Cell): boolean {
    const { x, y } = toDrawn(solid.centre(cell), turned)
    const isInside = x > left && x < left + width && y > top && y < top + height
    return isInside && cell[2] >= lowest && cell[2] < lowest + count
  }

  const panels = Array.from({ length: count }, (_, i): Panel => {
    const { x, y } = shiftOf(lowest + i)
    return { z: lowest + i, x: left + x, y: top + y, width, height }
  })

  function cellsOf({ z, x, y }: Panel): Cell[] {
    const steps = (length: number): number[] =>
      Array.from({ length: length + 1 }, (_, i) => i + 0.25)
    return steps(height)
      .flatMap((dy) =>
        steps(width).map((dx) => cellIn(z, fromDrawn({ x: x + dx, y: y + dy }, turned))),
      )
      .filter(shows)
  }

  const layers: Layers = { panels, hasRoom, shows, cells: () => panels.flatMap(cellsOf) }
  return {
    ...solid,
    layers,
    centre(cell) {
      const [{ x, y }, shift] = [solid.centre(cell), ownShift(cell[2])]
      return { x: x + shift.x, y: y + shift.y }
    },
    vertices(cell) {
      const { x, y } = ownShift(cell[2])
      return solid
        .vertices(cell)
        .map(([u, v]): Vertex => [u + VERTEX_STEPS * x, v + VERTEX_STEPS * y])
    },
    cellAt(point) {
      const { x, y } = toDrawn(point, turned)
      const column = clamp(Math.floor((x - left + GAP.x / 2) / step.x), 0, perRow - 1)
      const row = clamp(Math.floor((y - top + GAP.y / 2) / step.y), 0, rows - 1)
      return cellIn(lowest + Math.min(count - 1, row * perRow + column), point)
    },
  }
}
