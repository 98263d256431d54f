import type { Bounds, CoverProblem } from '../../cover/problem'
import { checkLimit, LIMITS } from '../../limits'
import type { Layout } from './layout'
import { areaOf, type LeftOpen, type Remainder, remainderOf, tightBounds } from './remainder'
import { weightingOf } from './weighting'

/**
 * A puzzle as an exact cover problem with the same number of solutions.
 *
 * The items are the cells that no pin covers, then the kinds whose count does not follow from the
 * area, then the points that sticks claim. The options are the placements, in order, then the *holes*:
 * an optional cell is usually a primary item with an option that leaves it empty, because the search
 * can then branch on the cell, and can count how many holes area allows.
 */
export interface Formulation {
  readonly problem: CoverProblem
  readonly remainder: Remainder
  /** The placement of each option. Options past the end of this list are holes. */
  readonly placements: Int32Array
  /** The cell that each hole leaves empty. */
  readonly holes: readonly number[]
  /** The inverses of `placements` and `holes`, with -1 where there is no such option. */
  readonly optionOfPlacement: Int32Array
  readonly optionOfHole: Int32Array
  /** -1 for a cell under a pin. */
  readonly itemOfCell: Int32Array
  /** -1 for a kind that needs none. */
  readonly itemOfKind: readonly number[]
  /** The item that counts holes, or -1. */
  readonly holeItem: number
  readonly firstPointItem: number
  /** Copies still to place, by kind. */
  readonly bounds: readonly Bounds[]
}

const ONCE: Bounds = { min: 1, max: 1 }

/** For each number below `size`: its position in the list, counted from `first`, or -1. */
function positionsOf(list: ArrayLike<number>, size: number, first = 0): Int32Array {
  const positions = new Int32Array(size).fill(-1)
  for (let i = 0; i < list.length; i++) positions[list[i]] = first + i
  return positions
}

/** Where there is plainly no solution: a problem with one item and no option. */
function unsolvable(layout: Layout, remainder: Remainder): Formulation {
  return {
    problem: { bounds: [ONCE], itemCount: 1, starts: new Int32Array(1), entries: new Int32Array() },
    remainder,
    placements: new Int32Array(),
    holes: [],
    optionOfPlacement: positionsOf([], layout.placementCount),
    optionOfHole: positionsOf([], layout.cells.length),
    itemOfCell: new Int32Array(layout.cells.length).fill(-1),
    itemOfKind: layout.kinds.map(() => -1),
    holeItem: -1,
    firstPointItem: 1,
    bounds: remainder.bounds,
  }
}

/** Whether `formulate` takes this layout. If not, only the beam search does. */
export function fitsFullSearch({ placementCount, entries }: Layout): boolean {
  return placementCount <= LIMITS.placements && entries.length <= LIMITS.placementCells
}

interface Settings {
  /** Only solutions that cover at least this many cells count. */
  readonly leastCovered?: number
  /** Whether to leave out the options that a weighting argument rules out. */
  readonly prunes?: boolean
  /** For a caller that will cover some cells with options of its own. It does not go with `prunes`. */
  readonly open?: LeftOpen
}

export function formulate(
  layout: Layout,
  { leastCovered = 0, prunes, open }: Settings = {},
): Formulation {
  const scope = 'for a full search; only a few solutions can be looked for'
  checkLimit(layout.placementCount, LIMITS.placements, 'placements', scope)
  checkLimit(layout.entries.length, LIMITS.placementCells, 'cells in all placements', scope)
  const remainder = remainderOf(layout, leastCovered, open)
  const { cells, room, required } = remainder
  if (remainder.clash || remainder.bounds.some(({ max }) => max < 0) || !layout.cells.length) {
    return unsolvable(layout, remainder)
  }
  const bounds = tightBounds(layout, remainder)
  const area = areaOf(layout, bounds)
  if (leastCovered > 0 && area.max < required) return unsolvable(layout, remainder)
  const optional = cells.filter((cell) => layout.isOptional[cell])
  const mostHoles = Math.min(optional.length, room - Math.max(area.min, required))
  // Gaps make a search long, unless a weighting shows where they cannot be.
  const weighting = prunes && mostHoles > 0 ? weightingOf(layout, remainder) : undefined
  const placements = remainder.placements.filter(
    (p) => bounds[layout.kindOf[p]].max > 0 && (!weighting || weighting.mayPlace(p)),
  )

  // With a few unique pieces on a wide open board, branching on cells would only lengthen the paths.
  const sparse =
    bounds.every(({ min, max }) => min === max && max <= 1) && mostHoles > cells.length / 2
  const spare = sparse || mostHoles <= 0 ? [] : optional
  const holes = spare.filter((cell) => !weighting || weighting.mayLeave(cell))

  const primary: Bounds[] = []
  const itemOfCell = new Int32Array(layout.cells.length).fill(-1)
  for (const cell of cells) {
    if (!sparse || !layout.isOptional[cell]) itemOfCell[cell] = primary.push(ONCE) - 1
  }
  const itemOfKind = bounds.map(({ min, max }, kind) => {
    const { size } = layout.kinds[kind]
    const cannotExceed = (max + 1) * size > room
    const cannotFallShort = min === 0 || area.max - (max - min + 1) * size < required
    const followsFromArea = !sparse && cannotExceed && cannotFallShort
    return max === 0 || followsFromArea ? -1 : primary.push({ min, max }) - 1
  })
  // Where the pieces exceed the board there are no holes, so asking for one ends the search at once.
  const holeBounds = mostHoles < 0 ? ONCE : { min: 0, max: mostHoles }
  const holeItem = mostHoles < spare.length ? primary.push(holeBounds) - 1 : -1
  let firstPointItem = primary.length
  if (sparse) for (const cell of optional) itemOfCell[cell] = firstPointItem++

  const starts = new Int32Array(placements.length + holes.length + 1)
  let capacity = layout.entries.length + placements.length + 2 * holes.length
  if (remainder.points.size > 0)
    for (const p of placements) capacity += remainder.claimsOf(p).length
  const entries = new Int32Array(capacity)
  let end = 0
  for (let option = 0; option < placements.length; option++) {
    const p = placements[option]
    for (let k = layout.starts[p]; k < layout.starts[p + 1]; k++) {
      entries[end++] = itemOfCell[layout.entries[k]]
    }
    if (itemOfKind[layout.kindOf[p]] >= 0) entries[end++] = itemOfKind[layout.kindOf[p]]
    for (const point of remainder.claimsOf(p)) entries[end++] = firstPointItem + point
    starts[option + 1] = end
  }
  holes.forEach((cell, hole) => {
    entries[end++] = itemOfCell[cell]
    if (holeItem >= 0) entries[end++] = holeItem
    starts[placements.length + hole + 1] = end
  })

  const itemCount = firstPointItem + remainder.points.size
  const problem = { bounds: primary, itemCount, starts, entries: entries.subarray(0, end) }
  return {
    problem,
    remainder,
    placements,
    holes,
    optionOfPlacement: positionsOf(placements, layout.placementCount),
    optionOfHole: positionsOf(holes, layout.cells.length, placements.length),
    itemOfCell,
    itemOfKind,
    holeItem,
    firstPointItem,
    bounds,
  }
}
