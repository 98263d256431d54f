import type { Cursor } from '../../cover/cursor'
import type { Engine } from '../../cover/engine'
import { Engines, type Method, usesKernel } from '../../cover/engines'
import { invariantProblem } from '../../cover/invariant'
import type { Kernel } from '../../cover/kernel/kernel'
import { remembered } from '../../once-per'
import type { Job } from './job'
import type { Model } from './model'
import type { SearchBranch } from './plan'
import type { ScoreBounds } from './score-bounds'

const DLX: Method = { engine: 'dlx', rule: 'shortest' }

/** The engines for a model's cover problem, and for those that count its symmetric solutions. */
export class ModelEngines {
  readonly whole: Engines
  private readonly mayScan: boolean
  private bounds: ScoreBounds | undefined
  private readonly bounded = new Map<number, Engines>()

  constructor(
    job: Job,
    private readonly model: Model,
    private readonly kernel: Kernel,
  ) {
    const suitsKernel =
      model.suitsKernel && (job.engine === 'auto' || usesKernel({ engine: job.engine }))
    this.whole = new Engines(model.problem, kernel, {
      ...model.pruning,
      kernel: suitsKernel ? undefined : 'never',
    })
    this.mayScan = job.engine === 'auto' || job.engine === 'scan'
  }

  /** Undefined where branch and bound does not apply. */
  scoreBounds(): ScoreBounds | undefined {
    if (this.mayScan && this.whole.encoding?.fitsScan) this.bounds ??= this.model.scoreBounds()
    return this.bounds?.leads.length ? this.bounds : undefined
  }

  /** For the solutions that score high for one board symmetry. */
  boundedBy(lead: number): Engines {
    const { problem, pruning } = this.model
    return remembered(this.bounded, lead, () => {
      const bound = this.scoreBounds()?.tablesFor(lead)
      return new Engines(problem, this.kernel, { ...pruning, bound })
    })
  }

  /** Has a round pass over what scores below `least`, or ranks below `floor`. */
  demand(lead: number, least: number, floor: number): void {
    const scores = this.scoreBounds()?.demand(lead, least, floor)
    if (scores) this.boundedBy(lead).demand(scores)
  }

  /** For the solutions that a board symmetry leaves unchanged. Undefined if plainly there are none. */
  fixedBy(symmetryNumber: number): Engines | undefined {
    const { problem, symmetries, pruning } = this.model
    const symmetry = symmetries[symmetryNumber]
    const invariant = symmetry && invariantProblem(problem, symmetry)
    // An option of that problem is several pieces, which the rest of the pruning does not allow for.
    return (
      invariant && new Engines(invariant, this.kernel, { traps: pruning.traps, kernel: 'only' })
    )
  }

  /** The engine for a task: the branch's own if it accepts the cursor, or else DLX. */
  open({ keep, method, fixedBy, lead }: SearchBranch, cursor: Cursor): Engine {
    const whole = lead === undefined ? this.whole : this.boundedBy(lead)
    const engines = fixedBy === undefined ? whole : (this.fixedBy(fixedBy) ?? this.barren())
    const own = engines.open(keep, method)
    const engine = own?.accepts(cursor) ? own : fixedBy === undefined && this.whole.open(keep, DLX)
    if (!engine) throw new Error(`The ${method.engine} engine cannot take this problem`)
    return engine
  }

  /** A stored plan may count symmetric solutions of which today's pruning plainly leaves none. */
  private barren(): Engines {
    const { problem } = this.model
    const noOptions = { starts: new Int32Array(problem.starts.length), entries: new Int32Array() }
    return new Engines({ ...problem, ...noOptions }, this.kernel)
  }
}
