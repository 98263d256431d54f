// Symmetry breaking. A symmetric problem is cut into *branches*, each the problem with some items
// restricted to some of their options, so that
//
//   - the number of solutions is the sum of each branch's count times its weight, and
//   - no solution is in two branches, and every solution has an image in one.

import { type CoverProblem, optionCount } from './problem'

/** A symmetry of a problem: where it takes each primary item, and each option. */
export interface CoverSymmetry {
  readonly items: Int32Array
  readonly options: Int32Array
}

/** The item may be covered only by these options. A branch's first restriction is on an exact item. */
export interface Restriction {
  readonly item: number
  readonly options: readonly number[]
}

export interface Branch {
  readonly keep: readonly Restriction[]
  readonly weight: number
}

export type Group = readonly CoverSymmetry[]

export const UNRESTRICTED: Branch = { keep: [], weight: 1 }

/** A flag for each option: whether it has items, and no restriction forbids it. */
export function allowedOptions(problem: CoverProblem, keep: readonly Restriction[]): Uint8Array {
  const { starts, entries } = problem
  const kept = new Array<Set<number> | undefined>(problem.itemCount).fill(undefined)
  for (const { item, options } of keep) kept[item] = new Set(options)
  const allowed = new Uint8Array(optionCount(problem))
  for (let option = 0; option < allowed.length; option++) {
    allowed[option] = Number(starts[option + 1] > starts[option])
    for (let k = starts[option]; k < starts[option + 1]; k++) {
      if (kept[entries[k]]?.has(option) === false) allowed[option] = 0
    }
  }
  return allowed
}

/** Gives each option of the first restriction a branch of its own, in which that option is forced. */
export function separated(scheme: readonly Branch[]): Branch[] {
  return scheme.flatMap(({ keep, weight }) => {
    const [first, ...rest] = keep
    if (!first) return { keep, weight }
    return first.options.map((option) => ({
      keep: [{ ...first, options: [option] }, ...rest],
      weight,
    }))
  })
}
