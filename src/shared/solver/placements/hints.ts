// What geometry can tell the engines, in the cover problem's own terms.

import type { CoverSymmetry } from '../../cover/branches'
import type { Trap } from '../../cover/kernel/pruning'
import { isExact, optionCount } from '../../cover/problem'
import { regions } from '../../puzzle/grids/cells'
import type { Formulation } from './formulation'
import type { Layout, LayoutSymmetry } from './layout'

/** Watching for pockets of up to four cells too saves only one node in twenty. */
const LARGEST_POCKET = 2

/** Pockets of empty cells that are walled in, and too small for any piece. */
export function pocketTraps(layout: Layout, formulation: Formulation): Trap[] {
  const { itemOfCell, bounds, optionOfHole } = formulation
  const parts = layout.kinds.flatMap(({ orientations }, kind) =>
    bounds[kind].max > 0 ? regions(layout.grid, [...orientations.values()][0]) : [],
  )
  const smallest = parts.reduce((least, part) => Math.min(least, part.length), Infinity)
  const around = (cell: number): readonly number[] =>
    layout.neighbours[cell].filter((next) => itemOfCell[next] >= 0)
  const mustCover = (cell: number): boolean =>
    isExact(formulation.problem, itemOfCell[cell]) && optionOfHole[cell] < 0

  const traps: Trap[] = []
  for (const cell of formulation.remainder.cells) {
    if (itemOfCell[cell] < 0) continue
    const pairs = around(cell)
      .filter((next) => next > cell)
      .map((next) => [cell, next])
    for (const pocket of [[cell], ...pairs]) {
      if (pocket.length >= smallest || pocket.length > LARGEST_POCKET || !pocket.some(mustCover))
        continue
      const walls = new Set(pocket.flatMap(around).filter((next) => !pocket.includes(next)))
      traps.push([
        ...pocket.map((each) => itemOfCell[each]),
        ...[...walls].map((wall) => ~itemOfCell[wall]),
      ])
    }
  }
  return traps
}

/** A board symmetry as one of the cover problem, if it maps every solution to a solution. */
export function coverSymmetry(
  layout: Layout,
  formulation: Formulation,
  { cellImage, placementImage }: LayoutSymmetry,
): CoverSymmetry | undefined {
  const { problem, placements, holes, itemOfCell, itemOfKind, bounds } = formulation
  const pins = new Set(layout.pins)
  if (layout.pins.some((pin) => !pins.has(placementImage[pin]))) return undefined

  const { optionOfPlacement: optionOf, optionOfHole } = formulation
  const options = new Int32Array(optionCount(problem))
  const kindImage = new Int32Array(layout.kinds.length).fill(-1)
  const kindSource = kindImage.slice()
  for (let option = 0; option < placements.length; option++) {
    const image = placementImage[placements[option]]
    if (image < 0 || optionOf[image] < 0) return undefined
    options[option] = optionOf[image]
    const [from, to] = [layout.kindOf[placements[option]], layout.kindOf[image]]
    if (kindImage[from] === to) continue
    if (kindImage[from] >= 0 || kindSource[to] >= 0) return undefined
    if (bounds[from].min !== bounds[to].min || bounds[from].max !== bounds[to].max) return undefined
    kindImage[from] = to
    kindSource[to] = from
  }
  for (const cell of holes) options[optionOfHole[cell]] = optionOfHole[cellImage[cell]]

  const items = Int32Array.from(problem.bounds, (_, item) => item)
  itemOfCell.forEach((item, cell) => {
    if (item >= 0 && item < items.length) items[item] = itemOfCell[cellImage[cell]]
  })
  itemOfKind.forEach((item, kind) => {
    if (item >= 0 && kindImage[kind] >= 0) items[item] = itemOfKind[kindImage[kind]]
  })
  return { items, options }
}

/** Whether it is plain that a symmetry's image of a solution is never a solution. */
export function neverLegal(
  layout: Layout,
  { remainder, bounds }: Formulation,
  { placementImage }: LayoutSymmetry,
): boolean {
  const possible = new Set([...layout.pins, ...remainder.placements])
  if (layout.pins.some((pin) => !possible.has(placementImage[pin]))) return true
  const survives = new Uint8Array(layout.kinds.length)
  for (const p of remainder.placements)
    if (possible.has(placementImage[p])) survives[layout.kindOf[p]] = 1
  return bounds.some(({ min }, kind) => min > 0 && !survives[kind])
}
