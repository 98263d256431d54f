// How many of each piece a player needs. Each list has a count for each entry of `pieces`.

import { oncePer } from '../../once-per'
import { sameCount } from '../../puzzle/books/book'
import { boardCells, type CountRange, type PlacedPiece, type Puzzle } from '../../puzzle/puzzle'
import { kindOfPlaced } from '../../puzzle/rules'
import { copiesToCut } from './cutting-file/puzzle-parts'
import { type Entry, type PrintedBook, type Problem, problemsOf } from './printed-book'

const exactly = (copies: number): CountRange => ({ min: copies, max: copies })

/** Entries may share a shape, and even a name. The first that has room takes each piece. */
export function copiesAmong(puzzle: Puzzle, pieces: readonly PlacedPiece[]): number[] {
  const copies = puzzle.pieces.map(() => 0)
  for (const placed of pieces) {
    const entries = kindOfPlaced(puzzle, placed)?.entries ?? []
    const open = entries.filter((entry) => copies[entry] !== puzzle.pieces[entry].count.max)
    const entry = open.find((each) => puzzle.pieces[each].name === placed.piece) ?? open.at(0)
    if (entry !== undefined) copies[entry]++
  }
  return copies
}

/** The copies that are still to be placed, once the pins are counted. */
export function unpinnedCounts(puzzle: Puzzle): CountRange[] {
  const pins = copiesAmong(puzzle, puzzle.placed)
  return puzzle.pieces.map(({ count: { min, max } }, entry) => ({
    min: Math.max(0, min - pins[entry]),
    max: max === null ? null : max - pins[entry],
  }))
}

/** A challenge card has one answer, so where the rules leave a choice it shows that answer's pieces. */
export function countsToUse({ puzzle, answer }: Problem): CountRange[] {
  if (!answer || puzzle.placed.length === 0) return unpinnedCounts(puzzle)
  const pins = copiesAmong(puzzle, puzzle.placed)
  return copiesAmong(puzzle, answer).map((copies, entry) =>
    exactly(Math.max(0, copies - pins[entry])),
  )
}

/** The set that the book is played with: of each piece, the most that any figure takes. */
export const stockOf = oncePer((book: PrintedBook): CountRange[] => {
  const puzzles = problemsOf(book).map(({ puzzle }) => puzzle)
  return puzzles[0].pieces.map(({ count }, entry) => {
    const counts = puzzles.map(({ pieces }) => pieces[entry].count)
    if (counts.every((each) => sameCount(each, count))) return count
    const most = Math.max(...counts.map(({ max }) => max ?? Infinity))
    return most === Infinity ? { min: 0, max: null } : exactly(most)
  })
})

/** Whether a player has just to take the whole set. */
export function takesStock(
  book: PrintedBook,
  { problems: [{ puzzle }, ...others] }: Entry,
): boolean {
  const stock = stockOf(book)
  const isWhole = puzzle.pieces.every(({ count }, entry) => sameCount(count, stock[entry]))
  return isWhole && others.length === 0 && puzzle.placed.length === 0
}

/** Enough copies to solve any of the figures in any way. */
export function countsToCut(book: PrintedBook): CountRange[] {
  const needs = problemsOf(book).map((problem) => {
    const { board, pieces } = problem.puzzle
    const area = boardCells(board).length
    return countsToUse(problem).map((count, entry) =>
      copiesToCut({ ...pieces[entry], count }, area),
    )
  })
  return needs[0].map((_, entry) => exactly(Math.max(...needs.map((need) => need[entry]))))
}
