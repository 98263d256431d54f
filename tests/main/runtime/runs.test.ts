import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { countVariants } from '@main/features/sweep/count-variants'
import { readRun, resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { mergeRuns } from '@main/runtime/checkpoints/merge'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { layOutInTurns } from '@main/runtime/runs/turns'
import { seededRandom } from '@shared/cover/random'
import { layOutFurther } from '@shared/solver/placements/layout'
import { Ranking } from '@shared/solver/solutions/ranking'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { searchBriefly, searched } from '../../support/checkpoints'
import { stepClock } from '../../support/clock'
import {
  countsOf,
  dominoes,
  ENGINES,
  example,
  jobFor,
  oneWorker,
  restlessPool,
  solved,
} from '../../support/solving'

const folder = mkdtempSync(join(tmpdir(), 'polydance-'))
let files = 0
const newPath = () => join(folder, `${files++}.run`)
afterAll(() => rmSync(folder, { recursive: true }))

const puzzle = dominoes(5, 6)
const outcome = (run) => ({
  ...countsOf(run),
  levels: run.summary().levels,
  solutions: orderedSolutions(run),
})

async function shardsOf(job, count, pool = oneWorker) {
  const shards = []
  for (let index = 1; index <= count; index++) {
    const name = newPath()
    await searched(name, job, { index, count }, pool)
    shards.push({ name, run: await readRun(name) })
  }
  return shards
}

describe.each(ENGINES)('with the %s engine', (engine) => {
  const job = jobFor(puzzle, 'all', { engine })
  let known
  const unbroken = async () => (known ??= outcome(await solved(puzzle, 'all', { engine })))

  test('workers that die change nothing', async () => {
    const random = seededRandom(1)
    let [deaths, last] = [0, 0]
    const dies = () => (last = Number(!last && random(15) === 0)) && ++deaths
    expect(outcome(await solved(puzzle, 'all', { engine }, restlessPool(3, dies)))).toEqual(
      await unbroken(),
    )
    expect(deaths).toBeGreaterThan(3)
  })

  test('a checkpoint that is torn anywhere goes on to the same result, with any workers', async () => {
    const [path, random] = [newPath(), seededRandom(2)]
    let stops = 0
    for (let run; !run?.summary().complete; stops++) {
      run = await resumeRun(path, job)
      await searchBriefly(run, restlessPool(1 + random(3)), 40 * (1 + stops))
      run.close()
      const bytes = readFileSync(path)
      if (stops < 8) writeFileSync(path, bytes.subarray(0, Math.max(0, bytes.length - random(900))))
      if (random(2)) appendFileSync(path, Buffer.alloc(20_000 + random(100)))
      if (stops < 8) run = undefined
    }
    expect(outcome(await readRun(path))).toEqual(await unbroken())
  })

  async function expectSameFromShards(count) {
    const path = newPath()
    await mergeRuns((await shardsOf(job, count)).reverse(), undefined, path)
    expect(outcome(await readRun(path))).toEqual(await unbroken())
  }

  test.each([1, 2, 5])('%i shards merge into the same result', expectSameFromShards)
  test('so do 16 shards', { tags: ['long'] }, () => expectSameFromShards(16))
})

test('two searches and a sweep share the pool, and each still has its answer', async () => {
  const pool = restlessPool(6)
  const [acquire, release] = [vi.spyOn(pool, 'acquire'), vi.spyOn(pool, 'release')]
  const lent = () => acquire.mock.calls.length - release.mock.calls.length
  const runs = [puzzle, dominoes(6, 6)].map((each) => new Run(jobFor(each, 'all')))
  const [stop, seen] = [new AbortController(), []]
  await searchBriefly(runs[0], pool, 1)
  const onProgress = () => seen.push(lent())
  const alone = runs[1].search(pool, { onProgress })
  await vi.waitUntil(() => seen.length > 10, { interval: 1, timeout: 60_000 })
  expect(lent()).toBe(6)

  const calendar = countVariants(example('calendar'), pool, { signal: stop.signal })
  seen.length = 0
  await Promise.all([alone, runs[0].search(pool, { onProgress })])
  stop.abort()
  await calendar
  expect(seen.filter((count) => count > 6).length).toBeLessThan(seen.length / 2)
  expect(runs.map((run) => countsOf(run).total)).toEqual([1183, 6728])
})

test('other work goes on while a large set is laid out', async () => {
  const puzzle = example('heptominoes-23x33')
  stepClock(1)
  let [turns, isDone] = [0, false]
  const turn = () => isDone || setImmediate(() => turn(turns++))
  turn()
  await layOutInTurns({ type: 'puzzle', puzzle })
  isDone = true
  expect([turns > 0, layOutFurther(puzzle).kinds.length]).toEqual([true, 108])
})

test('a task that keeps killing workers ends the search with an error', async () => {
  const pool = restlessPool(2, ({ type }) => type === 'run')
  await expect(solved(puzzle, 'all', {}, pool)).rejects.toThrow(/ended 4 times in a row/)
})

test(
  'shards that only count add up, and have about the same work',
  { tags: ['long'] },
  async () => {
    const shards = await shardsOf(jobFor(example('dudeney')), 4)
    expect(countsOf(await mergeRuns(shards))).toEqual({
      total: 129_168,
      distinct: 16_146,
      complete: true,
    })
    const works = shards.map(({ run }) => run.progress.tally.work)
    expect(Math.max(...works) / Math.min(...works)).toBeLessThan(1.5)
  },
)

test('merging refuses parts that are missing, doubled, unfinished or of another puzzle', async () => {
  const [a, b, c] = await shardsOf(jobFor(puzzle), 3)
  const [, , other] = await shardsOf(jobFor(dominoes(4, 4)), 3)
  const name = newPath()
  await searchBriefly(
    await resumeRun(name, jobFor(puzzle), { shard: { index: 3, count: 3 } }),
    restlessPool(1),
    1,
  )
  await expect(mergeRuns([a, c])).rejects.toThrow('shard 2/3 is missing')
  await expect(mergeRuns([a, b, b, c])).rejects.toThrow(/shard 2\/3, and so is/)
  await expect(mergeRuns([a, b, other])).rejects.toThrow(/another puzzle/)
  await expect(mergeRuns([a, b, { name, run: await readRun(name) }])).rejects.toThrow(
    /not finished/,
  )
  await expect(mergeRuns([a, b, c], { type: 'top', count: 1 })).rejects.toThrow(/keeps only counts/)
})

test('a checkpoint serves only its own search, and a refusal leaves it whole', async () => {
  const path = newPath()
  await searched(path, jobFor(puzzle, { type: 'top', count: 2 }))
  const before = readFileSync(path)
  await expect(resumeRun(path, jobFor(dominoes(4, 4)))).rejects.toThrow(/another puzzle/)
  await expect(resumeRun(path, jobFor(puzzle, 'all'))).rejects.toThrow(/only the top 2/)
  await expect(resumeRun(path, jobFor(puzzle, 'count', { upTo: 'none' }))).rejects.toThrow(
    /--up-to symmetry/,
  )
  await expect(resumeRun(path, jobFor(puzzle), { shard: { index: 1, count: 2 } })).rejects.toThrow(
    /whole search/,
  )
  expect(countsOf(await searched(path, jobFor({ ...puzzle, title: 'Renamed' }))).total).toBe(1183)
  expect(readFileSync(path)).toEqual(before)
  writeFileSync(path, 'my notes')
  await expect(resumeRun(path, jobFor(puzzle))).rejects.toThrow(/not a Polydance checkpoint/)
  expect(statSync(path).size).toBe(8)
})

test(
  'past the storage limit counting goes on, and the most symmetric are kept',
  { tags: ['long'] },
  async () => {
    const large = dominoes(7, 8)
    const run = new Run(jobFor(large, 'all'), { room: { bytes: 1e6 } })
    await run.search(oneWorker)
    const { total, distinct, stored, overflow } = run.summary()
    expect([total, overflow]).toEqual([1_292_697n, 'the limit of 1 MB is reached'])
    expect(stored).toBeLessThan(Number(distinct) / 2)
    expect(orderedSolutions(run, 200)).toEqual(
      orderedSolutions(await solved(large, { type: 'top', count: 200 })),
    )
  },
)

test('a ranking gives any page as a full sort would, while rows keep coming', () => {
  const [ranking, rows, random] = [new Ranking(), [], seededRandom(3)]
  for (let round = 0; round < 60; round++) {
    for (let added = random(3) ? 0 : random(300); added > 0; added--) {
      rows.push({ row: rows.length, rank: random(20) })
      ranking.add(rows.at(-1).row, rows.at(-1).rank)
    }
    const from = random(rows.length + 5)
    const sorted = [...rows].sort((a, b) => b.rank - a.rank).map(({ row }) => row)
    expect(ranking.slice(from, from + 30)).toEqual(sorted.slice(from, from + 30))
  }
})
