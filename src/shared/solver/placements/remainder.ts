import type { Bounds } from '../../cover/problem'
import { gcd } from '../../gcd'
import { remembered } from '../../once-per'
import { cellKey, slide } from '../../puzzle/grids/cells'
import type { Layout } from './layout'

/** What is left of a puzzle once its pins are down. */
export interface Remainder {
  /** Two pins, by their position in `placed`, that overlap or cross. */
  readonly clash?: readonly [number, number]
  /** The cells that no pin covers. */
  readonly cells: readonly number[]
  /** How many of those can be covered: all, unless some are to be left open. */
  readonly room: number
  /** How many of those must be covered: the required ones, or more for a fullest packing. */
  readonly required: number
  /** Copies still to place, by kind. `max` is negative where too many are pinned. */
  readonly bounds: readonly Bounds[]
  /** The placements that are still possible. */
  readonly placements: Int32Array
  /** The lattice points that a placement claims, numbered from 0 up to `points.size`. */
  claimsOf(placement: number): readonly number[]
  readonly points: ReadonlyMap<string, number>
}

/** How many cells of each sort are to be left open, where it is not yet said which. */
export interface LeftOpen {
  readonly required: number
  readonly optional: number
}

const NONE_OPEN: LeftOpen = { required: 0, optional: 0 }
const NO_CLAIMS: readonly number[] = []

/** With `leastCovered`, only solutions that cover so many cells, pins included, are wanted. */
export function remainderOf(layout: Layout, leastCovered = 0, open = NONE_OPEN): Remainder {
  const { starts, entries, kindOf, pins } = layout
  const points = new Map<string, number>()
  const shapeClaims = layout.shapes.map(({ cells }) => layout.grid.claims(cells))
  const claimsOf = (placement: number): readonly number[] => {
    const claims = shapeClaims[layout.shapeOf[placement]]
    if (claims.length === 0) return NO_CLAIMS
    const [x, y] = layout.cells[entries[starts[placement]]]
    return claims.map((point) => remembered(points, cellKey(slide(point, x, y)), () => points.size))
  }

  let clash: [number, number] | undefined
  const pinOnCell = new Int32Array(layout.cells.length).fill(-1)
  const pinOnPoint = new Map<number, number>()
  const pinned = layout.kinds.map(() => 0)
  pins.forEach((placement, pin) => {
    pinned[kindOf[placement]]++
    for (const cell of layout.cellsOf(placement)) {
      if (pinOnCell[cell] >= 0) clash ??= [pinOnCell[cell], pin]
      pinOnCell[cell] = pin
    }
    for (const point of claimsOf(placement)) {
      const other = pinOnPoint.get(point)
      if (other !== undefined) clash ??= [other, pin]
      pinOnPoint.set(point, pin)
    }
  })
  const bounds = layout.kinds.map(({ min, max }, kind) => ({
    min: Math.max(0, min - pinned[kind]),
    max: max - pinned[kind],
  }))

  const possible = new Int32Array(layout.placementCount)
  let count = 0
  for (let p = 0; p < possible.length; p++) {
    let free = bounds[kindOf[p]].max > 0
    for (let k = starts[p]; k < starts[p + 1]; k++) free &&= pinOnCell[entries[k]] < 0
    for (const point of claimsOf(p)) free &&= !pinOnPoint.has(point)
    if (free) possible[count++] = p
  }
  const placements = possible.subarray(0, count)
  const cells = layout.cells.map((_, cell) => cell).filter((cell) => pinOnCell[cell] < 0)
  const pinnedArea = layout.cells.length - cells.length
  const wanted = leastCovered > 0 ? roundedUp(layout, bounds, leastCovered - pinnedArea) : 0
  const required = Math.max(
    wanted,
    cells.filter((cell) => !layout.isOptional[cell]).length - open.required,
  )
  const room = cells.length - open.required - open.optional
  return { clash, cells, room, required, bounds, placements, claimsOf, points }
}

/** Rounds an area up to one that the pieces can cover: with any number of tetrominoes, 10 becomes 12. */
function roundedUp(layout: Layout, bounds: readonly Bounds[], area: number): number {
  const step = bounds.reduce(
    (all, { min, max }, kind) => (max > min ? gcd(all, layout.kinds[kind].size) : all),
    0,
  )
  const least = areaOf(layout, bounds).min
  return step === 0 ? area : least + step * Math.ceil((area - least) / step)
}

/** The least and the most cells that pieces within these bounds cover. */
export function areaOf(layout: Layout, bounds: readonly Bounds[]): Bounds {
  const sum = (end: keyof Bounds): number =>
    bounds.reduce((area, range, kind) => area + range[end] * layout.kinds[kind].size, 0)
  return { min: sum('min'), max: sum('max') }
}

/**
 * The bounds that area alone forces on each kind: all finite, and no wider than those given. If the
 * areas cannot agree at all, each `max` is only cut to what the board could hold.
 */
export function tightBounds(layout: Layout, { bounds, room, required }: Remainder): Bounds[] {
  const finite = bounds.map(({ min, max }, kind) => ({
    min,
    max: Math.max(min, Math.min(max, Math.floor(room / layout.kinds[kind].size))),
  }))
  const area = areaOf(layout, finite)
  const tight = finite.map(({ min, max }, kind) => {
    const { size } = layout.kinds[kind]
    return {
      min: Math.max(min, max - Math.floor((area.max - required) / size)),
      max: Math.min(max, min + Math.floor((room - area.min) / size)),
    }
  })
  return tight.every(({ min, max }) => min <= max) ? tight : finite
}
