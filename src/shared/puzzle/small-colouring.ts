// The fewest colours for a graph of up to 32 vertices, on sets as bits. It makes no objects, since a
// filter asks it of millions of solutions. colouring.ts takes any graph, and gives the colours too.

export const MOST_SMALL_VERTICES = 32

/** By colour: the vertices that have a neighbour of that colour. */
const barred = new Int32Array(MOST_SMALL_VERTICES)

/** `neighbours` has a set for each of the first `size` vertices. */
export function smallColourCount(neighbours: Int32Array, size: number): number {
  if (size === 0) return 0
  let count = 1
  while (!canColour(neighbours, -1 >>> (32 - size), 0, count)) count++
  return count
}

/** Whether the vertices that are `left` can be coloured, when `used` of `count` colours are in use. */
function canColour(neighbours: Int32Array, left: number, used: number, count: number): boolean {
  if (left === 0) return true
  let hasOne = used < count ? -1 : 0
  let hasTwo = used + 1 < count ? -1 : 0
  let isReached = 0
  for (let colour = 0; colour < used; colour++) {
    hasTwo |= hasOne & ~barred[colour]
    hasOne |= ~barred[colour]
    isReached |= barred[colour]
  }
  if (left & ~hasOne) return false
  const tightest = left & ~hasTwo || left & isReached || left
  const bit = tightest & -tightest
  const around = neighbours[31 - Math.clz32(bit)]
  for (let colour = 0; colour <= used && colour < count; colour++) {
    const before = colour < used ? barred[colour] : 0
    if (before & bit) continue
    barred[colour] = before | around
    if (canColour(neighbours, left & ~bit, Math.max(used, colour + 1), count)) return true
    barred[colour] = before
    // If nothing that is left touches a coloured vertex, one colour is as good as another.
    if ((left & isReached) === 0) return false
  }
  return false
}
