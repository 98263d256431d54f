// Symmetry order as one whole number, the *key*: by the larger of hsym and vsym, the smaller, then
// hsym. Ties, and boards with neither mirror, go by the best other mirror, or without one the best turn.
// On a board with zsym it is by the three scores from the highest down, then hsym, then vsym.

import { isMirror, isScored, type SymmetryName, UPRIGHT_MIRRORS } from '../../puzzle/symmetries'

/** The symmetries that the order goes by, as their numbers. A mirror that the board lacks is -1. */
export interface Ordering {
  readonly h: number
  readonly v: number
  readonly z: number
  /** Those of the three that the board has. */
  readonly upright: readonly number[]
  readonly others: readonly number[]
}

export function orderingSymmetries(symmetries: readonly SymmetryName[]): Ordering {
  const [h, v, z] = UPRIGHT_MIRRORS.map((id) => symmetries.findIndex((each) => each.id === id))
  const upright = [h, v, z].filter((g) => g >= 0)
  const rest = symmetries.flatMap((each, g) => (!upright.includes(g) && isScored(each) ? [g] : []))
  const mirrors = rest.filter((g) => isMirror(symmetries[g]))
  return { h, v, z, upright, others: z >= 0 ? [] : mirrors.length > 0 ? mirrors : rest }
}

/** Three scores can be given to hsym, vsym and zsym in this many ways. */
const ARRANGEMENTS = 6

/** No key reaches this. */
export function keyLimit(joins: number): number {
  return ARRANGEMENTS * (joins + 1) ** 3
}

export function keyOfThree(hsym: number, vsym: number, zsym: number, joins: number): number {
  const base = joins + 1
  const [high, low] = [Math.max(hsym, vsym, zsym), Math.min(hsym, vsym, zsym)]
  const beatenByHsym = Number(hsym >= vsym) + Number(hsym >= zsym)
  const sorted = (high * base + (hsym + vsym + zsym - high - low)) * base + low
  return sorted * ARRANGEMENTS + 2 * beatenByHsym + Number(vsym >= zsym)
}

/** The scores in a key of three, from the highest down. */
export function threeOfKey(
  key: number,
  joins: number,
): [high: number, middle: number, low: number] {
  const base = joins + 1
  const sorted = Math.floor(key / ARRANGEMENTS)
  return [Math.floor(sorted / base ** 2), Math.floor(sorted / base) % base, sorted % base]
}

export function keyOfScores(hsym: number, vsym: number, other: number, joins: number): number {
  const base = joins + 1
  const knuth = hsym >= vsym ? 2 * (hsym * base + vsym) + 1 : 2 * (vsym * base + hsym)
  return knuth * base + other
}

export interface KeyScores {
  readonly larger: number
  readonly smaller: number
  /** Whether the larger is hsym. It is when they are equal. */
  readonly hsymLeads: boolean
  readonly other: number
}

export function scoresOfKey(key: number, joins: number): KeyScores {
  const base = joins + 1
  const knuth = Math.floor(key / base)
  const pair = Math.floor(knuth / 2)
  const larger = Math.floor(pair / base)
  return { larger, smaller: pair % base, hsymLeads: knuth % 2 === 1, other: key % base }
}

/** The scores are read at `at + slots[g]`, so that an image can be ranked without being made. */
export type OrderKey = (words: ArrayLike<number>, at: number, slots: ArrayLike<number>) => number

export function orderKey(symmetries: readonly SymmetryName[], joins: number): OrderKey {
  const { h, v, z, others } = orderingSymmetries(symmetries)
  if (z >= 0) {
    return (words, at, slots) =>
      keyOfThree(
        h < 0 ? 0 : words[at + slots[h]],
        v < 0 ? 0 : words[at + slots[v]],
        words[at + slots[z]],
        joins,
      )
  }
  return (words, at, slots) => {
    let other = 0
    for (let i = 0; i < others.length; i++) other = Math.max(other, words[at + slots[others[i]]])
    return keyOfScores(
      h < 0 ? 0 : words[at + slots[h]],
      v < 0 ? 0 : words[at + slots[v]],
      other,
      joins,
    )
  }
}
