// Experts use the awkward pieces first. Nobody tells the beam search which those are: when an
// attempt dies, the pieces that it still held go up in price, so the next one places them sooner.

import { perimeterOf } from '../../../puzzle/grids/cells'
import { type BeamKernel, KIND } from './beam-kernel'
import { degreeOf } from './fill-order'
import { type BeamProblem, hasJoints } from './tables'

/**
 * What a cell earns that is closed on all sides. A point of score stands for a factor of about e in
 * the number of ways to finish. Tuned, like the rest, on sets of 24 to 369 pieces.
 */
const REWARD = { enclosed: 2.5, joint: 0 }
/** For twigs it is the finished joints that count. This solves the hexatwigs in half the time. */
const TWIG_REWARD = { enclosed: 1.5, joint: 2.5 }
/** How much more a needed copy is worth at first than a spare one. */
const NEED = 1
/** The rise in a piece's price when all the states of a dead attempt still held that piece. */
const LEARNING_RATE = 0.5

/** The prices in the kernel's table of kinds. */
export class Prices {
  /** For each side on which a piece meets a wall or another piece. */
  readonly contactReward: number
  /** For each joint whose last sticks a piece takes. */
  readonly jointReward: number
  /** The kinds with spare copies, but too few to fill most of the board. */
  private readonly limited: readonly number[]

  constructor(
    private readonly kernel: BeamKernel,
    private readonly address: number,
    private readonly problem: BeamProblem,
  ) {
    const { layout, remainder, bounds } = problem
    const reward = hasJoints(layout) ? TWIG_REWARD : REWARD
    this.contactReward = reward.enclosed / degreeOf(layout)
    this.jointReward = reward.joint
    this.limited = bounds.flatMap(({ min, max }, kind) =>
      max > min && 2 * max * layout.kinds[kind].size < remainder.cells.length ? [kind] : [],
    )
    layout.kinds.forEach(({ orientations }, kind) => {
      const [cells] = orientations.values()
      // A piece meets others on half of its sides, on average. The longer its outline, the more
      // awkward it is: good to be rid of, unless there will always be more of it.
      const usualReward = (this.contactReward * perimeterOf(layout.grid, cells)) / 2
      this.row(kind)[KIND.price] = NEED + usualReward
      this.row(kind)[KIND.sparePrice] = this.limited.includes(kind) ? 0 : -usualReward
    })
    this.row(layout.kinds.length)[KIND.sparePrice] = -REWARD.enclosed
  }

  /** To be called when an attempt has died. */
  learn(): void {
    const { bounds } = this.problem
    this.kernel.exports.countHolders()
    bounds.forEach(({ min, max }, kind) => {
      const row = this.row(kind)
      const stillNeeded = Math.max(0, row[KIND.held] - (max - min))
      row[KIND.price] += LEARNING_RATE * Math.min(1, stillNeeded)
    })
    // Some spare copies are always left, so their prices only shift among themselves.
    const shares = this.limited.map((kind) =>
      Math.min(1, this.row(kind)[KIND.held] / (bounds[kind].max - bounds[kind].min)),
    )
    const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length
    this.limited.forEach((kind, i) => {
      this.row(kind)[KIND.sparePrice] += LEARNING_RATE * (shares[i] - mean)
    })
  }

  private row(kind: number): Float32Array {
    return this.kernel.floats(this.address + 4 * KIND.words * kind, KIND.words)
  }
}
