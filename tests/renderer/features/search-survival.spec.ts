import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { examplePath, expect, test } from '../../support/app/harness'
import {
  chooseEngine,
  LONG,
  outcome,
  percentDone,
  polydance,
  press,
  searchPast,
  storedFiles,
  workers,
} from '../../support/app/search-steps'

/** On Linux an orphan that has ended stays listed until something reaps it. */
function isAlive(pid: number) {
  try {
    process.kill(pid, 0)
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

/** A digest of the solutions that the command line lists, without the lines of figures after them. */
function listed(...args: string[]) {
  const text = polydance(...args)
  const solutions = text.split('\n\n').filter((block) => block.startsWith('Solution'))
  return {
    count: solutions.length,
    hash: createHash('sha256').update(`${solutions}`).digest('hex'),
  }
}

test(
  'after killed workers, kill -9 and quitting, Dudeney’s solutions are exact',
  { tag: '@long' },
  async ({ app }) => {
    const moments = fc.sample(fc.integer({ min: 5, max: 15 }), { seed: 2000, numRuns: 3 })
    let page = await app.launch(examplePath('dudeney'))
    await chooseEngine(page, 'DLX')
    await press(page, 'Solve')
    await searchPast(page, moments[0])
    const [victim] = await workers(app)
    process.kill(victim, 'SIGKILL')

    for (const [i, end] of [() => app.kill(), () => app.quit()].entries()) {
      await searchPast(page, (await percentDone(page)) + moments[i + 1])
      const pids = await workers(app)
      expect(pids).not.toEqual([])
      await end()
      await expect.poll(() => pids.filter(isAlive)).toEqual([])
      page = await app.launch()
      await expect(outcome(page)).toHaveText(/^[1-9].* · search paused$/)
      await press(page, 'Resume')
    }
    const exact = '16,146 distinct solutions 129,168 in all · search complete'
    await expect(outcome(page)).toHaveText(exact, LONG)
    await app.quit()
    const stored = listed('merge', ...storedFiles(app))
    expect(stored.count).toBe(16_146)
    expect(stored).toEqual(listed('solve', examplePath('dudeney')))
  },
)

test(
  'with the automatic engine, the count of fifteen queens survives the same',
  { tag: '@long' },
  async ({ app }) => {
    const moments = fc.sample(fc.integer({ min: 5, max: 15 }), { seed: 15, numRuns: 2 })
    let page = await app.launch(app.write('queens.dlx', polydance('queens', '15')))
    await chooseEngine(page, 'Automatic')
    await press(page, 'Solve')
    await searchPast(page, moments[0])
    process.kill((await workers(app))[0], 'SIGKILL')
    await searchPast(page, moments[0] + moments[1])
    await app.kill()
    page = await app.launch()
    await press(page, 'Resume')
    await expect(outcome(page)).toHaveText('2,279,184 solutions search complete', LONG)
  },
)

test(
  'workers that keep dying end the search with an error, and Solve goes on',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch(examplePath('one-sided-9x10'))
    await app.electron.evaluate(({ utilityProcess }) => {
      const { fork } = utilityProcess
      Object.assign(globalThis, { mend: () => (utilityProcess.fork = fork) })
      utilityProcess.fork = (...args) => {
        const child = fork(...args)
        return Object.assign(child.once('spawn', child.kill), { postMessage: () => undefined })
      }
    })
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(/^The search failed Workers ended \d+ times/, LONG)
    await app.electron.evaluate(() => void Reflect.get(globalThis, 'mend')())
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(/^[1-9].* · searching$/, LONG)
  },
)
