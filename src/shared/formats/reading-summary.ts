import { optionCount } from '../cover/problem'
import { boardCells } from '../puzzle/puzzle'
import { counted, formatCount } from '../wording'
import type { Reading } from './reading'

/** How much a reading holds: "20 cells", "4 pieces". */
export function readingSizes({ subject }: Reading): string[] {
  if (subject.type === 'cover') {
    const { problem } = subject.cover
    return [counted(problem.itemCount, 'item'), counted(optionCount(problem), 'option')]
  }
  const { board, pieces, placed } = subject.puzzle
  const cells = boardCells(board).length
  const copies = pieces.reduce((sum, { count }) => sum + (count.max ?? Infinity), 0)
  const isChoice = pieces.some(({ count }) => count.min !== count.max)
  const ofPieces =
    copies === Infinity
      ? `any number of ${counted(pieces.length, 'shape')}`
      : `${isChoice ? 'up to ' : ''}${counted(copies, 'piece')}`
  return [
    cells > 0 && counted(cells, 'cell'),
    copies > 0 && ofPieces,
    placed.length > 0 && `${formatCount(placed.length)} pinned`,
  ].filter((each) => each !== false)
}

/** What a text was taken for: "a solved puzzle: 20 cells, 4 pieces". */
export function readingInWords(reading: Reading): string {
  const { meaning = '' } = reading
  return `${meaning.charAt(0).toLowerCase()}${meaning.slice(1)}: ${readingSizes(reading).join(', ')}`
}

/** Those words for a drawing. Other formats leave no doubt, or else have a warning. */
export function readingSummary(reading: Reading): string | undefined {
  return reading.format === 'typed' ? readingInWords(reading) : undefined
}
