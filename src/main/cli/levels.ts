import { InputError } from '@shared/input-error'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { hasLevel } from '@shared/puzzle/measures'
import type { Subject } from '@shared/solver/search/subject'
import { formatCount } from '@shared/wording'
import { Option } from 'commander'
import { within } from '../runtime/pool/patience'
import { levelsOf } from '../runtime/runs/levels'
import { numberBatches } from '../runtime/runs/ordered'
import type { Run } from '../runtime/runs/run'
import { withWorkers } from './terminal'

export function levelOption(): Option {
  return new Option(
    '--level',
    'on cubes: take the listed solutions apart by sliding, and give the level of each',
  ).conflicts('count')
}

export function checkHasLevel(subject: Subject): void {
  if (subject.type === 'puzzle' && hasLevel(gridNamed(subject.puzzle.grid))) return
  throw new InputError('--level needs a puzzle on cubes')
}

export function backlogLine({ sink }: Run): string {
  return `Taking solutions apart: ${formatCount(sink.backlog)} to go`
}

/** For a run that is not searching. After Ctrl-C the backlog stays, and the run is not complete. */
export async function clearBacklog(run: Run): Promise<void> {
  if (process.exitCode) return
  const progressLine = (): string => backlogLine(run)
  await withWorkers(undefined, progressLine, async (pool, signal) =>
    run.sink.clearBacklog?.(pool, signal),
  )
}

/** Takes the first answers apart, and returns how many levels are unknown; or nothing, after Ctrl-C. */
export function takeListedApart(
  run: Run,
  most: number | undefined,
  workers: number | undefined,
): Promise<number | undefined> {
  const levels = levelsOf(run.answers.store)
  const progressLine = (): string => `Taking solutions apart: ${formatCount(levels.done)} done`
  return withWorkers(workers, progressLine, (pool, interruption) =>
    within(Infinity, interruption, async (signal) => {
      let unknown = 0
      for await (const numbers of numberBatches(run, most)) {
        await levels.workOut(numbers, pool, { signal })
        unknown += numbers.filter((number) => levels.at(number) === null).length
      }
      return unknown
    }),
  )
}
