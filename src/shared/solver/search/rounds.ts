// Plans the search for the most symmetric solutions, one *round* at a time. A round finds by branch
// and bound every solution whose leading score is at least some number. The first round asks for a
// nearly perfect score, and each later one for less, until a round has found enough. Where the best
// is far from symmetric the rounds grow dear, and it is cheaper to list everything.

import { workForTree } from '../../cover/engine'
import { Ranking } from '../solutions/ranking'
import { RecordSet } from '../solutions/record-set'
import type { Words } from '../solutions/records'
import type { Fallback, Opening, Plan, Report, Round, SearchBranch } from './plan'
import { ROUND_COSTS } from './round-costs'
import { type RoundBranch, RoundPlanner } from './round-planner'
import type { ScoreBounds } from './score-bounds'
import { NOTHING } from './tally'
import type { TaskRunner } from './task-runner'
import { translatePlan } from './translate'

/** Where the last round ended. */
export interface LastRound {
  readonly plan: Plan
  readonly work: number
  /** False if it was stopped for taking too long. */
  readonly isFinished: boolean
  /** For the best 5: the rank of the 5th best so far. */
  readonly floor: number
}

/** What a solution costs to report, as the kernel counts it, and with its scoring. */
const WORK_PER_SOLUTION = { counted: 1000, real: 2000 }
/** However many solutions a search reports, at least this share of its work is in the tree. */
const LEAST_SHARE_IN_TREE = 0.1

const sizeOf = (branches: readonly SearchBranch[]): number =>
  branches.reduce((sum, { size }) => sum + size, 0)

const allowanceFor = ({ work, isRough }: Fallback): number =>
  work * (isRough ? ROUND_COSTS.roughShare : ROUND_COSTS.share)

/** Decides what comes next, and gathers the solutions that it meets while it does. */
class NextStep {
  private readonly met: Words[] = []
  private readonly known: RecordSet
  private readonly best: Ranking

  constructor(
    private readonly runner: TaskRunner,
    private readonly bounds: ScoreBounds,
    count: number,
    private readonly last: LastRound | undefined,
  ) {
    this.known = new RecordSet(runner.model.format)
    this.best = new Ranking(count)
  }

  open(): Opening {
    const { runner, bounds, last } = this
    const before = last?.plan.round
    let listing = before?.listing ?? this.planListing(true)
    if (listing.work < ROUND_COSTS.quickListing) return this.opening(listing.plan)

    const spent = (before?.spent ?? 0) + (last?.work ?? 0)
    const round = { least: bounds.ceiling, spent, mostWork: 0, listing }
    if (!before) this.lookForPerfect(round)

    // A round that was stopped has to be done again.
    const highest = before ? before.least - Number(last.isFinished) : bounds.ceiling
    const earlier = before ? translatePlan(last.plan, runner.model.names.toNumbers).branches : []
    const [least, branches] = this.planner().choose(highest, earlier as RoundBranch[])
    const needed = least > 0 ? spent + sizeOf(branches) : Infinity
    if (listing.isRough && needed > allowanceFor(listing)) listing = this.planListing(false)
    if (needed > allowanceFor(listing)) return this.opening(listing.plan)
    const mostWork = allowanceFor(listing) - spent
    return this.opening(this.planOf(branches, { least, spent, mostWork, listing }))
  }

  private planner(): RoundPlanner {
    const { work = 0, floor = -Infinity } = this.last ?? {}
    const target = Math.max(ROUND_COSTS.shortestRound, ROUND_COSTS.growth * work)
    return new RoundPlanner(
      this.runner,
      this.bounds,
      target,
      Math.max(floor, this.best.lastWanted()?.rank ?? floor),
    )
  }

  /** Plans the listing of everything, and judges its work from a glimpse of it. */
  private planListing(roughly: boolean): Fallback {
    const plan = this.runner.makePlan({ mostWork: roughly ? ROUND_COSTS.roughPlanning : undefined })
    const size = sizeOf(plan.branches)
    if (size <= ROUND_COSTS.quickTree) return { plan, work: 0, isRough: false }
    const { tally } = this.glimpse(plan, -Infinity)
    const solutions = Number(tally.distinct)
    const reporting = solutions * WORK_PER_SOLUTION.counted
    const inTree = Math.max(1, LEAST_SHARE_IN_TREE * tally.work, tally.work - reporting)
    const covered = inTree + tally.saved
    const work =
      workForTree(size, inTree, covered) + (WORK_PER_SOLUTION.real * solutions * size) / covered
    return { plan, work, isRough: roughly }
  }

  /**
   * A solution with both mirrors perfect is the best there can be, and is quickly found if there are
   * many. The first round would meet it only among all those that have one perfect mirror.
   */
  private lookForPerfect(round: Round): void {
    const branch = this.planner().forBothMirrors()
    if (!branch) return
    for (const rank of this.bounds.perfectRanks()) this.glimpse(this.planOf([branch], round), rank)
  }

  private glimpse(plan: Plan, floor: number): Report {
    const { runner } = this
    runner.adopt(plan)
    const task = runner.firstTasks().reduce((a, b) => (b.size > a.size ? b : a))
    const report = runner.run({ task, work: ROUND_COSTS.glimpse, floor })
    const { format } = runner.model
    for (let at = 0; at < report.records.length; at += format.length) {
      const record = report.records.slice(at, at + format.length)
      if (this.known.add(record, 0))
        this.best.add(this.met.push(record) - 1, format.rank(record, 0))
    }
    return report
  }

  private planOf(branches: readonly RoundBranch[], round: Round): Plan {
    const { toNames } = this.runner.model.names
    return translatePlan({ branches, visits: true, divisor: 1, round }, toNames)
  }

  private opening(plan: Plan): Opening {
    const asReport = (row: number): Report => ({
      tally: NOTHING,
      records: this.met[row],
      rest: null,
    })
    return { ...this.runner.open(plan), reports: this.best.slice(0, Infinity).map(asReport) }
  }
}

/** What to search next for the best `count` solutions: a round, or the listing of everything. */
export function openRound(runner: TaskRunner, count: number, last?: LastRound): Opening {
  const bounds = runner.engines.scoreBounds()
  return bounds ? new NextStep(runner, bounds, count, last).open() : runner.open(runner.makePlan())
}
