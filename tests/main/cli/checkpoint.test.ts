/** @module-tag long */

import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '@shared/cover/random'
import { expect, test } from 'vitest'
import {
  CLI,
  example,
  polydance,
  scratchFolder,
  solve,
  startPolydance,
} from '../../support/command-line'

const folder = scratchFolder()
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0
const withoutTime = ({ searchSeconds, ...rest }) => rest

/** Windows has neither `sh` nor a SIGINT that one process can send and another catch. */
const posixTest = test.skipIf(process.platform === 'win32')

/** Starts a search, and signals it a while after it has saved so many times. */
async function interrupt(args, path, signal, saves, milliseconds = 0) {
  const { child, ended } = startPolydance([...args, '--checkpoint', path])
  for (let size = sizeOf(path); saves > 0 && child.exitCode === null; await sleep(5)) {
    if (sizeOf(path) !== size) saves--
    size = sizeOf(path)
  }
  await sleep(milliseconds)
  child.kill(signal)
  return ended
}

test.each([
  ['auto', 'dudeney', 16_146],
  ['scan', 'tetrasticks-5x5-no-L', 607],
  ['bitset', 'tetrasticks-5x5-no-N', 530],
  ['dlx', 'pentominoes-6x10', 2339],
])(
  'a %s search of %s that is killed again and again ends as an unbroken one',
  async (engine, name, distinct) => {
    const [path, random] = [join(folder, `${engine}.run`), seededRandom(distinct)]
    const args = ['solve', example(name), '--json', '--engine', engine]
    const signals = []
    for (const [round, saves] of [1, 1, 2].entries()) {
      // The first kill comes at once, and to one worker, so that it lands however fast the machine is.
      const [workers, delay] = round === 0 ? [1, 0] : [1 + random(3), random(40)]
      const withWorkers = [...args, '--workers', String(workers)]
      signals.push((await interrupt(withWorkers, path, 'SIGKILL', saves, delay)).signal)
    }
    expect(signals).toContain('SIGKILL')
    const resumed = solve(example(name), '--engine', engine, '--checkpoint', path)
    expect(resumed).toMatchObject({ complete: true, distinct })
    expect(withoutTime(resumed)).toEqual(withoutTime(solve(example(name), '--engine', engine)))
    expect(solve(example(name), '--engine', engine, '--checkpoint', path)).toEqual(resumed)
  },
)

posixTest('Ctrl-C gives status 130, the counts so far and a checkpoint', async () => {
  const path = join(folder, 'hexagon.run')
  // Saves are a second apart, and the default engine may not need four seconds.
  const slowly = ['--engine', 'dlx', '--workers', '2']
  const args = ['solve', example('obeirne-hexagon'), '--json', '--count', ...slowly]
  const first = await interrupt(args, path, 'SIGINT', 2)
  const second = await interrupt(args, path, 'SIGINT', 2)
  expect([first.status, second.status]).toEqual([130, 130])
  const [before, after] = [first, second].map(({ stdout }) => JSON.parse(stdout))
  expect(after.complete).toBe(false)
  expect(after.searchSeconds).toBeGreaterThan(before.searchSeconds)
  expect(after.total).toBeGreaterThanOrEqual(before.total)
})

test('a second search on a checkpoint is refused while the first runs, and not once that is killed', async () => {
  const path = join(folder, 'shared.run')
  const args = ['solve', example('obeirne-hexagon'), '--limit', '99999', '--checkpoint', path]
  const first = startPolydance([...args, '--workers', '1'])
  while (sizeOf(`${path}.lock`) === 0) await sleep(5)
  expect(polydance(args)).toMatchObject({
    status: 2,
    stderr: `polydance: ${path}: another search is using it (process ${first.child.pid})\n`,
  })
  first.child.kill('SIGKILL')
  await first.ended
  expect(polydance(args.with(3, '1')).status).toBe(0)
})

test('a damaged checkpoint is refused and left whole, until --salvage moves it aside', () => {
  const path = join(folder, 'damaged.run')
  const args = ['solve', example('scott'), '--count', '--checkpoint', path]
  polydance(args)
  const damaged = readFileSync(path).fill('x', 40, 41)
  writeFileSync(path, damaged)
  const refusal = expect.stringMatching(
    /damaged at byte 14, and nothing of it can be saved.*--salvage/,
  )
  expect(polydance(args)).toMatchObject({ status: 2, stderr: refusal })
  expect(polydance([...args, '--salvage']).stdout).toContain('65 distinct')
  expect(readFileSync(`${path}.damaged`)).toEqual(damaged)
})

posixTest(
  'when the disk takes no more, the counts are still exact and the checkpoint still good',
  () => {
    const path = join(folder, 'full.run')
    const args = [
      CLI,
      'solve',
      example('dudeney'),
      '--json',
      '--count',
      '--limit',
      '99999',
      '--checkpoint',
      path,
    ]
    const full = spawnSync(
      'sh',
      ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, ...args],
      { encoding: 'utf8' },
    )
    expect(JSON.parse(full.stdout)).toMatchObject({ complete: true, distinct: 16_146 })
    expect([full.status, full.stderr]).toEqual([1, expect.stringContaining('could not be saved')])
    expect(solve(example('dudeney'), '--checkpoint', path).solutions).toHaveLength(16_146)
  },
)

test('shards merge into the result of one search, and into a checkpoint of it', () => {
  const parts = [1, 2, 3].map((index) => join(folder, `part-${index}.run`))
  parts.forEach((path, i) =>
    solve(example('scott'), '--shard', `${i + 1}/3`, '--checkpoint', path, '--workers', `${i + 1}`),
  )
  const whole = withoutTime(solve(example('scott'), '--top', '5'))
  const merged = join(folder, 'whole.run')
  expect(
    withoutTime(
      JSON.parse(
        polydance(['merge', join(folder, 'part-*.run'), '--json', '--top', '5', '-o', merged])
          .stdout,
      ),
    ),
  ).toEqual(whole)
  expect(withoutTime(solve(example('scott'), '--top', '5', '--checkpoint', merged))).toEqual(whole)
  expect(polydance(['merge', parts[0], parts[2]])).toMatchObject({
    status: 2,
    stderr: 'polydance: shard 2/3 is missing\n',
  })
})

test.runIf(spawnSync('parallel', ['--version']).status === 0)(
  'GNU parallel runs shards as the manual says',
  () => {
    const job = [
      process.execPath,
      CLI,
      'solve',
      example('dudeney'),
      '--count',
      '--workers',
      '1',
      '--shard',
      '{}/4',
      '--checkpoint',
      'job-{}.run',
    ]
    expect(
      spawnSync('parallel', ['--will-cite', '-q', ...job, ':::', '1', '2', '3', '4'], {
        cwd: folder,
      }).status,
    ).toBe(0)
    const parts = readdirSync(folder)
      .filter((name) => name.startsWith('job-'))
      .map((name) => join(folder, name))
    expect(JSON.parse(polydance(['merge', ...parts, '--json']).stdout)).toMatchObject({
      total: 129_168,
      distinct: 16_146,
    })
  },
)
