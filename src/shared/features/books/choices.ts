// A *choice* is some of a set's pieces: how many copies of each entry of `pieces`.

import { balanceOf } from '../../puzzle/balance'
import { type Figure, figureOf } from '../../puzzle/books/book'
import { kindsOf } from '../../puzzle/kinds'
import type { Piece, PlacedPiece, Puzzle } from '../../puzzle/puzzle'

export type Choice = readonly number[]

/** The name of each copy, in the order of the pieces: L, P, P. */
export function namesIn({ pieces }: Pick<Puzzle, 'pieces'>, choice: Choice): string[] {
  return pieces.flatMap(({ name }, entry) => new Array<string>(choice[entry]).fill(name))
}

export function sizeOf(choice: Choice): number {
  return choice.reduce((sum, copies) => sum + copies, 0)
}

/** The choice with so many copies of each kind. Of the entries of one kind, the first are used first. */
export function choiceOfKinds(
  puzzle: Puzzle,
  used: readonly { kind: number; copies: number }[],
): Choice {
  const [kinds, choice] = [kindsOf(puzzle), puzzle.pieces.map(() => 0)]
  for (const { kind, copies } of used) {
    let left = copies
    for (const entry of kinds[kind].entries) {
      choice[entry] = Math.min(left, puzzle.pieces[entry].count.max ?? left)
      left -= choice[entry]
    }
  }
  return choice
}

export function withChoice(puzzle: Puzzle, choice: Choice): Puzzle {
  const count = (entry: number): Piece['count'] => ({ min: choice[entry], max: choice[entry] })
  return { ...puzzle, pieces: puzzle.pieces.map((piece, i) => ({ ...piece, count: count(i) })) }
}

/** Any piece may be left out. */
export function withAllOptional(puzzle: Puzzle): Puzzle {
  const pieces = puzzle.pieces.map((piece) => ({ ...piece, count: { ...piece.count, min: 0 } }))
  return { ...puzzle, pieces }
}

/** The puzzle as it is, unless it asks for more pieces than fit: then any piece may be left out. */
export function withPiecesToSpare(puzzle: Puzzle): Puzzle {
  return balanceOf(puzzle).excess > 0 ? withAllOptional(puzzle) : puzzle
}

/** The puzzle with just these pieces, as a figure that is named after them unless `title` says. */
export function choiceFigure(
  set: readonly Piece[],
  puzzle: Puzzle,
  choice: Choice,
  { title, answer }: { title?: string; answer?: readonly PlacedPiece[] } = {},
): Figure {
  const { deck: _deck, cutting: _cutting, ...chosen } = withChoice(puzzle, choice)
  return figureOf(set, {
    ...chosen,
    title: title ?? namesIn(puzzle, choice).join(' '),
    keptSolutions: answer ? [answer] : [],
  })
}
