import { type Join, joinsOf } from '../../../puzzle/borders'
import { cellKey, keySet, placeKey } from '../../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../../puzzle/grids/grid'
import { cheapest, midpoint } from '../../../puzzle/grids/plane'
import { distance } from '../../../puzzle/grids/points'
import type { Cutting } from '../../../puzzle/puzzle'
import { isOnBoard } from '../../../puzzle/rules'
import { affectedCells, paint, type Tool } from '../tools'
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

export function regionBrush(recut: Recut): Tool {
  return (scene, at) => {
    const { puzzle, erasing, images } = scene
    const stroke = paint({ ...scene, images: (cell) => [cell] }, at)
    return {
      extend: stroke.extend,
      action() {
        const strokes = joinOverlapping(repeatsOf(affectedCells(stroke.action()), images))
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
  return [cell, cheapest(grid.neighbours(cell), (next) => distance(middleWith(next), at))]
}

/**
 * The knife cuts a join when it passes between the middles of the two cells, so a stroke need only
 * follow the lines roughly. A click cuts the nearest join, and a step by keys the one that it takes.
 */
export function knife(recut: Recut): Tool {
  return ({ grid, puzzle, erasing, images }, at) => {
    const links = joinsOf(puzzle).map((join) => ({ join, ends: join.map(grid.centre) }))
    const passed = new Set<Join>()
    let last = at
    let travelled = 0
    return {
      extend(to, jump) {
        const step = placeKey([last, to].map(grid.cellAt))
        for (const { join, ends } of links) {
          if (jump ? placeKey(join) === step : crosses(last, to, ends[0], ends[1])) passed.add(join)
        }
        travelled += distance(last, to)
        last = to
      },
      action() {
        const joins = (travelled < LEAST_DRAG ? [nearestJoin(grid, at)] : [...passed])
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
