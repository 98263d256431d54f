// A cursor says what is left of a search in the problem's own terms, so that any engine can go on
// from it, whatever that engine prunes. With options a to f, the cursor
//
//   [{ item: 0, ways: [a, b] }, { item: 3, ways: [e, f] }]
//
// stands for the solutions that have a and e, those that have a and f, and those that have b.

/**
 * The ways to cover one item that are still to try. The next level goes on from the first of them.
 *
 * A way is an option. Where an item can be covered several times, the way is the lowest-numbered of
 * the item's options in the solution, not counting the options of earlier levels.
 */
export interface CursorLevel {
  readonly item: number
  readonly ways: readonly number[]
}

export type Cursor = readonly CursorLevel[]

export const WHOLE_TREE: Cursor = []

/** The way that gives an item no further option. */
export const NO_OPTION = -1

/** Splits a cursor at the first level that has a choice. Null if just one node is left. */
export function splitCursor(cursor: Cursor): [Cursor, Cursor] | null {
  const at = cursor.findIndex(({ ways }) => ways.length > 1)
  if (at < 0) return null
  const { item, ways } = cursor[at]
  const middle = Math.ceil(ways.length / 2)
  const above = cursor.slice(0, at)
  return [
    [...above, { item, ways: ways.slice(0, middle) }, ...cursor.slice(at + 1)],
    [...above, { item, ways: ways.slice(middle) }],
  ]
}

export function sameCursor(a: Cursor, b: Cursor): boolean {
  const sameLevel = ({ item, ways }: CursorLevel, l: number): boolean =>
    item === b[l].item &&
    ways.length === b[l].ways.length &&
    ways.every((way, i) => way === b[l].ways[i])
  return a.length === b.length && a.every(sameLevel)
}

export function misplacedCursor(): Error {
  return new Error('This position is not in the search')
}
