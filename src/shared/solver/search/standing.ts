import { counted } from '../../wording'
import type { Summary } from './summary'

/** The little that a list of stored runs tells of each. A checkpoint holds this as it is. */
export interface Standing {
  /** Whether the run has all that its goal asks for. */
  readonly isFinished: boolean
  /** Its distinct solutions, in decimal, since JSON has no numbers large enough. */
  readonly found: string
  /** The cells in its best packing, while that is not proven to be the fullest. */
  readonly covered?: number
}

export function standingOf({ distinct, best, fullest }: Summary, isFinished: boolean): Standing {
  const covered = fullest && !fullest.proven ? fullest.covered : undefined
  return { isFinished, found: String(best?.count ?? distinct), covered }
}

/** "65 solutions", "1,200 solutions so far" or "280 cells covered so far". */
export function describeStanding({ isFinished, found, covered }: Standing): string {
  if (covered !== undefined) return `${counted(covered, 'cell')} covered so far`
  if (found === '0') return isFinished ? 'No solution' : 'None so far'
  return `${counted(BigInt(found), 'solution')}${isFinished ? '' : ' so far'}`
}
