import { boardCells, type Puzzle } from '../../../puzzle/puzzle'
import { copiesToCut } from './puzzle-parts'

/** One figure of a book in the tray of another, with enough of each piece for either. */
export function inTrayOf(puzzle: Puzzle, other: Puzzle): Puzzle {
  if (other === puzzle) return puzzle
  const pieces = puzzle.pieces.map((piece, entry) => {
    const [own, more] = [puzzle, other].map(({ pieces, board }) =>
      copiesToCut(pieces[entry], boardCells(board).length),
    )
    const copies = Math.max(own, more)
    return { ...piece, count: { min: copies, max: copies } }
  })
  return { ...other, title: puzzle.title, pieces }
}
