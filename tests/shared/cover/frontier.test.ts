import { orderedSolutions } from '@main/runtime/runs/ordered'
import { WHOLE_TREE } from '@shared/cover/cursor'
import { Engines } from '@shared/cover/engines'
import { Kernel } from '@shared/cover/kernel/kernel'
import { FRONTIER_PAYS } from '@shared/cover/kernel/kernel-problem'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { modelOf } from '@shared/solver/search/model'
import { afterEach, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import {
  countsOf,
  dominoes,
  jobFor,
  oneWorker,
  piece,
  rectangle,
  restlessPool,
  solved,
  squarePuzzle,
} from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 20)
const USUAL = { ...FRONTIER_PAYS }
afterEach(() => void Object.assign(FRONTIER_PAYS, USUAL))

test.each(GRIDS)('on the $name grid a frontier finds what brute force finds', async ({ name }) => {
  Object.assign(FRONTIER_PAYS, { stateBytes: 0, times: 0 })
  const several = restlessPool(2)
  let solvable = 0
  for (let seed = 0; seed < SEEDS; seed++) {
    const puzzle = randomPuzzle(name, seed)
    const truth = bruteForce(puzzle)
    if (truth.total > 1000) continue
    solvable += Number(truth.total > 0)
    const right = { total: truth.total, distinct: truth.distinct(), complete: true }
    const [one, other] = seed % 2 ? [oneWorker, several] : [several, oneWorker]
    const counted = await solved(puzzle, 'count', { engine: 'scan' }, one)
    const listed = await solved(puzzle, 'all', { engine: 'scan' }, other)
    expect([countsOf(counted), countsOf(listed)], `seed ${seed}`).toEqual([right, right])
    expect(orderedSolutions(listed), `seed ${seed}`).toHaveLength(right.distinct)
  }
  expect(solvable).toBeGreaterThan(SEEDS / 4)
})

test('dominoes cover 2×3000 in a Fibonacci number of ways, which has 627 digits', async () => {
  const fibonacci = [1n, 1n]
  while (fibonacci.length <= 3000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2))
  const { total, distinct } = (await solved(dominoes(3000, 2), 'count')).summary()
  expect([total, distinct]).toEqual([fibonacci[3000], (fibonacci[3000] + fibonacci[1501]) / 2n])
})

test('a long strip keeps the count of a piece within its range', async () => {
  const pieces = [piece('D', rectangle(2, 1), 2, 3), piece('M', [[0, 0]])]
  const run = await solved(squarePuzzle(rectangle(1500, 1), pieces), 'count', { upTo: 'none' })
  expect(run.summary().total).toBe((1498n * 1497n) / 2n + (1497n * 1496n * 1495n) / 6n)
})

test('a frontier goes on only from a cursor that follows its order', () => {
  const model = modelOf(jobFor(dominoes(600, 2)))
  const engines = new Engines(model.problem, new Kernel())
  const [order, ...others] = model.rowOrders()
  const cursorOf = (items) => {
    const engine = engines.open([], { engine: 'scan', order: items })
    engine.seek(WHOLE_TREE)
    engine.advance(1000)
    return engine.cursor()
  }
  const cursors = [order, others.find(([first]) => first !== order[0])].map(cursorOf)
  const engine = engines.open([], { engine: 'scan', order })
  expect(cursors.map((cursor) => engine.accepts(cursor))).toEqual([true, false])
})
