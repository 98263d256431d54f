import { UNRESTRICTED } from '../../cover/branches'
import { WHOLE_TREE } from '../../cover/cursor'
import type { Engine } from '../../cover/engine'
import { usesKernel } from '../../cover/engines'
import { hasNoInvariant } from '../../cover/invariant'
import { planBranches, type PlanRequest } from '../../cover/planning/planner'
import { optionsByItem } from '../../cover/problem'
import { gridNamed } from '../../puzzle/grids/grids'
import type { Job } from './job'
import type { Model } from './model'
import type { ModelEngines } from './model-engines'
import { type Plan, refutedPlan, type SearchBranch } from './plan'

/** Branches that count the solutions which each symmetry fixes. Undefined if one would need DLX. */
function planInvariants(
  model: Model,
  engines: ModelEngines,
  group: readonly number[],
  request: PlanRequest,
): SearchBranch[] | undefined {
  const { problem, symmetries } = model
  if (group.length === 0) return []
  if (!engines.whole.encoding) return undefined
  const optionsOf = optionsByItem(problem)
  const branches: SearchBranch[] = []
  for (const fixedBy of group) {
    const symmetry = symmetries[fixedBy]
    if (!symmetry || hasNoInvariant(problem, symmetry, optionsOf)) continue
    const invariant = engines.fixedBy(fixedBy)
    if (!invariant) continue
    const planned = planBranches(invariant, {
      ...request,
      group: [],
      engines: request.engines.filter((engine) => usesKernel({ engine })),
    })
    if (planned.length === 0) return undefined
    branches.push(...planned.map((branch) => ({ ...branch, fixedBy })))
  }
  return branches
}

/** A few samples are enough for a size that only has to say whether to share the work. */
const ROUGH_SAMPLES = 200

const ROUGH_PLAN = 2e6

/** How long a plain scan gets to show that it finds the few solutions that are wanted. */
const QUICK_LOOK = { steps: 10, work: 1e6 }

function findsSoon(scan: Engine, solutions: number): boolean {
  scan.seek(WHOLE_TREE)
  let found = 0n
  for (let step = 0; step < QUICK_LOOK.steps && found < solutions && !scan.isDone; step++) {
    found += scan.advance(QUICK_LOOK.work).solutions
  }
  return found >= solutions
}

/**
 * A plain scan, when a few solutions with gaps are wanted and the scan finds them at once. Its memo gains
 * so much that estimates tell little, and comparing methods would take longer than the search. For the
 * same reason a probe for a fuller packing always gets a plain scan.
 */
function plainScan(
  { subject, leastCovered }: Job,
  count: number,
  model: Model,
  engines: ModelEngines,
): Plan | undefined {
  const isProbe = leastCovered !== undefined
  if (!isProbe && !(subject.type === 'puzzle' && subject.puzzle.board.optional.length > 0))
    return undefined
  const method = { engine: 'scan', order: model.rowOrders()[0] } as const
  const scan = engines.whole.open([], method)
  if (!scan || !(isProbe || findsSoon(scan, count * model.symmetries.length))) return undefined
  const size = scan.estimate(WHOLE_TREE, ROUGH_SAMPLES)
  return { branches: [{ ...UNRESTRICTED, method, size }], visits: true, divisor: 1 }
}

export function makePlan(job: Job, model: Model, engines: ModelEngines, mostWork?: number): Plan {
  const reason = model.diagnosis()?.message
  if (reason && job.engine !== 'dlx') return refutedPlan(reason)
  const { goal } = job
  const wants = goal.type === 'count' || goal.type === 'first' ? goal.type : 'list'
  const plain =
    goal.type === 'first' && job.engine === 'auto' && plainScan(job, goal.count, model, engines)
  if (plain) return plain
  // Estimates know nothing of a limit on crossroads. A scan meets it soonest, as it leaves no gaps.
  const scans =
    job.mostCrossroads !== undefined &&
    job.engine === 'auto' &&
    !!engines.whole.open([], { engine: 'scan', order: model.rowOrders()[0] })
  const engine = scans ? 'scan' : job.engine
  const request: PlanRequest = {
    group: model.symmetries.filter((each) => each !== undefined),
    orders: job.engine === 'dlx' ? [] : model.orders(),
    triesTightOrders: job.subject.type === 'puzzle' && gridNamed(job.subject.puzzle.grid).isSolid,
    wants,
    engines: engine === 'auto' ? ['scan', 'bitset', 'sparse', 'dlx'] : [engine],
    rule: job.rule,
    mostWork: scans ? ROUGH_PLAN : mostWork,
  }
  const branches = planBranches(engines.whole, request)
  const group = wants === 'count' ? model.burnsideGroup() : undefined
  const fixed = group && planInvariants(model, engines, group.slice(1), request)
  if (!group || !fixed) return { branches, visits: true, divisor: 1, reason }
  return { branches: [...branches, ...fixed], visits: false, divisor: group.length, reason }
}
