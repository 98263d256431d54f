import { join } from 'node:path'
import { resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { UP_TO } from '@shared/puzzle/symmetries'
import { ROUND_COSTS } from '@shared/solver/search/round-costs'
import { afterEach, describe, expect, test } from 'vitest'
import { bruteForce, compareScores } from '../../support/brute-force'
import { searchBriefly } from '../../support/checkpoints'
import { scratchFolder } from '../../support/command-line'
import { randomPuzzle } from '../../support/random-puzzles'
import {
  dominoes,
  example,
  jobFor,
  oneWorker,
  rectangle,
  restlessPool,
  solved,
  squarePuzzle,
} from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 20)
const scratch = scratchFolder()
const USUAL = { ...ROUND_COSTS }
const best = (count) => ({ type: 'best', count })
const upright = (run) => orderedSolutions(run).map(({ scores }) => [scores.hsym, scores.vsym])

/** Even a tiny puzzle then has a round for each score, and no glimpse gives the answer away. */
function insistOnRounds() {
  const never = { quickListing: 0, quickTree: 0, roughShare: 1e9, share: 1e9 }
  Object.assign(ROUND_COSTS, { ...never, glimpse: 1, shortestRound: 0, growth: 0 })
}

afterEach(() => void Object.assign(ROUND_COSTS, USUAL))

describe.each(GRIDS)('on the $name grid', ({ name }) => {
  test('branch and bound finds the solutions that come first by brute force', async () => {
    insistOnRounds()
    let provenByRounds = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const puzzle = randomPuzzle(name, seed)
      const truth = bruteForce(puzzle)
      if (truth.total > 3000) continue
      const [upTo, count] = [UP_TO[seed % 3], 1 + (seed % 4)]
      const run = await solved(
        puzzle,
        best(count),
        { upTo },
        seed % 2 ? restlessPool(2) : oneWorker,
      )
      const found = orderedSolutions(run)
      const right = truth
        .classes(upTo)
        .map(([first]) => first.scores)
        .sort(compareScores)
      const differences = found.map(({ scores }, i) => compareScores(scores, right[i]))
      expect(differences, `seed ${seed}`).toEqual(right.slice(0, count).map(() => 0))
      const listed = await solved(puzzle, { type: 'top', count }, { upTo })
      expect(found, `seed ${seed}`).toEqual(orderedSolutions(listed))
      expect(run.summary().complete).toBe(true)
      provenByRounds += Number(!!run.progress.plan.round)
    }
    expect(provenByRounds).toBeGreaterThan(SEEDS / 10)
  })
})

test('a search for the best that is stopped again and again ends as an unbroken one', async () => {
  insistOnRounds()
  const pieces = pieceSetNamed('pentominoes')
    .pieces()
    .map((each) => ({ ...each, count: { min: 0, max: 1 } }))
  const [puzzle, path] = [squarePuzzle(rectangle(5, 5), pieces), join(scratch, 'best.run')]
  const rounds = new Set()
  let run
  for (let stop = 0; !run?.summary().complete; stop++) {
    run?.close()
    run = await resumeRun(path, jobFor(puzzle, best(5)))
    await searchBriefly(run, restlessPool(2), 10 + 10 * stop)
    rounds.add(run.summary().best.least)
  }
  expect(rounds.size).toBeGreaterThan(2)
  expect(orderedSolutions(run)).toEqual(
    orderedSolutions(await solved(puzzle, { type: 'top', count: 5 })),
  )
  run.close()
  await expect(resumeRun(path, jobFor(puzzle, 'count'))).rejects.toThrow(/keeps only the best 5/)
})

test('rounds that take too long give way to a listing, which finds the same', async () => {
  insistOnRounds()
  Object.assign(ROUND_COSTS, { roughShare: 0.01, share: 0.05 })
  const [puzzle, rounds] = [example('pentominoes-4x15'), new Set()]
  const run = new Run(jobFor(puzzle, best(3)))
  await run.search(oneWorker, { onProgress: () => rounds.add(run.summary().best.least) })
  expect([rounds.size > 1, run.progress.plan.round]).toEqual([true, undefined])
  expect(orderedSolutions(run)).toEqual(
    orderedSolutions(await solved(puzzle, { type: 'top', count: 3 })),
  )
})

test(
  'the best of ten million packings of the one-sided pentominoes in 9×10 has 83 and 60',
  { tags: ['long'] },
  async () => {
    const run = await solved(example('one-sided-9x10'), best(2))
    expect([upright(run), run.summary().complete]).toEqual([
      [
        [60, 83],
        [54, 83],
      ],
      true,
    ])
  },
)

test('where the number of borders varies, the most borders win', async () => {
  const any = { min: 0, max: null }
  const pieces = pieceSetNamed('tetrominoes')
    .pieces()
    .map((each) => ({ ...each, count: any }))
  expect(upright(await solved(squarePuzzle(rectangle(8, 8), pieces), best(1)))).toEqual([[64, 64]])
})

test('among endless perfect solutions it does not meet every tie', { tags: ['long'] }, async () => {
  expect(upright(await solved(dominoes(16, 16), best(1)))).toEqual([[352, 352]])
})
