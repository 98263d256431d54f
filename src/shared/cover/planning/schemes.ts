// Chooses how to cut a problem into branches by its symmetry.

import { type Branch, separated, UNRESTRICTED } from '../branches'
import type { Method } from '../engines'
import { type Appraiser, LONG_SEARCH, type MethodsFor, type PlannedBranch } from './appraiser'

/** A scheme's samples get this share of a step's budget, for each engine. */
const SAMPLES_SHARE = 0.15
/** Estimates are noisy, so a scheme must look this much cheaper to replace a likelier one. */
const MARGIN = 0.85
/** Placing a piece first makes a branch of each of its places, up to this many. */
const MOST_SEPARATED = 32
const MOST_METHODS_APART = 3

/** The cheapest of as many schemes as the budget allows. */
export function compareSchemes(
  appraiser: Appraiser,
  first: PlannedBranch[],
  schemes: Iterator<Branch[]>,
  methodsFor: MethodsFor,
): PlannedBranch[] {
  const sampled = (scheme: readonly Branch[], budget: number): PlannedBranch[] =>
    appraiser.appraise(scheme, methodsFor, SAMPLES_SHARE * budget)
  // The first estimate was a rough one, and must not win by luck.
  const again =
    appraiser.cost(first) > LONG_SEARCH ? sampled(first, appraiser.budgetFor(first)) : []
  let best = again.length > 0 ? again : first
  const consider = (scheme: readonly Branch[]): void => {
    const budget = appraiser.budgetFor(best)
    if (appraiser.affordable(scheme, budget) < methodsFor(UNRESTRICTED).length) return
    const rival = sampled(scheme, budget)
    if (rival.length > 0 && appraiser.cost(rival) < MARGIN * appraiser.cost(best)) best = rival
  }

  // Even making a scheme has a cost, so none is asked for once the budget is spent.
  const start = appraiser.spent
  const left = (): number => appraiser.budgetFor(best) - (appraiser.spent - start)
  while (appraiser.affordable([UNRESTRICTED], left()) > 0) {
    const next = schemes.next()
    if (next.done) break
    consider(next.value)
  }
  return best
}

/** Gives each place of the restricted piece a branch, with its own order, if that is quicker. */
export function considerSeparating(
  appraiser: Appraiser,
  whole: PlannedBranch[],
  methodsFor: MethodsFor,
): PlannedBranch[] {
  const budget = appraiser.budgetFor(whole)
  const apart = whole.flatMap(({ method, ...branch }) =>
    separated([branch]).map((part) => ({ ...part, method })),
  )
  if (apart.length === whole.length || apart.length > MOST_SEPARATED) return whole
  const count = Math.min(MOST_METHODS_APART, appraiser.affordable(apart, budget))
  if (count < 1) return whole
  const inherited = new Map<Branch, Method[]>(apart.map((part) => [part, [part.method]]))
  const methods: MethodsFor = (part) =>
    [...new Set([...(inherited.get(part) ?? []), ...methodsFor(part)])].slice(0, count)
  const rival = appraiser.appraise(apart, methods, budget / count / 2)
  return rival.length > 0 && appraiser.cost(rival) < appraiser.cost(whole) ? rival : whole
}
