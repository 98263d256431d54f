import { isLargeSet } from '../../puzzle/balance'
import { areaCovered, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { isSolution } from '../../puzzle/rules'
import type { UpTo } from '../../puzzle/symmetries'
import { diagnoseQuickly } from '../diagnosis/diagnose'
import type { Diagnosis } from '../diagnosis/diagnosis'
import { fitsFullSearch } from '../placements/formulation'
import { type Layout, layoutOf } from '../placements/layout'
import { remainderOf, tightBounds } from '../placements/remainder'
import { PuzzleCollector } from '../solutions/collector'
import { orderingSymmetries } from '../solutions/order'
import { puzzleRecords, type Words } from '../solutions/records'
import { placedPieces } from '../solutions/unpack'
import type { Trial, TrialResult } from '../trials/trial'
import { Beam, type Filling } from './beam/beam'

/** One worker's part in a run's beam search. */
export interface BeamJob {
  readonly puzzle: Puzzle
  readonly upTo: UpTo
  readonly leastCovered?: number
  readonly seed: number
  /** Whether to aim for the scores that symmetry order goes by. */
  readonly wantsSymmetry: boolean
}

/** What a worker finds out on taking up a beam job. */
export interface BeamOutlook {
  /** Why there is no solution, when that is known without a search. */
  readonly diagnosis?: Diagnosis
  /** Whether the beam search can take the puzzle, and whether a full search can. */
  readonly suitsBeam: boolean
  readonly suitsFullSearch: boolean
}

export interface BeamReport {
  /** One for each class that was met, as a full search would give it. Some may be repeats. */
  readonly records: Words
  readonly work: number
}

/** The beam search has a table with an entry for each cell and kind. */
const MOST_TABLE_ENTRIES = 2e7

/** No one way suits all sets of few kinds: Y pentominoes fill 25×25 only with a band, and 15×22 best without. */
const FEW_KINDS: readonly Filling[] = [{}, { band: 2 }, { band: 0 }]

/** A filling for each of a worker's beams. */
function fillingsFor(layout: Layout, { puzzle, seed, wantsSymmetry }: BeamJob): readonly Filling[] {
  const { upright, others } = orderingSymmetries(layout.symmetries)
  const leading = upright.length > 0 ? upright : others
  // The largest sets have memory for only one beam, so the workers share the symmetries out.
  const hasRoom = fitsFullSearch(layout)
  if (!wantsSymmetry || leading.length === 0)
    return hasRoom && !isLargeSet(puzzle) ? FEW_KINDS : [{}]
  const all = leading.map((g) => ({ mirror: layout.symmetries[g].cellImage }))
  return hasRoom ? all : [all[seed % all.length]]
}

/** One worker's beams. Turns their solutions into records. */
export class BeamRunner {
  readonly outlook: BeamOutlook
  private readonly layout: Layout
  /** The beam that has done the least work goes next. */
  private readonly beams: readonly Beam[]
  /** Made when there is a solution, since its tables are large for a large set. */
  private collector: PuzzleCollector | undefined

  constructor(private readonly job: BeamJob) {
    const layout = (this.layout = layoutOf(job.puzzle))
    const remainder = remainderOf(layout, job.leastCovered)
    const diagnosis = diagnoseQuickly(job.puzzle, layout, remainder)
    const bounds = tightBounds(layout, remainder)
    const suitsBeam =
      !diagnosis &&
      remainder.required <= remainder.cells.length &&
      bounds.some(({ min, max }) => max > 0 && min + remainder.required > 0) &&
      layout.cells.length * layout.kinds.length <= MOST_TABLE_ENTRIES
    const problem = { layout, remainder, bounds }
    this.beams = suitsBeam
      ? fillingsFor(layout, job).map((each) => new Beam(problem, job.seed, each))
      : []
    this.outlook = { diagnosis, suitsBeam, suitsFullSearch: fitsFullSearch(layout) }
  }

  /** Searches until there are solutions, of which it takes `most`, or until the time is over. */
  run(most: number, work: number, isOver: () => boolean): BeamReport {
    const { layout } = this
    const before = this.work
    let solutions: Int32Array[]
    do solutions = this.advance(work, most)
    while (solutions.length === 0 && !isOver())

    for (const solution of solutions) {
      this.collector ??= new PuzzleCollector(layout, puzzleRecords(layout), this.job.upTo)
      this.collector.visit(solution)
    }
    const records = this.collector?.records.take() ?? new Uint16Array()
    return { records, work: this.work - before }
  }

  /**
   * The only source of solutions. The beam search is not made from the cover problem, so it
   * may not know every rule, and each of its solutions has to pass the rules themselves.
   */
  advance(work: number, most: number): Int32Array[] {
    const { puzzle, leastCovered = 0 } = this.job
    const beam = this.beams.reduce((a, b) => (b.work < a.work ? b : a))
    return beam.advance(work, most).filter((laid) => {
      const pieces = this.piecesOf(laid)
      return isSolution(puzzle, pieces) && areaCovered(pieces) >= leastCovered
    })
  }

  /** With the pins. */
  piecesOf(laid: Int32Array): PlacedPiece[] {
    const all = [...this.layout.pins, ...laid].sort((a, b) => a - b)
    return placedPieces(this.job.puzzle, this.layout, all)
  }

  private get work(): number {
    return this.beams.reduce((sum, { work }) => sum + work, 0)
  }
}

/** A trial by the beam search. It proves nothing. */
export function runBeamTrial({ puzzle, most, work, leastCovered, seed = 0 }: Trial): TrialResult {
  const runner = new BeamRunner({ puzzle, leastCovered, seed, upTo: 'none', wantsSymmetry: false })
  const found = runner.outlook.suitsBeam ? runner.advance(work, most) : []
  return { solutions: found.map((laid) => runner.piecesOf(laid)), gaveUp: found.length < most }
}
