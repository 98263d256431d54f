import { counted, formatCount } from '../../wording'
import type { SweepQuestion, VariantResult } from './variants'

export type Standing = 'impossible' | 'unique'

/** Of a variant that was not counted, 1 stands for any number above 0. */
export function totalOf(result: VariantResult): bigint {
  return 'total' in result ? result.total : BigInt(result.solvable)
}

/** A variant is unique when its solutions are all one up to the symmetries of its board. */
export function standingOf(result: VariantResult): Standing | undefined {
  if (totalOf(result) === 0n) return 'impossible'
  return 'distinct' in result && result.distinct === 1n ? 'unique' : undefined
}

export function fewestFirst(a: VariantResult, b: VariantResult): number {
  return Number(totalOf(a) - totalOf(b)) || a.variant - b.variant
}

/** The headings of a table's columns, after the open cells. */
export const COLUMNS: Readonly<Record<SweepQuestion, readonly string[]>> = {
  counts: ['Total', 'Distinct'],
  solvable: ['Solvable'],
}

export function columnTexts(result: VariantResult): string[] {
  if ('solvable' in result) return [result.solvable ? 'yes' : 'no']
  return [formatCount(result.total), formatCount(result.distinct)]
}

function verdictsInWords(results: readonly VariantResult[]): string {
  const solvable = results.filter((result) => totalOf(result) > 0n).length
  if (results.length === 1) return `The variant is ${solvable ? 'solvable' : 'impossible'}.`
  const all = counted(results.length, 'variant')
  if (solvable === results.length) return `All ${all} are solvable.`
  return `${formatCount(solvable)} of ${all} ${solvable === 1 ? 'is' : 'are'} solvable.`
}

/** "372 variants with 25,061 solutions in all, from 7 to 216 each." */
export function overviewOf(results: readonly VariantResult[]): string {
  if (results.length === 0) return 'No variant has been settled.'
  if ('solvable' in results[0]) return verdictsInWords(results)
  let [sum, least, most] = [0n, totalOf(results[0]), 0n]
  for (const total of results.map(totalOf)) {
    sum += total
    if (total < least) least = total
    if (total > most) most = total
  }
  const range = least < most ? `, from ${formatCount(least)} to ${formatCount(most)} each` : ''
  return `${counted(results.length, 'variant')} with ${counted(sum, 'solution')} in all${range}.`
}
