/** Scrambles a 32-bit number, so that near inputs give unrelated outputs. */
export function scramble(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16) ^ 0x9e3779b9, 0x21f0aaad)
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
  return (mixed ^ (mixed >>> 15)) >>> 0
}

export function hashOf(text: string): number {
  let hash = 0
  for (let i = 0; i < text.length; i++) hash = scramble(hash + text.charCodeAt(i))
  return hash
}

/** A generator of whole numbers from 0 to below `bound`. The same seed gives the same numbers. */
export function seededRandom(seed: number): (bound: number) => number {
  let state = scramble(seed)
  return (bound) => Math.floor((scramble(state++) / 2 ** 32) * bound)
}

/** A copy of the list in a random order. */
export function shuffled<T>(items: readonly T[], random: (bound: number) => number): T[] {
  const copy = [...items]
  for (let i = copy.length - 1; i > 0; i--) {
    const other = random(i + 1)
    ;[copy[i], copy[other]] = [copy[other], copy[i]]
  }
  return copy
}
