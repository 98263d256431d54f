import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { SolutionSource } from '@shared/features/export/job'
import { describeSelection } from '@shared/features/gallery/holding'
import { DEFAULT_QUERY } from '@shared/features/gallery/query'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { bestGoal, createJob, type Job } from '@shared/solver/search/job'
import { counted, formatCount } from '@shared/wording'
import { MatchingRun, wantedBy } from '../features/gallery/matching-run'
import { takeSnapshot } from '../features/gallery/snapshot'
import { resumeRun } from '../runtime/checkpoints/checkpoint'
import { Run } from '../runtime/runs/run'
import { searchToEnd } from './best-solutions'

/** Up to this many of the best solutions are simply kept in memory. */
const MOST_IN_MEMORY = 50_000

function removeQuietly(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true })
  } catch {
    // The export is done, and the system clears its temporary folder in time.
  }
}

/** A run that keeps its records in a temporary file, which goes when the process ends. */
async function runOnDisk(job: Job): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'polydance-export-'))
  process.once('exit', () => removeQuietly(folder))
  const run = await resumeRun(join(folder, 'run'), job)
  // Windows does not delete a folder while a file in it is open.
  process.once('beforeExit', () => run.close())
  return run
}

/** The first solutions in symmetry order, or all, read from the run as they are asked for. */
export async function manySolutions(
  puzzle: Puzzle,
  most = Infinity,
  seconds = Infinity,
): Promise<SolutionSource> {
  const subject = { type: 'puzzle', puzzle } as const
  const run =
    most <= MOST_IN_MEMORY
      ? new Run(createJob(subject, bestGoal(subject, most)))
      : await runOnDisk(createJob(subject, { type: 'all' }))
  await searchToEnd(run, seconds)
  const snapshot = await takeSnapshot(run, DEFAULT_QUERY, puzzle)
  if (snapshot.count === 0 && !run.isComplete)
    throw new Error('the time ran out with no solution found')
  if (snapshot.count <= most) return snapshot
  const best = {
    type: 'best',
    count: most,
    isProven: run.isComplete && !snapshot.overflow,
  } as const
  const description = describeSelection(puzzle, best, DEFAULT_QUERY, { count: most, total: most })
  return { ...snapshot, count: most, description }
}

/** Likewise, of the solutions that pass the tests of `--where`. */
export async function matchingSolutions(
  puzzle: Puzzle,
  tests: readonly string[],
  most = Infinity,
  seconds = Infinity,
): Promise<SolutionSource> {
  const subject = { type: 'puzzle', puzzle } as const
  const wanted = wantedBy(subject, tests, { stores: 'matches' })
  const run = new MatchingRun(createJob(subject, { type: 'all' }), wanted, false)
  await searchToEnd(run, seconds)
  const snapshot = await takeSnapshot(run, DEFAULT_QUERY, puzzle)
  if (snapshot.count === 0 && !run.isComplete)
    throw new Error('the time ran out with no solution found')
  const count = Math.min(most, snapshot.count)
  const description = [
    ...(count < snapshot.count ? [`The first ${formatCount(count)} of`] : []),
    counted(snapshot.count, 'solution'),
    ...(run.isComplete ? [] : ['found so far']),
    `with ${tests.join(', ')}`,
  ]
  return { ...snapshot, count, description: description.join(' ') }
}
