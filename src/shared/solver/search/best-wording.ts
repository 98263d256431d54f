import { UPRIGHT_MIRRORS } from '../../puzzle/symmetries'
import { formatCount } from '../../wording'
import type { BestSummary } from './summary'

/** "hsym 60, vsym 83 of 87", or the highest score of a board without those. Empty if there is none. */
export function describeLeader({ leader }: BestSummary): string {
  const scores = Object.entries(leader?.scores ?? {})
  const upright = UPRIGHT_MIRRORS.flatMap((id) => scores.filter(([each]) => each === id))
  const mirrors = scores.filter(([id]) => id.startsWith('mirror'))
  const others = (mirrors.length > 0 ? mirrors : scores).sort((a, b) => b[1] - a[1])
  const shown = upright.length > 0 ? upright : others.slice(0, 1)
  if (!leader || shown.length === 0) return ''
  const words = shown.map(([id, score]) => `${id} ${formatCount(score)}`)
  return `${words.join(', ')} of ${formatCount(leader.borders)}`
}

/** False on a board with no symmetry, whose solutions have no scores. */
export function isRanked({ leader }: BestSummary): boolean {
  return !leader || Object.keys(leader.scores).length > 0
}

/** "The 4 most symmetric solutions", or until they are proven "The best 4 found so far". */
export function describeBest(count: number, isProven: boolean, hasScores: boolean): string {
  if (count === 0) return 'No solution found so far'
  if (!hasScores) return `${formatCount(count)} of the solutions`
  if (!isProven) return `The best ${count === 1 ? '' : `${formatCount(count)} `}found so far`
  return count === 1
    ? 'The most symmetric solution'
    : `The ${formatCount(count)} most symmetric solutions`
}

/** What follows `describeBest`. */
export function describeProof(isProven: boolean, hasScores: boolean): string {
  if (!hasScores) return 'unranked, since the board has no symmetry'
  return isProven ? 'proven' : 'not proven'
}
