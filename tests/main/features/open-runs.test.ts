import fs, {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CheckpointFolder, checkpointName } from '@main/features/search/checkpoint-folder'
import type { OpenRun } from '@main/features/search/open-run'
import { OpenRuns } from '@main/features/search/open-runs'
import { CheckpointFile } from '@main/runtime/checkpoints/checkpoint-file'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { readSubject } from '@shared/formats/read'
import { subjectKey } from '@shared/solver/search/job'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

async function example(name: string) {
  return (await readSubject(readFileSync(`resources/examples/${name}.polydance`))).subject
}

const [scott, strip, dudeney] = await Promise.all(
  ['scott', 'pentominoes-3x20', 'dudeney'].map(example),
)
const pool = new Pool(startInline, 1)
let root: string
let folder: CheckpointFolder
let searches: OpenRuns

const scottFile = () => join(root, 'runs', checkpointName(subjectKey(scott), 'auto'))

async function restart() {
  await searches?.close()
  searches = new OpenRuns(folder, pool, () => undefined)
}

async function finished(started: Promise<OpenRun>) {
  const search = await started
  await vi.waitUntil(() => search.state !== 'running', { timeout: 60_000 })
  return search.status()
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'polydance-'))
  folder = new CheckpointFolder(join(root, 'runs'))
  return restart()
})

afterEach(async () => {
  vi.restoreAllMocks()
  await searches.close()
  rmSync(root, { recursive: true })
})

test('a stored run is read once, however often its puzzle comes back', async () => {
  await finished(searches.solve(scott, 'auto'))
  await restart()
  const found = await searches.find(subjectKey(scott))
  expect(found?.status()).toMatchObject({ state: 'complete', summary: { distinct: 65n } })
  expect(await searches.find(subjectKey(strip))).toBeUndefined()
  expect(await searches.find(subjectKey(scott))).toBe(found)
  expect(await searches.solve(scott, 'auto')).toBe(found)
})

test('of the stored runs of two engines, the finished one is found', async () => {
  await finished(searches.solve(scott, 'auto'))
  await finished(searches.solve(scott, 'dlx'))
  await restart()
  truncateSync(scottFile(), readFileSync(scottFile()).length - 1)
  expect((await searches.find(subjectKey(scott)))?.run.job.engine).toBe('dlx')
  expect((await finished(searches.solve(scott, 'auto'))).summary.total).toBe(520n)
})

test('solving another puzzle pauses the running search', async () => {
  const first = await searches.solve(dudeney, 'dlx')
  expect((await finished(searches.solve(strip, 'auto'))).summary.distinct).toBe(2n)
  expect(first.state).toBe('paused')
})

test('a run from a newer release is set aside whole, and the puzzle is solved', async () => {
  await finished(searches.solve(strip, 'auto'))
  const file = new CheckpointFile(scottFile(), true)
  file.append('{"version":99}')
  file.close()
  const newer = readFileSync(scottFile())
  expect(await searches.find(subjectKey(scott))).toBeUndefined()
  expect((await finished(searches.solve(scott, 'auto'))).summary.distinct).toBe(65n)
  expect(readFileSync(`${scottFile()}.unreadable`)).toEqual(newer)
  expect((await folder.list()).map(({ title }) => title)).toContain('Unreadable run')
})

test('a puzzle is solved even when its run has nowhere to go', async () => {
  writeFileSync(join(root, 'runs'), '')
  const { summary } = await finished(searches.solve(scott, 'auto'))
  expect(summary).toMatchObject({ distinct: 65n, stored: 65, saveFault: expect.any(String) })
  expect(await folder.list()).toEqual([])
})

test('clearing ends a running search, and reaches nothing outside the folder', async () => {
  writeFileSync(join(root, 'mine.run'), '')
  const { id, name = '' } = await searches.solve(dudeney, 'dlx')
  expect(await searches.clear([name, '../mine.run'])).toEqual([id])
  expect(() => searches.get(id)).toThrow('no longer open')
  expect(existsSync(join(root, 'runs', name))).toBe(false)
  expect(existsSync(join(root, 'mine.run'))).toBe(true)
})

test('a damaged stored run is kept whole beside a new one, which says so', async () => {
  await finished(searches.solve(scott, 'auto'))
  await restart()
  const damaged = readFileSync(scottFile())
  damaged[damaged.length - 100] ^= 1
  writeFileSync(scottFile(), damaged)
  const [found, same] = await Promise.all([0, 1].map(() => searches.find(subjectKey(scott))))
  expect(same).toBe(found)
  expect(found.status()).toMatchObject({
    state: 'paused',
    summary: { damage: expect.stringMatching(/is damaged at byte.*kept as/) },
  })
  expect((await finished(searches.solve(scott, 'auto'))).summary.distinct).toBe(65n)
  expect(readFileSync(`${scottFile()}.damaged`)).toEqual(damaged)
  expect(await folder.list()).toHaveLength(2)
})

test('a stored run opens by its name, though another of its puzzle holds more', async () => {
  await finished(searches.solve(scott, 'auto', 'first'))
  await finished(searches.solve(scott, 'dlx'))
  await restart()
  const { name, canOpen, preview } = (await folder.list()).find(({ description }) =>
    description.includes('a few'),
  )
  expect(canOpen).toBe(true)
  expect(preview).toMatchObject({ board: scott.puzzle.board, pieces: [] })
  expect(subjectKey(await folder.subjectOf(name))).toBe(subjectKey(scott))
  const open = await searches.openStored(name)
  expect(open.status()).toMatchObject({ state: 'complete', goal: { type: 'first' } })
  expect(await searches.find(subjectKey(scott))).toBe(open)
})

test('a run that is set aside, gone or outside the folder does not open', async () => {
  await finished(searches.solve(scott, 'auto'))
  await restart()
  writeFileSync(join(root, 'abc.run'), readFileSync(scottFile()))
  renameSync(scottFile(), join(root, 'runs', 'abc.run.damaged'))
  expect(await folder.list()).toMatchObject([{ canOpen: false }])
  for (const name of ['abc.run.damaged', 'abc.run', '../abc.run']) {
    await expect(folder.subjectOf(name)).rejects.toThrow('cannot be opened')
    await expect(searches.openStored(name)).rejects.toThrow('cannot be opened')
  }
})

async function paused(started: Promise<OpenRun>) {
  const search = await started
  await vi.waitUntil(() => search.run.store.count > 0, { timeout: 60_000 })
  await search.halt('paused')
  return search.status()
}

test('after a restart, a paused search for all comes before a finished one for a few', async () => {
  await paused(searches.solve(dudeney, 'dlx'))
  await finished(searches.solve(dudeney, 'auto', 'first'))
  await restart()
  const found = await searches.find(subjectKey(dudeney))
  expect(found?.status()).toMatchObject({ state: 'paused', goal: { type: 'all' } })
  expect((await searches.solve(dudeney, 'auto', 'first')).state).toBe('complete')
})

test('the list tells how many solutions each run has, and whether it is finished', async () => {
  for (const goal of ['first', 'best', 'all'] as const) {
    await finished(searches.solve(scott, 'auto', goal))
  }
  const { summary } = await paused(searches.solve(dudeney, 'dlx'))
  const standings = (await folder.list()).map(({ standing }) => standing)
  expect(standings).toHaveLength(4)
  expect(standings).toEqual(
    expect.arrayContaining([
      { found: String(summary.distinct), isFinished: false },
      ...['65', '24', '12'].map((found) => ({ found, isFinished: true })),
    ]),
  )
})

test('for that it reads little of a large file, and passes over a torn last save', async () => {
  await finished(searches.solve(scott, 'auto'))
  await restart()
  const entry = (found) =>
    JSON.stringify({ tally: { total: '0', distinct: '0' }, standing: { found } })
  const file = new CheckpointFile(scottFile(), true)
  file.keep(file.size)
  file.append(entry('1'), [new Uint8Array(20e6)])
  file.append(entry('2'), [new Uint8Array(200_000)])
  file.append(entry('3'), [new Uint8Array(100)])
  file.close()
  truncateSync(scottFile(), file.size - 1)
  const read = vi.spyOn(fs, 'readSync')
  expect(await folder.list()).toMatchObject([{ standing: { found: '2' } }])
  expect(read.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(1e6)
})

test('a run of the first release has its count in the list too', async () => {
  mkdirSync(join(root, 'runs'))
  copyFileSync('tests/fixtures/runs/dlx-v1.run', join(root, 'runs', 'abc.run'))
  const [{ standing }] = await folder.list()
  const { run } = await searches.openStored('abc.run')
  expect(standing).toEqual({ found: String(run.summary().distinct), isFinished: run.isAnswered })
})

test('a stored run whose file is read-only opens, and is not set aside', async () => {
  await finished(searches.solve(scott, 'auto'))
  const before = await paused(searches.solve(dudeney, 'dlx'))
  await restart()
  const files = () =>
    readdirSync(join(root, 'runs')).map((name) => [name, readFileSync(join(root, 'runs', name))])
  const stored = files()
  const { openSync } = fs
  vi.spyOn(fs, 'openSync').mockImplementation((path, flags, mode) => {
    if (flags === 'r' || !String(path).endsWith('.run')) return openSync(path, flags, mode)
    throw Object.assign(new Error('permission denied'), { code: 'EACCES' })
  })
  const whole = { state: 'complete', summary: { distinct: 65n, saveFault: undefined } }
  expect((await searches.find(subjectKey(scott)))?.status()).toMatchObject(whole)
  await restart()
  expect((await searches.solve(scott, 'auto')).status()).toMatchObject(whole)

  const going = await searches.solve(dudeney, 'dlx')
  expect(going.status().summary).toMatchObject({
    distinct: before.summary.distinct,
    saveFault: expect.any(String),
  })
  await vi.waitUntil(() => going.run.store.count > before.summary.stored, { timeout: 60_000 })
  await restart()
  vi.restoreAllMocks()
  expect(files()).toEqual(stored)
})
