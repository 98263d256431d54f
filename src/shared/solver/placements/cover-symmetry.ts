import type { CoverSymmetry } from '../../cover/branches'
import { optionCount } from '../../cover/problem'
import type { Formulation } from './formulation'
import type { Layout, LayoutSymmetry } from './layout'

/** How a board symmetry permutes items and options. Undefined if an image may be no solution. */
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
