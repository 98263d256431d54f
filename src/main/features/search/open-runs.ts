import { basename } from 'node:path'
import type { EngineChoice, GoalChoice, SearchStatus } from '@shared/api/search'
import { InputError, messageOf } from '@shared/input-error'
import { bestGoal, createJob, type Goal, subjectKey } from '@shared/solver/search/job'
import type { Subject } from '@shared/solver/search/subject'
import { readRun } from '../../runtime/checkpoints/checkpoint'
import type { Pool } from '../../runtime/pool/pool'
import type { Run } from '../../runtime/runs/run'
import { CANNOT_OPEN, type CheckpointFolder, checkpointName } from './checkpoint-folder'
import { OpenRun, type Origin } from './open-run'

/** Opening a run reads all its file. An open one costs little, since its records stay on the disk. */
const MOST_OPEN = 16

/** How many solutions the app looks for, when it is not all of them. */
const COUNTS = { best: 24, first: 12 }

/** The goals that find more solutions come first. */
const GOALS: readonly GoalChoice[] = ['all', 'best', 'first']
const ENGINES: readonly EngineChoice[] = ['auto', 'dlx']

function goalFor(subject: Subject, choice: GoalChoice): Goal {
  if (choice === 'first') return { type: 'first', count: COUNTS.first }
  return choice === 'best' && subject.type === 'puzzle'
    ? bestGoal(subject, COUNTS.best)
    : { type: 'all' }
}

/** Whether a finished run holds all that a new search with this engine would find, for any goal. */
function standsIn({ source, state, run }: OpenRun, engine: EngineChoice): boolean {
  const { goal, upTo } = run.job
  const suitsEngine = engine === run.job.engine || (engine === 'auto' && !!source)
  return (
    state === 'complete' &&
    goal.type === 'all' &&
    upTo === 'symmetry' &&
    !run.settings.shard &&
    suitsEngine
  )
}

/** The share of the run that is done. A finished run gets 2, so that no estimate can equal it. */
function howFar({ state, run }: OpenRun): number {
  return state === 'complete' ? 2 : run.summary().fraction
}

/** The runs that the window has used lately. At most one of them runs. */
export class OpenRuns {
  /** The last used first. */
  private runs: OpenRun[] = []
  private readonly opening = new Map<string, Promise<unknown>>()
  private nextId = 1

  constructor(
    private readonly folder: CheckpointFolder,
    private readonly pool: Pool,
    private readonly tell: (status: SearchStatus) => void,
  ) {}

  get(id: number): OpenRun {
    const open = this.runs.find((each) => each.id === id)
    if (!open) throw new InputError('These results are no longer open. Press Solve to see them.')
    return open
  }

  /**
   * The last used run of a subject, or else the stored one whose goal holds most. So a paused search
   * for all solutions comes before a finished one for a few, which Solve brings back at once.
   */
  async find(key: string): Promise<OpenRun | undefined> {
    const known = this.runs.find((open) => open.key === key)
    if (known) return this.use(known)
    for (const goal of GOALS) {
      const open = await this.furthestStored(key, goal)
      if (open) return this.use(open)
    }
    return undefined
  }

  async solve(subject: Subject, engine: EngineChoice, goal: GoalChoice = 'all'): Promise<OpenRun> {
    const key = subjectKey(subject)
    const name = checkpointName(key, engine, goal)
    const job = createJob(subject, goalFor(subject, goal), { engine })
    const open =
      this.runs.find((each) => each.key === key && standsIn(each, engine)) ??
      (await this.stored(name, () => this.folder.openOrCreate(name, job)))
    await this.resume(open)
    return open
  }

  async resume(open: OpenRun): Promise<void> {
    this.use(open)
    if (open.state === 'complete') return
    const running = this.running()
    if (running !== open) await running?.halt('paused')
    open.start()
    this.tell(open.status())
  }

  /** The stored run of this name, where `find` might prefer another of the same subject. */
  async openStored(name: string): Promise<OpenRun> {
    const open = await this.stored(name, () => this.folder.open(name))
    if (!open) throw new InputError(CANNOT_OPEN)
    return this.use(open)
  }

  async openCheckpoint(path: string): Promise<OpenRun> {
    try {
      const run = await readRun(path, { salvage: true })
      const { goal, upTo } = run.job
      return this.add(run, {
        source: { fileName: basename(path), goal, upTo, shard: run.settings.shard },
      })
    } catch (error) {
      throw new InputError(`${path}: ${messageOf(error)}`)
    }
  }

  /** Deletes stored runs, and returns the ids of the runs that this has closed. */
  async clear(names: readonly string[]): Promise<number[]> {
    await Promise.all(names.map((name) => this.opening.get(name)))
    const cleared = this.runs.filter(({ name }) => name && names.includes(name))
    await this.close(cleared)
    this.folder.remove(names)
    return cleared.map(({ id }) => id)
  }

  async close(runs = this.runs): Promise<void> {
    this.runs = this.runs.filter((each) => !runs.includes(each))
    await Promise.all(runs.map((open) => open.close()))
  }

  /** Of the stored runs of both engines, the one that has come furthest. */
  private async furthestStored(key: string, goal: GoalChoice): Promise<OpenRun | undefined> {
    let best: OpenRun | undefined
    for (const engine of ENGINES) {
      const name = checkpointName(key, engine, goal)
      const open = await this.stored(name, () => this.folder.open(name))
      if (open && (!best || howFar(open) > howFar(best))) best = open
      if (best?.state === 'complete') break
    }
    return best
  }

  /** Checking a large file takes seconds. A second request for that run waits for the first. */
  private stored(name: string, load: () => Promise<Run>): Promise<OpenRun>
  private stored(name: string, load: () => Promise<Run | undefined>): Promise<OpenRun | undefined>
  private async stored(
    name: string,
    load: () => Promise<Run | undefined>,
  ): Promise<OpenRun | undefined> {
    while (this.opening.has(name)) await this.opening.get(name)
    const known = this.runs.find((open) => open.name === name)
    if (known) return known
    const opened = load()
      .then((run) => run && this.add(run, { name }))
      .finally(() => this.opening.delete(name))
    this.opening.set(name, opened)
    return opened
  }

  private running(): OpenRun | undefined {
    return this.runs.find(({ state }) => state === 'running')
  }

  private add(run: Run, origin: Origin): OpenRun {
    const open = this.use(new OpenRun(this.nextId++, run, origin, this.pool, this.tell))
    void this.close(this.runs.slice(MOST_OPEN).filter((each) => each !== this.running()))
    return open
  }

  private use(open: OpenRun): OpenRun {
    this.runs = [open, ...this.runs.filter((each) => each !== open)]
    return open
  }
}
