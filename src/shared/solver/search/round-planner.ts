import { type Branch, UNRESTRICTED } from '../../cover/branches'
import { WHOLE_TREE } from '../../cover/cursor'
import { branchSchemes } from '../../cover/symmetry-breaking'
import { leadingScore, type ScoreBounds } from './score-bounds'
import type { TaskRunner } from './task-runner'

/** A branch of a round. It is always scanned, since a good order of cells shows mismatches early. */
export interface RoundBranch extends Branch {
  readonly lead: number
  readonly method: { readonly engine: 'scan'; readonly order: readonly number[] }
  readonly size: number
}

/** Scan orders are compared for a tree of this size or more. */
const WORTH_COMPARING = 3e7
const MOST_ORDERS = 4
/** A scheme of more branches costs too much to set up in every round. */
const MOST_BRANCHES = 4
/** An estimate has one sample for so much work in the round, within these limits. */
const SAMPLES = { work: 1e6, min: 300, max: 5000 }

function scanning(lead: number, order: readonly number[]): RoundBranch {
  return { ...UNRESTRICTED, lead, method: { engine: 'scan', order }, size: 0 }
}

/** Chooses how low a round goes and how it scans, so that it takes about the `target` work. */
export class RoundPlanner {
  private readonly samples: number
  /** For the best 5: the leading score of the 5th best so far. No lower score matters. */
  private readonly known: number

  constructor(
    private readonly runner: TaskRunner,
    private readonly bounds: ScoreBounds,
    private readonly target: number,
    private readonly floor: number,
  ) {
    this.samples = Math.round(Math.max(SAMPLES.min, Math.min(SAMPLES.max, target / SAMPLES.work)))
    this.known = leadingScore(bounds.layout, floor)
  }

  /** A branch that fills both mirrors' images at once, if very many solutions have one perfect mirror. */
  forBothMirrors(): RoundBranch | undefined {
    const { leads, bothMirrors, ceiling } = this.bounds
    if (!bothMirrors) return undefined
    const [order] = this.baseOrders(leads[0])
    const forOne = scanning(leads[0], this.bounds.paired(order, [leads[0]]))
    if (this.sizer(forOne)(ceiling) < this.target) return undefined
    return scanning(leads[0], this.bounds.paired(order, bothMirrors))
  }

  /** The least score to ask for, from `highest` down, and the branches. `before` are the last round's. */
  choose(highest: number, before: readonly RoundBranch[]): [number, RoundBranch[]] {
    const starts = this.bounds.leads.map((lead) => {
      const order = before.find((branch) => branch.lead === lead)?.method.order
      const start = scanning(lead, order ?? this.orders(lead, highest)[0])
      return this.withBestOrder(start, order ? highest : this.lowest(start, highest))
    })
    const least = Math.max(...starts.map((start) => this.lowest(start, highest)))
    const branches = starts.flatMap((start) =>
      this.scheme(start.lead).map((branch) => ({ ...start, ...branch })),
    )
    return [least, branches.map((branch) => ({ ...branch, size: this.sizer(branch)(least) }))]
  }

  private lowest(branch: RoundBranch, highest: number): number {
    const sizeFor = this.sizer(branch)
    let least = highest
    while (least > Math.max(1, this.known) && sizeFor(least - 1) <= this.target) least--
    return least
  }

  private withBestOrder(start: RoundBranch, least: number): RoundBranch {
    let [best, smallest] = [start, this.sizer(start)(least)]
    if (smallest < WORTH_COMPARING) return best
    for (const order of this.orders(start.lead, least)) {
      if (order.join() === start.method.order.join()) continue
      const rival = scanning(start.lead, order)
      const size = this.sizer(rival)(least)
      if (size < smallest) [best, smallest] = [rival, size]
    }
    return best
  }

  /** Mismatches show soonest when each cell is filled together with its image. */
  private orders(lead: number, least: number): number[][] {
    const { bounds } = this
    // Once only a tie is left to beat, the second mirror prunes as much as the first.
    const both = least <= this.known && bounds.bothMirrors
    const bases = this.baseOrders(lead)
    return [[lead], ...(both ? [both] : [])].flatMap((symmetries) =>
      bases.map((order) => bounds.paired(order, symmetries)),
    )
  }

  /** The usual scan orders, without those that are images of earlier ones. */
  private baseOrders(lead: number): number[][] {
    const group = this.bounds.groupFor(lead)
    const seen = new Set<string>()
    const isNew = (order: readonly number[]): boolean => {
      if (seen.has(order.join())) return false
      for (const { items } of group) seen.add(order.map((item) => items[item]).join())
      return true
    }
    return this.runner.model.rowOrders().filter(isNew).slice(0, MOST_ORDERS)
  }

  private scheme(lead: number): Branch[] {
    const [first] = branchSchemes(this.runner.model.problem, this.bounds.groupFor(lead))
    return first.length <= MOST_BRANCHES ? first : [UNRESTRICTED]
  }

  /** Estimates a branch for any score, until another is opened. Infinity if the scan cannot take it. */
  private sizer({ keep, method, lead }: RoundBranch): (least: number) => number {
    const { engines } = this.runner
    const engine = engines.boundedBy(lead).open(keep, method)
    return (least) => {
      engines.demand(lead, least, this.floor)
      return engine?.estimate(WHOLE_TREE, this.samples) ?? Infinity
    }
  }
}
