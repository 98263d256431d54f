import { type Join, joinsOf } from '../../../puzzle/borders'
import { cellKey, keySet, layerOf, placeKey } from '../../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../../puzzle/grids/grid'
import { layerShift } from '../../../puzzle/grids/places'
import { cheapest, midpoint } from '../../../puzzle/grids/plane'
import { distance } from '../../../puzzle/grids/points'
import type { Cutting } from '../../../puzzle/puzzle'
import { isOnBoard } from '../../../puzzle/rules'
import { affectedCells, type Ground, paint, type Tool } from '../tools'
import { colour, cut, mend, uncolour } from './cutting'
import { slitMarks } from './cutting-marks'

/** Takes the change that a finished stroke makes to the cutting. */
export type Recut = (change: (cutting: Cutting) => Cutting) => void

/** A press that travels less than this is a click. */
const LEAST_DRAG = 0.15

/** Some cells and their repeats under symmetric painting, each repeat a list of its own. */
function repeatsOf(cells: readonly Cell[], images: (cell: Cell) => Cell[]): Cell[][] {
  const byCell = cells.map(images)
  return (byCell[0] ?? []).map((_, repeat) => byCell.map((own) => own[repeat]))
}

/** A stroke that runs into its own mirror image makes one region with it. */
function joinOverlapping(strokes: readonly Cell[][]): Cell[][] {
  return strokes.reduce<Cell[][]>((apart, stroke) => {
    const own = keySet(stroke)
    const met = apart.filter((other) => other.some((cell) => own.has(cellKey(cell))))
    // A region lists each cell once. The first cell stays first: it decides which piece is extended.
    const joined = new Map([...met.flat(), ...stroke].map((cell) => [cellKey(cell), cell]))
    return [...apart.filter((other) => !met.includes(other)), [...joined.values()]]
  }, [])
}

function layerAt(grid: Grid, point: Point): number {
  return layerOf(grid, grid.cellAt(point))
}

/** A drag that merely overshoots its panel ends beside the next layer's board, not on it. */
function leadsToOtherLayer({ grid, puzzle }: Ground, from: Point, to: Point): boolean {
  return layerAt(grid, to) !== layerAt(grid, from) && isOnBoard(puzzle, grid.cellAt(to))
}

/** A drag into another layer passes over nothing: it takes just the cells at its two ends. */
export function regionBrush(recut: Recut): Tool {
  return (scene, at) => {
    const { grid, puzzle, erasing, images } = scene
    const stroke = paint({ ...scene, images: (cell) => [cell] }, at)
    let ends: Cell[] | undefined
    return {
      extend(to, jump) {
        stroke.extend(to, jump)
        const hasLeft = !jump && leadsToOtherLayer(scene, at, to)
        ends = hasLeft ? [grid.cellAt(at), grid.cellAt(to)] : undefined
      },
      action() {
        const strokes = joinOverlapping(repeatsOf(ends ?? affectedCells(stroke.action()), images))
        const apply = erasing ? uncolour : colour
        return {
          type: 'call',
          cells: strokes.flat().filter((cell) => isOnBoard(puzzle, cell)),
          run: () =>
            recut((before) =>
              strokes.reduce((cutting, cells) => apply(puzzle, cutting, cells), before),
            ),
        }
      },
    }
  }
}

/** Whether the line from a to b crosses the line from c to d. A point on a line is on its right. */
function crosses(a: Point, b: Point, c: Point, d: Point): boolean {
  const isLeft = (from: Point, to: Point, { x, y }: Point): boolean =>
    (to.x - from.x) * (y - from.y) < (to.y - from.y) * (x - from.x)
  return isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b)
}

function nearestJoin(grid: Grid, at: Point): Join {
  const cell = grid.cellAt(at)
  const middleWith = (next: Cell): Point => midpoint(grid.centre(cell), grid.centre(next))
  const inLayer = grid
    .neighbours(cell)
    .filter((next) => layerOf(grid, next) === layerOf(grid, cell))
  return [cell, cheapest(inLayer, (next) => distance(middleWith(next), at))]
}

/**
 * The knife cuts a join when it passes between the middles of the two cells, so a stroke need only
 * follow the lines roughly. A click cuts the nearest join, and a step by keys the one that it takes.
 *
 * In a solid it goes down through all layers. A drag from one layer to another slices between them.
 */
export function knife(recut: Recut): Tool {
  return ({ grid, puzzle, erasing, images }, at) => {
    const start = layerAt(grid, at)
    const shift = layerShift(grid, start)
    const inStartLayer = (cell: Cell): Point => {
      const [x, y] = grid.place(cell)
      return { x: x + shift.x, y: y + shift.y }
    }
    const links = joinsOf(puzzle).map((join) => ({ join, ends: join.map(inStartLayer) }))
    const passed = new Set<Join>()
    let last = at
    let travelled = 0
    let hasLeft = false

    /** To join all that a slice parted would leave one piece, so joining takes just the two ends. */
    function acrossLayers(): Join[] {
      const ends = [at, last].map(grid.cellAt)
      const below = layerAt(grid, last) > start ? start : start - 1
      const isMeant = (join: Join): boolean =>
        erasing ? placeKey(join) === placeKey(ends) : join[0][2] + join[1][2] === 2 * below + 1
      return links.map(({ join }) => join).filter(isMeant)
    }

    function taken(): Join[] {
      if (hasLeft) return acrossLayers()
      return travelled < LEAST_DRAG ? [nearestJoin(grid, at)] : [...passed]
    }

    return {
      extend(to, jump) {
        const step = placeKey([last, to].map(grid.cellAt))
        for (const { join, ends } of links) {
          if (jump ? placeKey(join) === step : crosses(last, to, ends[0], ends[1])) passed.add(join)
        }
        travelled += distance(last, to)
        hasLeft = !jump && leadsToOtherLayer({ grid, puzzle }, at, to)
        last = to
      },
      action() {
        const joins = taken()
          .flatMap((join) => repeatsOf(join, images))
          .filter((ends) => ends.every((cell) => isOnBoard(puzzle, cell)))
          .map(([a, b]): Join => [a, b])
        return {
          type: 'call',
          cells: [],
          preview: (view, inks) => slitMarks(view, joins, inks.axis, inks.paper),
          run: () =>
            recut((cutting) => (erasing ? mend(cutting, joins) : cut(puzzle, cutting, joins))),
        }
      },
    }
  }
}
