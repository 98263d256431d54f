// The rules in words. They speak only of what the sheets show, and so never name a piece.

import { hasColours } from '../../puzzle/cell-colours'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import { gridNamed } from '../../puzzle/grids/grids'
import type { Piece, Puzzle } from '../../puzzle/puzzle'
import { stockOf, takesStock, unpinnedCounts } from './piece-counts'
import { type PrintedBook, problemsOf } from './printed-book'

/** How pieces may move: the rule if it is one for all, and otherwise a rule with notes under them. */
const MOVES = {
  flat: {
    rules: {
      free: 'Pieces may be turned and flipped.',
      rotate: 'Pieces may be turned, but not flipped.',
      fixed: 'Pieces may not be turned or flipped.',
    },
    mixed: 'Pieces may be turned and flipped, unless it says otherwise under them.',
    notes: { free: '', rotate: 'do not flip', fixed: 'do not turn or flip' },
  },
  solid: {
    rules: {
      free: 'Pieces may be turned any way, and each may be its mirror image.',
      rotate: 'Pieces may be turned any way.',
      fixed: 'Pieces may not be turned.',
    },
    mixed: 'Pieces may be turned any way, unless it says otherwise under them.',
    notes: { free: 'or its mirror image', rotate: '', fixed: 'do not turn' },
  },
}

function movesOn({ grid }: Puzzle): (typeof MOVES)['flat'] {
  return gridNamed(grid).isSolid ? MOVES.solid : MOVES.flat
}

/** For each piece, what to write under it. Nothing, if one rule serves all. */
export function moveNotes(puzzle: Puzzle): string[] {
  const { pieces } = puzzle
  const isMixed = pieces.some(({ moves }) => moves !== pieces[0].moves)
  return pieces.map(({ moves }) => (isMixed ? movesOn(puzzle).notes[moves] : ''))
}

function piecesToLay(puzzle: Puzzle): Piece[] {
  const counts = unpinnedCounts(puzzle)
  return puzzle.pieces.filter((_, entry) => counts[entry].max !== 0)
}

function showsOptional({ board, placed }: Puzzle): boolean {
  const covered = keySet(placed.flatMap(({ cells }) => cells))
  return board.optional.some((cell) => !covered.has(cellKey(cell)))
}

function openRule(puzzles: readonly Puzzle[], strokes: boolean): string | undefined {
  const open = puzzles.flatMap(({ cellLabels }) => cellLabels.filter((label) => label.open))
  if (open.length === 0) return undefined
  const texts = open.map(({ text }) => text)
  if (puzzles.length === 1 && !texts.includes('')) return `Leave ${texts.join(' and ')} open.`
  return `Leave the ${strokes ? 'thin lines' : 'white cells'} open.`
}

/** What to do with the boards of these puzzles, which share their pieces. */
function ruleSentences(puzzles: readonly Puzzle[]): string[] {
  const { drawnAs, isSolid } = gridNamed(puzzles[0].grid)
  const strokes = drawnAs === 'strokes'
  const which = puzzles.length > 1 ? 'each' : 'the'
  const { rules, mixed } = movesOn(puzzles[0])
  const loose = puzzles.flatMap(piecesToLay)
  const [moves, ...otherMoves] = new Set(loose.map((piece) => piece.moves))
  const coloured = puzzles.some(({ board }) => hasColours(board)) && loose.some(hasColours)
  const sentences = [
    strokes
      ? 'Cover the lines, with no two pieces crossing.'
      : `${isSolid ? 'Build' : 'Cover'} ${which} ${isSolid ? 'shape' : 'board'}.`,
    isSolid && 'Layers are shown from above, and numbered from the bottom.',
    coloured && 'Colours must match the board.',
    puzzles.some(({ fullest }) => fullest) && 'Cover as much as you can.',
    openRule(puzzles, strokes),
    puzzles.some(showsOptional) && `${strokes ? 'Dotted lines' : 'Hatched cells'} may stay empty.`,
    otherMoves.length > 0 ? mixed : rules[moves],
  ]
  return sentences.filter((sentence) => typeof sentence === 'string')
}

export function puzzleInstructions(puzzle: Puzzle): string {
  return ruleSentences([puzzle]).join(' ')
}

function piecesRule(book: PrintedBook): string {
  const whole = book.entries.filter((entry) => takesStock(book, entry)).length
  const isExact = stockOf(book).every(({ min, max }) => min === max)
  if (whole === book.entries.length)
    return isExact ? 'Use all the pieces.' : 'You may not need every piece.'
  if (whole === 0) return 'Use just the pieces that are shown with the board.'
  return 'Where pieces are shown with a board, use just those. Elsewhere take the whole set.'
}

/** The sentences that a book has unless the user gives others. */
export function bookRules(book: PrintedBook): string[] {
  const puzzles = problemsOf(book).map(({ puzzle }) => puzzle)
  const [aim, ...rules] = ruleSentences(puzzles)
  const hasSets = book.entries.some(({ problems }) => problems.length > 1)
  const hasPins = puzzles.some(({ placed }) => placed.length > 0)
  return [
    aim,
    piecesRule(book),
    ...(hasSets ? ['Each lettered set of pieces is a puzzle of its own.'] : []),
    ...(hasPins ? ['Pieces that are already on a board stay where they are.'] : []),
    ...rules,
  ]
}
