// Opens a checkpoint as a run: to go on searching, or only to read.

import { createReadStream, createWriteStream, rmSync } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { InputError } from '@shared/input-error'
import type { Job } from '@shared/solver/search/job'
import { formatCount, formatDuration } from '@shared/wording'
import { realPathOf } from '../files/real-path'
import { renameFileSync } from '../files/rename'
import { setAside } from '../files/set-aside'
import { type Checkpoint, Run, type RunSettings, type RunState } from '../runs/run'
import { SolutionStore } from '../runs/solution-store'
import { STORAGE_LIMITS } from '../runs/storage'
import { layOutInTurns } from '../runs/turns'
import { CheckpointFile } from './checkpoint-file'
import { type Contents, readContents } from './contents'
import { keptBy, unfitness } from './fitness'
import { SIGNATURE } from './frames'
import { Saver } from './saver'

export class DamagedCheckpoint extends InputError {}

export interface OpenOptions extends Pick<RunSettings, 'shard' | 'sink' | 'room' | 'headStart'> {
  /** Whether to take what is sound of a damaged file. If not, such a file is refused. */
  readonly salvage?: boolean
  /** What was wrong with an earlier file in this one's place. */
  readonly damage?: string
}

function describeDamage({ saved, damageAt = 0 }: Contents): string {
  const sound = saved
    ? `${formatDuration(saved.last.seconds)} of its search can be saved`
    : 'nothing of it can be saved'
  return `this checkpoint is damaged at byte ${formatCount(damageAt)}, and ${sound}`
}

/** Where the file left its search. */
async function savedIn(
  { saved }: Contents,
  file: CheckpointFile,
  { subject }: Job,
): Promise<RunState | undefined> {
  if (!saved) return undefined
  const { header, progress, last, records } = saved
  if (records.length > 0 || last.fullest?.best || progress.plan.round) await layOutInTurns(subject)
  const store = new SolutionStore(subject)
  for (const { position, bytes } of records) store.file(position, bytes, file.readAt)
  const { seconds, overflow, fullest } = last
  return { progress, store, cut: header.cut, seconds, overflow, fullest }
}

/** Moves a damaged file aside whole, and puts its sound start in its place. Returns where it went. */
async function replaceBySoundPart(path: string, { end }: Contents): Promise<string> {
  const draft = `${path}.${process.pid}.part`
  try {
    await pipeline(async function* () {
      if (end === 0) return
      yield SIGNATURE
      yield* createReadStream(path, { start: SIGNATURE.length, end: end - 1 })
    }, createWriteStream(draft))
    const aside = setAside(path, 'damaged')
    renameFileSync(draft, path)
    return aside
  } finally {
    rmSync(draft, { force: true })
  }
}

async function resumed(
  job: Job,
  contents: Contents,
  file: CheckpointFile,
  options: OpenOptions,
): Promise<Run> {
  const header = contents.saved?.header
  const stored = header?.job ?? job
  const saved = await savedIn(contents, file, job)
  const wantsFew = job.goal.type === 'first'
  // A plan for the first few solutions may be a poor one for all. Shards must stay as they were cut.
  const isDoubted = stored.goal.type === 'first' && !wantsFew && !options.shard
  file.keep(contents.end)
  return new Run(
    {
      ...job,
      leastCovered: stored.leastCovered ?? job.leastCovered,
      goal: wantsFew ? job.goal : keptBy(stored.goal),
    },
    {
      ...options,
      saved,
      doubted: isDoubted ? saved?.progress : undefined,
      room: { bytes: STORAGE_LIMITS.file, ...options.room },
      checkpoint: new Saver(file, header && saved && { ...saved, header }, options.damage),
    },
  )
}

/** A run of this job that saves itself to a file, and goes on from what the file has. */
export async function resumeRun(path: string, job: Job, options: OpenOptions = {}): Promise<Run> {
  const file = new CheckpointFile(path, true)
  try {
    const contents = await readContents(file, (header) => {
      const cause = unfitness(header, job, options.shard)
      if (cause) throw new InputError(`this checkpoint ${cause}; it is left as it is`)
    })
    if (contents.damageAt === undefined) return await resumed(job, contents, file, options)
    const damage = describeDamage(contents)
    if (!options.salvage) throw new DamagedCheckpoint(`${damage}; it is left as it is`)
    const aside = await replaceBySoundPart(realPathOf(path), contents)
    file.close()
    return await resumeRun(path, job, {
      ...options,
      salvage: false,
      damage: `${damage}; the damaged file is kept as ${aside}`,
    })
  } catch (error) {
    file.close()
    throw error
  }
}

/**
 * The run in a checkpoint, whatever its job. The file is only read. `fault` says why, for a run
 * that is to go on searching without being saved.
 */
export async function readRun(
  path: string,
  { salvage, fault }: { salvage?: boolean; fault?: string } = {},
): Promise<Run> {
  const file = new CheckpointFile(path, false)
  try {
    const contents = await readContents(file)
    const header = contents.saved?.header ?? contents.header
    const isDamaged = contents.damageAt !== undefined
    const damage = isDamaged ? `${describeDamage(contents)}; it is left as it is` : undefined
    if (damage && !(salvage && header)) throw new DamagedCheckpoint(damage)
    if (!header) throw new InputError('this checkpoint is empty')
    const checkpoint: Checkpoint = { damage, close: () => file.close() }
    const run = new Run(header.job, {
      shard: header.shard,
      saved: await savedIn(contents, file, header.job),
      room: { bytes: STORAGE_LIMITS.file },
      checkpoint,
    })
    if (!run.isAnswered) checkpoint.fault = fault
    return run
  } catch (error) {
    file.close()
    throw error
  }
}
