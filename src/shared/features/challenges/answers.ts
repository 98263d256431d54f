// The solutions that cards are made of. They are drawn at random, since those that a search meets first
// all have the same corner.

import { isLargeSet } from '../../puzzle/balance'
import type { Puzzle } from '../../puzzle/puzzle'
import { withGap } from './gaps'
import { type CardSolver, type Pieces, seedFor } from './solver'

/** A random order of placements is often hopeless, so there are several tries, each longer. */
const WORK_BY_TRY = [2e7, 2e7, 4e7, 4e7, 8e7, 1e8, 2e8]
/**
 * The beam search gets `factor` times the square of the number of pieces, and at least `least`. That
 * is about 2 s for the 35 hexominoes, and 20 s for the 108 heptominoes.
 */
const BEAM_WORK = { factor: 2e6, least: 8e8 }

/** A random solution of a puzzle that has one, unless they are too hard to find. */
export async function randomAnswer(
  puzzle: Puzzle,
  seed: number,
  solver: CardSolver,
): Promise<Pieces | undefined> {
  const { length } = puzzle.pieces
  const full = WORK_BY_TRY.map((work) => ({ work }))
  const beam = { work: Math.max(BEAM_WORK.least, BEAM_WORK.factor * length ** 2), byBeam: true }
  const tries = isLargeSet(puzzle) ? [beam, ...full] : [...full, beam]
  for (const [i, each] of tries.entries()) {
    const { solutions } = await solver.trial({ ...each, puzzle, most: 1, seed: seedFor(seed, i) })
    if (solutions.length > 0) return solutions[0]
  }
  return undefined
}

/**
 * The solution with more pieces added for as long as any fit on the optional cells that it leaves
 * empty. Otherwise no pins could make it the only one.
 */
export async function filledUp(
  puzzle: Puzzle,
  solution: Pieces,
  solver: CardSolver,
): Promise<Pieces> {
  if (puzzle.board.optional.length === 0) return solution
  const pinned = withGap(puzzle, solution, [])
  const { solutions } = await solver.trial({ puzzle: pinned, most: 2, work: Infinity })
  const fuller = solutions.find(({ length }) => length > solution.length)
  return fuller ? filledUp(puzzle, fuller, solver) : solution
}
