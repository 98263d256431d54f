import { type CoverProblem, isExact, optionCount } from '../problem'

/** A problem's items, sorted and given their bits as assembly/problem.ts describes. */
export interface Encoding {
  /** The kernel's number for each item: exact ones, then those covered at most once, then counters. */
  readonly numbers: Int32Array
  readonly exactCount: number
  readonly firstCounter: number
  /** The options that have items. */
  readonly usableOptions: number
  readonly stateBytes: number
  readonly testBits: Int32Array
  readonly unitBits: Int32Array
  readonly counterLimits: readonly number[]
  readonly rootState: Int32Array
  readonly fitsScan: boolean
  readonly fitsBitsets: boolean
}

const MEGABYTE = 2 ** 20
/** The bitset engine's stack can grow as the square of the options. */
const MOST_BITSET_OPTIONS = 40_000
const MOST_BITSET_ITEMS = 2 ** 15 - 1

function everyOptionHasExactItem(problem: CoverProblem, exact: Uint8Array): boolean {
  const { starts, entries } = problem
  for (let option = 0; option < optionCount(problem); option++) {
    let k = starts[option]
    while (k < starts[option + 1] && !exact[entries[k]]) k++
    if (k === starts[option + 1] && k > starts[option]) return false
  }
  return true
}

/** Undefined if the kernel cannot take the problem: it branches only on exact items, and has no colours. */
export function encode(problem: CoverProblem): Encoding | undefined {
  const { bounds, itemCount, starts, entries } = problem
  const exact = new Uint8Array(itemCount)
  const groups: [exact: number[], once: number[], counters: number[]] = [[], [], []]
  for (let item = 0; item < itemCount; item++) {
    exact[item] = Number(isExact(problem, item))
    groups[exact[item] ? 0 : item >= bounds.length || bounds[item].max === 1 ? 1 : 2].push(item)
  }
  if (problem.colours || !everyOptionHasExactItem(problem, exact)) return undefined

  const numbers = new Int32Array(itemCount)
  groups.flat().forEach((item, number) => (numbers[item] = number))
  const exactCount = groups[0].length
  const testBits = Int32Array.from(numbers, (_, number) => number + Number(number >= exactCount))
  const unitBits = testBits.slice()

  let bit = exactCount + 1 + groups[1].length
  const counterLimits: number[] = []
  const fields = groups[2].map((item) => {
    const max = Math.max(1, Math.min(bounds[item].max, entries.length))
    const width = 32 - Math.clz32(max - 1)
    // Keeping a field within 32 bits keeps it within one of the kernel's 64-bit additions.
    if ((bit % 32) + width >= 32) bit += 32 - (bit % 32)
    const [low, start] = [bit, 2 ** width - max]
    unitBits[numbers[item]] = low
    testBits[numbers[item]] = low + width
    counterLimits.push(start + Math.min(bounds[item].min, max + 1), start + max)
    bit += width + 1
    return { low, start }
  })
  const stateBytes = 16 * Math.ceil(bit / 128)
  const rootState = new Int32Array(stateBytes / 4)
  for (const { low, start } of fields) rootState[low >> 5] |= start << (low % 32)

  let options = 0
  for (let k = 0; k < optionCount(problem); k++) options += Number(starts[k + 1] > starts[k])
  const fitsScan = options * (16 + stateBytes) <= 48 * MEGABYTE
  const fitsBitsets = fitsScan && options <= MOST_BITSET_OPTIONS && itemCount <= MOST_BITSET_ITEMS
  return {
    numbers,
    exactCount,
    firstCounter: itemCount - fields.length,
    usableOptions: options,
    stateBytes,
    testBits,
    unitBits,
    counterLimits,
    rootState,
    fitsScan,
    fitsBitsets,
  }
}
