import { spawnSync } from 'node:child_process'
import fs, { existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { readRun, resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { Pool } from '@main/runtime/pool/pool'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { seededRandom } from '@shared/cover/random'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { searchBriefly, searched } from '../../../support/checkpoints'
import { stepClock } from '../../../support/clock'
import { scratchFolder } from '../../../support/command-line'
import {
  countsOf,
  dominoes,
  example,
  jobFor,
  oneWorker,
  restlessPool,
  solved,
} from '../../../support/solving'

const folder = scratchFolder()
let files = 0
const newPath = () => join(folder, `${files++}.run`)
const puzzle = dominoes(4, 6)
const job = jobFor(puzzle, 'all')
const outcome = (run) => ({ ...countsOf(run), solutions: orderedSolutions(run) })
const right = outcome(await solved(puzzle, 'all'))
const failure = (code) => Object.assign(new Error(code), { code })

afterEach(() => vi.restoreAllMocks())

/** The bytes of a half-done search with several saves, and where each of its frames starts. */
async function halfDone() {
  const path = newPath()
  const run = await resumeRun(path, job)
  for (let save = 0; save < 5; save++) await searchBriefly(run, restlessPool(2), 6)
  run.close()
  const bytes = readFileSync(path)
  const starts = []
  for (
    let at = 14;
    at < bytes.length;
    at += 16 + bytes.readUInt32LE(at) + bytes.readUInt32LE(at + 4)
  ) {
    starts.push(at)
  }
  return { bytes, starts }
}

describe('a checkpoint', async () => {
  const { bytes, starts } = await halfDone()
  const random = seededRandom(1)

  test('that is damaged anywhere is refused whole, and salvaged to the right result', async () => {
    const heads = [0, 1, 3, starts.length - 1].flatMap((frame) =>
      Array.from({ length: 17 }, (_, i) => starts[frame] + i),
    )
    const others = Array.from({ length: 60 }, () => random(bytes.length))
    for (const at of [0, 13, ...heads, ...others, bytes.length - 1]) {
      const [path, damaged] = [newPath(), Buffer.from(bytes)]
      // In the middle, a whole stretch may be lost.
      if (at > starts[1] && at < starts.at(-2) && random(4) === 0) damaged.fill(0, at, at + 200)
      else damaged[at] ^= 1 + random(255)
      writeFileSync(path, damaged)
      await expect(resumeRun(path, job), `byte ${at}`).rejects.toThrow(/is damaged at byte/)
      await expect(readRun(path)).rejects.toThrow(/is damaged at byte/)
      expect(readFileSync(path).equals(damaged)).toBe(true)

      const run = await resumeRun(path, job, { salvage: true })
      expect(readFileSync(`${path}.damaged`).equals(damaged)).toBe(true)
      expect(run.summary().damage).toContain('.damaged')
      if (at < starts[0] || at >= starts.at(-1)) expect(run.summary().total).toBeGreaterThan(0n)
      await run.search(oneWorker)
      expect(outcome(run), `byte ${at}`).toEqual(right)
      run.close()
    }
  })

  test('whose last write was torn goes on without a word', async () => {
    for (let round = 0; round < 40; round++) {
      const [path, cut] = [newPath(), random(bytes.length)]
      const sector = cut - (cut % 512)
      const frameEnd = starts.find((start) => start > sector) ?? bytes.length
      const lost = Buffer.from(bytes.subarray(0, frameEnd)).fill(0, sector)
      writeFileSync(path, round % 2 ? bytes.subarray(0, cut) : lost)
      expect(countsOf(await searched(path, job)), `cut at ${cut}`).toMatchObject({ total: 281 })
    }
  })

  test('that is damaged twice leaves two files beside it', async () => {
    const path = newPath()
    for (const at of [20, 30]) {
      writeFileSync(path, Buffer.from(bytes).fill(7, at, at + 1))
      ;(await resumeRun(path, job, { salvage: true })).close()
    }
    expect([readFileSync(`${path}.damaged`)[20], readFileSync(`${path}.damaged-2`)[30]]).toEqual([
      7, 7,
    ])
  })
})

test('a checkpoint in use is refused, but a lock that nobody holds does not block', async () => {
  const path = newPath()
  const first = await resumeRun(path, job)
  await expect(resumeRun(path, job)).rejects.toThrow(/another search is using it/)
  first.close()
  expect(existsSync(`${path}.lock`)).toBe(false)

  const ended = spawnSync(process.execPath, ['-e', '']).pid
  writeFileSync(`${path}.lock`, `${ended}\n${hostname()}\n`)
  expect(countsOf(await searched(path, job)).complete).toBe(true)

  writeFileSync(`${path}.lock`, '1\nanother-machine\n')
  await expect(resumeRun(path, job)).rejects.toThrow(/process 1 on another-machine/)
  utimesSync(`${path}.lock`, 0, 0)
  expect(countsOf(await searched(path, job)).complete).toBe(true)
})

test('a save that fails loses nothing once another works', async () => {
  const path = newPath()
  const run = await resumeRun(path, job)
  const write = vi.spyOn(fs, 'writeSync').mockImplementation(() => {
    throw failure('ENOSPC')
  })
  await searchBriefly(run, restlessPool(1), 20)
  expect(run.summary()).toMatchObject({ saveFault: 'the disk is full', overflow: undefined })
  write.mockRestore()
  await run.search(oneWorker)
  expect(run.summary()).toMatchObject({ saveFault: undefined, overflow: undefined })
  expect(outcome(await readRun(path))).toEqual(right)
})

test('only when unsaved solutions fill the memory are just the best kept', async () => {
  const run = await resumeRun(newPath(), job, { room: { unsavedBytes: 100 } })
  vi.spyOn(fs, 'writeSync').mockImplementation(() => {
    throw failure('ENOSPC')
  })
  await run.search(restlessPool(1))
  expect(run.summary()).toMatchObject({ total: 281n, overflow: 'the disk is full' })
})

test('a failed flush is reported, and what it missed is written again', async () => {
  // Each further second would bring another save.
  stepClock(0)
  const run = await resumeRun(newPath(), job)
  vi.spyOn(fs, 'fdatasync').mockImplementation((_, done) => done(failure('EIO')))
  const faults = new Set()
  const write = vi.spyOn(fs, 'writeSync')
  await run.search(restlessPool(1), { onProgress: () => faults.add(run.summary().saveFault) })
  expect(faults).toContain('the disk reported an error')
  expect(run.summary().saveFault).toBeUndefined()
  expect(write.mock.calls.filter((call) => call[4] === 0)).toHaveLength(2)
})

test("a worker's exception is named, and not blamed on memory", async () => {
  const pool = new Pool(
    ({ onExit }) => ({ post: () => onExit('Cannot find module'), kill: () => undefined }),
    1,
  )
  await expect(solved(puzzle, 'all', {}, pool)).rejects.toThrow(/failed: Cannot find module$/)
})

test('other work goes on while a large checkpoint is checked', { tags: ['long'] }, async () => {
  const path = newPath()
  await searched(path, jobFor(dominoes(7, 8), 'all'))
  stepClock(5)
  let [turns, isOpen] = [0, false]
  const turn = () => isOpen || setImmediate(() => turn(turns++))
  turn()
  const run = await readRun(path)
  isOpen = true
  expect([run.store.count, turns > 1]).toEqual([324_617, true])
  run.close()
  rmSync(path)
})

test(
  'a checkpoint begun for a few solutions is planned afresh for all',
  { tags: ['long'] },
  async () => {
    const [path, hexagon] = [newPath(), example('obeirne-hexagon')]
    const few = await searched(path, jobFor(hexagon, { type: 'first', count: 1 }))
    const [run, fresh] = [await resumeRun(path, jobFor(hexagon, 'all')), newPath()]
    const other = await resumeRun(fresh, run.job)
    for (const each of [run, other]) await searchBriefly(each, oneWorker, 1)
    expect(run.progress.plan).toEqual(other.progress.plan)
    expect(run.progress.plan).not.toEqual(few.progress.plan)
    const again = await readRun(path)
    expect([again.progress.plan, again.store.count]).toEqual([
      JSON.parse(JSON.stringify(run.progress.plan)),
      Number(run.summary().distinct),
    ])
  },
)
