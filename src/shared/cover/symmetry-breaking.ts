// Ways to cut a symmetric problem into branches.
//
// Take an item that the group fixes, such as the X pentomino. Its options fall into orbits, and one
// from each orbit is enough, weighted by the orbit's size. Where that option is itself symmetric,
// so is the rest of the problem, and its stabiliser is broken in the same way with another item.

import { type Branch, type Group, UNRESTRICTED } from './branches'
import { byFirstCopy } from './first-copy'
import { type CoverProblem, isExact, optionsByItem } from './problem'

const MOST_RESTRICTIONS = 3
/** How many items are tried as the first to restrict. */
const MOST_LEADS = 5
/** With this many items that the group fixes, one of them always beats the other schemes. */
const ENOUGH_LEADS = 3

class SymmetryBreaker {
  private readonly options: (item: number) => Int32Array
  /** The exact items, those with the fewest options first. */
  private readonly items: readonly number[]

  constructor(problem: CoverProblem) {
    this.options = optionsByItem(problem)
    const lengths = problem.bounds.map((_, item) => this.options(item).length)
    this.items = lengths
      .map((_, item) => item)
      .filter((item) => isExact(problem, item))
      .sort((a, b) => lengths[a] - lengths[b])
  }

  /** The items that the group fixes while it moves some of their options. */
  leads(group: Group): number[] {
    const isFixed = (item: number): boolean => group.every(({ items }) => items[item] === item)
    return this.items.filter((item) => isFixed(item) && this.movesOptions(group, item))
  }

  private movesOptions(group: Group, item: number): boolean {
    return this.options(item).some((option) =>
      group.some(({ options }) => options[option] !== option),
    )
  }

  /** Keeps one of the item's options from each orbit. Those with the same stabiliser share a branch. */
  byItem(group: Group, item: number, from: Branch): Branch[] {
    const classes = new Map<string, { stabiliser: Group; options: number[] }>()
    for (const option of this.options(item)) {
      if (group.some(({ options }) => options[option] < option)) continue
      const stabiliser = group.filter(({ options }) => options[option] === option)
      const key = stabiliser.map((each) => group.indexOf(each)).join()
      const known = classes.get(key)
      if (known) known.options.push(option)
      else classes.set(key, { stabiliser, options: [option] })
    }
    return [...classes.values()]
      .sort((a, b) => a.stabiliser.length - b.stabiliser.length)
      .flatMap(({ stabiliser, options }) =>
        this.further(stabiliser, {
          keep: [...from.keep, { item, options }],
          weight: (from.weight * group.length) / stabiliser.length,
        }),
      )
  }

  private further(group: Group, branch: Branch): Branch[] {
    if (group.length === 1 || branch.keep.length >= MOST_RESTRICTIONS) return [branch]
    const lead = this.leads(group).find((item) => branch.keep.every((kept) => kept.item !== item))
    return lead === undefined ? [branch] : this.byItem(group, lead, branch)
  }

  /** Breaks only the symmetries that fix some item: at a square's corner, the diagonal mirror. */
  byStabiliser(group: Group): Branch[] | undefined {
    for (const item of this.items) {
      const stabiliser = group.filter(({ items }) => items[item] === item)
      if (stabiliser.length < group.length && this.movesOptions(stabiliser, item)) {
        return this.byItem(stabiliser, item, UNRESTRICTED)
      }
    }
    return undefined
  }
}

/** Ways to cut a problem by a group of its symmetries, the likeliest to be best first. Never none. */
export function* branchSchemes(problem: CoverProblem, group: Group): Generator<Branch[]> {
  if (group.length <= 1) return yield [UNRESTRICTED]
  const breaker = new SymmetryBreaker(problem)
  const leads = breaker.leads(group).slice(0, MOST_LEADS)
  for (const lead of leads) yield breaker.byItem(group, lead, UNRESTRICTED)
  if (leads.length >= ENOUGH_LEADS) return
  const corner = breaker.byStabiliser(group)
  yield corner ?? [UNRESTRICTED]
  const copies = byFirstCopy(problem, group)
  if (copies) yield copies
  if (corner) yield [UNRESTRICTED]
}
