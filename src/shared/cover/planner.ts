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

// Sizes and costs are in units of work: about a nanosecond.
/** The share of a search that may go into planning it, and the most. */
const PLANNING_SHARE = 0.03
const MOST_PLANNING = 2.5e9
/** The part of that which may go into comparing schemes. */
const SCHEMES_SHARE = 0.7
/** Below this, the first plan is good enough. */
const QUICK = 2e8
/** Above this, it pays to try how much the memo gains. */
const WORTH_A_TRIAL = 2e9
const LONGEST_TRIAL = 1e8
/** Nobody will see the end of such a search, so what counts is its first solutions. */
const HOPELESS = 1e15
/** Setting up one branch, beyond what the kernel counts. */
const SET_UP = 1e6

/** In a larger scheme only so many branches are estimated, and the others follow them. */
const MOST_ESTIMATED = 32
/** Estimates are noisy, so a scheme must look this much better to replace a likelier one. */
const MARGIN = 0.85

/** One engine's methods, and its plan for the first scheme. */
interface Rival {
  readonly methods: readonly Method[]
  readonly parts: Part[]
}

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.max(least, Math.min(most, value)))
}

class Planner {
  /** By engine: the work of a trial run, and the part of the tree that it disposed of. */
  private readonly trials = new Map<Method['engine'], { work: number; covered: number }>()
  private readonly schemes: Generator<Branch[]>
  private readonly firstScheme: Branch[]
  private readonly spentBefore: number
  private setUps = 0

  constructor(
    private readonly engines: Engines,
    private readonly request: PlanRequest,
  ) {
    this.spentBefore = engines.spent
    this.schemes = branchSchemes(engines.problem, request.group)
    this.firstScheme = this.schemes.next().value
  }

  plan(): Part[] {
    const { rule, wants } = this.request
    const rivals = this.firstRivals()
    if (rivals.length === 0) return this.appraise(this.firstScheme, [{ engine: 'dlx', rule }], 0)

    const cost = this.cost(this.cheapest(rivals).parts)
    if (cost < QUICK) return this.cheapest(rivals).parts
    if (wants !== 'count' && cost > (wants === 'first' ? WORTH_A_TRIAL : HOPELESS)) {
      const eager = this.firstToFind(rivals.flatMap(({ methods }) => methods.slice(0, 4)))
      if (eager) return [eager]
    }
    if (cost > WORTH_A_TRIAL) {
      for (const { parts } of rivals) this.tryMemo(parts, Math.min(LONGEST_TRIAL, cost / 200))
    }
    return this.refine(rivals)
  }

  /** A rough plan for each engine that can take the problem, unless one is already quick. */
  private firstRivals(): Rival[] {
    const { orders, engine } = this.request
    const families: Method[][] = [
      orders.map((order) => ({ engine: 'scan', order })),
      [{ engine: 'bitset' }],
    ]
    const rivals: Rival[] = []
    for (const methods of families.filter(([first]) => !engine || first.engine === engine)) {
      const budget = rivals.length > 0 ? this.budgetFor(rivals[0].parts) : 0
      const parts = this.appraise(this.firstScheme, methods.slice(0, 1), budget)
      if (parts.length === 0) continue
      rivals.push({ methods, parts })
      if (this.cost(parts) < QUICK) break
    }
    return rivals
  }

  /** Tries the other schemes, then the other orders, while that is cheap beside the search itself. */
  private refine(rivals: readonly Rival[]): Part[] {
    let best = this.cheapest(rivals).parts
    // Another order may make a scan several times faster; the bitset engine has no such setting.
    const close = rivals
      .filter((rival) => this.cost(rival.parts) <= this.cost(best) * (rival.methods[1] ? 3 : 1.5))
      .sort((a, b) => a.methods.length - b.methods.length)
    /** How many methods could be tried on a scheme within this share of the budget. */
    const affordable = (scheme: readonly Branch[], share: number): number => {
      const spent = this.engines.spent - this.spentBefore + this.setUps * SET_UP
      const each = 4 * SET_UP * Math.min(scheme.length, MOST_ESTIMATED)
      return Math.floor((share * this.budgetFor(best) - spent) / each)
    }

    const firsts = close.map(({ methods }) => methods[0])
    for (const scheme of this.schemes) {
      if (affordable([UNRESTRICTED], SCHEMES_SHARE) < 1) break
      if (affordable(scheme, SCHEMES_SHARE) < firsts.length) continue
      const parts = this.appraise(scheme, firsts, this.budgetFor(best))
      if (parts.length > 0 && this.cost(parts) < MARGIN * this.cost(best)) best = parts
    }
    const methods = close
      .flatMap((rival) => rival.methods)
      .slice(0, Math.max(0, affordable(best, 1)))
    const parts = methods.length > 2 ? this.appraise(best, methods, this.budgetFor(best) / 2) : []
    return parts.length > 0 ? parts : best
  }

  private budgetFor(parts: readonly Part[]): number {
    return Math.min(MOST_PLANNING, PLANNING_SHARE * this.cost(parts))
  }

  /** The work to expect, with the memo's gain. */
  private cost(parts: readonly Part[]): number {
    return parts.reduce((sum, { method, size }) => {
      const trial = this.trials.get(method.engine)
      const work = trial ? Math.min(size, workForTree(size, trial.work, trial.covered)) : size
      return sum + work + 4 * SET_UP
    }, 0)
  }

  private cheapest(rivals: readonly Rival[]): Rival {
    return rivals.reduce((a, b) => (this.cost(b.parts) < this.cost(a.parts) ? b : a))
  }

  private largest(parts: readonly Part[]): Part {
    return parts.reduce((a, b) => (b.size > a.size ? b : a))
  }

  /** Gives each branch the best of these methods. Empty if some branch can have none. */
  private appraise(scheme: readonly Branch[], methods: readonly Method[], budget: number): Part[] {
    const step = Math.ceil(scheme.length / MOST_ESTIMATED)
    const share = budget / Math.min(scheme.length, MOST_ESTIMATED)
    const parts: Part[] = []
    for (const [index, branch] of scheme.entries()) {
      const candidates =
        index % step === 0
          ? methods.flatMap((method) => this.estimate(branch, method, share) ?? [])
          : [{ ...parts[index - 1], ...branch }]
      if (candidates.length === 0) return []
      parts.push(candidates.reduce((a, b) => (this.cost([b]) < this.cost([a]) ? b : a)))
    }
    return parts
  }

  /** The number of samples is such that this takes a small part of the budget. */
  private estimate(branch: Branch, method: Method, budget: number): Part | undefined {
    this.setUps++
    const engine = this.engines.open(branch.keep, method)
    if (!engine) return undefined
    const items = this.engines.problem.itemCount + 1
    const samples =
      method.engine === 'scan'
        ? clamp(budget / 800 / items, 20_000 / items + 1, 3000)
        : clamp(budget / 400 / items ** 2, Math.min(24, 4000 / items + 1), 500)
    return { ...branch, method, size: engine.estimate(WHOLE_TREE, samples) }
  }

  /** Runs the largest part for a while, to see what the memo gains. */
  private tryMemo(parts: readonly Part[], work: number): void {
    const { keep, method } = this.largest(parts)
    const engine = this.engines.open(keep, method)
    engine?.seek(WHOLE_TREE)
    const run = engine?.advance(work)
    if (run) this.trials.set(method.engine, { work: run.work, covered: run.work + run.saved })
  }

  /** The first of these methods to find a solution soon, with no restriction to get in its way. */
  private firstToFind(methods: readonly Method[]): Part | undefined {
    for (const work of [LONGEST_TRIAL / 10, LONGEST_TRIAL * 2]) {
      for (const method of methods) {
        const engine = this.engines.open(UNRESTRICTED.keep, method)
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
