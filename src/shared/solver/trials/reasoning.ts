// A model of a person who solves a puzzle that has one solution. At each step they look at the cells
// and pieces that have the fewest ways left. One way is a *forced move*. With several, they rule out each
// wrong way by trying it and going on, always where there are the fewest ways, until they meet a dead end.
// The *look-ahead* of a step is the longest line that they have to follow.

import type { CoverProblem } from '../../cover/problem'
import { areaCovered, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { formulate } from '../placements/formulation'
import { layoutOf } from '../placements/layout'
import { Position } from './position'

export interface Reasoning {
  /** The longest look-ahead of any step, in moves. 0 if every move is forced. */
  readonly lookAhead: number
  /** The wrong moves that are tried in all. */
  readonly wrongMoves: number
}

/** A step takes the easiest of this many cells and pieces. */
const ITEMS_COMPARED = 3
/** Past this many wrong moves, no line is followed further, and the look-ahead is a lower bound. */
const MOST_MOVES = 30_000

function reason(problem: CoverProblem, answer: ReadonlySet<number>): Reasoning {
  const position = new Position(problem)
  let moves = 0

  /** The longest line that begins with this wrong option. */
  function refute(option: number): number {
    if (++moves > MOST_MOVES) return 1
    position.move(option, 1)
    const item = position.tightestItem()
    let rest = 0
    if (item >= 0) for (const next of position.possible(item)) rest = Math.max(rest, refute(next))
    position.move(option, -1)
    return 1 + rest
  }

  function stepAt(item: number): Reasoning {
    const before = moves
    const wrong = [...position.possible(item)].filter((option) => !answer.has(option))
    const lookAhead = wrong.reduce((most, option) => Math.max(most, refute(option)), 0)
    return { lookAhead, wrongMoves: moves - before }
  }

  let [lookAhead, wrongMoves] = [0, 0]
  for (let open = position.openItems(); open.length > 0; open = position.openItems()) {
    open.sort((a, b) => position.ways[a] - position.ways[b])
    let best = { item: open[0], ...stepAt(open[0]) }
    for (const item of open.slice(1, ITEMS_COMPARED)) {
      if (best.lookAhead <= 1) break
      const step = stepAt(item)
      if (moves <= MOST_MOVES && step.lookAhead < best.lookAhead) best = { item, ...step }
    }
    lookAhead = Math.max(lookAhead, best.lookAhead)
    wrongMoves += best.wrongMoves
    const right = position.possible(best.item).find((option) => answer.has(option))
    if (right === undefined) throw new Error('These pieces are not a solution of the puzzle')
    position.move(right, 1)
  }
  return { lookAhead, wrongMoves }
}

/** What it takes to get from a puzzle's pins to its only solution. */
export function reasoningFor(puzzle: Puzzle, solution: readonly PlacedPiece[]): Reasoning {
  const layout = layoutOf(puzzle)
  const leastCovered = puzzle.fullest ? areaCovered(solution) : 0
  const { problem, optionOfPlacement, optionOfHole, holes } = formulate(layout, { leastCovered })
  const laid = solution.map((piece) => layout.placementOf(puzzle, piece))
  const covered = new Set(laid.flatMap((placement) => [...layout.cellsOf(placement)]))
  const answer = [
    ...laid.map((placement) => optionOfPlacement[placement]),
    ...holes.filter((cell) => !covered.has(cell)).map((cell) => optionOfHole[cell]),
  ]
  return reason(problem, new Set(answer))
}
