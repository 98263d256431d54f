// A scan of a long board needs to know only its *frontier*: the items that options at earlier positions
// can cover, and that options at this position or later can cover too. For dominoes on 2×3000 that is
// a few cells. An item that has left the frontier gives its bit to a new item. So a state stays short
// however long the board is, and many states fit in the memo.

import type { Cursor } from '../cursor'
import { type CoverProblem, itemsOf, optionCount, packLists } from '../problem'
import type { Encoding } from './encoding'

/** What assembly/frontier.ts needs. A *position* is an exact item's place in the scan's order. */
export interface Frontier {
  /** The state begins with the position, as a 32-bit number. */
  readonly encoding: Encoding
  /** By option: the position of its first exact item, or -1. */
  readonly optionPositions: Int32Array
  /** By position: the bit of its item, or -1 if the item has already left the frontier. */
  readonly ownBits: Int32Array
  /** By position: the bits that then leave the frontier; ~bit for an item that may stay uncovered. */
  readonly leaving: Pick<CoverProblem, 'starts' | 'entries'>
}

/** With a wider frontier, a state is hardly ever met twice. */
const MOST_BYTES = 128
const WORD = 32

/** Each option's position, and for each item the first and last position of an option that covers it. */
function spans(
  problem: CoverProblem,
  positionOf: Int32Array,
): Record<'optionPositions' | 'first' | 'last', Int32Array> {
  const { starts, entries } = problem
  const optionPositions = new Int32Array(optionCount(problem)).fill(-1)
  const [first, last] = [-1, -1].map((none) => new Int32Array(problem.itemCount).fill(none))
  for (let option = 0; option < optionPositions.length; option++) {
    let position = -1
    for (let k = starts[option]; k < starts[option + 1]; k++) {
      const own = positionOf[entries[k]]
      if (own >= 0 && (position < 0 || own < position)) position = own
    }
    optionPositions[option] = position
    for (let k = starts[option]; k < starts[option + 1]; k++) {
      const item = entries[k]
      if (first[item] < 0 || position < first[item]) first[item] = position
      last[item] = Math.max(last[item], position)
    }
  }
  // An exact item without options is a dead end, which may as well show at once.
  positionOf.forEach((own, item) => own >= 0 && first[item] < 0 && (first[item] = last[item] = 0))
  return { optionPositions, first, last }
}

/** `positionOf` is -1 for an item that is not exact. Undefined if the frontier would be too wide. */
export function frontierOf(
  problem: CoverProblem,
  whole: Encoding,
  positionOf: Int32Array,
): Frontier | undefined {
  const { numbers, exactCount, firstCounter } = whole
  const hasCounters = firstCounter < problem.itemCount
  const { optionPositions, first, last } = spans(problem, positionOf)

  // The counters stay throughout. Their words follow the position.
  const [testBits, unitBits] = [whole.testBits.slice(), whole.unitBits.slice()]
  const wordOf = (bit: number): number => Math.floor(bit / WORD)
  const counterWords = hasCounters
    ? whole.rootState.subarray(wordOf(unitBits[firstCounter]), wordOf(testBits.at(-1) ?? 0) + 1)
    : []
  const shift = hasCounters ? WORD * (1 - wordOf(unitBits[firstCounter])) : 0
  for (let number = firstCounter; number < problem.itemCount; number++) {
    testBits[number] += shift
    unitBits[number] += shift
  }

  const entering = Array.from({ length: exactCount }, (): number[] => [])
  numbers.forEach((number, item) => number < firstCounter && entering[first[item]]?.push(item))
  const leaving = entering.map((): number[] => [])
  const ownBits = new Int32Array(exactCount).fill(-1)
  const free: number[] = []
  let bitCount = WORD * (1 + counterWords.length)
  for (let position = 0; position < exactCount; position++) {
    for (const item of entering[position]) {
      const bit = free.pop() ?? bitCount++
      testBits[numbers[item]] = unitBits[numbers[item]] = bit
      leaving[last[item]].push(positionOf[item] >= 0 ? bit : ~bit)
      if (last[item] === positionOf[item]) ownBits[last[item]] = bit
    }
    if (bitCount > 8 * MOST_BYTES) return undefined
    for (const entry of leaving[position]) free.push(entry < 0 ? ~entry : entry)
  }

  const stateBytes = 16 * Math.ceil(bitCount / 128)
  const rootState = new Int32Array(stateBytes / 4)
  rootState.set(counterWords, 1)
  const encoding = { ...whole, stateBytes, testBits, unitBits, rootState }
  return { encoding, optionPositions, ownBits, leaving: packLists(leaving) }
}

/** Whether each level of a cursor has the first item that is still open. A frontier can take no other. */
export function followsOrder(
  problem: CoverProblem,
  positionOf: Int32Array,
  cursor: Cursor,
): boolean {
  const isCovered = new Uint8Array(positionOf.length)
  let position = 0
  for (const { item, ways } of cursor) {
    while (isCovered[position]) position++
    if (positionOf[item] !== position) return false
    for (const each of itemsOf(problem, ways[0] ?? 0)) {
      if (positionOf[each] >= 0) isCovered[positionOf[each]] = 1
    }
  }
  return true
}
