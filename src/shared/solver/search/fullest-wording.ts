import { counted } from '../../wording'
import type { Fullest } from './summary'

export function fullestInWords({ covered, proven }: Fullest): string {
  const cells = counted(covered, 'cell')
  return proven
    ? `${cells} covered, proven to be the most`
    : `${cells} covered so far, not proven to be the most`
}
