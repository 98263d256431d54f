import type { CoverSymmetry } from './branches'
import { type CoverProblem, isExact, optionCount, packLists } from './problem'

/**
 * The problem whose solutions are those that a symmetry leaves unchanged; undefined if it plainly
 * has none. Burnside's lemma turns their numbers into the number of distinct solutions.
 *
 * Options keep their numbers. The first of each orbit stands for the whole orbit, and the others
 * have no items. That option names an item as often as the orbit covers it, which only the kernel takes.
 */
export function invariantProblem(
  problem: CoverProblem,
  symmetry: CoverSymmetry,
): CoverProblem | undefined {
  const { bounds, starts, entries, itemCount } = problem
  const image = symmetry.options
  const uses = new Int32Array(itemCount)
  const covered = new Uint8Array(itemCount)
  const lists: number[][] = []
  for (let option = 0; option < optionCount(problem); option++) {
    const items: number[] = []
    let fits = true
    let member = option
    do {
      fits &&= member >= option
      for (let k = starts[member]; k < starts[member + 1] && fits; k++) {
        const item = entries[k]
        items.push(item)
        fits = ++uses[item] <= (item < bounds.length ? bounds[item].max : 1)
      }
      member = image[member]
    } while (member !== option && fits)
    for (const item of items) {
      uses[item] = 0
      if (fits) covered[item] = 1
    }
    lists.push(fits ? items : [])
  }
  if (bounds.some((_, item) => isExact(problem, item) && !covered[item])) return undefined
  return { bounds, itemCount, ...packLists(lists) }
}

/** A quick test that `invariantProblem` would be undefined: a fixed item with no fixed option. */
export function hasNoInvariant(
  problem: CoverProblem,
  { items, options }: CoverSymmetry,
  optionsOf: (item: number) => Int32Array,
): boolean {
  return problem.bounds.some(
    (_, item) =>
      items[item] === item &&
      isExact(problem, item) &&
      optionsOf(item).every((option) => options[option] !== option),
  )
}
