import { type NamedCover, packLists } from '@shared/cover/problem'
import { quote } from '@shared/formats/reading'
import { refuse } from '@shared/input-error'
import { checkLimit, LIMITS } from '@shared/limits'
import { createJob } from '@shared/solver/search/job'
import { placementsOf } from '@shared/solver/solutions/records'
import type { SearchOptions } from './solve'
import { streamRecords } from './stream'

export interface ExactCover {
  /** The items that a solution covers exactly once. */
  readonly primary: readonly string[]
  /** The items that it covers at most once. */
  readonly secondary?: readonly string[]
  /** Each is a list of items, with at least one primary item among them. */
  readonly options: readonly (readonly string[])[]
}

function numbered({ primary, secondary = [], options }: ExactCover): NamedCover {
  if (primary.length === 0) refuse('primary', 'there must be at least one item')
  checkLimit(options.length, LIMITS.placements, 'options')
  const itemNames = [...primary, ...secondary]
  const numbers = new Map<string, number>()
  itemNames.forEach((name, item) => {
    const place = item < primary.length ? 'primary' : 'secondary'
    if (numbers.has(name)) refuse(place, `the item ${quote(name)} is listed twice`)
    numbers.set(name, item)
  })
  const lists = options.map((names, k) => {
    const place = `options[${k}]`
    const items = names.map(
      (name) => numbers.get(name) ?? refuse(place, `${quote(name)} is an unknown item`),
    )
    if (new Set(items).size < items.length) refuse(place, 'an item comes twice')
    if (items.every((item) => item >= primary.length)) refuse(place, 'there is no primary item')
    return items
  })
  const bounds = primary.map(() => ({ min: 1, max: 1 }))
  const problem = { bounds, itemCount: itemNames.length, ...packLists(lists) }
  return { problem, itemNames, colourNames: [] }
}

/** Each solution as it is found: the indices of its options, in rising order. */
export async function* solveCover(
  problem: ExactCover,
  { signal, workers }: SearchOptions = {},
): AsyncGenerator<number[], void, void> {
  const job = createJob({ type: 'cover', cover: numbered(problem) }, { type: 'all' })
  for await (const { record, format } of streamRecords(job, signal, workers)) {
    yield Array.from(placementsOf(format, record, 0))
  }
}
