// Where a puzzle has pieces to spare, its solutions fall into groups by the pieces that they use.

import type { Kind } from '../../puzzle/kinds'
import { FIELD, placementsOf, type Words } from '../../solver/solutions/records'
import type { OfRow, Rows } from './rows'

/** The page is sent them all with every look, and nobody reads a longer list. */
const MOST_SUBSETS = 5000

/** The pieces that a solution uses, by rising kind. Kinds that it omits are not listed. */
export type Subset = { kind: number; copies: number }[]

export interface SubsetCounts {
  /** Those with the most rows come first. */
  readonly groups: readonly { readonly subset: Subset; readonly count: number }[]
  /** The rows whose subsets were met after the list was full. */
  readonly unlisted: number
}

/** The pieces that a subset leaves out, where those are clearly fewer than its own. Otherwise null. */
export function fewLeftOut(kinds: readonly Pick<Kind, 'max'>[], subset: Subset): Subset | null {
  if (kinds.some(({ max }) => max === Infinity)) return null
  const used = new Map(subset.map(({ kind, copies }) => [kind, copies]))
  const leftOut = kinds
    .map(({ max }, kind) => ({ kind, copies: max - (used.get(kind) ?? 0) }))
    .filter(({ copies }) => copies > 0)
  return leftOut.length > 0 && leftOut.length + 1 < subset.length ? leftOut : null
}

/** Equal for the same subset. */
type Key = number | string

function subsetOf({ layout, format }: Rows, words: Words, at: number, g: number): Subset {
  const { placementImage } = layout.symmetries[g]
  const kinds = Int32Array.from(
    placementsOf(format, words, at),
    (p) => layout.kindOf[placementImage[p]],
  )
  const subset: Subset = []
  for (const kind of kinds.sort()) {
    const last = subset.at(-1)
    if (last?.kind === kind) last.copies++
    else subset.push({ kind, copies: 1 })
  }
  return subset
}

function textKey(subset: Subset): string {
  return subset.map(({ kind, copies }) => `${kind}×${copies}`).join()
}

/**
 * A key is a number with one digit for each kind, which is its copies, because that is quick to add
 * up over millions of rows. With too many kinds for one number, it is text.
 */
function keysFor(rows: Rows): { ofSubset(subset: Subset): Key; ofRow: OfRow<Key> } {
  const { layout, format } = rows
  const placeValues = [1]
  layout.kinds.forEach(({ max, size }, kind) => {
    const most = Math.min(max, Math.floor(layout.cells.length / size))
    placeValues.push(placeValues[kind] * (most + 1))
  })
  if (placeValues[layout.kinds.length] > Number.MAX_SAFE_INTEGER) {
    return { ofSubset: textKey, ofRow: (words, at, g) => textKey(subsetOf(rows, words, at, g)) }
  }

  const values = Float64Array.from(layout.kindOf, (kind) => placeValues[kind])
  return {
    ofSubset: (subset) =>
      subset.reduce((key, { kind, copies }) => key + copies * placeValues[kind], 0),
    ofRow(words, at, g) {
      const image = layout.symmetries[g].placementImage
      const start = at + format.placements
      const end = start + words[at + FIELD.pieceCount]
      let key = 0
      for (let i = start; i < end; i++) key += values[image[words[i]]]
      return key
    },
  }
}

/** Whether a row has just these pieces. */
export function usesSubset(rows: Rows, subset: Subset): OfRow<boolean> {
  const { ofSubset, ofRow } = keysFor(rows)
  const wanted = ofSubset(subset)
  return (words, at, g) => ofRow(words, at, g) === wanted
}

/** Whether two solutions could use different pieces. */
export function hasSubsets({ layout }: Rows): boolean {
  return layout.kinds.some(({ min, max }) => min < max)
}

/** Counts rows by the pieces that they use. */
export class SubsetCounter {
  private readonly groups = new Map<Key, { subset: Subset; count: number }>()
  private readonly keyOf: OfRow<Key>
  private unlisted = 0

  constructor(private readonly rows: Rows) {
    this.keyOf = keysFor(rows).ofRow
  }

  add(words: Words, at: number, g: number): void {
    const key = this.keyOf(words, at, g)
    const group = this.groups.get(key)
    if (group) group.count++
    else if (this.groups.size === MOST_SUBSETS) this.unlisted++
    else this.groups.set(key, { subset: subsetOf(this.rows, words, at, g), count: 1 })
  }

  counts(): SubsetCounts {
    // Ties go by key, so that the order does not depend on which worker was quicker.
    const entries = [...this.groups].sort(([a, x], [b, y]) => y.count - x.count || (a < b ? -1 : 1))
    return { groups: entries.map(([, group]) => ({ ...group })), unlisted: this.unlisted }
  }
}
