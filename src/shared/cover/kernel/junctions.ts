/**
 * A counting argument that the bitset engine makes at every node.
 *
 * A *junction* is a few items, such as the sticks that meet at one point. An option's *part* of a
 * junction is those of the items that it has, and each part has a *worth*. A junction's *room* is the
 * most worth that parts can still bring to its open items. Where the parts placed so far and the room
 * that is left come to less than any solution is worth, the node is dead.
 *
 * Any worths are sound, so long as `leastWorth` is true of them.
 */
export interface Junctions {
  /** The number of places at each junction. */
  readonly width: number
  /** For each junction in turn, the item at each place, or -1. No item is at more than two junctions. */
  readonly items: readonly number[]
  /** By part, which has a bit for each place. */
  readonly worths: readonly number[]
  /** The least that all the parts of a solution are worth together. */
  readonly leastWorth: number
}
