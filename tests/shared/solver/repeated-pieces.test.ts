import { join } from 'node:path'
import { resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { byFirstCopy } from '@shared/cover/first-copy'
import { Kernel } from '@shared/cover/kernel/kernel'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { modelOf } from '@shared/solver/search/model'
import { TaskRunner } from '@shared/solver/search/task-runner'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { searchBriefly, searched } from '../../support/checkpoints'
import { scratchFolder } from '../../support/command-line'
import { randomPuzzle } from '../../support/random-puzzles'
import {
  countsOf,
  countsOfScheme,
  jobFor,
  rectangle,
  restlessPool,
  squarePuzzle,
} from '../../support/solving'

const SEEDS = 3 * Number(process.env.POLYDANCE_SEEDS ?? 22)
const folder = scratchFolder()
const kernel = new Kernel()

function copiesOn(width, height, set, names, copies) {
  const pieces = pieceSetNamed(set)
    .pieces()
    .filter(({ name }) => names.includes(name))
    .map((piece) => ({ ...piece, count: { min: copies, max: copies } }))
  return squarePuzzle(rectangle(width, height), pieces)
}

const mainBranches = ({ branches }) => branches.filter(({ fixedBy }) => fixedBy === undefined)

test.each(GRIDS)(
  'on the $name grid, cutting by the first copy keeps the counts',
  { tags: ['long'] },
  ({ name }) => {
    let cut = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = randomPuzzle(name, seed)
      const job = jobFor(puzzle)
      const { problem, symmetries, rowOrders } = modelOf(job)
      const group = symmetries.filter(Boolean)
      const scheme = group.length > 1 && byFirstCopy(problem, group)
      const truth = scheme && bruteForce(puzzle)
      if (!truth || truth.total > 1000) continue
      if (truth.total > 0) cut++
      const scan = { engine: 'scan', order: rowOrders()[0] }
      for (const method of [scan, { engine: 'bitset' }, { engine: 'sparse' }, { engine: 'dlx' }]) {
        expect(countsOfScheme(job, scheme, method, kernel), `seed ${seed}`).toEqual({
          counted: truth.total,
          total: truth.total,
          distinct: truth.distinct(),
        })
      }
    }
    expect(cut).toBeGreaterThan(4)
  },
)

test('a search that is cut by the first copy goes on from a checkpoint', async () => {
  const puzzle = copiesOn(10, 8, 'pentominoes', 'FILTUVWX', 2)
  const [path, job] = [join(folder, 'copies'), jobFor(puzzle, 'all')]
  const run = await resumeRun(path, job)
  await searchBriefly(run, restlessPool(2), 20)
  expect(run.summary().complete).toBe(false)
  const { problem, names } = modelOf(job)
  const lastItem = run.progress.plan.branches[0].keep.at(-1).item
  expect(problem.bounds[names.toNumbers.item(lastItem)].max).toBe(2)
  run.close()
  expect(countsOf(await searched(path, job))).toEqual({
    total: 14128,
    distinct: 3540,
    complete: true,
  })
})

test('where the memo does the work, a count is one scan across the narrow way', () => {
  const job = jobFor(copiesOn(14, 12, 'tetrominoes', 'L', 42))
  const [only, ...others] = mainBranches(new TaskRunner(job, kernel).makePlan())
  const { rowOrders, names } = modelOf(job)
  expect(others).toEqual([])
  expect(only.keep).toEqual([])
  expect(only.method.order.map(names.toNumbers.item)).toEqual(rowOrders()[0])
})
