// The archives hold searches that the second release stopped halfway, and in results.json what it
// found when it ran each without a stop. stopped-v2.zip has each goal, grid and rule. stopped-v2-more.zip
// has searches that the beam search began, and plans that today's planner would not make.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readRun } from '@main/runtime/checkpoints/checkpoint'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { resultOf, searched } from '../../../support/checkpoints'
import { scratchFolder } from '../../../support/command-line'

const folder = scratchFolder()
const searches = ['stopped-v2', 'stopped-v2-more'].flatMap((name) => {
  const archive = unzipSync(readFileSync(`tests/fixtures/runs/${name}.zip`))
  const results = JSON.parse(Buffer.from(archive['results.json']).toString())
  return results.map((each) => ({ ...each, bytes: archive[each.file] }))
})

test.each(searches)(
  '$file goes on to its known result',
  async ({ file, bytes, scores, result }) => {
    const path = join(folder, file)
    writeFileSync(path, bytes)
    const before = await readRun(path)
    before.close()
    expect(before.isComplete).toBe(false)
    await searched(path, before.job)
    const run = await readRun(path)
    // A search for the most symmetric counts nothing.
    const found = scores ? orderedSolutions(run).map((solution) => solution.scores) : resultOf(run)
    expect(found).toEqual(scores ?? result)
    run.close()
  },
)
