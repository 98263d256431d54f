import { counted } from '../../wording'
import type { Fullest } from './summary'

/** "76 cells covered by 19 pieces". */
export function packingInWords({ covered, pieces }: Omit<Fullest, 'proven'>): string {
  return `${counted(covered, 'cell')} covered${pieces === undefined ? '' : ` by ${counted(pieces, 'piece')}`}`
}

export function fullestInWords(fullest: Fullest): string {
  const standing = fullest.proven ? ', proven to be the most' : ' so far, not proven to be the most'
  return packingInWords(fullest) + standing
}
