import { orderedRecords } from '@main/runtime/runs/ordered'
import { packLists } from '@shared/cover/problem'
import { seededRandom } from '@shared/cover/random'
import { placementsOf } from '@shared/solver/solutions/records'
import { describe, expect, test } from 'vitest'
import {
  countsOf,
  dominoes,
  ENGINES,
  oneWorker,
  piece,
  rectangle,
  restlessPool,
  solved,
  squarePuzzle,
} from '../../support/solving'

const several = restlessPool(3)
const once = (count) => Array.from({ length: count }, () => ({ min: 1, max: 1 }))

/** An option is a list of `[item, colour]`. */
function coverOf(bounds, itemCount, options) {
  const { starts, entries } = packLists(options.map((option) => option.map(([item]) => item)))
  const colours = Int32Array.from(options.flat(), ([, colour = 0]) => colour)
  const problem = { bounds, itemCount, starts, entries, ...(colours.some(Boolean) && { colours }) }
  return { problem, itemNames: [], colourNames: [] }
}

function listed(run) {
  return Array.from(orderedRecords(run), (record) =>
    placementsOf(run.store.format, record, 0).join(),
  ).sort()
}

/** Tries every set of options. */
function subsetsThatSolve(bounds, itemCount, options) {
  const solutions = []
  for (let set = 0; set < 2 ** options.length; set++) {
    const chosen = options.map((_, k) => k).filter((k) => (set >> k) & 1)
    const uses = chosen.flatMap((k) => options[k])
    const holds = (item) => {
      const colours = uses.filter(([each]) => each === item).map(([, colour = 0]) => colour)
      if (bounds[item])
        return bounds[item].min <= colours.length && colours.length <= bounds[item].max
      return colours.length < 2 || colours.every((colour) => colour > 0 && colour === colours[0])
    }
    if (Array.from({ length: itemCount }).every((_, item) => holds(item)))
      solutions.push(chosen.join())
  }
  return solutions.sort()
}

test('problems with colours and multiplicities have the solutions that trying every set finds', async () => {
  let solvable = 0
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed)
    const bounds = Array.from({ length: 2 + random(3) }, () => {
      const min = random(3)
      return random(2) ? { min: 1, max: 1 } : { min, max: Math.max(1, min + random(3)) }
    })
    const itemCount = bounds.length + random(3)
    const options = Array.from({ length: 6 + random(4) }, () => {
      const first = random(bounds.length)
      return Array.from({ length: itemCount }, (_, item) => item)
        .filter((item) => item === first || random(item < bounds.length ? 5 : 2) === 0)
        .map((item) => [item, item < bounds.length || seed % 3 === 0 ? 0 : random(3)])
    })
    const right = subsetsThatSolve(bounds, itemCount, options)
    solvable += Number(right.length > 0)
    const cover = coverOf(bounds, itemCount, options)
    for (const settings of [
      {},
      { engine: 'sparse' },
      { engine: 'dlx' },
      { engine: 'dlx', rule: 'first' },
    ]) {
      const [alone, shared] = [
        await solved(cover, 'all', settings),
        await solved(cover, 'all', settings, several),
      ]
      expect(listed(alone), `seed ${seed}`).toEqual(right)
      expect(listed(shared), `seed ${seed}`).toEqual(right)
      expect(shared.summary().levels).toEqual(alone.summary().levels)
    }
  }
  expect(solvable).toBeGreaterThan(80)
})

/**
 * Covers of a row of items by runs, with a count that a recurrence gives. `copies` repeats of the
 * first option make one item's list as long as wanted.
 */
function runsProblem(items, secondaries, optionCount, random) {
  const runs = []
  for (let from = 0; from < items;) {
    const to = Math.min(items, from + 1 + random(4))
    runs.push([from, to])
    from = to
  }
  while (runs.length < optionCount) {
    const from = random(items)
    runs.push(random(8) === 0 ? runs[0] : [from, Math.min(items, from + 1 + random(6))])
  }
  const ways = [1n, ...new Array(items).fill(0n)]
  for (const [from, to] of [...runs].sort((a, b) => a[0] - b[0])) ways[to] += ways[from]
  // Only options that share their first item share a secondary item, so the count stays.
  const options = runs.map(([from, to]) => [
    ...Array.from({ length: to - from }, (_, i) => [from + i]),
    ...(from < secondaries ? [[items + from]] : []),
  ])
  return { cover: coverOf(once(items), items + secondaries, options), total: ways[items] }
}

describe.each(['bitset', 'scan'])('the %s engine', (engine) => {
  const edges = [64, 128, 256].flatMap((size) => [size - 2, size - 1, size, size + 1])
  const optionEdges = [64, 128, 256, 512, 1024, 2048].flatMap((size) => [size - 1, size, size + 1])

  async function expectExact(items, secondaries, options, pool) {
    const { cover, total } = runsProblem(items, secondaries, options, seededRandom(items + options))
    const summary = (await solved(cover, 'count', { engine }, pool)).summary()
    expect([summary.total, summary.engines]).toEqual([total, [engine]])
  }

  test.each([
    ...edges.map((items) => [items, 0, items]),
    ...edges.map((bits) => [bits - 20, 20, bits]),
    ...optionEdges.map((options) => [24, 3, options]),
  ])(
    'counts exactly with %i primary items, %i secondary and %i options',
    async (items, secondaries, options) => {
      // Sharing the largest ones in tiny slices takes seconds each.
      for (const pool of options < 1023 ? [oneWorker, several] : [oneWorker])
        await expectExact(items, secondaries, options, pool)
    },
  )

  test.each([1023, 1024, 1025])('shares a count with %i options', { tags: ['long'] }, (options) =>
    expectExact(24, 3, options, several),
  )

  test('counts the dominoes on 2×300 as a Fibonacci number of 63 digits', async () => {
    const fibonacci = [1n, 1n]
    while (fibonacci.length <= 300) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2))
    const { total, distinct } = (await solved(dominoes(300, 2), 'count', { engine })).summary()
    expect(total).toBe(fibonacci[300])
    expect(distinct).toBe((fibonacci[300] + fibonacci[151]) / 2n)
  })
})

test.each(ENGINES)('%s keeps counts of pieces within wide ranges', async (engine) => {
  const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k)
  const hasMemo = engine !== 'dlx' && engine !== 'sparse'
  const [length, least, most] = hasMemo ? [600, 296, 298] : [20, 3, 5]
  const pieces = [piece('D', rectangle(2, 1), least, most), piece('M', [[0, 0]])]
  const run = await solved(squarePuzzle(rectangle(length, 1), pieces), 'count', {
    engine,
    upTo: 'none',
  })
  const ways = [least, least + 1, most].map((copies) =>
    choose(length - copies, length - 2 * copies),
  )
  expect(countsOf(run).total).toBe(Math.round(ways[0] + ways[1] + ways[2]))
})
