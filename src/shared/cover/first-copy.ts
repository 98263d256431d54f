// Symmetry breaking by an item that is covered several times, such as a piece with three copies.
//
// Put the orbits of its options in a row. Every solution has a first orbit that it uses, and uses
// some set of that orbit's options: mostly just one. Of sets that are images of each other, one is
// enough. Its branch takes those options, and lets the other copies use only the later orbits.

import type { Branch, Group, Restriction } from './branches'
import { type CoverProblem, isExact, itemsOf, optionsByItem } from './problem'

/** Each branch has to be set up and stored, and has a memo of its own. */
const MOST_BRANCHES = 600

interface Choice {
  readonly used: readonly number[]
  readonly weight: number
}

/** The sets of an orbit's options that can stand together, one from each class of images, unless they are too many. */
function choicesFrom(
  problem: CoverProblem,
  group: Group,
  item: number,
  orbit: readonly number[],
): Choice[] | undefined {
  const clash = (a: number, b: number): boolean =>
    itemsOf(problem, a).some((each) => isExact(problem, each) && itemsOf(problem, b).includes(each))
  const sets: number[][] = [[]]
  for (const option of orbit) {
    const open = sets.filter(
      (used) => used.length < problem.bounds[item].max && !used.some((each) => clash(option, each)),
    )
    sets.push(...open.map((used) => [...used, option]))
    if (sets.length > MOST_BRANCHES * group.length) return undefined
  }
  const codeOf = (used: readonly number[]): number =>
    used.reduce((code, option) => code + 2 ** orbit.indexOf(option), 0)
  return sets.slice(1).flatMap((used) => {
    const images = group.map(({ options }) => codeOf(used.map((option) => options[option])))
    return Math.min(...images) < codeOf(used) ? [] : { used, weight: new Set(images).size }
  })
}

/** Undefined if the group fixes no repeated item that is needed, or if branches are too many. */
export function byFirstCopy(problem: CoverProblem, group: Group): Branch[] | undefined {
  const optionsOf = optionsByItem(problem)
  const exactItemOf = (option: number): number =>
    itemsOf(problem, option).find((each) => isExact(problem, each)) ?? -1
  const item = problem.bounds
    .flatMap(({ min, max }, each) => (min > 0 && max > 1 ? each : []))
    .filter((each) => group.every(({ items }) => items[each] === each))
    .filter((each) => optionsOf(each).every((option) => exactItemOf(option) >= 0))
    .sort((a, b) => optionsOf(a).length - optionsOf(b).length)
    .at(0)
  if (item === undefined) return undefined

  const taken = (option: number): Restriction => ({ item: exactItemOf(option), options: [option] })
  const branches: Branch[] = []
  for (let later = [...optionsOf(item)]; later.length > 0;) {
    const orbit = [...new Set(group.map(({ options }) => options[later[0]]))]
    later = later.filter((option) => !orbit.includes(option))
    const choices = choicesFrom(problem, group, item, orbit)
    if (!choices) return undefined
    for (const { used, weight } of choices) {
      branches.push({ keep: [...used.map(taken), { item, options: [...used, ...later] }], weight })
    }
    if (branches.length > MOST_BRANCHES) return undefined
  }
  // The planner estimates only some of many branches, and expects the largest first.
  return branches.sort((a, b) => a.keep.length - b.keep.length)
}
