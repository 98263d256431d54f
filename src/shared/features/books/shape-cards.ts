// A *shape card* shows one shape, and several sets of pieces that each fill it. It is that many figures
// in a row with the same board. A shape is made by laying some of the pieces snugly together.

import { seededRandom, shuffled } from '../../cover/random'
import { atOrigin } from '../../formats/at-origin'
import { InputError } from '../../input-error'
import type { Book, Figure } from '../../puzzle/books/book'
import { formKey } from '../../puzzle/grids/cells'
import { gridNamed } from '../../puzzle/grids/grids'
import { emptyPuzzle, type Piece, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import { snugShape } from '../boards/snug-shape'
import { type CardSolver, seedFor } from '../challenges/solver'
import { type Choice, choiceFigure, withAllOptional } from './choices'

export interface ShapeCardWishes {
  readonly cards: number
  /** The pieces in each set, and the sets on each card. */
  readonly size: number
  readonly sets: number
  readonly seed: number
}

/** The sets for a shape are looked for among this many of its solutions. */
const SEARCH = { most: 400, work: 3e7 }
const SHAPES_PER_CARD = 60

function choiceIn({ pieces }: Puzzle, solution: readonly PlacedPiece[]): Choice {
  const choice = pieces.map(() => 0)
  for (const { piece } of solution) {
    const hasRoom = ({ name, count }: Piece, i: number): boolean =>
      name === piece && choice[i] !== count.max
    choice[pieces.findIndex(hasRoom)]++
  }
  return choice
}

/** `reason` says why there are fewer cards than were asked for. */
export async function makeShapeCards(
  { grid: gridName, pieces }: Pick<Book, 'grid' | 'pieces'>,
  { cards, size, sets, seed }: ShapeCardWishes,
  solver: Pick<CardSolver, 'trial'>,
  onProgress?: (share: number) => void,
): Promise<{ figures: Figure[]; reason?: string }> {
  const grid = gridNamed(gridName)
  const stock = pieces.flatMap((piece) =>
    new Array<Piece>(Math.min(size, piece.count.max ?? size)).fill(piece),
  )
  if (stock.length < size)
    throw new InputError(`the set has only ${counted(stock.length, 'piece')}`)
  const seen = new Set<string>()
  const figures: Figure[] = []
  const made = (): number => figures.length / sets

  for (let shape = 0; made() < cards && shape < SHAPES_PER_CARD * (made() + 1); shape++) {
    const random = seededRandom(seedFor(seed, shape))
    const laid = snugShape(grid, shuffled(stock, random).slice(0, size), random)
    const cells = atOrigin(laid, laid, grid.isSolid)
    if (cells.length === 0 || seen.size === seen.add(formKey(grid, cells, 'free')).size) continue
    const puzzle = withAllOptional({
      ...emptyPuzzle(gridName),
      pieces,
      board: { cells, optional: [] },
    })
    const { solutions } = await solver.trial({ puzzle, ...SEARCH, seed: shape })
    const answers = new Map(
      solutions
        .filter(({ length }) => length === size)
        .map((each) => [choiceIn(puzzle, each).join(), each]),
    )
    if (answers.size < sets) continue
    const title = `Card ${made() + 1}`
    for (const answer of shuffled([...answers.values()], random).slice(0, sets)) {
      figures.push(choiceFigure(pieces, puzzle, choiceIn(puzzle, answer), { title, answer }))
    }
    onProgress?.(made() / cards)
  }
  const wanted = `that ${counted(sets, 'set')} of ${counted(size, 'piece')} fill`
  if (made() === 0)
    throw new InputError(`no shape was found ${wanted}; try fewer sets or more pieces`)
  return {
    figures,
    reason:
      made() < cards
        ? `only ${counted(made(), 'shape was', 'shapes were')} found ${wanted}`
        : undefined,
  }
}
