import { InputError } from '@shared/input-error'
import type { Goal } from '@shared/solver/search/job'
import { NOTHING } from '@shared/solver/search/tally'
import { Run } from '../runs/run'
import type { SinkMaker } from '../runs/sink'
import { resumeRun } from './checkpoint'
import { describeGoal, differenceFrom, keptBy, serves } from './fitness'

export interface NamedRun {
  readonly name: string
  readonly run: Run
}

/** Refuses unless these are all the shards of one search, each once and each finished. */
function checkShards(shards: readonly NamedRun[]): void {
  const [first] = shards
  const count = first.run.settings.shard?.count ?? 1
  const seen = new Map<number, string>()
  for (const { name, run } of shards) {
    const refuse = (cause: string): never => {
      throw new InputError(`${name}: ${cause}`)
    }
    const { index, count: parts } = run.settings.shard ?? { index: 1, count: 1 }
    if (run.job.goal.type === 'best')
      refuse('it is a search for the best, and has no counts to merge')
    const difference = differenceFrom(run.job, first.run.job)
    if (difference) refuse(`unlike ${first.name}, it ${difference}`)
    if (parts !== count)
      refuse(`it is one of ${parts} shards, but ${first.name} is one of ${count}`)
    if (seen.has(index)) refuse(`it is shard ${index}/${count}, and so is ${seen.get(index)}`)
    if (!run.isComplete) refuse(`shard ${index}/${count} is not finished; run it again to go on`)
    if (run.state.cut !== first.run.state.cut) {
      refuse(`it was not cut as ${first.name} was; give every shard the same flags and release`)
    }
    seen.set(index, name)
  }
  if (seen.size === count) return
  const missing: string[] = []
  for (let index = 1; index <= count && missing.length < 10; index++) {
    if (!seen.has(index)) missing.push(`${index}/${count}`)
  }
  const more = count - seen.size > missing.length ? ' and more' : ''
  throw new InputError(
    `${missing.length > 1 ? 'shards' : 'shard'} ${missing.join(', ')}${more} ${missing.length > 1 ? 'are' : 'is'} missing`,
  )
}

/**
 * The finished run that the shards of one search make together. Without a `wanted` goal it keeps as
 * much as every shard has. With a `path`, which must be new, it is saved there. A `sink` takes
 * the place of the goal's, and is sure to be given every solution. `clearBacklog` is for a sink that
 * has one.
 */
export async function mergeRuns(
  shards: readonly NamedRun[],
  wanted?: Goal,
  path?: string,
  sink?: SinkMaker,
  clearBacklog?: (merged: Run) => Promise<void>,
): Promise<Run> {
  checkShards(shards)
  const goals = shards.map(({ run }) => keptBy(run.job.goal))
  const goal = wanted ?? goals.reduce((least, each) => (serves(each, least) ? least : each))
  const short = goals.findIndex((each) => !serves(each, goal))
  if (short >= 0)
    throw new InputError(`${shards[short].name}: it keeps ${describeGoal(goals[short])}`)

  const lacking = shards.find(({ run }) => run.storage.overflow)
  if (sink && lacking) {
    const { name, run } = lacking
    throw new InputError(`${name}: it lacks some of its solutions: ${run.storage.overflow}`)
  }

  const job = { ...shards[0].run.job, goal }
  const merged = path === undefined ? new Run(job, { sink }) : await resumeRun(path, job, { sink })
  merged.open({ plan: shards[0].run.progress.plan, tasks: [], reports: [] })
  for (const { run } of shards) {
    merged.pastSeconds += run.seconds
    for (const { words } of goal.type === 'count' ? [] : run.store.scan()) {
      merged.sink.take({ records: words.slice(), tally: NOTHING })
      merged.save(false)
      if (merged.sink.needsPause) await clearBacklog?.(merged)
    }
    if (goal.type === 'all') merged.storage.overflow ??= run.storage.overflow
    merged.progress.count(run.progress.tally)
  }
  if (merged.sink.backlog > 0) await clearBacklog?.(merged)
  merged.save(true)
  return merged
}
