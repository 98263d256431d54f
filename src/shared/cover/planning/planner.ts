// Chooses how to search: how to cut the problem into branches by symmetry, and a method for each
// branch. It judges by seeded estimates and counted work, never by the clock, so that every machine
// makes the same plan. Work is in units of about a nanosecond. `Planner.plan` has the steps.

import { type Branch, type CoverSymmetry, UNRESTRICTED } from '../branches'
import type { ItemRule } from '../engine'
import { type EngineName, type Engines, type Method, usesKernel } from '../engines'
import { optionCount } from '../problem'
import { branchSchemes } from '../symmetry-breaking'
import { Appraiser, LONG_SEARCH, type MethodsFor, type PlannedBranch } from './appraiser'
import { rankScans, type ScanOrder } from './scan-orders'
import { compareSchemes, considerSeparating } from './schemes'
import { tightScans } from './tightest-first'

export interface PlanRequest {
  /** The problem's symmetries, the identity among them. */
  readonly group: readonly CoverSymmetry[]
  readonly orders: readonly ScanOrder[]
  /** Whether to try also the orders of tightest-first.ts. */
  readonly triesTightOrders?: boolean
  /** `first`: only a few solutions are wanted, so finding those soon matters more than finishing. */
  readonly wants: 'count' | 'list' | 'first'
  /** The engines to choose from. If none of them can take the problem, DLX does. */
  readonly engines: readonly EngineName[]
  readonly rule: ItemRule
  /** For a rough plan: the most work for one step of planning. */
  readonly mostWork?: number
}

/** For a search of less work than this, the first plan is good enough. */
const QUICK_SEARCH = 1e8
const WORTH_TIGHT_ORDERS = 3e8
/** Nobody will see the end of a search this long, so what counts is its first solutions. */
const ENDLESS_SEARCH = 1e16

/** The first estimate has very few samples. For a long search, a second one gets this work. */
const SECOND_LOOK = 2e7
/** A test run of the memo may cost this share of the search: up to `short`, or `long` for a count. */
const MEMO_TEST_RUN = { share: 0.005, short: 5e7, long: 1.5e9 }
/** Test runs at finding a first solution: a short one for each method, and then a long one. */
const FIRST_SOLUTION_TEST_RUNS = [1e7, 2e8]
const FIRST_SOLUTION_ORDERS = 4

/** An engine stays in the race while it is within this factor of the best. */
const CLOSE = 2
/** With more items than this, even listing the schemes is dear, and the search is often endless. */
const MANY_ITEMS = 300
/** DLX replaces the bitset engine where a node near the root costs it this many times less. */
const LINKS_ADVANTAGE = 30

/** One engine's methods, and the best plan that has been found with them. */
interface Candidate {
  readonly methodsFor: MethodsFor
  readonly branches: PlannedBranch[]
}

/** Links touch only the options that clash. A bitset spans all options, which tells on a large board. */
function linksBeatBitsets({ problem, encoding }: Engines): boolean {
  if (!encoding?.fitsBitsets) return true
  const [items, options] = [problem.itemCount + 1, optionCount(problem) + 1]
  const [itemLength, optionLength] = [items, options].map((count) => problem.entries.length / count)
  const bitsetWords = (items * options) / 64
  const linkUpdates = items + 4 * itemLength * optionLength ** 2
  return bitsetWords > LINKS_ADVANTAGE * linkUpdates
}

/** For each engine, the method that is likeliest to be its quickest. */
function likeliest(engines: readonly MethodsFor[]): MethodsFor {
  return (branch) => engines.flatMap((methodsFor) => methodsFor(branch).slice(0, 1))
}

class Planner {
  private readonly appraiser: Appraiser
  private readonly dlx: Method
  private readonly tightScans: MethodsFor | undefined
  /** For each engine that is worth considering, its methods. */
  private readonly methodsByEngine: readonly MethodsFor[]

  constructor(
    private readonly engines: Engines,
    private readonly request: PlanRequest,
  ) {
    this.appraiser = new Appraiser(engines, request.mostWork)
    this.dlx = { engine: 'dlx', rule: request.rule }
    const mayScan = engines.encoding && request.engines.includes('scan')
    const other = this.shortestItemMethod()
    this.tightScans = mayScan && request.triesTightOrders ? tightScans(engines.problem) : undefined
    this.methodsByEngine = [
      ...(mayScan ? [rankScans(engines.problem, request.orders)] : []),
      ...(this.tightScans ? [this.tightScans] : []),
      ...(other ? [() => [other]] : []),
    ]
  }

  plan(): PlannedBranch[] {
    const { appraiser, engines, request } = this
    const isLarge = engines.problem.itemCount > MANY_ITEMS
    const listsSolutions = request.wants !== 'count'

    // 1. On a large board, see first whether the memo does the work of a count, or whether only the
    // first solutions can be hoped for.
    const early =
      isLarge &&
      (listsSolutions ? this.planForFirstSolutions(this.roughPlan()) : this.planForMemo())
    if (early) return early

    // 2. Compare the engines on the likeliest scheme, and stop if nothing more is to be gained.
    const schemes = branchSchemes(engines.problem, request.group)
    const candidates = this.compareEngines(schemes.next().value)
    const { branches } = this.cheapest(candidates)
    const cost = appraiser.cost(branches)
    // Branches do not share a memo, so where that does the work, each costs as much as the whole.
    if (this.memoRules(branches)) {
      return branches[0].keep.length === 0
        ? branches
        : appraiser.appraise([UNRESTRICTED], () => [branches[0].method])
    }
    // When DLX is asked for by name, its statistics should follow from a plain rule.
    if (cost < QUICK_SEARCH || request.engines.join() === 'dlx') return branches

    // 3. On a small board, see now whether only the first solutions can be hoped for.
    const late = !isLarge && listsSolutions && this.planForFirstSolutions(branches)
    if (late) return late

    // 4. Compare the other schemes, with the engines that came close.
    const close = candidates
      .filter((each) => appraiser.cost(each.branches) <= CLOSE * cost)
      .map(({ methodsFor }) => methodsFor)
    const best = compareSchemes(appraiser, branches, schemes, likeliest(close))
    if (request.wants === 'count' && appraiser.memoDecidesOrder(best)) return best

    // 5. Let each branch of the winner try more orders.
    const further: MethodsFor = (branch) => [
      ...likeliest(close)(branch),
      ...close.flatMap((methodsFor) => methodsFor(branch)),
    ]
    const improved = appraiser.improve(best, further, appraiser.budgetFor(best) / 2)

    // 6. See whether to place the restricted piece before all others.
    return considerSeparating(appraiser, improved, further)
  }

  /** The best of the engines that branch on the shortest item, whose trees are nearly the same. */
  private shortestItemMethod(): Method | undefined {
    const { engines, request } = this
    const bitset: Method = { engine: 'bitset' }
    const sparse: Method = { engine: 'sparse' }
    const byRank = linksBeatBitsets(engines)
      ? [this.dlx, bitset, sparse]
      : [bitset, sparse, this.dlx]
    const ranked = engines.encoding ? byRank : [sparse, this.dlx]
    return ranked.find(({ engine }) => request.engines.includes(engine))
  }

  /** The whole problem with the first engine that can take it. */
  private roughPlan(): PlannedBranch[] {
    for (const methodsFor of this.methodsByEngine) {
      const branches = this.appraiser.appraise([UNRESTRICTED], likeliest([methodsFor]))
      if (branches.length > 0) return branches
    }
    return this.appraiser.appraise([UNRESTRICTED], () => [this.dlx])
  }

  /** A plain scan, if its memo gains so much that no estimate could tell anything. */
  private planForMemo(): PlannedBranch[] | undefined {
    const method = this.methodsByEngine[0]?.(UNRESTRICTED)[0]
    if (method?.engine !== 'scan') return undefined
    const size = this.appraiser.sizeIfMemoRules(method)
    return size === undefined ? undefined : [{ ...UNRESTRICTED, method, size }]
  }

  /**
   * When the `full` search is too long for what is wanted: a method that finds a solution soon. It
   * breaks no symmetry, since a restriction could get in its way.
   */
  private planForFirstSolutions(full: readonly PlannedBranch[]): PlannedBranch[] | undefined {
    const { appraiser, request } = this
    const tooLong = request.wants === 'first' ? LONG_SEARCH : ENDLESS_SEARCH
    if (appraiser.cost(full) < tooLong) return undefined
    const size = full.reduce((sum, branch) => sum + branch.size * branch.weight, 0)
    // Where the kernel's engines are out of the question, a test run would decide nothing.
    if (full.every(({ method }) => !usesKernel(method))) {
      return [{ ...UNRESTRICTED, method: full[0].method, size }]
    }
    const methods = this.methodsByEngine.flatMap((methodsFor) =>
      methodsFor(UNRESTRICTED).slice(0, FIRST_SOLUTION_ORDERS),
    )
    for (const work of FIRST_SOLUTION_TEST_RUNS) {
      const method = methods.find((each) => appraiser.findsSoon(UNRESTRICTED, each, work))
      if (method) return [{ ...UNRESTRICTED, method, size }]
    }
    return undefined
  }

  /** A plan for each engine that can take the problem, until one of them is quick. */
  private compareEngines(scheme: readonly Branch[]): Candidate[] {
    const { appraiser } = this
    const candidates: Candidate[] = []
    for (const methodsFor of this.methodsByEngine) {
      if (methodsFor === this.tightScans && this.rowsSuffice(candidates[0])) continue
      const budget = candidates.length > 0 ? appraiser.budgetFor(candidates[0].branches) / 2 : 0
      const branches = this.measure(scheme, likeliest([methodsFor]), budget)
      if (branches.length === 0) continue
      candidates.push({ methodsFor, branches })
      if (appraiser.cost(branches) < QUICK_SEARCH || this.memoRules(branches)) break
    }
    if (candidates.length > 0) return candidates
    const methodsFor: MethodsFor = () => [this.dlx]
    return [{ methodsFor, branches: appraiser.appraise(scheme, methodsFor) }]
  }

  /** Tight orders take a while to make, and lack the narrow front that the memo needs. */
  private rowsSuffice(rows: Candidate | undefined): boolean {
    const { appraiser } = this
    if (!rows) return false
    return (
      appraiser.cost(rows.branches) < WORTH_TIGHT_ORDERS ||
      appraiser.memoDecidesOrder(rows.branches)
    )
  }

  /** A rough estimate. If the search looks long, a better estimate and a test run of the memo follow. */
  private measure(
    scheme: readonly Branch[],
    methodsFor: MethodsFor,
    budget: number,
  ): PlannedBranch[] {
    const { appraiser, request } = this
    const rough = appraiser.appraise(scheme, methodsFor, budget)
    if (appraiser.cost(rough) <= LONG_SEARCH) return rough
    const branches = budget > 0 ? rough : appraiser.appraise(scheme, methodsFor, SECOND_LOOK)
    const cost = appraiser.cost(branches)
    const within = (most: number): number =>
      Math.min(request.mostWork ?? most, MEMO_TEST_RUN.share * cost)
    const most = request.wants === 'count' ? MEMO_TEST_RUN.long : 0
    if (cost > LONG_SEARCH) appraiser.tryMemo(branches, within(MEMO_TEST_RUN.short), within(most))
    return branches
  }

  private memoRules(branches: readonly PlannedBranch[]): boolean {
    return this.request.wants === 'count' && this.appraiser.memoRules(branches)
  }

  private cheapest(candidates: readonly Candidate[]): Candidate {
    const costOf = ({ branches }: Candidate): number => this.appraiser.cost(branches)
    return candidates.reduce((a, b) => (costOf(b) < costOf(a) ? b : a))
  }
}

export function planBranches(engines: Engines, request: PlanRequest): PlannedBranch[] {
  return new Planner(engines, request).plan()
}
