import type { Piece } from '../../puzzle/puzzle'
import { formatCount } from '../../wording'

/** The fewest and the most copies, which may be Infinity, of all the pieces together. */
function copiesOf(pieces: readonly Piece[]): [least: number, most: number] {
  return [
    pieces.reduce((sum, { count }) => sum + count.min, 0),
    pieces.reduce((sum, { count }) => sum + (count.max ?? Infinity), 0),
  ]
}

/** "12", "up to 12", "3–7" or "2 or more", and "5 of 12" for a figure that leaves out some of its set. */
export function pieceCountInWords(pieces: readonly Piece[], set = pieces): string {
  const [[least, most], [, inSet]] = [copiesOf(pieces), copiesOf(set)]
  if (most === Infinity) return least > 0 ? `${formatCount(least)} or more` : 'any number'
  const range = least > 0 ? `${formatCount(least)}–` : 'up to '
  const whole = most < inSet && inSet < Infinity ? ` of ${formatCount(inSet)}` : ''
  return `${least < most ? range : ''}${formatCount(most)}${whole}`
}

/** Whether the pieces' counts are worth showing: not if each piece is used once or left out. */
export function hasTellingCounts(pieces: readonly Piece[]): boolean {
  return pieces.some(({ count }) => count.min !== count.max || count.min > 1)
}
