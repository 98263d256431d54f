import { type Cursor, sameCursor, WHOLE_TREE } from '../../cover/cursor'
import type { Engine } from '../../cover/engine'
import type { Kernel } from '../../cover/kernel/kernel'
import type { Collector } from '../solutions/collector'
import { allocateRecords } from '../solutions/records'
import type { Goal, Job } from './job'
import { makePlan } from './make-plan'
import { type Model, modelOf } from './model'
import { ModelEngines } from './model-engines'
import {
  type Opening,
  type Plan,
  type Report,
  type SearchBranch,
  type Task,
  UNPLANNED,
} from './plan'
import { addTallies, NOTHING, type Tally } from './tally'
import { translateCursor, translatePlan } from './translate'

/** How one task is to be run. */
export interface Slice {
  readonly task: Task
  /** Asked each time that this much `work` is done. Without it, the slice is that much work. */
  readonly isOver?: () => boolean
  readonly work: number
  /** Records that rank below this are not wanted. Infinity when none is. */
  readonly floor?: number
  /** Whether to estimate afresh what is left. */
  readonly estimate?: boolean
}

/** A slice ends when it has this many words of records, so that messages stay small. */
const MOST_RECORD_WORDS = 1 << 19
/** Samples for a fresh estimate of a task at the usual depth. A deeper task gets fewer. */
const USUAL_DEPTH = 20
const SAMPLES = { scan: 2000, bitset: 100, sparse: 100, dlx: 40 }
/**
 * In a very deep tree all of an estimate's samples can die early, and it then says minutes for ages.
 * So a task of more than a quarter of an hour is not believed to have shrunk tenfold at once.
 */
const COLLAPSE = { from: 1e12, factor: 10 }

/**
 * One job in one worker: plans the search, and runs tasks of that plan. Plans and tasks come and go with
 * options and items by name (see names.ts), and are translated into the cover problem's numbers here.
 */
export class TaskRunner {
  readonly model: Model
  readonly engines: ModelEngines
  private plan = UNPLANNED
  private collector: Collector | undefined
  /** The engine that is set up, and where it stands, so that a task can go on without a seek. */
  private current: { branch: number; engine: Engine; cursor: Cursor | null } | undefined

  constructor(
    private readonly job: Job,
    kernel: Kernel,
  ) {
    this.model = modelOf(job)
    this.engines = new ModelEngines(job, this.model, kernel)
  }

  /** A shard's plan is for the whole search, since all shards must keep it whatever is asked later. */
  makePlan({ isShard, mostWork }: { isShard?: boolean; mostWork?: number } = {}): Plan {
    const { job, model } = this
    const goal: Goal = isShard && job.goal.type === 'first' ? { type: 'all' } : job.goal
    const plan = makePlan({ ...job, goal }, model, this.engines, mostWork)
    return translatePlan(plan, model.names.toNames)
  }

  adopt(plan: Plan): void {
    this.plan = translatePlan(plan, this.model.names.toNumbers)
    // A round meets a class in whichever orientation scores high, and the run tells repeats apart.
    const searched = plan.round ? [] : this.plan.branches
    this.collector = plan.visits ? this.model.collector(searched) : undefined
    this.current = undefined
  }

  /** Adopts a plan, and gives it with its first tasks. */
  open(plan: Plan): Opening {
    this.adopt(plan)
    const cellsAtFault = plan.reason ? this.model.diagnosis()?.cells : undefined
    return { plan, tasks: this.firstTasks(), reports: [], cellsAtFault }
  }

  firstTasks(): Task[] {
    return this.plan.branches.map(({ size }, branch) => ({ branch, cursor: WHOLE_TREE, size }))
  }

  run({ task, isOver = () => true, work, floor = -Infinity, estimate }: Slice): Report {
    const { collector, model } = this
    const { lead } = this.plan.branches[task.branch]
    if (lead !== undefined) this.engines.demand(lead, this.plan.round?.least ?? 0, floor)
    const engine = this.engineAt(task)
    if (collector) {
      collector.total = collector.distinct = 0
      collector.floor = floor
    }
    const visit = collector && ((options: Int32Array) => collector.visit(options))
    const mostRecords = MOST_RECORD_WORDS / model.format.length
    let tally = NOTHING
    do {
      const { solutions, levels = [], ...effort } = engine.advance(work, visit)
      tally = addTallies(tally, { ...effort, levels, total: solutions, distinct: 0n })
    } while (!engine.isDone && !isOver() && (collector?.records.count ?? 0) < mostRecords)

    const left = engine.cursor()
    const cursor = left && translateCursor(left, model.names.toNames)
    this.current = { branch: task.branch, engine, cursor }
    // Until the next estimate, a task that outlasts its size is taken to be far from done.
    const covered = tally.work + tally.saved
    const rest = cursor && { ...task, cursor, size: Math.max(task.size - covered, task.size / 2) }
    return {
      tally: { ...tally, ...this.counts(this.plan.branches[task.branch], tally.total) },
      records: collector?.records.take() ?? allocateRecords(model.format, 0),
      rest: rest && estimate ? this.revised(rest) : rest,
    }
  }

  /** The task with a fresh estimate of its size. */
  estimated(task: Task): Task {
    const cursor = this.numbered(task.cursor)
    const engine = this.engineFor(task.branch, cursor)
    const depth = Math.max(USUAL_DEPTH, cursor.length)
    const usual = SAMPLES[this.plan.branches[task.branch].method.engine]
    const size = engine.estimate(cursor, Math.ceil(usual * (USUAL_DEPTH / depth) ** 2))
    this.current = { branch: task.branch, engine, cursor: null }
    return { ...task, size }
  }

  /** The task with a fresh estimate, unless that is too low to believe. */
  private revised(task: Task): Task {
    const fresh = this.estimated(task)
    const hasCollapsed = task.size > COLLAPSE.from && fresh.size < task.size / COLLAPSE.factor
    return hasCollapsed ? task : fresh
  }

  private numbered(cursor: Cursor): Cursor {
    return translateCursor(cursor, this.model.names.toNumbers)
  }

  private counts(branch: SearchBranch, solutions: bigint): Pick<Tally, 'total' | 'distinct'> {
    const { collector } = this
    if (collector) return { total: BigInt(collector.total), distinct: BigInt(collector.distinct) }
    const weighted = solutions * BigInt(branch.weight)
    return { total: branch.fixedBy === undefined ? weighted : 0n, distinct: weighted }
  }

  private engineFor(branch: number, cursor: Cursor): Engine {
    const { current, engines } = this
    if (current?.branch === branch && current.engine.accepts(cursor)) return current.engine
    this.current = undefined
    return engines.open(this.plan.branches[branch], cursor)
  }

  private engineAt({ branch, cursor }: Task): Engine {
    const { current } = this
    if (current?.branch === branch && current.cursor && sameCursor(current.cursor, cursor)) {
      return current.engine
    }
    const numbered = this.numbered(cursor)
    const engine = this.engineFor(branch, numbered)
    engine.seek(numbered)
    return engine
  }
}
