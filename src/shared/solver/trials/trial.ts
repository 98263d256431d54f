import { WHOLE_TREE } from '../../cover/cursor'
import { Engines } from '../../cover/engines'
import type { Kernel } from '../../cover/kernel/kernel'
import { itemsOf, optionCount, packLists } from '../../cover/problem'
import { seededRandom, shuffled } from '../../cover/random'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { formulate } from '../placements/formulation'
import { layoutOf } from '../placements/layout'
import { placedPieces } from '../solutions/unpack'

/** A short search with no plan and no clock, so that it ends alike on every machine. */
export interface Trial {
  readonly puzzle: Puzzle
  /** It ends with this many solutions, */
  readonly most: number
  /** or after this much counted work. */
  readonly work: number
  /** Only solutions that cover so many cells count. A trial ignores the puzzle's `fullest`. */
  readonly leastCovered?: number
  /** With a seed, placements are tried in a random order. */
  readonly seed?: number
  /** Whether to use the beam search, which suits large sets, and not a full one. */
  readonly byBeam?: boolean
}

export interface TrialResult {
  /** As the board lies, each with the pins. */
  readonly solutions: readonly (readonly PlacedPiece[])[]
  /** Whether the work ran out while there might be more. */
  readonly gaveUp: boolean
}

/** The engine is asked for this much work at a time. */
const STEP = 2e5

/** A trial for a thread that has other things to do. Each step yields the work that it took. */
export function* trialSteps(trial: Trial, kernel: Kernel): Generator<number, TrialResult> {
  const { puzzle, most, work, leastCovered, seed } = trial
  const layout = layoutOf(puzzle)
  const { problem, placements } = formulate(layout, { leastCovered })
  const inOrder = Array.from({ length: optionCount(problem) }, (_, option) => option)
  const order = seed === undefined ? inOrder : shuffled(inOrder, seededRandom(seed))
  const options = packLists(order.map((option) => itemsOf(problem, option)))
  const engines = new Engines({ ...problem, ...options }, kernel)
  const engine =
    engines.open([], { engine: 'bitset' }) ?? engines.open([], { engine: 'dlx', rule: 'shortest' })
  if (!engine) throw new Error('No engine can take this problem')

  const solutions: PlacedPiece[][] = []
  const visit = (chosen: Int32Array): void => {
    if (solutions.length === most) return
    // The options past the placements leave a cell empty.
    const laid = [...chosen].flatMap((option) => placements[order[option]] ?? [])
    const all = [...layout.pins, ...laid].sort((a, b) => a - b)
    solutions.push(placedPieces(puzzle, layout, all))
  }
  engine.seek(WHOLE_TREE)
  for (let spent = 0; solutions.length < most && !engine.isDone;) {
    if (spent >= work) return { solutions, gaveUp: true }
    const done = engine.advance(STEP, visit).work
    spent += done
    yield done
  }
  return { solutions, gaveUp: false }
}

export function runTrial(trial: Trial, kernel: Kernel): TrialResult {
  const steps = trialSteps(trial, kernel)
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
