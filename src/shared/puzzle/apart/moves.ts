// The moves that take a solution apart, as plain data. Replayed in order from the solution, with every
// piece in the scene, they never pass one piece through another, and they end with the pieces spread out.

import type { Cell } from '../grids/grid'
import { AXES, type Axis, type Block, blockOf, type Box } from './block'
import { levelOfParting, type Parting, partingOf } from './search'

export interface Move {
  /** A move that `parts` takes its pieces clear of the rest. In an assembly it `joins` them instead. */
  readonly type: 'slides' | 'parts' | 'joins'
  /** The pieces that slide, by their places in the solution. */
  readonly pieces: readonly number[]
  /** The pieces that they slide against. All others are lying apart. */
  readonly rest: readonly number[]
  readonly axis: Axis
  /** In cells, and negative for a move down the axis. */
  readonly distance: number
}

export interface Disassembly {
  readonly outcome: 'apart' | 'locked' | 'unknown'
  /** The number of the first move that parts. 0 if there is none, and null if unknown. */
  readonly level: number | null
  /** Empty unless the pieces come apart. Each separation takes the fewest moves after the one before. */
  readonly moves: readonly Move[]
}

/** How far a piece is from its place in the solution, along x, y and z. */
export type Shift = readonly number[]

/** The empty cells between parts that lie apart. */
const SPACING = 1

function shifted(shifts: readonly Shift[], { pieces, axis, distance }: Move): Shift[] {
  const after = [...shifts]
  for (const piece of pieces) {
    after[piece] = AXES.map((each) => shifts[piece][each] + (each === axis ? distance : 0))
  }
  return after
}

/** Where each of so many pieces is after some moves. For a step, give the moves up to that step. */
export function shiftsAfter(pieceCount: number, moves: readonly Move[]): Shift[] {
  return moves.reduce(shifted, new Array<Shift>(pieceCount).fill([0, 0, 0]))
}

/** The moves that build the solution, starting from where the given ones leave the pieces. */
export function assemblyOf(moves: readonly Move[]): Move[] {
  const opposite = { slides: 'slides', parts: 'joins', joins: 'parts' } as const
  return moves
    .map((move) => ({ ...move, type: opposite[move.type], distance: -move.distance }))
    .reverse()
}

function boxAround(boxes: readonly Box[]): Box {
  return {
    low: AXES.map((axis) => Math.min(...boxes.map(({ low }) => low[axis]))),
    high: AXES.map((axis) => Math.max(...boxes.map(({ high }) => high[axis]))),
  }
}

function shiftedBox({ low, high }: Box, shift: Shift): Box {
  return {
    low: AXES.map((axis) => low[axis] + shift[axis]),
    high: AXES.map((axis) => high[axis] + shift[axis]),
  }
}

/** The move from one position to the next. Of its two sides, the one with fewer pieces slides. */
function moveBetween(all: readonly number[], before: Int32Array, after: Int32Array): Move {
  const at = after.findIndex((value, i) => value !== before[i])
  const [axis, distance] = [AXES[at % 3], after[at] - before[at]]
  const hasMoved = (i: number): boolean => after[3 * i + axis] !== before[3 * i + axis]
  const [moved, held] = [all.filter((_, i) => hasMoved(i)), all.filter((_, i) => !hasMoved(i))]
  return moved.length <= held.length
    ? { type: 'slides', pieces: moved, rest: held, axis, distance }
    : { type: 'slides', pieces: held, rest: moved, axis, distance: -distance }
}

/** A parting's moves, and the room that they need. */
function stage(
  { pieces, path, axis, parts }: Parting,
  blocks: readonly Block[],
  start: readonly Shift[],
): { moves: Move[]; room: Box } {
  let shifts = start
  const boxNow = (): Box => boxAround(pieces.map((each) => shiftedBox(blocks[each], shifts[each])))
  let room = boxNow()
  const moves = path.slice(1).map((after, i) => moveBetween(pieces, path[i], after))
  for (const move of moves) {
    shifts = shifted(shifts, move)
    room = boxAround([room, boxNow()])
  }
  if (parts.length === 0) return { moves, room }

  // The largest part stays. Those before it leave up the axis, and those after it down. The first to
  // leave goes farthest, and each goes far enough to have room for its own moves.
  const staged = parts.map((part) => stage(part, blocks, shifts))
  const sizes = parts.map((part) => part.pieces.length)
  const stays = sizes.lastIndexOf(Math.max(...sizes))
  room = boxAround([room, staged[stays].room])
  const distances = parts.map(() => 0)
  const places = [...parts.keys()]
  const leaving = [...places.slice(0, stays), ...places.slice(stays + 1).reverse()]
  for (const place of [...leaving].reverse()) {
    const own = staged[place].room
    distances[place] =
      place < stays
        ? room.high[axis] + 1 + SPACING - own.low[axis]
        : room.low[axis] - 1 - SPACING - own.high[axis]
    const shift = AXES.map((each) => (each === axis ? distances[place] : 0))
    room = boxAround([room, shiftedBox(own, shift)])
  }
  let rest = pieces
  for (const place of leaving) {
    const group = parts[place].pieces
    rest = rest.filter((each) => !group.includes(each))
    moves.push({ type: 'parts', pieces: group, rest, axis, distance: distances[place] })
  }
  return { moves: moves.concat(...staged.map((each) => each.moves)), room }
}

/** `pieces` are the cubes of each piece in a solution. This can take seconds, so call it on a worker. */
export function takeApart(pieces: readonly (readonly Cell[])[], mostSteps?: number): Disassembly {
  const blocks = pieces.map(blockOf)
  const parting = partingOf(blocks, mostSteps)
  const level = levelOfParting(parting)
  if (typeof parting === 'string') return { outcome: parting, level, moves: [] }
  const { moves } = stage(parting, blocks, shiftsAfter(pieces.length, []))
  return { outcome: 'apart', level, moves }
}
