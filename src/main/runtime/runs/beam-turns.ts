import { scramble } from '@shared/cover/random'
import { isLargeSet } from '@shared/puzzle/balance'
import { gridNamed } from '@shared/puzzle/grids/grids'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { refutedPlan } from '@shared/solver/search/plan'
import type { Progress } from '@shared/solver/search/progress'
import type { Worker } from '../pool/pool'
import type { Run } from './run'
import { BEAM_SHARE, type BeamUse } from './sink'
import { layOutInTurns } from './turns'

// Work is in units of about a nanosecond.

/** The head start lasts this many times longer once the beam search has found something. */
const FRUITFUL_FACTOR = 4
/** Without a head start, the beam search joins when the full search has done this much work. */
const PATIENCE = 2e8
/** A full search with more work left than this is not expected to end, and one with less is about to. */
const WORK_LEFT = { hopeless: 1e13, little: 2e8 }
/** The beam search earns a share of the work by its finds, within these limits. */
const EARNED_SHARE = { least: 0.05, most: 0.9 }
/** What a worker's beam search needs for each placement, and what all workers' together may take. */
const MEMORY = { perPlacement: 80, all: 1.5e9 }

const SLICE = { milliseconds: 40, work: 1e6 }

function mostWorkersFor({ grid, board, pieces }: Puzzle): number {
  const { isometries, cellsAt } = gridNamed(grid)
  const points = (board.cells.length + board.optional.length) / cellsAt(0, 0).length
  const placements = points * pieces.length * isometries.length
  return Math.max(1, Math.floor(MEMORY.all / MEMORY.perPlacement / placements))
}

/**
 * Decides when a run's workers turn to the beam search, and gives them their slices of it. The beam
 * search finds solutions where the full search would take for ever, and only the full search can
 * prove that there are no more. So they share the time, by how much each has found.
 */
export class BeamTurns {
  /** How many workers memory allows. */
  readonly mostWorkers: number = 0
  private readonly headStart: number = 0
  /** Absent where the beam search does not apply. */
  private puzzle: Puzzle | undefined
  private readonly loaded = new Set<Worker>()
  private suitsFullSearch = true
  private work = 0
  private found = 0
  /** What the run had when this search began. */
  private readonly before: { progress: Progress; work: number; found: number; seconds: number }

  constructor(
    private readonly run: Run,
    private readonly isOver: () => boolean,
  ) {
    const { job, settings, progress } = run
    this.before = {
      progress,
      work: progress.tally.work,
      found: Number(progress.tally.distinct),
      seconds: run.pastSeconds,
    }
    if (job.subject.type !== 'puzzle' || !run.mayCountAhead) return
    this.puzzle = job.subject.puzzle
    this.mostWorkers = mostWorkersFor(this.puzzle)
    this.headStart = settings.headStart ?? this.use?.headStart(this.puzzle) ?? 0
  }

  /** Whether planning is still to wait for the beam search. */
  get leads(): boolean {
    if (this.wanted <= 0 || this.run.progress.isPlanned) return false
    const headStart = this.headStart * (this.found > 0 ? FRUITFUL_FACTOR : 1)
    return !this.suitsFullSearch || this.work < headStart * Math.max(1, this.loaded.size)
  }

  /** Whether a worker that has a task should first do a slice of the beam search. */
  isDue(worker: Worker): boolean {
    const { puzzle, use } = this
    const { progress } = this.run
    const { plan, tally, workLeft } = progress
    if (!puzzle || !use || !this.canUse(worker) || workLeft < WORK_LEFT.little) return false
    if (this.headStart === 0 && tally.work < PATIENCE) return false
    const fullWork = tally.work - (progress === this.before.progress ? this.before.work : 0)
    const isHopeless = (plan.round?.listing.work ?? workLeft) > WORK_LEFT.hopeless
    const share = use.share({
      isLargeSet: isLargeSet(puzzle),
      isHopeless,
      work: this.work,
      earnedShare: this.earnedShare(fullWork) ?? BEAM_SHARE[isHopeless ? 'hopeless' : 'hopeful'],
    })
    return this.work < share * (this.work + fullWork)
  }

  canUse(worker: Worker): boolean {
    return this.wanted > 0 && (this.loaded.has(worker) || this.loaded.size < this.mostWorkers)
  }

  /** Has a worker search for a slice, and gives the run what is new. */
  async take(worker: Worker): Promise<void> {
    if (!this.loaded.has(worker)) return this.load(worker)
    const { records, work } = await worker.call('runBeam', { ...SLICE, most: this.wanted })
    if (records.length > 0) await layOutInTurns(this.run.job.subject, this.isOver)
    if (this.isOver()) return
    this.work += work
    this.found += this.run.acceptFromBeam(records)
  }

  forget(worker: Worker): void {
    this.loaded.delete(worker)
  }

  private get use(): BeamUse | undefined {
    return this.puzzle && this.run.sink.beam
  }

  private get wanted(): number {
    return this.use?.wanted(this.suitsFullSearch) ?? 0
  }

  /** Undefined while neither search has found anything. */
  private earnedShare(fullWork: number): number | undefined {
    const foundByBoth = Number(this.run.progress.tally.distinct) - this.before.found
    const beamRate = this.found / (this.work + 1)
    const fullRate = (foundByBoth - this.found) / (fullWork + 1)
    if (beamRate + fullRate <= 0) return undefined
    const { least, most } = EARNED_SHARE
    return Math.max(least, Math.min(most, beamRate / (beamRate + fullRate)))
  }

  private async load(worker: Worker): Promise<void> {
    const { run, puzzle, use, before } = this
    if (!puzzle || !use) return
    const { upTo, leastCovered, seed = 0 } = run.job
    // A search that is taken up again, or a worker that takes a dead one's place, tries other ways.
    const start =
      Number(run.progress.tally.distinct) + Math.round(before.work + 1000 * before.seconds)
    const ownSeed = scramble(scramble(seed) + start) + this.loaded.size
    const { wantsSymmetry } = use
    this.loaded.add(worker)
    const job = { puzzle, upTo, leastCovered, seed: ownSeed, wantsSymmetry }
    const { suitsBeam, suitsFullSearch, diagnosis } = await worker.call('loadBeam', job)
    if (this.isOver()) return
    this.suitsFullSearch = suitsFullSearch
    if (!suitsBeam) this.puzzle = undefined
    if (!diagnosis || run.progress.isPlanned) return
    const { message, cells } = diagnosis
    run.open({ plan: refutedPlan(message), tasks: [], reports: [], cellsAtFault: cells })
  }
}
