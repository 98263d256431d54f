// A card begins as a solution with every piece pinned. Pieces are lifted one by one, each only if the
// solution stays the only one. An easy card stops early on that way, and a hard one goes to its end.

import { seededRandom } from '../../cover/random'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import type { Reasoning } from '../../solver/trials/reasoning'
import { missingFrom } from '../clues/clues'
import { fewestClues } from '../clues/fewest-clues'
import { nextToLift, unpinned, withGap } from './gaps'
import type { CardSolver, Pieces } from './solver'

export interface GradedCard extends Reasoning {
  readonly placed: Pieces
  readonly solution: Pieces
}

/** The easiest card leaves this many pieces to lay. */
const STARTER_PIECES = 2
/** A trial that looks for a second solution. If its work runs out, the piece stays pinned. */
const PROOF = { most: 2, work: 3e8 }
/** After this many such failures, the other pieces stay too. */
const MOST_GIVING_UP = 2
/** The search for the very fewest clues is cut off after this many trials, or this many steps. */
const MOST_TRIALS = 120
const MOST_STEPS = 2000

/** The pieces that can be lifted, in order, and whether every trial came to an end. */
async function liftAll(
  puzzle: Puzzle,
  solution: Pieces,
  seed: number,
  solver: CardSolver,
): Promise<{ lifted: Pieces; isProven: boolean }> {
  const random = seededRandom(seed)
  const untried = unpinned(puzzle, solution)
  const lifted: PlacedPiece[] = []
  let givenUp = 0
  while (untried.length > 0 && givenUp < MOST_GIVING_UP) {
    const [next] = untried.splice(untried.indexOf(nextToLift(puzzle, untried, lifted, random)), 1)
    const gapped = withGap(puzzle, solution, [...lifted, next])
    const { solutions, gaveUp } = await solver.trial({ ...PROOF, puzzle: gapped })
    if (gaveUp) givenUp++
    else if (solutions.length === 1) lifted.push(next)
  }
  return { lifted, isProven: givenUp === 0 }
}

/** The most pieces that a bounded search can lift, in any order. */
async function liftMost(puzzle: Puzzle, solution: Pieces, solver: CardSolver): Promise<Pieces> {
  const loose = unpinned(puzzle, solution)
  const allBut = (pins: readonly number[]): Pieces => loose.filter((_, i) => !pins.includes(i))
  const enough = new Error('The search for clues has gone far enough')
  let [most, steps, trials]: [Pieces, number, number] = [[], 0, 0]
  await fewestClues(
    loose.length,
    {
      async rival(pins) {
        const gapped = withGap(puzzle, solution, allBut(pins))
        const result = await solver.trial({ ...PROOF, puzzle: gapped })
        if (result.gaveUp || ++trials > MOST_TRIALS) throw enough
        // One of the two may be the card's own solution, whose conflict is empty.
        return result.solutions
          .map((each) => missingFrom(puzzle, loose, each))
          .find(({ length }) => length)
      },
      async pause() {
        if (++steps > MOST_STEPS) throw enough
      },
    },
    ({ sets: [pins], proven }) => {
      most = allBut(pins)
      if (proven) throw enough
    },
  ).catch((error: unknown) => {
    if (error !== enough) throw error
  })
  return most
}

/**
 * A card whose only solution is this one. `hardness` goes from 0 for a starter to 1 for the fewest
 * clues. Undefined if no piece can be lifted.
 */
export async function makeCard(
  puzzle: Puzzle,
  solution: Pieces,
  hardness: number,
  seed: number,
  solver: CardSolver,
): Promise<GradedCard | undefined> {
  const { lifted, isProven } = await liftAll(puzzle, solution, seed, solver)
  if (lifted.length === 0) return undefined
  const least = Math.min(STARTER_PIECES, Math.ceil(lifted.length / 2))
  let gap = lifted.slice(0, Math.round(least + hardness * (lifted.length - least)))
  if (hardness === 1 && isProven) {
    const most = await liftMost(puzzle, solution, solver)
    if (most.length > gap.length) gap = [...most]
  }
  const card = withGap(puzzle, solution, gap)
  return { placed: card.placed, solution, ...(await solver.reasoning(card, solution)) }
}
