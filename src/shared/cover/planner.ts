// Chooses how to search: a scheme of branches, and a method for each. It judges by seeded estimates
// and counted work, never by the clock, so that every machine makes the same plan.

import { type Branch, branchSchemes, type CoverSymmetry, UNRESTRICTED } from './branches'
import type { ItemRule } from './dlx/choice'
import { WHOLE_TREE, workForTree } from './engine'
import type { Engines, Method } from './engines'

export interface Part extends Branch {
  readonly method: Method
  /** The estimated work in its tree, without a memo. */
  readonly size: number
  readonly memoBytes: number
}

export interface PlanRequest {
  /** The problem's symmetries, the identity among them. */
  readonly group: readonly CoverSymmetry[]
  /** Orders of items for the scan engine, the likeliest to be best first. */
  readonly orders: readonly (readonly number[])[]
  /** `first`: only a few solutions are wanted, so they matter more than the time for all. */
  readonly wants: 'count' | 'list' | 'first'
  /** Overrules the choice of engine, where that engine can take the problem. */
  readonly engine?: Method['engine']
  readonly rule: ItemRule
}

// All in units of work: about a nanosecond.
/** The share of a search that may go into planning it, and the most. */
const PLANNING_SHARE = 0.04
const MOST_PLANNING = 2e9
/** Below this, the first plan is good enough. */
const QUICK = 1e8
/** Above this, it pays to try how much the memo gains. */
const WORTH_A_TRIAL = 1e9
const LONGEST_TRIAL = 6e7
/** Nobody will see the end of such a search, so what counts is its first solutions. */
const HOPELESS = 1e15
/** Setting up one branch, beyond what the kernel counts. */
const SET_UP = 5e5

/** In a larger scheme only so many branches are estimated, and the others follow them. */
const MOST_ESTIMATED = 12
const MEMO_BYTES_PER_WORK = 0.03
const MOST_MEMO_BYTES = 160 * 2 ** 20

interface Appraisal {
  readonly parts: Part[]
  /** The work to expect, with the memo's gain. */
  readonly cost: number
}

function memoBytesFor(size: number): number {
  return Math.round(Math.min(MOST_MEMO_BYTES, size * MEMO_BYTES_PER_WORK))
}

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.max(least, Math.min(most, value)))
}

class Planner {
  /** By engine: the work of a trial run, and the part of the tree that it disposed of. */
  private readonly trials = new Map<Method['engine'], { work: number; covered: number }>()
  private readonly spentBefore: number
  private setUps = 0
  /** What planning may cost; it follows the best plan so far. */
  private budget = 0

  constructor(
    private readonly engines: Engines,
    private readonly request: PlanRequest,
  ) {
    this.spentBefore = engines.spent
  }

  plan(): Part[] {
    const { orders, engine, rule, wants, group } = this.request
    const schemes = branchSchemes(this.engines.problem, group)
    const first: Branch[] = schemes.next().value
    const scans = orders.map((order): Method => ({ engine: 'scan', order }))
    const families = [scans, [{ engine: 'bitset' } as const]].filter(
      ([method]) => !engine || method.engine === engine,
    )

    let rivals: { methods: Method[]; appraisal: Appraisal }[] = []
    for (const methods of families) {
      const appraisal = this.appraise(first, methods.slice(0, 1))
      if (!appraisal) continue
      if (appraisal.cost < QUICK) return appraisal.parts
      this.budget = Math.min(
        MOST_PLANNING,
        PLANNING_SHARE * appraisal.cost,
        this.budget || Infinity,
      )
      rivals.push({ methods, appraisal })
    }
    if (rivals.length === 0) {
      const endless = this.appraise(first, [{ engine: 'dlx', rule }]) as Appraisal
      return endless.parts
    }

    const least = (): number => Math.min(...rivals.map(({ appraisal }) => appraisal.cost))
    if (wants !== 'count' && least() > (wants === 'first' ? WORTH_A_TRIAL : HOPELESS)) {
      const eager = this.firstToFind(rivals.flatMap(({ methods }) => methods.slice(0, 4)).reverse())
      if (eager) return [eager]
    }
    if (least() > WORTH_A_TRIAL) {
      const work = Math.min(LONGEST_TRIAL, least() / 150)
      rivals = rivals.map(({ methods, appraisal }) => ({
        methods,
        appraisal: this.tryOut(appraisal, work),
      }))
    }

    let best = rivals.map(({ appraisal }) => appraisal).sort((a, b) => a.cost - b.cost)[0]
    // Another order may make a scan several times faster; the bitset engine has no such setting.
    const methods = rivals
      .filter(
        ({ methods, appraisal }) => appraisal.cost <= best.cost * (methods.length > 1 ? 5 : 2),
      )
      .flatMap((rival) => rival.methods)
    for (let scheme: Branch[] | undefined = first; scheme; scheme = schemes.next().value) {
      this.budget = Math.min(MOST_PLANNING, PLANNING_SHARE * best.cost)
      const left = this.budget - this.spent
      if (left <= 0) break
      const affordable = left / (2 * SET_UP * Math.min(scheme.length, MOST_ESTIMATED)) / 3
      const appraisal = this.appraise(scheme, methods.slice(0, Math.max(2, affordable)))
      if (
        appraisal &&
        (appraisal.cost < best.cost || (scheme === first && methods.length <= affordable))
      )
        best = appraisal
    }
    return best.parts
  }

  private get spent(): number {
    return this.engines.spent - this.spentBefore + this.setUps * SET_UP
  }

  private costOf({ method, size }: Part): number {
    const trial = this.trials.get(method.engine)
    const work = trial ? Math.min(size, workForTree(size, trial.work, trial.covered)) : size
    return work + 4 * SET_UP
  }

  private total(parts: Part[]): Appraisal {
    return { parts, cost: parts.reduce((sum, part) => sum + this.costOf(part), 0) }
  }

  /** Gives each branch the best of these methods. Undefined if some branch can have none. */
  private appraise(scheme: readonly Branch[], methods: readonly Method[]): Appraisal | undefined {
    const step = Math.ceil(scheme.length / MOST_ESTIMATED)
    const share = this.budget / Math.min(scheme.length, MOST_ESTIMATED)
    const parts: Part[] = []
    for (const [index, branch] of scheme.entries()) {
      const candidates =
        index % step === 0
          ? methods.flatMap((method) => this.estimate(branch, method, share) ?? [])
          : [{ ...parts[index - 1], ...branch }]
      if (candidates.length === 0) return undefined
      parts.push(candidates.reduce((a, b) => (this.costOf(b) < this.costOf(a) ? b : a)))
    }
    return this.total(parts)
  }

  private estimate(branch: Branch, method: Method, budget: number): Part | undefined {
    this.setUps++
    const engine = this.engines.open(branch.keep, method, 0)
    if (!engine) return undefined
    const items = this.engines.problem.itemCount
    const samples =
      method.engine === 'scan'
        ? clamp(budget / 300 / items ** 1.3, 30_000 / items, 5000)
        : clamp(budget / 300 / items ** 2, Math.min(16, 4000 / items + 1), 1000)
    const size = engine.estimate(WHOLE_TREE, samples)
    return { ...branch, method, size, memoBytes: memoBytesFor(size) }
  }

  /** Runs the largest part for a while to see what the memo gains, and prices the plan again. */
  private tryOut({ parts }: Appraisal, work: number): Appraisal {
    const { keep, method } = parts.reduce((a, b) => (b.size > a.size ? b : a))
    const engine = this.engines.open(keep, method, memoBytesFor(8 * work))
    engine?.seek(WHOLE_TREE)
    const run = engine?.advance(work)
    if (run) this.trials.set(method.engine, { work: run.work, covered: run.work + run.saved })
    return this.total(parts)
  }

  /** The first of these methods to find a solution soon, with no restriction to get in its way. */
  private firstToFind(methods: readonly Method[]): Part | undefined {
    for (const work of [LONGEST_TRIAL / 10, LONGEST_TRIAL * 2]) {
      for (const method of methods) {
        const engine = this.engines.open(UNRESTRICTED.keep, method, memoBytesFor(work))
        engine?.seek(WHOLE_TREE)
        if (engine?.advance(work).solutions) return this.estimate(UNRESTRICTED, method, 0)
      }
    }
    return undefined
  }
}

export function planParts(engines: Engines, request: PlanRequest): Part[] {
  return new Planner(engines, request).plan()
}
