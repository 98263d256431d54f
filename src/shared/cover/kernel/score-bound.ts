// A bound on the symmetry scores of all solutions below a node, as tables for the kernel.
//
// A join that lies inside a piece is *inner*, and the others are borders. An inner join onto which a
// symmetry moves a border is a *mismatch*, and stays one however the search goes on. So
//
//   score = joins - inner joins - mismatches  ≤  joins - loss - mismatches so far
//
// where the *loss* is the fewest inner joins that any solution below can have.

/** A loss is counted in these parts of a join. */
export const LOSS_UNIT = 256

/** The scores that a solution must reach, compared in this order. */
export type LeastScores = readonly [first: number, second: number, other: number]

/** What an option adds. The root adds the pins, and the loss that is certain from the start. */
export interface Contribution {
  readonly loss: number
  readonly inner: readonly number[]
  readonly borders: readonly number[]
}

export interface ScoreBound {
  readonly joinCount: number
  /** 1 or 2: how many of the symmetries have a score of their own. Of the others the best counts. */
  readonly ranked: number
  readonly setBytes: number
  readonly blockBytes: number
  /** As assembly/bound.ts reads them: the root's block, and then each option's. */
  readonly blocks: Int32Array
}

const VECTOR_BYTES = 16
const MOST_BYTES = 100e6

function sizesOf(joinCount: number, symmetries: number): [setBytes: number, blockBytes: number] {
  const setBytes = VECTOR_BYTES * Math.ceil(joinCount / (8 * VECTOR_BYTES))
  return [setBytes, VECTOR_BYTES + (1 + symmetries) * setBytes]
}

export function boundFits(joinCount: number, symmetries: number, options: number): boolean {
  return sizesOf(joinCount, symmetries)[1] * options <= MOST_BYTES
}

/** `joinImages` tell where each symmetry takes each join. `contributionOf(-1)` is the root's. */
export function scoreBound(
  joinImages: readonly Int32Array[],
  ranked: number,
  options: number,
  contributionOf: (option: number) => Contribution,
): ScoreBound {
  const joinCount = joinImages[0].length
  const [setBytes, blockBytes] = sizesOf(joinCount, joinImages.length)
  const blocks = new Int32Array(((options + 1) * blockBytes) / 4)
  for (let option = -1; option < options; option++) {
    const { loss, inner, borders } = contributionOf(option)
    const block = ((option + 1) * blockBytes) / 4
    const add = (set: number, join: number): void => {
      blocks[block + (VECTOR_BYTES + set * setBytes) / 4 + (join >> 5)] |= 1 << (join & 31)
    }
    blocks[block] = loss
    for (const join of inner) add(0, join)
    joinImages.forEach((image, g) => borders.forEach((join) => add(1 + g, image[join])))
  }
  return { joinCount, ranked, setBytes, blockBytes, blocks }
}
