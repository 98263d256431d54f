// A *ladder* is a row of figures in which each rung has the pieces of the one before and one more, and
// a board that is one column longer: three pentominoes in 5×3, four in 5×4, and so on.

import { seededRandom, shuffled } from '../../cover/random'
import { InputError } from '../../input-error'
import { isLargeSet } from '../../puzzle/balance'
import type { Book, Figure } from '../../puzzle/books/book'
import { gridNamed } from '../../puzzle/grids/grids'
import { emptyPuzzle, type Puzzle } from '../../puzzle/puzzle'
import type { CardSolver } from '../challenges/solver'
import { type Choice, choiceFigure, sizeOf, withChoice } from './choices'

export interface LadderWishes {
  /** The pieces on the first rung, and on the last. The last has all of them unless given. */
  readonly from: number
  readonly to?: number
  readonly seed: number
}

const WORK_PER_RUNG = 3e8
/** After this many choices have been tried, the longest ladder so far has to do. */
const MOST_TRIES = 3000
/** A set with unlimited copies gets this many rungs unless more are asked for. */
const USUAL_RUNGS = 10

type PieceSet = Pick<Book, 'grid' | 'pieces'>

/** The rows of a column that has the area of one piece. */
function columnHeight({ grid: name, pieces }: PieceSet): number {
  const grid = gridNamed(name)
  if (grid.drawnAs !== 'tiles')
    throw new InputError('a ladder needs tiles, since sticks make no columns')
  const sizes = new Set(pieces.map(({ cells }) => cells.length))
  if (sizes.size !== 1)
    throw new InputError('a ladder needs pieces that all have the same number of cells')
  const height = pieces[0].cells.length / grid.cellsAt(0, 0).length
  if (Number.isInteger(height)) return height
  throw new InputError('a ladder of triangles needs pieces with an even number of cells')
}

function rungPuzzle(set: PieceSet, choice: Choice): Puzzle {
  const [columns, { cellsAt }] = [sizeOf(choice), gridNamed(set.grid)]
  const cells = Array.from({ length: columns * columnHeight(set) }, (_, i) =>
    cellsAt(i % columns, Math.floor(i / columns)),
  ).flat()
  const board = { cells, optional: [] }
  return withChoice({ ...emptyPuzzle(set.grid), pieces: set.pieces, board }, choice)
}

/** The rungs, each with a solution. `reason` says why there are fewer than were asked for. */
export async function makeLadder(
  set: PieceSet,
  { from, to: wanted, seed }: LadderWishes,
  solver: Pick<CardSolver, 'trial'>,
): Promise<{ figures: Figure[]; reason?: string }> {
  columnHeight(set)
  const stock = set.pieces.map(({ count }) => count.max ?? Infinity)
  const to =
    wanted ?? Math.min(sizeOf(stock), sizeOf(stock) < Infinity ? Infinity : from + USUAL_RUNGS - 1)
  if (to > sizeOf(stock) || from > sizeOf(stock))
    throw new InputError(`the set has only ${sizeOf(stock)} pieces`)
  if (from > to) throw new InputError('the first rung cannot have more pieces than the last')
  const random = seededRandom(seed)
  const tried = new Set<string>()
  let longest: Figure[] = []
  let tries = 0

  /** Returns whether to stop: at the top, or out of tries. */
  async function climb(choice: Choice, rungs: Figure[]): Promise<boolean> {
    if (tried.size === tried.add(choice.join()).size) return false
    const size = sizeOf(choice)
    let reached = rungs
    if (size >= from) {
      if (++tries > MOST_TRIES) return true
      const puzzle = rungPuzzle(set, choice)
      const [answer] = (
        await solver.trial({ puzzle, most: 1, work: WORK_PER_RUNG, byBeam: isLargeSet(puzzle) })
      ).solutions
      if (!answer) return false
      reached = [
        ...rungs,
        choiceFigure(set.pieces, puzzle, choice, { title: `${size} pieces`, answer }),
      ]
      if (reached.length > longest.length) longest = reached
      if (size === to) return true
    }
    for (const entry of shuffled([...stock.keys()], random)) {
      if (choice[entry] === stock[entry]) continue
      if (
        await climb(
          choice.map((copies, i) => copies + Number(i === entry)),
          reached,
        )
      )
        return true
    }
    return false
  }

  await climb(
    stock.map(() => 0),
    [],
  )
  if (longest.length === 0)
    throw new InputError(`no ${from} of the pieces were found to fill the first rung`)
  const top = from + longest.length - 1
  return {
    figures: longest,
    reason: top < to ? `no ladder was found that goes past ${top} pieces` : undefined,
  }
}
