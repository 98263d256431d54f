import { type CoverProblem, itemsOf, optionCount, packLists } from '../problem'

/** Something of which a solution has at most one, or none, though no item of the problem says so. */
export interface Quota {
  readonly most: 0 | 1
  /** By option: how many of it the option has. */
  readonly uses: Int32Array
}

/**
 * The same solutions, from a smaller tree. A quota of one becomes a secondary item, and an option that
 * breaks a quota by itself loses its items.
 */
export function withQuotas(problem: CoverProblem, quotas: readonly Quota[] = []): CoverProblem {
  // The kernel takes no colours, and they would no longer lie beside their entries.
  if (quotas.length === 0 || problem.colours) return problem
  const shared = quotas.filter(({ most }) => most > 0)
  const lists = Array.from({ length: optionCount(problem) }, (_, option) => {
    if (quotas.some(({ most, uses }) => uses[option] > most)) return []
    const items = Array.from(itemsOf(problem, option))
    shared.forEach(({ uses }, i) => uses[option] > 0 && items.push(problem.itemCount + i))
    return items
  })
  return { ...problem, itemCount: problem.itemCount + shared.length, ...packLists(lists) }
}
