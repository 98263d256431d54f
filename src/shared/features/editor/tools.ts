import type { Mark } from '../../picture/picture'
import type { Inks } from '../../picture/style'
import type { View } from '../../picture/view'
import { type CellState, moveCells, paintCells } from '../../puzzle/edits/board'
import { pinAt, unpin } from '../../puzzle/edits/pins'
import { cellKey, keySet, slide } from '../../puzzle/grids/cells'
import type { Cell, Grid, Point } from '../../puzzle/grids/grid'
import { cellsInBox, snapOffset } from '../../puzzle/grids/plane'
import { distance } from '../../puzzle/grids/points'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'
import { flood } from './flood'
import { cellsAlong, isOnCell, nearestCorner } from './stroke'

/** What a tool sees when it is pressed. Its points are in the grid's plane. */
interface Scene {
  readonly grid: Grid
  readonly puzzle: Puzzle
  readonly selection: readonly Cell[]
  /** Whether the press is the kind that takes cells away. */
  readonly erasing: boolean
  /** A cell and its repeats under symmetric painting. */
  images(cell: Cell): Cell[]
}

/** What a gesture would do if it ended now. */
export type Action =
  | { readonly type: 'mark'; readonly cells: readonly Cell[]; readonly state: CellState }
  | { readonly type: 'select'; readonly cells: readonly Cell[] }
  | { readonly type: 'move'; readonly cells: readonly Cell[]; readonly by: Cell }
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
  const unique = new Map(cells.flatMap(scene.images).map((cell) => [cellKey(cell), cell]))
  return { type: 'mark', cells: [...unique.values()], state: scene.erasing ? 'empty' : state }
}

function brush(scene: Scene, at: Point, state: CellState): Gesture {
  const { grid } = scene
  const cells = isOnCell(grid, at) ? [grid.cellAt(at)] : []
  let last = at
  return {
    extend(to, jump) {
      cells.push(...(jump ? [grid.cellAt(to)] : cellsAlong(grid, last, to)))
      last = to
    },
    action: () => marking(scene, cells.length > 0 ? cells : [grid.cellAt(at)], state),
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

/** The rectangle of a drag: from tile to tile, or for segments from corner to corner. */
function boxed(grid: Grid, from: Point, to: Point): Cell[] {
  if (distance(from, to) < 0.1) return [grid.cellAt(from)]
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
  span(at, (end) => marking(scene, boxed(scene.grid, at, end), 'required'))

export const fill: Tool = (scene, at) => {
  const { grid, puzzle } = scene
  const action = marking(scene, flood(grid, puzzle.board, grid.cellAt(at)), 'required')
  return span(at, () => action)
}

/** A drag from a selected cell moves the selection; any other selects a rectangle. */
export const select: Tool = ({ grid, puzzle, selection }, at) => {
  if (keySet(selection).has(cellKey(grid.cellAt(at)))) {
    return span(at, (end) => ({ type: 'move', cells: selection, by: snapOffset(grid, at, end) }))
  }
  const board = keySet(boardCells(puzzle.board))
  return span(at, (end) => ({
    type: 'select',
    cells: boxed(grid, at, end).filter((cell) => board.has(cellKey(cell))),
  }))
}

export const pullPin: Tool = ({ grid, puzzle }, at) =>
  span(at, (end) => {
    const pin = pinAt(puzzle, grid.cellAt(end))
    return { type: 'edit', cells: pin?.cells ?? [], change: (old) => unpin(old, pin ? [pin] : []) }
  })

/** The cells that an action leaves its mark on. */
export function affectedCells(action: Action): readonly Cell[] {
  if (action.type !== 'move') return action.cells
  return action.cells.map((cell) => slide(cell, action.by[0], action.by[1]))
}

export function perform(puzzle: Puzzle, action: Action): Puzzle {
  if (action.type === 'mark') return paintCells(puzzle, action.cells, action.state)
  if (action.type === 'move') return moveCells(puzzle, action.cells, action.by[0], action.by[1])
  if (action.type === 'call') action.run()
  return action.type === 'edit' ? action.change(puzzle) : puzzle
}
