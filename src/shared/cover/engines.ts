import { oncePer } from '../once-per'
import { allowedOptions, type Restriction } from './branches'
import { DlxEngine } from './dlx/dlx-engine'
import { LinksKernel } from './dlx/links-kernel'
import type { Engine, ItemRule } from './engine'
import { encode, type Encoding } from './kernel/encoding'
import type { Kernel } from './kernel/kernel'
import { KernelProblem } from './kernel/kernel-problem'
import type { Pruning } from './kernel/pruning'
import type { LeastScores } from './kernel/score-bound'
import type { CoverProblem } from './problem'
import { rulesOf, SparseEngine, SparseKernel } from './sparse/sparse-engine'

/** An engine and its settings. With a problem and its restrictions, this fixes the search tree. */
export type Method =
  | { readonly engine: 'dlx'; readonly rule: ItemRule }
  | { readonly engine: 'bitset' }
  | { readonly engine: 'sparse' }
  | { readonly engine: 'scan'; readonly order: readonly number[] }

export type EngineName = Method['engine']

/** The scan and bitset engines have a memo, and branch only on exact items. */
export function usesKernel({ engine }: Pick<Method, 'engine'>): boolean {
  return engine === 'scan' || engine === 'bitset'
}

/** The last DLX engine is kept, since linking a large problem takes a while. */
interface Linked {
  readonly problem: CoverProblem
  readonly keep: readonly Restriction[]
  readonly rule: ItemRule
  readonly engine: Engine
}

/** DLX has a module of its own beside each kernel. Instances are costly, so all problems share one. */
const linksBeside = oncePer<Kernel, { links: LinksKernel; linked?: Linked }>(() => ({
  links: new LinksKernel(),
}))

const sparseBeside = oncePer<Kernel, SparseKernel>(() => new SparseKernel())
const knownRules = oncePer(rulesOf)

interface Settings extends Pruning {
  /** Whether to rule out the bitset and scan engines, or all the others. */
  readonly kernel?: 'never' | 'only'
}

/** Opens engines on one problem. Each engine ends the one opened before it on the same kernel. */
export class Engines {
  readonly encoding: Encoding | undefined
  private readonly inKernel: KernelProblem | undefined

  constructor(
    readonly problem: CoverProblem,
    private readonly kernel: Kernel,
    private readonly settings: Settings = {},
  ) {
    if (settings.kernel === 'never') return
    this.encoding = encode(problem)
    this.inKernel = this.encoding && new KernelProblem(problem, this.encoding, kernel, settings)
  }

  /** The work that the kernel has done, set-up and estimates included. */
  get spent(): number {
    return this.encoding ? this.kernel.exports.workDone() : 0
  }

  /** Has a search with a bound pass over the solutions that fall short of these scores. */
  demand([leastFirst, leastSecond, leastOther]: LeastScores): void {
    this.kernel.assign({ leastFirst, leastSecond, leastOther })
  }

  /** Undefined if that engine cannot take the problem. */
  open(keep: readonly Restriction[], method: Method): Engine | undefined {
    if (this.settings.kernel === 'only' && !usesKernel(method)) return undefined
    if (method.engine === 'dlx') return this.link(keep, method.rule)
    if (method.engine === 'sparse') return this.openSparse(keep)
    return method.engine === 'scan'
      ? this.inKernel?.scan(keep, method.order)
      : this.inKernel?.bitsets(keep)
  }

  private openSparse(keep: readonly Restriction[]): Engine | undefined {
    const { problem, kernel } = this
    const rules = knownRules(problem)
    return (
      rules && new SparseEngine(problem, rules, allowedOptions(problem, keep), sparseBeside(kernel))
    )
  }

  private link(keep: readonly Restriction[], rule: ItemRule): Engine {
    const { problem } = this
    const slot = linksBeside(this.kernel)
    const { linked } = slot
    if (linked?.problem === problem && linked.keep === keep && linked.rule === rule)
      return linked.engine
    slot.linked = undefined
    const engine = new DlxEngine(problem, allowedOptions(problem, keep), rule, slot.links)
    slot.linked = { problem, keep, rule, engine }
    return engine
  }
}
