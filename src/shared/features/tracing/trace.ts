// A *trace* is the cells of one piece that lies on a real board, as the user marks them. It takes
// one stroke, or several: a solid piece needs one in each of its layers.

import { pinAt, pinPiece, unpin } from '../../puzzle/edits/pins'
import { cellKey, keySet, layerOf } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { isOnBoard } from '../../puzzle/rules'
import { counted } from '../../wording'
import { waysToCover, whyNoPiece } from './free-pieces'

export interface Trace {
  /** With the pins that the strokes so far have added or lifted. */
  readonly puzzle: Puzzle
  /** Marked, and waiting for the rest of their piece. */
  readonly cells: readonly Cell[]
  /** Why the last stroke changed nothing. */
  readonly refusal?: string
}

function without(cells: readonly Cell[], others: readonly Cell[]): Cell[] {
  const keys = keySet(others)
  return cells.filter((cell) => !keys.has(cellKey(cell)))
}

const exactly = (ways: readonly PlacedPiece[], cells: readonly Cell[]): PlacedPiece | undefined =>
  ways.find((way) => way.cells.length === cells.length)

/** The free piece that lies on just these cells, if there is one. */
export function tracedPiece(puzzle: Puzzle, cells: readonly Cell[]): PlacedPiece | undefined {
  return cells.length > 0 ? exactly(waysToCover(puzzle, cells), cells) : undefined
}

/**
 * Whether a trace that is one piece may be meant as the start of a larger: when it is made click by
 * click, or when the rest would lie in other layers, where the stroke could not go.
 */
function mayGoOn(
  puzzle: Puzzle,
  ways: readonly PlacedPiece[],
  cells: readonly Cell[],
  stroke: readonly Cell[],
): boolean {
  const grid = gridNamed(puzzle.grid)
  const isByClicks = stroke.length === 1 && cells.length > 1
  const isElsewhere = (cell: Cell): boolean => layerOf(grid, cell) !== layerOf(grid, stroke[0])
  return ways.some((way) => {
    const rest = without(way.cells, cells)
    return rest.length > 0 && (isByClicks || rest.every(isElsewhere))
  })
}

/**
 * A tangram's large triangle has 16 cells, too many to touch one by one. So where cells are parts of
 * a unit, half of a piece will do, if no other as small covers those cells.
 */
function roughly(
  puzzle: Puzzle,
  ways: readonly PlacedPiece[],
  cells: readonly Cell[],
): PlacedPiece | undefined {
  if (!gridNamed(puzzle.grid).units) return undefined
  const [best, next] = [...ways].sort((a, b) => a.cells.length - b.cells.length)
  const isClear = best && best.cells.length !== next?.cells.length
  return isClear && 2 * cells.length >= best.cells.length ? best : undefined
}

/** `stroke` has only empty cells of the board. */
function extend({ puzzle, cells: before }: Trace, stroke: readonly Cell[]): Trace | string {
  const cells = [...before, ...without(stroke, before)]
  const ways = waysToCover(puzzle, cells)
  const piece = exactly(ways, cells) ?? roughly(puzzle, ways, cells)
  if (piece && !mayGoOn(puzzle, ways, cells, stroke))
    return { puzzle: pinPiece(puzzle, piece), cells: [] }
  if (ways.length > 0) return { puzzle, cells }
  if (before.length === 0) return whyNoPiece(puzzle, cells)

  // The stroke does not go on with the earlier cells. They were a whole piece, or are given up.
  const earlier = without(stroke, before).length === stroke.length && tracedPiece(puzzle, before)
  if (earlier) return extend({ puzzle: pinPiece(puzzle, earlier), cells: [] }, stroke)
  const near = before.flatMap(gridNamed(puzzle.grid).neighbours)
  const isApart = without(stroke, near).length === stroke.length
  if (isApart || tracedPiece(puzzle, stroke)) return extend({ puzzle, cells: [] }, stroke)
  return whyNoPiece(puzzle, cells)
}

/** Lifts the pins and unmarks the cells that the stroke touches. */
export function rubOut({ puzzle, cells }: Trace, stroke: readonly Cell[]): Trace {
  const pins = stroke.flatMap((cell) => pinAt(puzzle, cell) ?? [])
  return { puzzle: unpin(puzzle, pins), cells: without(cells, stroke) }
}

/** A click on a pin or a marked cell takes it away. A drag out of a pin makes a larger piece of it. */
export function addStroke(trace: Trace, drawn: readonly Cell[]): Trace {
  const { puzzle, cells } = trace
  const stroke = drawn.filter((cell) => isOnBoard(puzzle, cell))
  if (stroke.length === 0) return { puzzle, cells, refusal: 'Trace a piece on the board’s cells.' }
  const empty = stroke.filter((cell) => !pinAt(puzzle, cell))
  const isClick = stroke.length === 1
  if (isClick && without(empty, cells).length === 0) return rubOut(trace, stroke)
  if (empty.length === 0) {
    return { puzzle, cells, refusal: 'A piece lies there already. Click it to lift it.' }
  }
  const from = pinAt(puzzle, stroke[0])
  const next = extend(from ? { puzzle: unpin(puzzle, [from]), cells: from.cells } : trace, empty)
  return typeof next === 'string' ? { puzzle, cells, refusal: next } : next
}

/** What to say of the cells that wait, and the piece that they are, or can only be part of. */
export function adviceOn({ puzzle, cells }: Trace): { sentence: string; offer?: PlacedPiece } {
  const ways = waysToCover(puzzle, cells)
  const where = gridNamed(puzzle.grid).isSolid ? ', in any layer' : ''
  const piece = exactly(ways, cells)
  if (piece) {
    const sentence = `That is piece ${piece.piece}, or part of a larger one. Pin it, or trace the rest${where}.`
    return { sentence, offer: piece }
  }
  const [marked, one] = [counted(cells.length, 'cell'), ways.length === 1 ? ways[0] : undefined]
  const whose = one ? `piece ${one.piece}` : 'a piece'
  return {
    sentence: `${marked} of ${whose} so far. Trace the rest${where}, or press Esc.`,
    offer: one,
  }
}
