// Colours the vertices of a graph so that neighbours differ, with as few colours as possible.
//
// It takes one colour away at a time. Two searches take turns at each number of colours, with ever
// more effort: backtracking, which can prove that they are too few, and a tabu search, which finds
// colourings of large graphs in which backtracking gets lost.

import { seededRandom } from '../cover/random'

/** By vertex: its neighbours. Each edge is listed from both ends. */
type Graph = readonly (readonly number[])[]

export interface Colouring {
  /** By vertex, from 0. */
  readonly colours: number[]
  readonly count: number
  /** False if the work ran out before one colour fewer was ruled out. */
  readonly isFewest: boolean
}

/** Steps times vertices, for one number of colours. This is a few seconds. */
const MOST_WORK = 2e8
const NONE = -1

/** One colour from 0 for each vertex. `colouringOf` also tells whether they are proven fewest. */
export function fewestColours(neighbours: Graph): number[] {
  return colouringOf(neighbours).colours
}

export function colouringOf(graph: Graph, mostWork = MOST_WORK): Colouring {
  let colours = graph.map((_, vertex) => vertex)
  const mostNeighbours = graph.reduce((most, { length }) => Math.max(most, length), 0)
  let count = Math.min(graph.length, mostNeighbours + 2)
  while (count > 1) {
    const fewer = colourWith(graph, count - 1, mostWork)
    if (typeof fewer === 'string') return { colours, count, isFewest: fewer === 'impossible' }
    const used = [...new Set(fewer)]
    colours = fewer.map((colour) => used.indexOf(colour))
    count = used.length
  }
  return { colours, count, isFewest: true }
}

type Outcome = number[] | 'impossible' | 'unknown'

/** A vertex with fewer neighbours than there are colours can wait: one will be left for it. */
function colourWith(graph: Graph, count: number, mostWork: number): Outcome {
  const degrees = graph.map(({ length }) => length)
  const waiting = [...graph.keys()].filter((vertex) => degrees[vertex] < count)
  for (const vertex of waiting) {
    for (const next of graph[vertex]) if (degrees[next]-- === count) waiting.push(next)
  }
  const core = [...graph.keys()].filter((vertex) => degrees[vertex] >= count)
  const numbers = new Map(core.map((vertex, number) => [vertex, number]))
  const found = colourCore(
    core.map((vertex) => graph[vertex].flatMap((next) => numbers.get(next) ?? [])),
    count,
    mostWork,
  )
  if (typeof found === 'string') return found
  const colours = graph.map(() => NONE)
  core.forEach((vertex, number) => (colours[vertex] = found[number]))
  for (const vertex of waiting.reverse()) {
    let colour = 0
    while (graph[vertex].some((next) => colours[next] === colour)) colour++
    colours[vertex] = colour
  }
  return colours
}

function colourCore(graph: Graph, count: number, mostWork: number): Outcome {
  if (graph.length === 0) return []
  const blame = graph.map(({ length }) => length)
  const random = seededRandom(count)
  let work = 0
  for (let steps = 2 * graph.length; work < mostWork; steps = Math.ceil(1.5 * steps)) {
    const outcome = backtrack(graph, count, steps, blame)
    if (outcome !== 'unknown') return outcome
    const found = tabuSearch(graph, count, steps, random)
    if (found) return found
    work += 2 * steps * graph.length
  }
  return 'unknown'
}

/**
 * Always colours the vertex with the fewest colours left. Ties go by `blame`, which rises where a
 * vertex is left with none, so that the next attempt starts at the knot that stopped this one.
 */
function backtrack(graph: Graph, count: number, steps: number, blame: number[]): Outcome {
  const colours = graph.map(() => NONE)
  /** By vertex and colour: the neighbours that have it. */
  const taken = new Int32Array(graph.length * count)
  const left = new Int32Array(graph.length).fill(count)
  const paint = (vertex: number, colour: number): void => {
    colours[vertex] = colour
    for (const next of graph[vertex]) if (taken[next * count + colour]++ === 0) left[next]--
  }
  const unpaint = (vertex: number): void => {
    const colour = colours[vertex]
    colours[vertex] = NONE
    for (const next of graph[vertex]) if (--taken[next * count + colour] === 0) left[next]++
  }
  const tightest = (): number => {
    let best = NONE
    for (let vertex = 0; vertex < graph.length; vertex++) {
      if (colours[vertex] !== NONE) continue
      if (best === NONE || (left[vertex] - left[best] || blame[best] - blame[vertex]) < 0) {
        best = vertex
      }
    }
    return best
  }

  // Colours that nothing has yet are alike, so only the first of those is tried.
  const path = [{ vertex: tightest(), used: 0 }]
  while (path.length > 0) {
    const { vertex, used } = path[path.length - 1]
    let colour = colours[vertex] + 1
    if (colour > 0) unpaint(vertex)
    while (colour < count && taken[vertex * count + colour] > 0) colour++
    if (colour > Math.min(used, count - 1)) {
      if (left[vertex] === 0) blame[vertex]++
      path.pop()
      continue
    }
    if (steps-- === 0) return 'unknown'
    paint(vertex, colour)
    if (path.length === graph.length) return colours
    path.push({ vertex: tightest(), used: Math.max(used, colour + 1) })
  }
  return 'impossible'
}

/** Recolours the vertex that removes the most clashes, and bars its old colour for a while. */
function tabuSearch(
  graph: Graph,
  count: number,
  steps: number,
  random: (bound: number) => number,
): number[] | null {
  const colours = graph.map(() => random(count))
  const taken = new Int32Array(graph.length * count)
  const barredUntil = new Int32Array(graph.length * count)
  graph.forEach((around, vertex) =>
    around.forEach((next) => taken[next * count + colours[vertex]]++),
  )
  for (let step = 0; step < steps; step++) {
    let [clashing, move, bestGain, ties] = [0, NONE, -Infinity, 0]
    for (let vertex = 0; vertex < graph.length; vertex++) {
      const own = vertex * count + colours[vertex]
      if (taken[own] === 0) continue
      clashing++
      for (let other = vertex * count; other < (vertex + 1) * count; other++) {
        const gain = taken[own] - taken[other]
        if (other === own || barredUntil[other] > step || gain < bestGain) continue
        ties = gain > bestGain ? 1 : ties + 1
        bestGain = gain
        if (random(ties) === 0) move = other
      }
    }
    if (clashing === 0) return colours
    if (move === NONE) continue
    const [vertex, colour] = [Math.floor(move / count), move % count]
    barredUntil[vertex * count + colours[vertex]] = step + clashing + random(30)
    for (const next of graph[vertex]) {
      taken[next * count + colours[vertex]]--
      taken[next * count + colour]++
    }
    colours[vertex] = colour
  }
  return null
}
