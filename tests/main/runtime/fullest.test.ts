import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { mergeRuns } from '@main/runtime/checkpoints/merge'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { writeSubject } from '@shared/formats/write'
import { toggleFullest } from '@shared/puzzle/edits/fullest'
import { areaCovered } from '@shared/puzzle/puzzle'
import { formulate } from '@shared/solver/placements/formulation'
import { layoutOf } from '@shared/solver/placements/layout'
import { afterAll, expect, test } from 'vitest'
import { searchBriefly } from '../../support/checkpoints'
import {
  countsOf,
  jobFor,
  oneWorker,
  piece,
  rectangle,
  restlessPool,
  solved,
  squarePuzzle,
} from '../../support/solving'

// prettier-ignore
const [SKEW, TEE] = [[[0, 0], [1, 0], [1, 1], [2, 1]], [[0, 0], [1, 0], [2, 0], [1, 1]]]
const packing = (cells, side) =>
  toggleFullest(squarePuzzle(rectangle(side, side), [piece('A', cells)]))

const folder = mkdtempSync(join(tmpdir(), 'polydance-'))
afterAll(() => rmSync(folder, { recursive: true }))

test('four skew tetrominoes fit in 5×5 in 1,258 ways, and five in none', async () => {
  const run = await solved(packing(SKEW, 5))
  expect(countsOf(run)).toEqual({ total: 1258, distinct: 162, complete: true })
  expect(run.summary().fullest).toEqual({ covered: 16, pieces: 4, proven: true })
})

test('the best so far is shown, and a stopped search goes on to the proof', async () => {
  const run = new Run(jobFor(packing(TEE, 9), { type: 'first', count: 1 }))
  const stop = new AbortController()
  const onProgress = () => run.summary().fullest && stop.abort()
  await run.search(oneWorker, { signal: stop.signal, onProgress })
  const { covered, proven } = run.summary().fullest
  const [{ pieces }] = orderedSolutions(run)
  expect([proven, areaCovered(pieces), run.summary().total]).toEqual([false, covered, 0n])
  await run.search(oneWorker)
  expect(run.summary().fullest).toEqual({ covered: 76, pieces: 19, proven: true })
})

test('the packing that proves the most is an answer at once', async () => {
  const run = await solved(packing(TEE, 9), { type: 'first', count: 1 })
  expect([run.progress.isPlanned, orderedSolutions(run)[0].pieces.length]).toEqual([false, 19])
})

test('a checkpoint keeps the best packing and the probe in hand, however often it is stopped', async () => {
  const [job, path] = [jobFor(packing(TEE, 7), 'all'), join(folder, 'probes.run')]
  const [covered, probes] = [new Set(), new Set()]
  let run = await resumeRun(path, job)
  while (!run.summary().fullest?.proven) {
    await searchBriefly(run, restlessPool(1), 2)
    const before = JSON.stringify([run.state.fullest, orderedSolutions(run)])
    run.close()
    run = await resumeRun(path, job)
    expect(JSON.stringify([run.state.fullest, orderedSolutions(run)])).toBe(before)
    covered.add(run.summary().fullest?.covered)
    probes.add(JSON.stringify(run.state.fullest?.probe?.tasks))
  }
  await run.search(oneWorker)
  run.close()
  expect([covered.size > 2, probes.size > 3]).toEqual([true, true])
  expect(countsOf(run)).toEqual(countsOf(await solved(packing(TEE, 7))))
  expect(run.summary().fullest).toEqual({ covered: 44, pieces: 11, proven: true })
})

test('shards that are stopped and resumed add up to the fullest packings', async () => {
  const job = jobFor(packing(TEE, 6), 'all')
  const shards = []
  for (const index of [1, 2]) {
    const open = () => resumeRun(join(folder, `${index}.run`), job, { shard: { index, count: 2 } })
    const [first, stop] = [await open(), new AbortController()]
    const onProgress = () => first.progress.isPlanned && stop.abort()
    await first.search(restlessPool(1), { signal: stop.signal, onProgress })
    first.close()
    const run = await open()
    expect(run.summary().fullest).toEqual({ covered: 32, pieces: 8, proven: true })
    await run.search(oneWorker)
    shards.push({ name: `${index}`, run })
  }
  const merged = await mergeRuns(shards)
  expect(merged.summary()).toMatchObject({ total: 218n, distinct: 30n, fullest: { covered: 32 } })
  for (const { run } of shards) run.close()
})

test('25 skew tetrominoes in 11×11 may leave no cell empty in an even row and column', () => {
  const layout = layoutOf(packing(SKEW, 11))
  const holes = formulate(layout, { leastCovered: 100, prunes: true }).holes.map(
    (cell) => layout.cells[cell],
  )
  expect(holes.length).toBeGreaterThan(20)
  expect(holes.filter(([x, y]) => x % 2 === 1 && y % 2 === 1)).toEqual([])
})

test('only a puzzle file of version 2 holds the rule', async () => {
  const puzzle = packing(TEE, 4)
  expect(JSON.parse(writePuzzleFile(puzzle))).toMatchObject({ version: 2, fullest: true })
  expect(writePuzzleFile(toggleFullest(puzzle))).toContain('"version": 1')
  for (const format of ['dlx', 'xmpuzzle']) {
    await expect(writeSubject({ type: 'puzzle', puzzle }, format)).rejects.toThrow(/"fullest"/)
  }
})
