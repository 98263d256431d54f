import { readFileSync } from 'node:fs'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { Run } from '@main/runtime/runs/run'
import { readPuzzleFile } from '@shared/formats/puzzle-file'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { createJob } from '@shared/solver/search/job'
import { addTallies, NOTHING } from '@shared/solver/search/tally'
import { TaskRunner } from '@shared/solver/search/task-runner'
import { translatePlan } from '@shared/solver/search/translate'
import { createWorker } from '@shared/solver/search/worker'

export const ENGINES = ['auto', 'dlx', 'bitset', 'scan', 'sparse']

export const oneWorker = new Pool(startInline, 1)

/** A new worker's kernels take longer than most searches here, so restless pools take turns with these. */
const handles = []

/**
 * Workers that stop after every few nodes and claim that much is left, so that even a tiny search
 * is split, shared and sought again and again. `dies` is asked before each reply.
 */
export function restlessPool(size, dies = () => false) {
  const busy = new Set()
  return new Pool(({ onReply, onExit }) => {
    if (busy.size === handles.length) handles.push(createWorker())
    const handle = handles.find((each) => !busy.has(each))
    busy.add(handle)
    return {
      post: (request) =>
        setImmediate(() => {
          const work = { run: 300, runBeam: 1e5 }[request.type]
          const reply = handle(work ? { ...request, milliseconds: 0, work } : request)
          if (reply.answer?.rest) reply.answer.rest = { ...reply.answer.rest, size: 1e9 }
          if (!dies(request)) return onReply(reply)
          busy.delete(handle)
          onExit()
        }),
      kill: () => undefined,
    }
  }, size)
}

export function jobFor(subject, goal = 'count', settings = {}) {
  return createJob(
    subject.grid ? { type: 'puzzle', puzzle: subject } : { type: 'cover', cover: subject },
    typeof goal === 'string' ? { type: goal } : goal,
    settings,
  )
}

export async function solved(subject, goal, settings, pool = oneWorker) {
  const run = new Run(jobFor(subject, goal, settings))
  await run.search(pool)
  return run
}

export function countsOf(run) {
  const { total, distinct, complete } = run.summary()
  return { total: Number(total), distinct: Number(distinct), complete }
}

/** The counts from these branches: by their weights alone, and by a look at every solution. */
export function countsOfScheme(job, scheme, method, kernel) {
  const branches = scheme.map((branch) => ({ ...branch, method, size: 1 }))
  const [counted, visited] = [false, true].map((visits) => {
    const runner = new TaskRunner(job, kernel)
    runner.adopt(translatePlan({ branches, visits, divisor: 1 }, runner.model.names.toNames))
    return runner
      .firstTasks()
      .map((task) => runner.run({ task, work: 1e6, isOver: () => false }).tally)
      .reduce(addTallies, NOTHING)
  })
  const [total, distinct] = [visited.total, visited.distinct].map(Number)
  return { counted: Number(counted.total), total, distinct }
}

export function example(name) {
  return readPuzzleFile(readFileSync(`resources/examples/${name}.polydance`, 'utf8'))
}

export function rectangle(width, height) {
  return Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])
}

export function piece(name, cells, min = 0, max = null, moves = 'free') {
  return { name, cells, count: { min, max }, moves }
}

export function squarePuzzle(cells, pieces, rest = {}) {
  return { ...emptyPuzzle('square'), board: { cells, optional: [] }, pieces, ...rest }
}

export function dominoes(width, height) {
  return squarePuzzle(rectangle(width, height), [piece('D', rectangle(2, 1))])
}
