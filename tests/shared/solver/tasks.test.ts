import { join } from 'node:path'
import { resumeRun } from '@main/runtime/checkpoints/checkpoint'
import { splitCursor } from '@shared/cover/cursor'
import { Kernel } from '@shared/cover/kernel/kernel'
import { seededRandom } from '@shared/cover/random'
import { GRIDS } from '@shared/puzzle/grids/grids'
import * as traps from '@shared/solver/placements/pocket-traps'
import * as remainder from '@shared/solver/placements/remainder'
import { modelOf } from '@shared/solver/search/model'
import { TaskRunner } from '@shared/solver/search/task-runner'
import { translatePlan } from '@shared/solver/search/translate'
import { afterEach, expect, test, vi } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { searchBriefly, searched } from '../../support/checkpoints'
import { scratchFolder } from '../../support/command-line'
import { randomPuzzle } from '../../support/random-puzzles'
import { countsOf, example, jobFor, restlessPool } from '../../support/solving'

const folder = scratchFolder()
afterEach(() => vi.restoreAllMocks())

test.each(GRIDS)('on the $name grid any engine goes on from where any other stops', ({ name }) => {
  const kernel = new Kernel()
  let handovers = 0
  for (let seed = 0; seed < 30; seed++) {
    const [puzzle, random] = [randomPuzzle(name, seed, 11), seededRandom(seed)]
    const truth = bruteForce(puzzle)
    if (truth.total > 300) continue
    const job = jobFor(puzzle, 'all')
    const [runner, model] = [new TaskRunner(job, kernel), modelOf(job)]
    const plan = runner.makePlan()
    const scans = model.orders().map(({ items }) => ({ engine: 'scan', order: items }))
    const methods = [
      { engine: 'dlx', rule: 'shortest' },
      { engine: 'dlx', rule: 'first' },
    ]
    methods.push({ engine: 'bitset' }, { engine: 'sparse' }, scans[0], scans.at(-1))
    const numbered = translatePlan(plan, model.names.toNumbers)
    runner.adopt(plan)
    let [total, distinct] = [0n, 0n]
    for (const tasks = runner.firstTasks(); tasks.length > 0; handovers++) {
      const method = methods[random(methods.length)]
      const branches = numbered.branches.map((branch) => ({ ...branch, method }))
      runner.adopt(translatePlan({ ...plan, branches }, model.names.toNames))
      const { tally, rest } = runner.run({ task: tasks.pop(), work: 1500, isOver: () => true })
      total += tally.total
      distinct += tally.distinct
      const halves = rest && random(2) ? splitCursor(rest.cursor) : null
      if (rest) tasks.push(...(halves ?? [rest.cursor]).map((cursor) => ({ ...rest, cursor })))
    }
    expect([total, distinct].map(Number), `seed ${seed}`).toEqual([truth.total, truth.distinct()])
  }
  expect(handovers).toBeGreaterThan(60)
})

test.each(['scan', 'bitset', 'dlx'])(
  'a checkpoint of %s survives changes of the traps and of which placements are options',
  async (engine) => {
    const [path, job] = [
      join(folder, engine),
      jobFor(example('pentominoes-3x20'), 'all', { engine }),
    ]
    const { remainderOf } = remainder
    // A piece that fills the second column from an end, and none of the first, leaves three cells.
    const withoutCutOffs = (layout) => {
      const whole = remainderOf(layout)
      const isInSecondColumn = (p) => {
        const columns = Array.from(layout.cellsOf(p), (cell) => layout.cells[cell][0])
        return [1, 18].some(
          (x) =>
            columns.filter((each) => each === x).length === 3 && !columns.includes(x > 1 ? 19 : 0),
        )
      }
      const placements = whole.placements.filter((p) => !isInSecondColumn(p))
      expect(placements.length).toBeLessThan(whole.placements.length)
      return { ...whole, placements }
    }
    for (let stop = 0; stop < 6; stop++) {
      vi.restoreAllMocks()
      if (stop % 2) vi.spyOn(traps, 'pocketTraps').mockReturnValue([])
      if (stop % 3) vi.spyOn(remainder, 'remainderOf').mockImplementation(withoutCutOffs)
      const run = await resumeRun(path, job)
      await searchBriefly(run, restlessPool(3), 12)
      expect(run.summary().complete).toBe(false)
      run.close()
    }
    expect(countsOf(await searched(path, job))).toEqual({ total: 8, distinct: 2, complete: true })
  },
)

test('an endless search is never estimated to be nearly over', { tags: ['long'] }, () => {
  const runner = new TaskRunner(jobFor(example('heptominoes-23x33'), 'all'), new Kernel())
  runner.adopt(runner.makePlan({ mostWork: 1e7 }))
  let [task] = runner.firstTasks()
  const sizes = Array.from({ length: 12 }, () => {
    task = runner.run({ task, work: 1e7, isOver: () => true, estimate: true }).rest
    return task.size
  })
  expect(Math.min(...sizes)).toBeGreaterThan(1e13)
})
