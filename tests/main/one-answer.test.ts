// Asks the same puzzles in every way that there is, and expects one answer. The reference is a
// listing by one named engine, which leaves out the beam search.

import { join } from 'node:path'
import { wantedBy } from '@main/features/gallery/matching-run'
import { takeSnapshot } from '@main/features/gallery/snapshot'
import { solve } from '@main/library/solve'
import { readRun, resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { mergeRuns } from '@main/runtime/checkpoints/merge'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { Kernel } from '@shared/cover/kernel/kernel'
import * as schemes from '@shared/cover/planning/schemes'
import { DEFAULT_QUERY } from '@shared/features/gallery/query'
import { isLargeSet } from '@shared/puzzle/balance'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { isSolution } from '@shared/puzzle/rules'
import { UP_TO } from '@shared/puzzle/symmetries'
import { runTrial } from '@shared/solver/trials/trial'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bruteForce } from '../support/brute-force'
import { searchBriefly, searched } from '../support/checkpoints'
import { scratchFolder } from '../support/command-line'
import { cutStrips, randomPuzzle } from '../support/random-puzzles'
import { withSomeRules } from '../support/random-rules'
import { countsOf, example, jobFor, oneWorker, restlessPool, solved } from '../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 4)
const folder = scratchFolder()
let files = 0
const newPath = () => join(folder, `${files++}.run`)

const textsOf = (solutions) => solutions.map((solution) => JSON.stringify(solution))
const listed = (run) => textsOf(orderedSolutions(run))

/** Returns the counts, and whether the beam search had found a solution before the full search. */
async function expectOneAnswer(puzzle, { upTo = 'symmetry', pool = oneWorker, engine = 'dlx' }) {
  const reference = await solved(puzzle, 'all', { upTo, engine })
  const [counts, solutions] = [countsOf(reference), orderedSolutions(reference)]
  const all = textsOf(solutions)
  const few = Math.ceil(all.length / 3) || 1
  expect(solutions.every(({ pieces }) => isSolution(puzzle, pieces))).toBe(true)
  expect(new Set(all).size).toBe(counts.distinct)

  const job = (type, count?) => jobFor(puzzle, { type, ...(count && { count }) }, { upTo })
  let beamLed = false
  async function ask(asked, settings = {}) {
    const run = new Run(asked, settings)
    await run.search(pool, { onProgress: () => (beamLed ||= run.progress.tally.ahead > 0) })
    return run
  }
  function expectWhole(run, way) {
    expect(countsOf(run), way).toEqual(counts)
    expect(listed(run), way).toEqual(all)
  }
  function expectSome(run, among, count, way) {
    const some = listed(run)
    expect(some.length, way).toBe(Math.min(count, among.length))
    expect(some, way).toEqual(among.filter((each) => some.includes(each)))
    if (count < among.length) expect(run.summary().complete, way).toBe(false)
  }

  expect(countsOf(await ask(job('count'))), 'count').toEqual(counts)
  expectWhole(await ask(job('all')), 'all')
  expectWhole(await ask(job('first', all.length + 1)), 'more than there are')
  const first = await ask(job('first', few))
  expectSome(first, all, few, 'first')
  expect(countsOf(first).distinct, 'first').toBe(Math.min(few, all.length))
  const best = await ask(job('best', few))
  expect([listed(best), best.summary().complete], 'best').toEqual([all.slice(0, few), true])

  const least = solutions[all.length >> 1]?.borders ?? 0
  const matching = textsOf(solutions.filter(({ borders }) => borders >= least))
  const where = (settings) =>
    wantedBy({ type: 'puzzle', puzzle }, [`borders>=${least}`], { stores: 'matches', ...settings })
      .sink
  const sifted = await ask(job('all'), { sink: where({}) })
  expect([countsOf(sifted), listed(sifted)], 'where').toEqual([counts, matching])
  expect(sifted.summary().matches, 'where').toBe(matching.length)
  const limited = await ask(job('all'), { sink: where({ limit: few }) })
  expectSome(limited, matching, few, 'where, with a limit')
  expect(limited.summary().matches, 'where, with a limit').toBe(Math.min(few, matching.length))

  const streamed = []
  for await (const solution of solve(puzzle, { upTo, workers: 1 })) streamed.push(solution)
  expect(textsOf(streamed).sort(), 'the library').toEqual(all.toSorted())

  const growing = newPath()
  for (const [step, each] of [job('first', 1), job('first', few), job('all')].entries()) {
    const run = await resumeRun(growing, each)
    await searchBriefly(run, restlessPool(2), 4 * (step + 1))
    run.close()
  }
  await searched(growing, job('all'), undefined, pool)
  const stored = await readRun(growing)
  expectWhole(stored, 'a few, then all, with stops')
  const asked = await resumeRun(growing, job('all'), { sink: where({ stores: 'all' }) })
  expect(listed(asked), 'where, from a checkpoint').toEqual(matching)

  const tops = newPath()
  const begun = await resumeRun(tops, job('top', few))
  await searchBriefly(begun, restlessPool(2), 6)
  begun.close()
  await searched(tops, job('top', few), undefined, pool)
  const top = await readRun(tops)
  const gallery = await takeSnapshot(top, DEFAULT_QUERY, puzzle)
  expect(countsOf(top), 'top').toEqual(counts)
  expect(textsOf(await gallery.at(0, all.length)), 'top, in the gallery').toEqual(all.slice(0, few))

  const shards = []
  for (const index of [1, 2, 3]) {
    const name = newPath()
    await searched(name, job('all'), { index, count: 3 }, pool)
    shards.push({ name, run: await readRun(name) })
  }
  expectWhole(await mergeRuns(shards), 'shards')
  expect(listed(await mergeRuns(shards, job('top', few).goal)), 'shards').toEqual(all.slice(0, few))
  for (const run of [stored, asked, top, ...shards.map((shard) => shard.run)]) run.close()
  return { ...counts, beamLed }
}

test.each(GRIDS.map(({ name }) => name))(
  'small puzzles on the %s grid have the answer of brute force, however they are asked',
  async (grid) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const [puzzle, upTo] = [withSomeRules(randomPuzzle(grid, seed), seed), UP_TO[(seed >> 1) % 3]]
      const truth = bruteForce(puzzle)
      if (truth.total > 300) continue
      const answer = await expectOneAnswer(puzzle, { upTo, pool: restlessPool(2) })
      const right = { total: truth.total, distinct: truth.distinct(upTo) }
      expect(answer, `seed ${seed}`).toMatchObject(right)
    }
  },
)

test.each(['square', 'hex', 'stick', 'hex-stick'])(
  'a large set on the %s grid, which the beam search begins, has one answer',
  { tags: ['long'] },
  async (grid) => {
    const kernel = new Kernel()
    let puzzle
    for (let seed = 0; !puzzle; seed++) {
      const cut = cutStrips(grid, seed)
      const { solutions, gaveUp } = runTrial({ puzzle: cut, most: 200, work: 2e7 }, kernel)
      if (!gaveUp && solutions.length > 3 && solutions.length < 200) puzzle = cut
    }
    expect(isLargeSet(puzzle)).toBe(true)
    expect((await expectOneAnswer(puzzle, {})).beamLed).toBe(true)
  },
)

test(
  'a search that is long enough for all of the planner’s steps has one answer',
  { tags: ['long'] },
  async () => {
    const lastStep = vi.spyOn(schemes, 'considerSeparating')
    onTestFinished(() => lastStep.mockRestore())
    const puzzle = example(`tetrasticks-5x5-no-${'HJLNY'[SEEDS % 5]}`)
    const { distinct } = await expectOneAnswer(puzzle, { engine: 'bitset' })
    expect([distinct > 0, lastStep.mock.calls.length > 0]).toEqual([true, true])
  },
)
