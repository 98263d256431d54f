// A beam search finds solutions of sets that are far too large to search in full. It makes
// *attempts*: each fills the board piece by piece, and keeps only the most promising few states at
// each level. It can prove nothing.

import { scramble } from '../../../cover/random'
import { regions } from '../../../puzzle/grids/cells'
import { areaOf } from '../../placements/remainder'
import { BeamKernel, OUTCOME } from './beam-kernel'
import { FreeCells } from './fill-order'
import { Prices } from './prices'
import { type BeamProblem, writeTables } from './tables'

/** The states kept on a level in the first attempt: at its start, and for its last pieces. */
const FIRST_WIDTH = { narrow: 12, wide: 120 }
/**
 * By the way of filling: the factors by which the widths grow after an attempt dies, and how many
 * pieces make the end. In arcs it is the end that needs the room. With a symmetry to aim for the widths
 * grow after every attempt, and the start matters as much. Rows were tuned on Y pentominoes in boxes.
 */
const TUNING = {
  arcs: { narrow: 1.04, wide: 1.07, endPieces: 8 },
  mirrored: { narrow: 1.1, wide: 1.07, endPieces: 8 },
  rows: { narrow: 1.2, wide: 1.3, endPieces: 20 },
}
/** The kernel has no memory for more. */
const MOST_WIDTH = 3e5
/** Pockets are looked for up to this many pieces in size, and to the kernel's limit in cells. */
const LARGEST_POCKET = { pieces: 1.5, cells: 62 }
/** A kind with this many times fewer places than the average, such as a piece with a hole, goes first. */
const SCARCITY = 40
/**
 * The noise in a score. It grows when an attempt only repeats earlier ones, and it is at its most
 * where a scarce piece is to be placed at random.
 */
const NOISE = { first: 0.1, growth: 1.2, most: 4 }
/** The fine for a mismatch, at first and at most, and its factors after an attempt is solved or dies. */
const FINE = { first: 1, most: 4, solved: 1.2, died: 0.97 }

/** How a beam fills the board. Without either field, it is in arcs. */
export interface Filling {
  /** Where a board symmetry takes each cell. The solutions then score ever higher for that symmetry. */
  readonly mirror?: Int32Array
  /** In rows, with a last band that is this many times as deep as a piece has cells. */
  readonly band?: number
}

export class Beam {
  private readonly kernel = new BeamKernel()
  private readonly prices: Prices
  /** Where the kernel writes a solution. */
  private readonly solution: number
  private readonly endCells: number
  private readonly tuning: (typeof TUNING)['arcs']
  /** The kinds that are placed before all others, each listed once for each copy. */
  private readonly scarce: readonly number[]
  private width = FIRST_WIDTH
  private mismatchFine: number
  private noise = NOISE.first
  /** A hash of each solution that was returned. */
  private readonly known = new Set<number>()
  private attempts = 0
  private isUnderWay = false

  /** The same problem and seed give the same solutions in the same order. */
  constructor(
    problem: BeamProblem,
    private readonly seed: number,
    private readonly filling: Filling = {},
  ) {
    const { mirror, band } = filling
    const { layout, remainder, bounds } = problem
    const { exports } = this.kernel
    const copies = bounds.reduce((sum, { max }) => sum + max, 0)
    const pieceSize = areaOf(layout, bounds).max / copies
    this.tuning = TUNING[band !== undefined ? 'rows' : mirror ? 'mirrored' : 'arcs']
    this.endCells = this.tuning.endPieces * pieceSize
    const free = new FreeCells(layout, remainder.cells)
    const endSize = Math.min(this.endCells, remainder.cells.length / 2)
    const order =
      band === undefined
        ? free.inArcs(free.bestEnd(endSize, mirror), mirror)
        : free.inRows(band * pieceSize)
    const kinds = writeTables(this.kernel, problem, order, mirror)
    this.prices = new Prices(this.kernel, kinds, problem)
    this.solution = exports.allocate(4 * layout.cells.length)
    this.mismatchFine = mirror ? FINE.first : 0

    // A piece in several parts can reach into any pocket.
    const areConnected = layout.kinds.every(
      ({ orientations: [[, cells]] }) => regions(layout.grid, cells).length === 1,
    )
    const largestPocket = Math.min(LARGEST_POCKET.cells, LARGEST_POCKET.pieces * pieceSize)
    exports.prepare(areConnected ? Math.round(largestPocket) : 0)

    exports.begin(0, 1, 1, 1)
    const few = Math.floor(remainder.placements.length / layout.kinds.length / SCARCITY)
    this.scarce = bounds.flatMap(({ min }, kind) =>
      min > 0 && exports.countPlaces(kind, few) < few ? new Array<number>(min).fill(kind) : [],
    )
  }

  /** The work done so far. It is counted, not timed, and one unit is about a nanosecond. */
  get work(): number {
    return this.kernel.exports.work.value
  }

  /**
   * Searches on for about this much work, or until an attempt succeeds. Returns at most `most` of
   * that attempt's new solutions, each as its placements without the pins.
   */
  advance(work: number, most: number): Int32Array[] {
    const until = this.work + work
    do {
      if (!this.isUnderWay) this.begin()
      const outcome = this.kernel.exports.advance(until)
      if (outcome === OUTCOME.paused) break
      this.isUnderWay = false
      if (outcome === OUTCOME.solved) return this.harvest(most)
      this.mismatchFine *= FINE.died
      this.prices.learn()
      this.widen()
    } while (this.work < until)
    return []
  }

  private begin(): void {
    const { kernel, mismatchFine } = this
    const { contactReward, jointReward } = this.prices
    const seed = scramble(scramble(this.seed) + this.attempts++)
    kernel.exports.begin(seed, this.width.narrow, this.width.wide, this.endCells)
    kernel.assign({ contactReward, jointReward, mismatchFine, noise: NOISE.most })
    for (const kind of this.scarce) kernel.exports.placeAtRandom(kind)
    kernel.assign({ noise: this.noise })
    this.isUnderWay = true
  }

  private widen(): void {
    const { narrow, wide } = this.width
    if (wide > MOST_WIDTH) return
    const growth = this.tuning
    this.width = { narrow: Math.min(wide, narrow * growth.narrow), wide: wide * growth.wide }
  }

  private harvest(most: number): Int32Array[] {
    const found: Int32Array[] = []
    for (let state = 0; found.length < most; state++) {
      const count = this.kernel.exports.traceSolution(state, this.solution)
      if (count < 0) break
      const placements = this.kernel.words(this.solution, count)
      const hash = placements.reduce((sum, p) => sum + scramble(p), 0)
      if (count === 0 || this.known.has(hash)) continue
      this.known.add(hash)
      found.push(placements.slice())
    }
    this.mismatchFine = Math.min(FINE.most, this.mismatchFine * FINE.solved)
    if (found.length === 0) this.noise = Math.min(NOISE.most, this.noise * NOISE.growth)
    if (found.length === 0 || this.filling.mirror) this.widen()
    return found
  }
}
