import type { Bounds } from '../../cover/problem'
import { gcd } from '../../gcd'
import { cellPlace } from '../../puzzle/cell-place'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import type { Layout } from '../placements/layout'
import type { Remainder } from '../placements/remainder'
import type { Diagnosis } from './diagnosis'
import { type Pattern, patternsOf, type Shaded } from './patterns'

/** By kind: the different amounts that one piece can be worth. */
type Worths = readonly (readonly number[])[]

/** By kind. */
type Shapes = readonly (readonly (readonly Cell[])[])[]

const SAMPLED_EVERY = 7

/** A sum that lies from `min` to `max`, and differs from `base` by a multiple of `step`. */
interface Reach extends Bounds {
  readonly base: number
  readonly step: number
}

/** What all the pieces can add up to, when a copy of kind k is worth any one of `worths[k]`. */
function reachOf(worths: Worths, bounds: readonly Bounds[]): Reach {
  let [min, max, base, step] = [0, 0, 0, 0]
  worths.forEach((values, kind) => {
    const copies = bounds[kind]
    if (copies.max === 0) return
    const [least, most] = [Math.min(...values), Math.max(...values)]
    min += least * (least < 0 ? copies.max : copies.min)
    max += most * (most > 0 ? copies.max : copies.min)
    base += least * copies.min
    for (const value of values) step = gcd(step, copies.max > copies.min ? value : value - least)
  })
  return { min, max, base, step }
}

function meets({ min, max, base, step }: Reach, wanted: Bounds): boolean {
  const from = Math.max(min, wanted.min)
  const first = step === 0 ? from : base + Math.ceil((from - base) / step) * step
  return first <= Math.min(max, wanted.max)
}

/** "exactly 2", "1 or 3", "0 to 4". */
function choices(values: readonly number[]): string {
  const sorted = [...new Set(values)].sort((a, b) => a - b)
  const last = sorted[sorted.length - 1]
  if (sorted.length === 1) return `exactly ${last}`
  if (sorted.length > 2 && last - sorted[0] === sorted.length - 1) return `${sorted[0]} to ${last}`
  return `${sorted.slice(0, -1).join(', ')} or ${last}`
}

/** Why a sum within this reach cannot be what is wanted. */
function shortfall({ min, max, base, step }: Reach, wanted: Bounds): string {
  if (min === max) return formatCount(min)
  if (wanted.min > max) return `at most ${formatCount(max)}`
  if (wanted.max < min) return `at least ${formatCount(min)}`
  const below = base + Math.floor((wanted.min - base) / step) * step
  if (step === 2) return `an ${below % 2 === 0 ? 'even' : 'odd'} number`
  return `a number that goes in steps of ${step}, such as ${formatCount(below)} or ${formatCount(below + step)}`
}

/** Of the cells of one colour: `min` must be covered, and there are `max` in all. */
function cellsOfColour(layout: Layout, cells: readonly number[]): Bounds {
  return { min: cells.filter((cell) => !layout.isOptional[cell]).length, max: cells.length }
}

/** The argument from the shaded cells alone. `worths` has, by kind, how many a piece can cover. */
function byShaded(worths: Worths, bounds: readonly Bounds[], shaded: Bounds): string {
  const reach = reachOf(worths, bounds)
  const inUse = worths.filter((_, kind) => bounds[kind].max > 0)
  const copies = bounds.reduce((sum, { min }) => sum + min, 0)
  const isFixed = copies > 1 && bounds.every(({ min, max }) => min === max)
  const each =
    inUse.length === 1 || inUse.every((values) => choices(values) === choices(inUse[0]))
      ? `Wherever it lies, a piece covers ${choices(inUse.flat())} of them, so`
      : 'Count those that each piece can cover:'
  const together = isFixed ? `the ${formatCount(copies)} pieces` : 'together the pieces'
  const isMixed = shaded.min > 0 && shaded.min < shaded.max
  const required = isMixed ? `, of which ${formatCount(shaded.min)} must be covered` : ''
  return `That shades ${counted(shaded.max, 'cell')}${required}. ${each} ${together} cover ${shortfall(reach, shaded)}.`
}

/** The argument from how many more cells are shaded than not. It needs no count of the pieces. */
function byLead(reach: Reach, shaded: Bounds, plain: Bounds): string | undefined {
  const wanted = { min: shaded.min - plain.max, max: shaded.max - plain.min }
  if (meets(reach, wanted)) return undefined
  const board = `That gives ${counted(shaded.max, 'shaded cell')} and ${formatCount(plain.max)} unshaded`
  const optional = shaded.max - shaded.min + plain.max - plain.min
  const spare = optional > 0 ? `, with ${formatCount(optional)} optional` : ''
  return reach.min === 0 && reach.max === 0
    ? `${board}${spare}, but every piece covers as many of one as of the other.`
    : `${board}${spare}, but wherever the pieces lie, the shaded cells that they cover less the ` +
        `unshaded come to ${shortfall(reach, wanted)}.`
}

/**
 * Looks for a pattern whose shaded cells the pieces cannot cover in the number that the board has.
 * A piece is credited with every way of lying on the endless pattern, so this is a proof.
 */
export function colouringArgument(
  puzzle: Puzzle,
  layout: Layout,
  remainder: Remainder,
  bounds: readonly Bounds[],
): Diagnosis | undefined {
  const shapes = layout.kinds.map(({ orientations }) => [...orientations.values()])
  const sampled = shapes.map((all) => all.filter((_, i) => i % SAMPLED_EVERY === 0))
  for (const pattern of patternsOf(layout.grid, puzzle.turned)) {
    // Pieces that can meet a pattern with some of their shapes can do so with all, and most can.
    const argue = (each: Shapes): Diagnosis | undefined =>
      argumentFrom(pattern, each, puzzle, layout, remainder, bounds)
    const diagnosis = argue(sampled) && argue(shapes)
    if (diagnosis) return diagnosis
  }
  return undefined
}

function argumentFrom(
  { words, isHalf, shadings }: Pattern,
  shapes: Shapes,
  puzzle: Puzzle,
  layout: Layout,
  remainder: Remainder,
  bounds: readonly Bounds[],
): Diagnosis | undefined {
  const worths = shapes.map((own) => worthsOf(own, shadings))
  const leads = worths.map((values, kind) => values.map((n) => 2 * n - layout.kinds[kind].size))
  const isEven = leads.every((values, kind) => bounds[kind].max === 0 || String(values) === '0')
  const [reach, leadReach] = [worths, leads].map((each) => reachOf(each, bounds))
  const all = cellsOfColour(layout, remainder.cells)
  for (const shading of shadings) {
    const cells = remainder.cells.filter((cell) => shading(layout.cells[cell]))
    const shaded = cellsOfColour(layout, cells)
    const plain = { min: all.min - shaded.min, max: all.max - shaded.max }
    const counting = meets(reach, shaded) ? undefined : byShaded(worths, bounds, shaded)
    const comparing = isHalf ? byLead(leadReach, shaded, plain) : undefined
    const why = isEven ? (comparing ?? counting) : (counting ?? comparing)
    if (!why) continue
    const start =
      cells.length > 0 ? `, starting at ${cellPlace(puzzle, layout.cells[cells[0]])}` : ''
    const pins = layout.pins.length > 0 ? ', and leave out the pinned cells' : ''
    return {
      cause: 'colouring',
      message: `A colouring argument rules it out. Shade ${words}${start}${pins}. ${why}`,
      cells: cells.map((cell) => layout.cells[cell]),
    }
  }
  return undefined
}

/** How many shaded cells a piece can cover, when it may lie in any of these ways. */
function worthsOf(shapes: Iterable<readonly Cell[]>, shadings: readonly Shaded[]): number[] {
  const worths = new Set<number>()
  for (const cells of shapes) {
    for (const shading of shadings) {
      let shaded = 0
      for (let i = 0; i < cells.length; i++) if (shading(cells[i])) shaded++
      worths.add(shaded)
    }
  }
  return [...worths]
}
