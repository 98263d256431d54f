// A model of a person who solves a puzzle that has one solution. At each step they look at the cells
// and pieces that have the fewest ways left. One way is a *forced move*. With several, they rule out each
// wrong way by trying it and going on, always where there are the fewest ways, until they meet a dead end.
// The *look-ahead* of a step is the longest line that they have to follow.

import { type CoverProblem, isExact, optionCount, optionsByItem } from '../../cover/problem'
import { areaCovered, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { formulate } from '../placements/formulation'
import { layoutOf } from '../placements/layout'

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

/** A partial solution: the options that are taken, and those that are still possible. */
class Position {
  private readonly optionsOf: (item: number) => Int32Array
  /** By item: how many of its options are possible. */
  readonly ways: Int32Array
  private readonly uses: Int32Array
  /** By option: how many of its items are used up. */
  private readonly blocks: Int32Array

  constructor(private readonly problem: CoverProblem) {
    this.optionsOf = optionsByItem(problem)
    this.uses = new Int32Array(problem.itemCount)
    this.ways = this.uses.map((_, item) => this.optionsOf(item).length)
    this.blocks = new Int32Array(optionCount(problem))
  }

  possible(item: number): Int32Array {
    return this.optionsOf(item).filter((option) => this.blocks[option] === 0)
  }

  /** The items that need exactly one more option. */
  openItems(): number[] {
    const { problem, uses } = this
    return [...problem.bounds.keys()].filter((item) => uses[item] === 0 && isExact(problem, item))
  }

  /** The open item with the fewest ways, or -1 at a dead end or when nothing is open. */
  tightestItem(): number {
    const { problem, uses, ways } = this
    let best = -1
    for (let item = 0; item < problem.bounds.length; item++) {
      const needed = problem.bounds[item].min - uses[item]
      if (ways[item] < needed) return -1
      if (needed > 0 && isExact(problem, item) && (best < 0 || ways[item] < ways[best])) best = item
    }
    return best
  }

  /** Takes an option, or with -1 takes it back. */
  move(option: number, step: 1 | -1): void {
    const { bounds, starts, entries } = this.problem
    const { uses, blocks, ways } = this
    // `count + raise` is the count while the option is taken, whether it is being taken or taken back.
    // An item at its limit blocks its options, and an option with any block is not among the ways.
    const raise = Number(step > 0)
    for (let k = starts[option]; k < starts[option + 1]; k++) {
      const item = entries[k]
      const isAtLimit = uses[item] + raise === (bounds[item]?.max ?? 1)
      uses[item] += step
      if (!isAtLimit) continue
      for (const other of this.optionsOf(item)) {
        const changes = blocks[other] + raise === 1
        blocks[other] += step
        if (!changes) continue
        for (let j = starts[other]; j < starts[other + 1]; j++) ways[entries[j]] -= step
      }
    }
  }
}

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
