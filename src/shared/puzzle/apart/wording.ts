import { formatCount } from '../../wording'
import type { Move } from './moves'

export const NO_TURNING = 'Turning moves are not tried.'

/** Why there are no moves to show. */
export const NO_MOVES = {
  locked: `This solution is locked: no slides take it apart. ${NO_TURNING}`,
  unknown: 'This solution has too many positions to search, so its moves are unknown.',
}

const NUMBERS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine']

/** By axis: down it, then up it. */
const DIRECTIONS = [
  ['to the left', 'to the right'],
  ['to the back', 'to the front'],
  ['down', 'up'],
]
/** Likewise: where a piece that goes in that direction comes from. */
const ORIGINS = [
  ['the right', 'the left'],
  ['the front', 'the back'],
  ['above', 'below'],
]

/** Copies of a piece are numbered, so that a move can say which is meant: "V (1)" and "V (2)". */
export function distinctNames(names: readonly string[]): string[] {
  const met = new Map<string, number>()
  return names.map((name) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name
    met.set(name, (met.get(name) ?? 0) + 1)
    return `${name} (${met.get(name)})`
  })
}

/** "Slide A and C two up", "Slide B up and out" or "Slide B in from above". `names` goes by piece. */
export function moveInWords(
  { type, pieces, axis, distance }: Move,
  names: readonly string[],
): string {
  const named = pieces.map((piece) => names[piece])
  const group = [named.slice(0, -1).join(', '), ...named.slice(-1)].filter(Boolean).join(' and ')
  const way = Number(distance > 0)
  if (type === 'joins') return `Slide ${group} in from ${ORIGINS[axis][way]}`
  if (type === 'parts') return `Slide ${group} ${DIRECTIONS[axis][way]} and out`
  const cells = Math.abs(distance)
  return `Slide ${group} ${NUMBERS[cells - 1] ?? formatCount(cells)} ${DIRECTIONS[axis][way]}`
}
