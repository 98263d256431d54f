import { piecesCovering } from '../../puzzle/balance'
import { areaCovered, type Puzzle } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import type { Landing } from './hand'
import { cellsLeft, type Position } from './position'

/** How far a position is from a solution. With `fullest`, `goal` is the most cells, if that is known. */
export function progressInWords(puzzle: Puzzle, position: Position, goal: number | null): string {
  const laid = `${counted(position.length, 'piece')} laid`
  const left = cellsLeft(puzzle, position)
  if (left > 0) return `${laid}, ${counted(left, 'cell')} to cover.`
  if (!puzzle.fullest)
    return `${laid}. No cell needs covering, but the counts of pieces are not met.`
  const covered = areaCovered([...puzzle.placed, ...position])
  const pieces = goal === null ? undefined : piecesCovering(puzzle, goal)
  const by = pieces === undefined ? '' : `, by ${counted(pieces, 'piece')}`
  const most = goal === null ? '' : ` The most is ${formatCount(goal)}${by}.`
  return `${laid}, ${counted(covered, 'cell')} covered.${most}`
}

export function landingInWords(name: string, { fault, isAway }: Landing): string {
  if (isAway) return `${name} is off the board.`
  return `${name} ${fault ? `does not fit: ${fault}` : 'fits here'}.`
}
