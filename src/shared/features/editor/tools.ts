import type { Mark } from '../../picture/picture'
import type { Inks } from '../../picture/style'
import type { View } from '../../picture/view'
import { type CellState, moveCells, paintCells } from '../../puzzle/edits/board'
import { cellKey, keySet, layerOf, slide, slideBetween } from '../../puzzle/grids/cells'
import type { Cell, Grid, Point, Vector } from '../../puzzle/grids/grid'
import { cellsInBox, middleOf, snapOffset, TOLERANCE } from '../../puzzle/grids/plane'
import { distance } from '../../puzzle/grids/points'
import { inWholeUnits } from '../../puzzle/grids/units'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'
import { isOnBoard } from '../../puzzle/rules'
import { flood } from './flood'
import { cellsAlong, isOnCell, nearestCorner } from './stroke'

/** What a tool sees when it is pressed. Its points are in the grid's plane. */
interface Scene {
  /** A solid's is laid out in layers. */
  readonly grid: Grid
  readonly puzzle: Puzzle
  readonly selection: readonly Cell[]
  /** Whether the press is the kind that takes cells away. */
  readonly erasing: boolean
  /** A cell and its repeats under symmetric painting. */
  images(cell: Cell): Cell[]
}

export type Ground = Pick<Scene, 'grid' | 'puzzle'>

/** What a gesture would do if it ended now. */
export type Action =
  | { readonly type: 'mark'; readonly cells: readonly Cell[]; readonly state: CellState }
  | { readonly type: 'select'; readonly cells: readonly Cell[] }
  | { readonly type: 'move'; readonly cells: readonly Cell[]; readonly by: Vector }
  | { readonly type: 'edit'; readonly cells: readonly Cell[]; change(puzzle: Puzzle): Puzzle }
  /** For a tool with a state of its own, which makes any edit itself. */
  | {
      readonly type: 'call'
      readonly cells: readonly Cell[]
      preview?(view: View, inks: Inks): Mark[]
      run(): void
    }

/**
 * One press of a tool. It changes nothing itself: its action is previewed while it lasts and
 * performed when it ends, and to cancel is to forget it.
 */
export interface Gesture {
  /** A `jump`, as by an arrow key, passes over nothing on its way. */
  extend(to: Point, jump?: boolean): void
  action(): Action
}

export type Tool = (scene: Scene, at: Point) => Gesture

function marking(scene: Scene, cells: readonly Cell[], state: CellState): Action {
  const shown = cells.filter((cell) => scene.grid.layers?.shows(cell) ?? true)
  const unique = new Map(shown.flatMap(scene.images).map((cell) => [cellKey(cell), cell]))
  return { type: 'mark', cells: [...unique.values()], state: scene.erasing ? 'empty' : state }
}

/** A cell that the pointer has touched, and where the pointer then was. */
interface Touch {
  readonly cell: Cell
  readonly at: Point
}

/** Taking a unit that lies partly on the board would leave a scrap of it, so any other is preferred. */
const SPLITTING_COST = 3

/** The touched cells, filled up to the nearest whole units. */
function unitsTouched({ grid, puzzle }: Ground, touches: readonly Touch[]): Cell[] {
  const cells = touches.map(({ cell }) => cell)
  if (!grid.units) return cells
  return inWholeUnits(grid, cells, (unit, i) => {
    const isSplit = new Set(unit.map((cell) => isOnBoard(puzzle, cell))).size > 1
    const gap = distance(middleOf(grid, unit), touches[i].at)
    return (isSplit ? SPLITTING_COST : 0) + gap / (1 + gap)
  })
}

/** What a click at this point takes. */
export function unitAt(ground: Ground, at: Point): Cell[] {
  return unitsTouched(ground, [{ cell: ground.grid.cellAt(at), at }])
}

/** A drag keeps to the layer in which it began. */
function brush(scene: Scene, at: Point, state: CellState): Gesture {
  const { grid } = scene
  const first = { cell: grid.cellAt(at), at }
  const touches = isOnCell(grid, at) ? [first] : []
  const isInLayer = (cell: Cell): boolean => layerOf(grid, cell) === layerOf(grid, first.cell)
  let last = at
  return {
    extend(to, jump) {
      const cells = jump ? [grid.cellAt(to)] : cellsAlong(grid, last, to).filter(isInLayer)
      touches.push(...cells.map((cell) => ({ cell, at: to })))
      last = to
    },
    action: () =>
      marking(scene, unitsTouched(scene, touches.length > 0 ? touches : [first]), state),
  }
}

/** A gesture that depends only on where it began and where it is. */
function span(at: Point, actionTo: (end: Point) => Action): Gesture {
  let end = at
  return {
    extend(to) {
      end = to
    },
    action: () => actionTo(end),
  }
}

/** The block in space that has these two cells in opposite corners. */
function blockBetween(grid: Grid, cells: readonly Cell[], ends: readonly Cell[]): Cell[] {
  const [a, b] = ends.map(grid.place)
  return cells.filter((cell) =>
    grid.place(cell).every((value, axis) => (value - a[axis]) * (value - b[axis]) < TOLERANCE),
  )
}

/**
 * The rectangle of a drag: from tile to tile, or for segments from corner to corner. From one layer to
 * another it is a block, and where cells are parts of a tile it has whole tiles.
 */
function boxed(ground: Ground, from: Point, to: Point): Cell[] {
  const { grid } = ground
  if (distance(from, to) < 0.1) return unitAt(ground, from)
  const ends = [grid.cellAt(from), grid.cellAt(to)]
  if (grid.layers) return blockBetween(grid, grid.layers.cells(), ends)
  if (grid.units)
    return cellsInBox(grid, ends.flatMap(([x, y]) => grid.cellsAt(x, y)).map(grid.centre))
  const anchor = (point: Point): Point =>
    isOnCell(grid, point) ? grid.centre(grid.cellAt(point)) : nearestCorner(grid, point)
  return cellsInBox(grid, [anchor(from), anchor(to)])
}

export const paint: Tool = (scene, at) => brush(scene, at, 'required')

export const erase: Tool = (scene, at) => brush(scene, at, 'empty')

/** A stroke that begins on an optional cell makes cells required again. */
export const optional: Tool = (scene, at) => {
  const undoing = keySet(scene.puzzle.board.optional).has(cellKey(scene.grid.cellAt(at)))
  return brush(scene, at, undoing ? 'required' : 'optional')
}

export const rectangle: Tool = (scene, at) =>
  span(at, (end) => marking(scene, boxed(scene, at, end), 'required'))

export const fill: Tool = (scene, at) => {
  const { grid, puzzle } = scene
  const action = marking(scene, flood(grid, puzzle.board, grid.cellAt(at)), 'required')
  return span(at, () => action)
}

function dragSlide(grid: Grid, from: Point, to: Point): Vector {
  if (grid.isSolid) return slideBetween(grid, grid.cellAt(from), grid.cellAt(to))
  const [dx, dy] = snapOffset(grid, from, to)
  return [dx, dy, 0]
}

/** A drag from a selected cell moves the selection; any other selects a rectangle. */
export const select: Tool = ({ grid, puzzle, selection }, at) => {
  if (keySet(selection).has(cellKey(grid.cellAt(at)))) {
    return span(at, (end) => ({ type: 'move', cells: selection, by: dragSlide(grid, at, end) }))
  }
  const board = keySet(boardCells(puzzle.board))
  return span(at, (end) => ({
    type: 'select',
    cells: boxed({ grid, puzzle }, at, end).filter((cell) => board.has(cellKey(cell))),
  }))
}

/** The cells that an action leaves its mark on. */
export function affectedCells(action: Action): readonly Cell[] {
  if (action.type !== 'move') return action.cells
  return action.cells.map((cell) => slide(cell, ...action.by))
}

export function perform(puzzle: Puzzle, action: Action): Puzzle {
  if (action.type === 'mark') return paintCells(puzzle, action.cells, action.state)
  if (action.type === 'move') return moveCells(puzzle, action.cells, ...action.by)
  if (action.type === 'call') action.run()
  return action.type === 'edit' ? action.change(puzzle) : puzzle
}
