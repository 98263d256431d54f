import { splitCursor } from '../../cover/cursor'
import { hashOf } from '../../cover/random'
import type { Shard } from './job'
import type { Opening, Plan, Report, Task } from './plan'
import type { TaskRunner } from './task-runner'

/** Many small tasks to each shard even out the errors of their estimates. */
const TASKS_PER_SHARD = 24
const MOST_TASKS = 4000

/**
 * Cuts a search into balanced shards, and returns one. Nothing here depends on the clock, so every
 * machine cuts alike. Whatever is counted on the way down belongs to the first shard.
 */
export function openShard(runner: TaskRunner, plan: Plan, { index, count }: Shard): Opening {
  const wanted = Math.max(count, Math.min(MOST_TASKS, count * TASKS_PER_SHARD))
  const reports: Report[] = []
  const tasks: Task[] = []
  const firsts = runner.open(plan).tasks
  const grain = firsts.reduce((sum, { size }) => sum + size, 0) / wanted
  // One branch at a time, since turning to another sets the engine up again.
  for (const first of firsts) {
    const cutUp = [first]
    const share = count === 1 ? 1 : first.size / grain
    for (let steps = 0; cutUp.length > 0 && cutUp.length < share && steps < 50 * share; steps++) {
      const [task] = cutUp.sort((a, b) => b.size - a.size).splice(0, 1)
      const halves = splitCursor(task.cursor)
      if (halves) {
        cutUp.push(...halves.map((cursor) => runner.estimated({ ...task, cursor })))
        continue
      }
      const report = runner.run({ task, work: 1 })
      reports.push({ ...report, rest: null })
      if (report.rest) cutUp.push({ ...report.rest, size: task.size })
    }
    tasks.push(...cutUp)
  }

  const loads = new Array<number>(count).fill(0)
  const mine: Task[] = []
  for (const task of tasks.sort((a, b) => b.size - a.size)) {
    const lightest = loads.reduce((best, load, shard) => (load < loads[best] ? shard : best), 0)
    loads[lightest] += task.size + 1
    if (lightest === index - 1) mine.push(task)
  }
  return {
    plan,
    tasks: mine.sort((a, b) => a.branch - b.branch),
    reports: index === 1 ? reports : [],
    cut: hashOf(JSON.stringify([plan, tasks])).toString(16),
  }
}
