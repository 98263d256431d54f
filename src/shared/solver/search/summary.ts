import type { LevelCounts } from '../../cover/engine'
import type { Solution } from '../../puzzle/solution'
import type { Progress } from './progress'

/** Where a search for the most symmetric solutions stands. They are proven once it is complete. */
export interface BestSummary {
  /** How many solutions it has so far, up to the number wanted. */
  readonly count: number
  readonly leader?: Omit<Solution, 'pieces'>
  /** During a round of branch and bound, which counts nothing: the least score that it looks for. */
  readonly least?: number
}

/** The most cells that a packing is known to cover. */
export interface Fullest {
  readonly covered: number
  /** By how many pieces, where every packing of so many cells has the same number. */
  readonly pieces?: number
  /** Whether no packing covers more. Until then nothing is counted, and the only answer is the best so far. */
  readonly proven: boolean
}

/** Where a search stands, for showing. */
export interface Summary {
  readonly complete: boolean
  /** Until it is complete, the counts so far. */
  readonly total: bigint
  readonly distinct: bigint
  readonly best?: BestSummary
  /** The solutions that have records. */
  readonly stored: number
  /** Why only the most symmetric solutions are being kept, when all were wanted. */
  readonly overflow?: string
  /** Why progress is not being saved. */
  readonly saveFault?: string
  /** What was wrong with its checkpoint, of which only the sound part was read. */
  readonly damage?: string
  /** The time spent searching, without the pauses. */
  readonly seconds: number
  /** The share that is done, from 0 to 1, by estimated work. */
  readonly fraction: number
  readonly secondsLeft?: number
  readonly engines: readonly string[]
  /** The root, and every node below it that an engine entered. */
  readonly nodes: number
  /** From DLX only: the paper's statistics. Level 0 is the root. */
  readonly updates?: number
  readonly levels?: readonly LevelCounts[]
  /** The distinct solutions that pass a test, if one was set. */
  readonly matches?: number
  /** If levels were asked for: the solutions whose level is unknown, which pass no test on it. */
  readonly unknown?: number
  /** For a puzzle that has `fullest`, once some packing is known. */
  readonly fullest?: Fullest
  /** Why there is no solution, when a cause is known. */
  readonly reason?: string
}

/** The part of a summary that the tasks and their counts give, whatever the run keeps. */
export function summaryOf(
  { plan, tally, workLeft, isPlanned }: Progress,
  complete: boolean,
): Omit<Summary, 'stored' | 'seconds'> {
  const divisor = BigInt(plan.divisor)
  const [root = { updates: 0 }, ...below] = tally.levels
  const levels = [{ nodes: 1, updates: root.updates }, ...below]
  const planned = isPlanned ? plan.branches.map(({ method }) => method.engine) : []
  const engines = [...new Set(tally.ahead ? [...planned, 'beam'] : planned)]
  const byDlx = engines.length === 1 && engines[0] === 'dlx'
  return {
    complete,
    total: tally.total,
    // Until the branches that count symmetric solutions are in, rounding up gives a lower bound.
    distinct: (tally.distinct + divisor - 1n) / divisor,
    fraction: complete ? 1 : tally.work / (tally.work + workLeft + 1),
    engines,
    nodes: tally.nodes + Number(byDlx),
    ...(byDlx && { levels, updates: levels.reduce((sum, { updates }) => sum + updates, 0) }),
    reason: plan.reason,
  }
}
