// The fixtures were written by the first release. stopped-v1.zip holds searches that it stopped at
// many moments, and in results.json what it found when it ran each without a stop.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readRun, resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { mergeRuns } from '@main/runtime/checkpoints/merge'
import { Run } from '@main/runtime/runs/run'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { resultOf, searchBriefly, searched } from '../../../support/checkpoints'
import { scratchFolder } from '../../../support/command-line'
import { oneWorker, restlessPool } from '../../../support/solving'

const folder = scratchFolder()
const archive = unzipSync(readFileSync('tests/fixtures/runs/stopped-v1.zip'))
const results = JSON.parse(Buffer.from(archive['results.json']).toString())

/** Goes on for one slice, which stores the tasks as version 2, and then from those to the end. */
async function finished(path) {
  const before = await readRun(path)
  const run = await resumeRun(path, before.job, { shard: before.settings.shard })
  expect([run.progress.tally, run.store.count]).toEqual([before.progress.tally, before.store.count])
  await searchBriefly(run, restlessPool(1), 1)
  for (const each of [before, run]) each.close()
  await searched(path, before.job, before.settings.shard)
  return { name: path, run: await readRun(path), wasHalfDone: !before.summary().complete }
}

test(
  'every stopped search and set of shards ends as it would have in the first release',
  { tags: ['long'], timeout: 300_000 },
  async () => {
    let halfDone = 0
    for (const { files, ...result } of results) {
      const parts = []
      for (const file of files) {
        writeFileSync(join(folder, file), archive[file])
        parts.push(await finished(join(folder, file)))
      }
      expect(resultOf(await mergeRuns(parts)), files[0]).toEqual(result)
      halfDone += Number(parts[0].wasHalfDone)
      for (const { run } of parts) run.close()
    }
    expect(halfDone).toBeGreaterThan(0.8 * results.length)
  },
)

test.each(['scan', 'bitset', 'dlx', 'count', 'cover'])(
  'the half-done checkpoint "%s" goes on to the result of a fresh search',
  async (name) => {
    const path = join(folder, `${name}.run`)
    copyFileSync(`tests/fixtures/runs/${name}-v1.run`, path)
    const { run, wasHalfDone } = await finished(path)
    const fresh = new Run(run.job)
    await fresh.search(oneWorker)
    expect([resultOf(run), wasHalfDone]).toEqual([resultOf(fresh), true])
  },
)
