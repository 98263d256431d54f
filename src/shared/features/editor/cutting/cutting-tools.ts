import { type Join, joinsOf } from '../../../puzzle/borders'
import { cellKey, keySet, layerOf, placeKey } from '../../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../../puzzle/grids/grid'
import { layerShift } from '../../../puzzle/grids/places'
import { cheapest, midpoint } from '../../../puzzle/grids/plane'
import { distance } from '../../../puzzle/grids/points'
import type { Cutting } from '../../../puzzle/puzzle'
import { isOnBoard } from '../../../puzzle/rules'
import { cellsAlong } from '../stroke'
import { affectedCells, type Ground, paint, type Tool } from '../tools'
import { cuttingIn } from './cut-pieces'
import { colour, cut, mend, type Region, uncolour } from './cutting'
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

/** A shortest chain of neighbours from one cell to another, through cells that are open. */
function chainBetween(
  grid: Grid,
  [from, to]: readonly Cell[],
  isOpen: (cell: Cell) => boolean,
): Cell[] | undefined {
  const chains = new Map([[cellKey(from), [from]]])
  for (const [key, chain] of chains) {
    if (key === cellKey(to)) return chain
    for (const next of grid.neighbours(chain[chain.length - 1])) {
      if (isOpen(next) && !chains.has(cellKey(next))) chains.set(cellKey(next), [...chain, next])
    }
  }
  return undefined
}

/**
 * The cells of a drag into another layer, which passes over cells that are not meant. If its end
 * touches `home`, the region in which it began, it takes just that end. Otherwise it takes the fewest
 * cells that link the two, and if it can, only cells that it passed.
 */
function linking(
  { grid, puzzle }: Ground,
  ends: Cell[],
  home: Region,
  passed: ReadonlySet<string>,
): Cell[] {
  const own = keySet(home)
  if (grid.neighbours(ends[1]).some((cell) => own.has(cellKey(cell)))) return ends
  const onBoard = (cell: Cell): boolean => isOnBoard(puzzle, cell)
  const wasPassed = (cell: Cell): boolean => onBoard(cell) && passed.has(cellKey(cell))
  return chainBetween(grid, ends, wasPassed) ?? chainBetween(grid, ends, onBoard) ?? ends
}

export function regionBrush(recut: Recut): Tool {
  return (scene, at) => {
    const { grid, puzzle, erasing, images } = scene
    const stroke = paint({ ...scene, images: (cell) => [cell] }, at)
    const first = cellKey(grid.cellAt(at))
    const home = cuttingIn(puzzle).regions.find((region) => keySet(region).has(first)) ?? []
    const passed = new Set<string>()
    let last = at
    let acrossLayers: Cell[] | undefined
    return {
      extend(to, jump) {
        stroke.extend(to, jump)
        for (const cell of cellsAlong(grid, last, to)) passed.add(cellKey(cell))
        last = to
        const ends = [grid.cellAt(at), grid.cellAt(to)]
        if (jump || !leadsToOtherLayer(scene, at, to)) acrossLayers = undefined
        else acrossLayers = erasing ? ends : linking(scene, ends, home, passed)
      },
      action() {
        const brushed = acrossLayers ?? affectedCells(stroke.action())
        const strokes = joinOverlapping(repeatsOf(brushed, images))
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
