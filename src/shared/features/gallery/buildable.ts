import { NO_TURNING } from '../../puzzle/apart/wording'
import { counted, formatCount } from '../../wording'

/** Whether a design on cubes can be built, by the solutions that have been taken apart. */
export interface Buildable {
  /** Whether these are all the design's solutions. */
  readonly isAll: boolean
  readonly locked: number
  readonly unknown: number
  /** The solutions that come apart, and the range of their levels. */
  readonly apart: number
  readonly lowest: number
  readonly highest: number
}

/** `levels` are those of solutions that have several pieces. */
export function buildableBy(levels: readonly (number | null)[], isAll: boolean): Buildable {
  const known = levels.filter((level) => level !== null)
  const apart = known.filter((level) => level > 0)
  return {
    isAll,
    locked: known.length - apart.length,
    unknown: levels.length - known.length,
    apart: apart.length,
    lowest: apart.length > 0 ? Math.min(...apart) : 0,
    highest: Math.max(0, ...apart),
  }
}

export function isLocked({ isAll, apart, unknown }: Buildable): boolean {
  return isAll && apart === 0 && unknown === 0
}

/** A verdict of a few words, and the sentences that back it. */
export function buildableInWords(buildable: Buildable): { verdict: string; detail: string } {
  const { isAll, locked, unknown, apart, lowest, highest } = buildable
  const tried = locked + unknown + apart
  const isOnly = isAll && tried === 1
  const whole = `the ${formatCount(tried)}${isAll ? '' : ' tried'}`
  const sentences: string[] = []
  if (apart > 0) {
    const share = apart < tried ? formatCount(apart) : 'Each'
    const verb = apart > 1 && apart < tried ? 'come' : 'comes'
    if (!isOnly) sentences.push(`${share} of ${whole} ${verb} apart.`)
    const from = lowest < highest ? `${formatCount(lowest)} to ` : ''
    if (highest > 1)
      sentences.push(`Freeing the first piece or group takes ${from}${counted(highest, 'move')}.`)
    else if (isOnly) sentences.push('The pieces slide apart.')
  } else if (isLocked(buildable)) {
    sentences.push(isOnly ? 'The pieces do not slide apart.' : 'No solution slides apart.')
  } else if (locked > 0) {
    sentences.push(`${formatCount(locked)} of ${whole} ${locked > 1 ? 'are' : 'is'} locked.`)
  }
  if (unknown > 0) {
    const which = isOnly ? 'The solution has' : counted(unknown, 'solution has', 'solutions have')
    sentences.push(`${which} too many positions to search.`)
  }
  if (tried === 0) sentences.push('No solution could be taken apart in time.')
  if (locked > 0 || lowest > 1) sentences.push(NO_TURNING)
  const doubt = isLocked(buildable) ? 'Locked' : 'Not known to come apart'
  return { verdict: apart > 0 ? 'Can be built' : doubt, detail: sentences.join(' ') }
}
