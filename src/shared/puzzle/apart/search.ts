// Takes a packing of polycubes apart. A *move* slides any group of pieces, any distance along one
// axis, through no other piece. Positions are searched breadth first until some group can slide clear,
// and then each part is taken apart by itself. The *level* is the number of moves up to and including
// the first that takes a group clear.
//
// The first way to part the pieces is as good as any other. Moves can be undone, and a move stays legal
// when pieces are taken away. So if the whole can be taken apart at all, any part of it can, from any
// position: undo the moves so far, then follow the whole's moves, ignoring the pieces that are gone.
// One locked part therefore proves that the whole is locked, and the search never has to go back.

import { AXES, type Axis, type Block } from './block'
import { GapTable } from './gap-table'
import { Groups, SLIDES } from './groups'
import { Positions } from './positions'
import { MOST_STEPS, OutOfWork, Work } from './work'

/** How some pieces come apart. A single piece has no parts, and an empty path. */
export interface Parting {
  readonly pieces: readonly number[]
  /** The positions from the first to the one in which they part, a move from each to the next. */
  readonly path: readonly Int32Array[]
  readonly axis: Axis
  /** In an order in which they can leave up the axis. */
  readonly parts: readonly Parting[]
}

/** Of axes that give as many parts, the upright one is the easiest to work along on a table. */
const AXES_BY_EASE = [2, 0, 1] as const

/** A shortest path to a position in which the pieces can part. It leaves the table in that position. */
function pathToParting(table: GapTable, pieces: readonly number[]): Int32Array[] | undefined {
  const groups = new Groups(table, pieces)
  const canPart = (): boolean => AXES.some((axis) => groups.canPart(axis))
  const next = table.positionOf(pieces)
  if (canPart()) return [next]
  const positions = new Positions(next.length, table.work)
  positions.add(next, 0)
  for (let parent = 0; parent < positions.count; parent++) {
    const position = positions.at(parent)
    const firstNew = positions.count
    table.moveTo(pieces, position)
    for (const axis of AXES) {
      groups.forEach(axis, (sides, reach) => {
        // The first piece is held still, so that a position has only one form.
        const step = sides[0] === SLIDES ? -1 : 1
        next.set(position)
        for (let distance = 1; distance <= reach; distance++) {
          for (let i = 1; i < sides.length; i++)
            if (sides[i] !== sides[0]) next[3 * i + axis] += step
          positions.add(next, parent)
        }
      })
    }
    for (let number = firstNew; number < positions.count; number++) {
      table.moveTo(pieces, positions.at(number))
      if (canPart()) return positions.pathTo(number).map((each) => each.slice())
    }
  }
  return undefined
}

function part(table: GapTable, pieces: readonly number[]): Parting | undefined {
  if (pieces.length < 2) return { pieces, path: [], axis: 0, parts: [] }
  const path = pathToParting(table, pieces)
  if (!path) return undefined
  const groups = new Groups(table, pieces)
  let best: { axis: Axis; groups: number[][] } = { axis: 0, groups: [] }
  for (const axis of AXES_BY_EASE) {
    if (best.groups.length === pieces.length) break
    const found = groups.parts(axis)
    if (found.length > best.groups.length) best = { axis, groups: found }
  }
  const parts: Parting[] = []
  for (const group of best.groups) {
    const parting = part(table, group)
    if (!parting) return undefined
    parts.push(parting)
  }
  return { pieces, path, axis: best.axis, parts }
}

/** `unknown` means that the search was given up after `mostSteps`. */
export function partingOf(
  blocks: readonly Block[],
  mostSteps = MOST_STEPS,
): Parting | 'locked' | 'unknown' {
  try {
    return part(new GapTable(blocks, new Work(mostSteps)), [...blocks.keys()]) ?? 'locked'
  } catch (error) {
    if (error instanceof OutOfWork) return 'unknown'
    throw error
  }
}

/** 0 for pieces that are locked, and for a single piece, which needs no move. Null if unknown. */
export function levelOfParting(parting: ReturnType<typeof partingOf>): number | null {
  return parting === 'unknown' ? null : parting === 'locked' ? 0 : parting.path.length
}
