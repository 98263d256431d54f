import { splitCursor } from '../../cover/cursor'
import { workForTree } from '../../cover/engine'
import type { Plan, Report, Task } from './plan'
import { addTallies, NOTHING, type Tally } from './tally'

/** The change in a search's progress since it was last saved. A null task has been finished. */
export interface ProgressChange {
  readonly tally: Tally
  readonly tasks: readonly (readonly [id: number, task: Task | null])[]
}

/**
 * What a search has counted, and what it still has to do. Every solution is either in the tally or
 * under exactly one task, or both if the beam search found it first. Each operation keeps that so, which
 * is why a search can stop, lose a worker or be stored at any moment between them.
 */
export class Progress {
  tally = NOTHING
  readonly tasks = new Map<number, Task>()
  private nextId = 0
  private readonly changed = new Set<number>()

  constructor(
    readonly plan: Plan,
    tasks: readonly Task[] = [],
  ) {
    for (const task of tasks) this.add(task)
  }

  get isPlanned(): boolean {
    return !this.plan.provisional
  }

  /** Whether the plan has been searched to its end. */
  get isFinished(): boolean {
    return this.isPlanned && this.tasks.size === 0
  }

  add(task: Task): number {
    this.set(this.nextId, task)
    return this.nextId - 1
  }

  count(tally: Tally): void {
    this.tally = addTallies(this.tally, tally)
  }

  accept(id: number, { tally, rest }: Omit<Report, 'records'>): void {
    this.count(tally)
    this.set(id, rest)
  }

  /** Makes a new task of the later half of one, if it can be split. */
  split(id: number): number | undefined {
    const task = this.tasks.get(id)
    const halves = task && splitCursor(task.cursor)
    if (!halves) return undefined
    const [kept, given] = halves.map((cursor) => ({ ...task, cursor, size: task.size / 2 }))
    this.set(id, kept)
    return this.add(given)
  }

  /** The estimated work in the trees of all tasks. */
  get size(): number {
    return [...this.tasks.values()].reduce((sum, { size }) => sum + size, 0)
  }

  /** The work that is still to be expected, given what the memo has gained so far. */
  get workLeft(): number {
    const { work, saved } = this.tally
    return Math.max(0, workForTree(work + saved + this.size, work, work + saved) - work)
  }

  /** What has changed since `markSaved`. */
  change(): ProgressChange {
    return {
      tally: this.tally,
      tasks: [...this.changed].map((id) => [id, this.tasks.get(id) ?? null]),
    }
  }

  /** Makes the next change list every task. */
  markAllChanged(): void {
    for (const id of this.tasks.keys()) this.changed.add(id)
  }

  markSaved(): void {
    this.changed.clear()
  }

  replay({ tally, tasks }: ProgressChange): void {
    this.tally = tally
    for (const [id, task] of tasks) this.set(id, task)
    this.markSaved()
  }

  private set(id: number, task: Task | null): void {
    if (task) this.tasks.set(id, task)
    else this.tasks.delete(id)
    this.changed.add(id)
    this.nextId = Math.max(this.nextId, id + 1)
  }
}
