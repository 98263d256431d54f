import { seededRandom, shuffled } from '@shared/cover/random'
import { colouringOf, fewestColours } from '@shared/puzzle/colouring'
import { smallColourCount } from '@shared/puzzle/small-colouring'
import { expect, test } from 'vitest'

function graphOf(size: number, edges: number[][]) {
  const around = Array.from({ length: size }, () => new Set<number>())
  for (const [a, b] of edges) {
    if (a === b) continue
    around[a].add(b)
    around[b].add(a)
  }
  return around.map((each) => [...each])
}

const isProper = (graph: number[][], colours: number[]) =>
  graph.every((around, vertex) => around.every((next) => colours[next] !== colours[vertex]))

function canColour(graph: number[][], count: number, colours: number[] = []): boolean {
  if (colours.length === graph.length) return true
  return Array.from({ length: count }).some(
    (_, colour) =>
      graph[colours.length].every((next) => colours[next] !== colour) &&
      canColour(graph, count, [...colours, colour]),
  )
}

/** The regions of a square that has been cut at random into pieces of up to `most` cells. */
function randomMap(side: number, most: number, seed: number) {
  const random = seededRandom(seed)
  const joins = Array.from({ length: side * side }).flatMap((_, cell) => [
    ...(cell % side > 0 ? [[cell, cell - 1]] : []),
    ...(cell >= side ? [[cell, cell - side]] : []),
  ])
  const pieces = Array.from({ length: side * side }, (_, cell) => [cell])
  for (const [a, b] of shuffled(joins, random)) {
    if (pieces[a] === pieces[b] || pieces[a].length + pieces[b].length > most) continue
    const joined = [...pieces[a], ...pieces[b]]
    for (const cell of joined) pieces[cell] = joined
  }
  const numbers = new Map([...new Set(pieces)].map((piece, number) => [piece, number]))
  return graphOf(
    numbers.size,
    joins.map((join) => join.map((cell) => numbers.get(pieces[cell]))),
  )
}

test('a small graph gets as few colours as trying everything needs', () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seededRandom(seed)
    const size = random(9)
    const edges = Array.from({ length: random(size * size) }, () => [random(size), random(size)])
    const graph = graphOf(size, edges)
    let least = 0
    while (!canColour(graph, least)) least++
    const colours = fewestColours(graph)
    expect(isProper(graph, colours)).toBe(true)
    expect(Math.max(-1, ...colours) + 1).toBe(least)
  }
})

test.each([2, 3, 5, 8, 12])('a map of hundreds of pieces of up to %i cells is proven', (most) => {
  for (let seed = 0; seed < 4; seed++) {
    const graph = randomMap(20 + 4 * most, most, seed)
    const { colours, count, isFewest } = colouringOf(graph)
    expect([isProper(graph, colours), count <= 4, isFewest]).toEqual([true, true, true])
  }
})

test('the quick count for up to 32 vertices agrees with the full colouring', () => {
  for (let seed = 0; seed < 320; seed++) {
    const [random, size] = [seededRandom(seed), 1 + (seed % 32)]
    const edges = Array.from({ length: random(6 * size) }, () => [random(size), random(size)])
    const graph = graphOf(size, edges)
    const sets = Int32Array.from(graph, (around) => around.reduce((set, v) => set | (1 << v), 0))
    expect(smallColourCount(sets, size), `seed ${seed}`).toBe(colouringOf(graph).count)
  }
})
