/**
 * Bipartite matching: gives each taker a place of its own from those that it accepts, if that can be
 * done. Returns the taker of each place. For [[0, 1], [0]], taker 0 moves to place 1 to make room.
 */
export function matchPlaces(
  accepted: readonly (readonly number[])[],
): Map<number, number> | undefined {
  const takers = new Map<number, number>()

  function seat(taker: number, tried: Set<number>): boolean {
    const free = accepted[taker].find((place) => !takers.has(place))
    const place = free ?? accepted[taker].find((each) => vacate(each, tried))
    if (place !== undefined) takers.set(place, taker)
    return place !== undefined
  }

  /** Moves the taker of a place to another. */
  function vacate(place: number, tried: Set<number>): boolean {
    const taker = takers.get(place)
    return taker !== undefined && !tried.has(place) && seat(taker, tried.add(place))
  }

  return accepted.every((_, taker) => seat(taker, new Set())) ? takers : undefined
}
