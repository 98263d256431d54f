// Predicts the work that a way of searching would take. Work is counted, not timed, and one unit is
// about a nanosecond. The constants were measured on the puzzles of the benchmark.

import type { Branch } from '../branches'
import { WHOLE_TREE } from '../cursor'
import { workForTree } from '../engine'
import { type EngineName, type Engines, type Method, usesKernel } from '../engines'
import { type CoverProblem, optionCount } from '../problem'

/** A branch, and how to search it. */
export interface PlannedBranch extends Branch {
  readonly method: Method
  /** The estimated work in its tree, without a memo. */
  readonly size: number
}

/** The methods to try on a branch, the likeliest to be quickest first. */
export type MethodsFor = (branch: Branch) => readonly Method[]

/** For a search of more work than this, careful estimates and a test run pay. */
export const LONG_SEARCH = 2e9

/** One step of planning may cost `forSecond` for a search of one second, and never more than `most`. */
const PLANNING = { forSecond: 6e7, most: 3e9 }
const SECOND = 1e9

/** More branches than `all` are put into `groups`, and the middle one stands for its group. */
const ESTIMATED = { all: 32, groups: 12 }

/**
 * Until an engine has had a *test run*, a short stretch of the real search, its estimates are multiplied
 * by this. A short scan usually gains from the memo. DLX and the sparse engine follow each sample on
 * its own, and most samples die early, which makes a deep tree look small.
 */
const CORRECTION_BEFORE_TEST_RUN = { scan: 0.8, bitset: 1, sparse: 100, dlx: 100 }

/** Setting up an engine for one branch: its tables, its reduction and a rough estimate. */
const SET_UP = { fixed: 3e6, perEntry: 100 }
/** The kernel counts most of a set-up as its own work. This share is done outside it. */
const SET_UP_OUTSIDE_KERNEL = 1 / 4
/** The second estimate of a branch's best method costs this share of the branch's budget, as an extra. */
const SECOND_ESTIMATE_SHARE = 0.3
/** The memo *rules* a search if, within this `work`, it has saved `gain` times the work done. */
const MEMO_RULES = { work: 5e7, gain: 1000 }
/** A scan whose memo gains this much in a short test run often gains far more in a long one. */
const PROMISING_GAIN = 1.25
/** From this gain on, orders differ more in what their memos gain than in the sizes of their trees. */
const GAIN_THAT_DECIDES_ORDER = 10
/** A test run is cut into this many steps, and may end after any of them. */
const LOOKS_PER_TEST_RUN = 20

/** What one sample of an estimate costs, and the fewest and the most samples that are of use. */
function sampling(
  engine: EngineName,
  problem: CoverProblem,
): Record<'cost' | 'min' | 'max', number> {
  const items = problem.itemCount + 1
  const options = optionCount(problem) + 1
  const depth = (items * options) / (problem.entries.length + 1)
  // A scan's sample costs about the same at each level. The others look at every item's options.
  return engine === 'scan'
    ? { cost: depth * (200 + items), min: 20 + 20_000 / items, max: 20_000 }
    : {
        cost: depth * (500 + (items * options) / 60),
        min: Math.min(24, 1 + 4000 / items),
        max: 3000,
      }
}

/** The largest branches come first, so the first groups are the smallest. */
function grouped(branches: readonly Branch[]): (readonly Branch[])[] {
  if (branches.length <= ESTIMATED.all) return branches.map((branch) => [branch])
  const startOf = (k: number): number => Math.ceil(branches.length * (k / ESTIMATED.groups) ** 2)
  return Array.from({ length: ESTIMATED.groups }, (_, k) =>
    branches.slice(startOf(k), startOf(k + 1)),
  ).filter((group) => group.length > 0)
}

export class Appraiser {
  /** By engine: the work that a test run took, and what the same nodes take without a memo. */
  private readonly testRuns = new Map<EngineName, { work: number; covered: number }>()
  private readonly setUpWork: number
  private setUps = 0

  constructor(
    private readonly engines: Engines,
    private readonly mostPerStep = PLANNING.most,
  ) {
    this.setUpWork = SET_UP.fixed + SET_UP.perEntry * engines.problem.entries.length
  }

  /** The work that has gone into predictions so far. */
  get spent(): number {
    return this.engines.spent + this.setUps * this.setUpWork * SET_UP_OUTSIDE_KERNEL
  }

  /** What one step of planning may cost. A search 100 times as long gets 25 times the planning. */
  budgetFor(best: readonly PlannedBranch[]): number {
    return Math.min(this.mostPerStep, PLANNING.forSecond * (this.cost(best) / SECOND) ** 0.7)
  }

  /** How many methods can be set up for each of these branches within a budget. */
  affordable(branches: readonly Branch[], budget: number): number {
    return Math.floor(budget / this.setUpWork / grouped(branches).length)
  }

  /** The work that searching these branches is expected to take, with the memo. */
  cost(branches: readonly PlannedBranch[]): number {
    return branches.reduce((sum, { method, size }) => {
      const testRun = this.testRuns.get(method.engine)
      const work = testRun
        ? Math.min(size, workForTree(size, testRun.work, testRun.covered))
        : size * CORRECTION_BEFORE_TEST_RUN[method.engine]
      return sum + work + this.setUpWork
    }, 0)
  }

  /** Gives each branch the cheapest of its methods. Empty if none of them can take some branch. */
  appraise(branches: readonly Branch[], methodsFor: MethodsFor, budget = 0): PlannedBranch[] {
    const groups = grouped(branches)
    const planned: PlannedBranch[] = []
    for (const group of groups) {
      const middle = group[group.length >> 1]
      const best = this.cheapest(middle, methodsFor(middle), budget / groups.length)
      if (!best) return []
      planned.push(...group.map(({ keep, weight }) => ({ ...best, keep, weight })))
    }
    return planned
  }

  /**
   * Lets each branch try further methods, as many as its share of the budget allows. A method that is
   * chosen because its estimate was the lowest of many tends to have one that is too low. Progress and
   * shards need true sizes, so the winner is estimated again with more samples.
   */
  improve(
    branches: readonly PlannedBranch[],
    methodsFor: MethodsFor,
    budget: number,
  ): PlannedBranch[] {
    const whole = branches.reduce((sum, { size }) => sum + size, 1)
    return branches.map((branch) => {
      const share = (budget * branch.size) / whole
      // Each method gets at least as much work for its samples as for its set-up.
      const count = Math.floor(share / this.setUpWork / 2)
      if (count < 2) return branch
      const methods = [...new Set([branch.method, ...methodsFor(branch)])].slice(0, count)
      const best = this.cheapest(branch, methods, share / 2 / methods.length) ?? branch
      return this.estimate(branch, best.method, SECOND_ESTIMATE_SHARE * share) ?? best
    })
  }

  /**
   * Searches the largest branch for `least` work, to see what the memo gains. The scan's gains come
   * late and then all at once, so while they look promising it goes on, for up to `most`.
   */
  tryMemo(branches: readonly PlannedBranch[], least: number, most: number): void {
    const { keep, method } = branches.reduce((a, b) => (b.size > a.size ? b : a))
    // The bitset engine's gains come early and then stop, which misleads beside a promising scan.
    if (!usesKernel(method) || this.memoGain('scan') >= PROMISING_GAIN) return
    const engine = this.engines.open(keep, method)
    if (!engine) return
    engine.seek(WHOLE_TREE)
    const testRun = { work: 0, covered: 0 }
    this.testRuns.set(method.engine, testRun)
    const goesOn = (): boolean =>
      !engine.isDone &&
      testRun.work < most &&
      this.memoGain('scan') >= PROMISING_GAIN &&
      !this.memoRules(branches)
    do {
      const { work, saved } = engine.advance(least)
      testRun.work += work
      testRun.covered += work + saved
    } while (goesOn())
  }

  /** Whether the memo did nearly all the work of a test run, so that estimates tell little. */
  memoRules(branches: readonly PlannedBranch[]): boolean {
    return this.bestGain(branches) >= MEMO_RULES.gain
  }

  /** Whether the order that had the test run should stay, whatever the estimates of other orders say. */
  memoDecidesOrder(branches: readonly PlannedBranch[]): boolean {
    return this.bestGain(branches) >= GAIN_THAT_DECIDES_ORDER
  }

  /** The size of the whole tree, if a test run shows that the memo does nearly all of its work. */
  sizeIfMemoRules(method: Method): number | undefined {
    const engine = this.engines.open([], method)
    if (!engine) return undefined
    engine.seek(WHOLE_TREE)
    let [work, saved] = [0, 0]
    const rules = (): boolean => engine.isDone || saved >= MEMO_RULES.gain * Math.max(1, work)
    while (!rules() && work < MEMO_RULES.work) {
      const done = engine.advance(MEMO_RULES.work / LOOKS_PER_TEST_RUN)
      work += done.work
      saved += done.saved
    }
    if (!rules()) return undefined
    const samples = Math.round(sampling(method.engine, this.engines.problem).min)
    return Math.max(work + saved, engine.estimate(WHOLE_TREE, samples))
  }

  /** Whether a method finds a solution in a branch within this much work. */
  findsSoon({ keep }: Branch, method: Method, work: number): boolean {
    const engine = this.engines.open(keep, method)
    engine?.seek(WHOLE_TREE)
    for (let spent = 0; spent < work && engine?.isDone === false;) {
      const done = engine.advance(work / LOOKS_PER_TEST_RUN)
      if (done.solutions > 0n) return true
      spent += done.work
    }
    return false
  }

  private bestGain(branches: readonly PlannedBranch[]): number {
    return Math.max(1, ...branches.map(({ method }) => this.memoGain(method.engine)))
  }

  private memoGain(engine: EngineName): number {
    const testRun = this.testRuns.get(engine)
    return testRun ? testRun.covered / Math.max(1, testRun.work) : 1
  }

  private cheapest(
    branch: Branch,
    methods: readonly Method[],
    budget: number,
  ): PlannedBranch | undefined {
    return methods
      .flatMap((method) => this.estimate(branch, method, budget) ?? [])
      .sort((a, b) => this.cost([a]) - this.cost([b]))[0]
  }

  private estimate(branch: Branch, method: Method, budget: number): PlannedBranch | undefined {
    const { keep, weight } = branch
    this.setUps++
    const { cost, min, max } = sampling(method.engine, this.engines.problem)
    const samples = Math.round(Math.max(min, Math.min(max, budget / cost)))
    const engine = this.engines.open(keep, method)
    return engine && { keep, weight, method, size: engine.estimate(WHOLE_TREE, samples) }
  }
}
