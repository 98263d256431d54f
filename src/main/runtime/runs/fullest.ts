// Proves how many cells a puzzle's pieces can cover, by *probes*: each is a search for one solution
// that covers at least some number of cells. With 280 covered so far and at most 289 possible, a probe
// might ask for 285. A solution is then the new best, and if there is none, 284 is the bound.

import { gcd } from '@shared/gcd'
import { boardCells, type Puzzle } from '@shared/puzzle/puzzle'
import type { Plan, Task } from '@shared/solver/search/plan'
import { Progress } from '@shared/solver/search/progress'
import { placementsOf } from '@shared/solver/solutions/records'
import type { Run } from './run'

/** Where the probing stands. A checkpoint holds this as it is. */
export interface FullestState {
  /** No solution covers more cells. */
  readonly bound: number
  /** The best solution so far: how many cells it covers, and the words of its record. */
  readonly best?: { readonly covered: number; readonly record: readonly number[] }
  /** What is left of the probe in hand. */
  readonly probe?: { readonly least: number; readonly plan: Plan; readonly tasks: readonly Task[] }
}

/** A probe aims this share of the way from the best to the bound. A low aim is soon met. */
const AMBITION = 1 / 3

export class FullestSearch {
  best: FullestState['best']
  private bound: number
  private probe: { readonly least: number; readonly run: Run } | undefined
  /** The areas of any two solutions differ by a multiple of this. */
  private readonly step: number

  constructor(
    puzzle: Puzzle,
    /** Makes the run for a probe, which goes on from `progress` if that is given. */
    private readonly probeFor: (least: number, progress?: Progress) => Run,
    saved?: FullestState,
  ) {
    const { length } = boardCells(puzzle.board)
    const varying = puzzle.pieces.filter(({ count }) => count.min !== count.max)
    this.step = varying.reduce((step, { cells }) => gcd(step, cells.length), 0) || length + 1
    this.bound = saved?.bound ?? length
    this.best = saved?.best
    if (!saved?.probe) return
    const { least, plan, tasks } = saved.probe
    this.probe = { least, run: probeFor(least, new Progress(plan, tasks)) }
  }

  get state(): FullestState {
    const { bound, best, probe } = this
    // A probe that has succeeded is not saved: resumed without its solution, it could seem to fail.
    if (!probe || probe.run.store.count > 0) return { bound, best }
    const { plan, tasks } = probe.run.progress
    return { bound, best, probe: { least: probe.least, plan, tasks: [...tasks.values()] } }
  }

  /** The proven number, 0 if the puzzle has no solution, or undefined if a probe was stopped. */
  async settle(search: (probe: Run) => Promise<void>): Promise<number | undefined> {
    for (;;) {
      const covered = this.best?.covered ?? 0
      const steps = Math.floor((this.bound - covered) / this.step)
      if (this.bound < 0 || (this.best && steps === 0)) return covered
      const target = this.best ? covered + this.step * Math.ceil(AMBITION * steps) : 0
      const { least, run } = (this.probe ??= { least: target, run: this.probeFor(target) })
      await search(run)
      if (!run.isAnswered) return undefined
      if (run.store.count > 0) this.best = bestOf(run)
      else this.bound = least - 1
      this.probe = undefined
    }
  }
}

function bestOf({ store, layout }: Run): FullestState['best'] {
  const record = store.record(0)
  const sizes = Array.from(placementsOf(store.format, record, 0), (p) => layout.cellsOf(p).length)
  return { covered: sizes.reduce((sum, size) => sum + size, 0), record: Array.from(record) }
}
