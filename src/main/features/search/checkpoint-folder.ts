import { createHash } from 'node:crypto'
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { CheckpointEntry, GoalChoice } from '@shared/api/search'
import { optionCount } from '@shared/cover/problem'
import { InputError, messageOf } from '@shared/input-error'
import { isLargeSet } from '@shared/puzzle/balance'
import { emptyPuzzle, type Puzzle } from '@shared/puzzle/puzzle'
import type { Job } from '@shared/solver/search/job'
import { type Standing, standingOf } from '@shared/solver/search/standing'
import type { Subject } from '@shared/solver/search/subject'
import { counted } from '@shared/wording'
import { readRun, resumeRun } from '../../runtime/checkpoints/checkpoint'
import { CannotOpen } from '../../runtime/checkpoints/checkpoint-file'
import { jobIn, lastEntryIn } from '../../runtime/checkpoints/peek'
import { causeOf } from '../../runtime/files/file-error'
import { FileInUse, LOCK_SUFFIX } from '../../runtime/files/lock'
import { makeFolder } from '../../runtime/files/make-folder'
import { setAside } from '../../runtime/files/set-aside'
import { Run } from '../../runtime/runs/run'

export const CANNOT_OPEN = 'This stored run cannot be opened. It is damaged, in use or gone.'

/** What `checkpointName` gives. The name of a file that was set aside goes on: `.run.damaged`. */
const RUN_NAME = /^[0-9a-f]+\.run$/

/** A run that is quick to open has a file of at most this size. */
const SMALL_RUN_BYTES = 8e6

/** The name of the file for a `subjectKey`, with the two settings that the app varies. */
export function checkpointName(
  key: string,
  engine: Job['engine'],
  goal: GoalChoice = 'all',
): string {
  const settings = goal === 'all' ? engine : `${engine},${goal}`
  return `${createHash('sha256').update(`${settings};${key}`).digest('hex').slice(0, 32)}.run`
}

const GOAL_NOTES: Partial<Record<Job['goal']['type'], string>> = {
  best: 'the most symmetric',
  first: 'a few',
}

function describe({ subject, engine, goal }: Job): Pick<CheckpointEntry, 'title' | 'description'> {
  const line = (...parts: string[]): string =>
    [...parts, GOAL_NOTES[goal.type], engine === 'dlx' && 'DLX'].filter(Boolean).join(' · ')
  if (subject.type === 'cover') {
    const { problem } = subject.cover
    const sizes = [counted(problem.itemCount, 'item'), counted(optionCount(problem), 'option')]
    return { title: 'Exact cover problem', description: line(...sizes) }
  }
  const { title, board, pieces } = subject.puzzle
  const cells = counted(board.cells.length + board.optional.length, 'cell')
  return { title: title || 'Untitled', description: line(cells, counted(pieces.length, 'piece')) }
}

/** The board and its pins. The loose pieces, cards and kept solutions can be thousands, and are left out. */
function previewOf({ subject }: Job): Puzzle | undefined {
  if (subject.type === 'cover') return undefined
  const { grid, turned, board, placed, pieces, cellLabels } = subject.puzzle
  const pinned = pieces.filter(({ name }) => placed.some(({ piece }) => piece === name))
  const open = cellLabels.filter((label) => label.open)
  return { ...emptyPuzzle(grid), turned, board, placed, pieces: pinned, cellLabels: open }
}

/** An older file does not say where it stands. It is opened to find out, if that is quick. */
async function standingIn(
  path: string,
  bytes: number,
  { subject }: Job,
): Promise<Standing | undefined> {
  const standing = (await lastEntryIn(path))?.standing
  const isSlow =
    bytes > SMALL_RUN_BYTES || (subject.type === 'puzzle' && isLargeSet(subject.puzzle))
  if (standing || isSlow) return standing
  const run = await readRun(path, { salvage: true })
  try {
    return standingOf(run.summary(), run.isAnswered)
  } finally {
    run.close()
  }
}

/** A run whose file cannot be written is still shown, and can go on without being saved. */
function resumeOrRead(path: string, job: Job): Promise<Run> {
  return resumeRun(path, job, { salvage: true }).catch((error: unknown) => {
    if (!(error instanceof CannotOpen)) throw error
    return readRun(path, { salvage: true, fault: error.reason }).catch(() => Promise.reject(error))
  })
}

/** Whether the trouble lies in what a file holds, and not in getting at the file. */
function isInContents(error: unknown): boolean {
  return !(error instanceof FileInUse || error instanceof CannotOpen || 'code' in Object(error))
}

/** The app's searches on the disk: a checkpoint for each, as the command line would write it. */
export class CheckpointFolder {
  constructor(private readonly folder: string) {}

  /** Undefined when there is no such run, or none that this release can read. */
  async open(name: string): Promise<Run | undefined> {
    const path = join(this.folder, name)
    try {
      if (!RUN_NAME.test(name) || !existsSync(path)) return undefined
      return await resumeOrRead(path, await jobIn(path))
    } catch {
      return undefined
    }
  }

  async subjectOf(name: string): Promise<Subject> {
    const job = RUN_NAME.test(name) && (await jobIn(join(this.folder, name)).catch(() => undefined))
    if (!job) throw new InputError(CANNOT_OPEN)
    return job.subject
  }

  /** The stored run of this job, or else a new one. Nothing on the disk keeps a job from running. */
  async openOrCreate(name: string, job: Job): Promise<Run> {
    const path = join(this.folder, name)
    try {
      makeFolder(this.folder)
      return await resumeOrRead(path, job).catch((error: unknown) => {
        if (!isInContents(error)) throw error
        // It may be the work of hours, which a newer release can read.
        const aside = setAside(path, 'unreadable')
        const cause = messageOf(error).replace('; it is left as it is', '')
        return resumeRun(path, job, { damage: `${cause}; the file is kept as ${aside}` })
      })
    } catch (error) {
      const fault =
        error instanceof CannotOpen ? error.reason : causeOf(error, 'its folder is gone')
      return new Run(job, { checkpoint: { fault } })
    }
  }

  /** The latest first. */
  async list(): Promise<CheckpointEntry[]> {
    // One at a time: a calendar alone can leave more runs than a process may have open files.
    const entries: (CheckpointEntry | undefined)[] = []
    for (const name of this.names()) {
      entries.push(await this.entry(name))
      await nextTurn()
    }
    return entries.filter((entry) => entry !== undefined).sort((a, b) => b.modified - a.modified)
  }

  /** Only a name that is in the folder is taken, so none can lead out of it. */
  remove(names: readonly string[]): void {
    try {
      for (const name of this.names().filter((each) => names.includes(each))) {
        rmSync(join(this.folder, name))
        // A crash may have left its lock.
        rmSync(join(this.folder, name + LOCK_SUFFIX), { force: true })
      }
    } catch (error) {
      throw new InputError(`A stored run cannot be cleared: ${causeOf(error, 'it is gone')}.`)
    }
  }

  private names(): string[] {
    return statSync(this.folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(this.folder).filter(
          (name) => name.includes('.run') && !name.endsWith(LOCK_SUFFIX),
        )
      : []
  }

  private async entry(name: string): Promise<CheckpointEntry | undefined> {
    const path = join(this.folder, name)
    const { size: bytes = 0, mtimeMs: modified = 0 } =
      statSync(path, { throwIfNoEntry: false }) ?? {}
    // A search that ended before it was planned has written nothing.
    if (bytes === 0) return undefined
    try {
      const job = await jobIn(path)
      const { title, description } = describe(job)
      const note = name.includes('.damaged') ? ' · damaged, and set aside' : ''
      const [canOpen, preview] = [RUN_NAME.test(name), previewOf(job)]
      const standing = canOpen
        ? await standingIn(path, bytes, job).catch(() => undefined)
        : undefined
      return {
        name,
        bytes,
        modified,
        title,
        description: description + note,
        canOpen,
        preview,
        standing,
      }
    } catch {
      const description = 'damaged, or from a newer Polydance'
      return { name, bytes, modified, title: 'Unreadable run', description, canOpen: false }
    }
  }
}
