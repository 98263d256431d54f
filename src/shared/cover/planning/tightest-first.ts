// An order for the scan engine that needs no geometry. It does on average what the shortest-item rule
// does at each node: it takes next the item that is expected to have the fewest options left. In a
// box that leads from the restricted piece through the corners and edges to the middle, and the tree
// is a third of the size that the best order of layers gives.

import { remembered } from '../../once-per'
import { allowedOptions, type Branch } from '../branches'
import type { Method } from '../engines'
import { type CoverProblem, isExact, itemsOf, optionsByItem } from '../problem'

interface Recipe {
  /** Neighbouring items are often covered together, so the chance that all are open is above their product. */
  readonly power: number
  /** How far an item that is likely to be open is preferred. */
  readonly preference: number
}

/** No one recipe is best for all of the boxes and pyramids that were tried. The first is the steadiest. */
const RECIPES: readonly Recipe[] = [
  { power: 1, preference: 0 },
  { power: 0.6, preference: 0.3 },
  { power: 1, preference: 0.3 },
  { power: 0.6, preference: 0 },
]
/** An item's chance to be open falls no lower before its turn. */
const LEAST_CHANCE = 0.02
/** An order costs about items × entries. */
const MOST_WORK = 2e7

function tightestFirst(
  problem: CoverProblem,
  { keep }: Branch,
  { power, preference }: Recipe,
): number[] {
  const { starts, entries, itemCount } = problem
  const optionsOf = optionsByItem(problem)
  const isLive = allowedOptions(problem, keep)
  /** By item: the chance that it is still open, and that chance to the recipe's power. */
  const [open, factors] = [1, 1].map((one) => new Float64Array(itemCount).fill(one))
  /** By option: the chance that it fits. By item: the sum of that over its options. */
  const [fits, lengths] = [new Float64Array(isLive.length), new Float64Array(itemCount)]
  const weighOptions = (): void => {
    lengths.fill(0)
    for (let option = 0; option < isLive.length; option++) {
      let chance = isLive[option]
      const [start, end] = [starts[option], chance ? starts[option + 1] : 0]
      for (let k = start; k < end; k++) chance *= factors[entries[k]]
      for (let k = start; k < end; k++) lengths[entries[k]] += chance
      fits[option] = chance
    }
  }
  const costOf = (item: number): number => lengths[item] / open[item] ** (power + preference)

  const left = new Set([...problem.bounds.keys()].filter((item) => isExact(problem, item)))
  const order: number[] = []
  while (left.size > 0) {
    weighOptions()
    const next = [...left].reduce((best, item) => (costOf(item) < costOf(best) ? item : best))
    order.push(next)
    left.delete(next)
    for (const option of optionsOf(next)) {
      if (!isLive[option]) continue
      isLive[option] = 0
      const taken = (open[next] * fits[option]) / lengths[next] || 0
      for (const item of itemsOf(problem, option)) {
        if (left.has(item)) open[item] = Math.max(LEAST_CHANCE, open[item] - taken)
      }
    }
    for (const item of left) factors[item] = open[item] ** power
  }
  return order
}

/** Returns a function that gives such scans for a branch. Undefined if the problem is too large. */
export function tightScans(problem: CoverProblem): ((branch: Branch) => Method[]) | undefined {
  if (problem.bounds.length * problem.entries.length > MOST_WORK) return undefined
  const known = new Map<string, Method[]>()
  // Most branches only ever try their first method, so an order is made when it is read.
  const scanFor = (branch: Branch, recipe: Recipe): Method => {
    let order: number[] | undefined
    return {
      engine: 'scan',
      get order() {
        return (order ??= tightestFirst(problem, branch, recipe))
      },
    }
  }
  return (branch) =>
    remembered(known, JSON.stringify(branch.keep), () =>
      RECIPES.map((each) => scanFor(branch, each)),
    )
}
