import { printable } from '../picture/lettering'

/** Without this at the start of a file, Excel misreads accents. */
const BYTE_ORDER_MARK = '\uFEFF'

export const SEPARATORS = ['comma', 'semicolon'] as const
export type Separator = (typeof SEPARATORS)[number]

type Fields = readonly (string | number | bigint)[]

/** What spreadsheets expect on this computer: semicolons, where the decimal mark is a comma. */
export function localSeparator(locale?: string): Separator {
  return (1.5).toLocaleString(locale).includes(',') ? 'semicolon' : 'comma'
}

/**
 * Where a formula could begin. A spreadsheet that expects the other separator ignores our quotes and
 * starts a field after each of its own. A cell's negative coordinates, as in `0,-1 1,-1`, are no formula.
 */
const FORMULA = /(?:^|(?<=[,;])(?!-\d+( -?\d+)?([,;]|$)))(?=[\s"]*[=+\-@])/g

/** A field of text. An apostrophe keeps a spreadsheet from taking any part of it for a formula. */
export function csvText(text: string): string {
  return `"${printable(text).replace(FORMULA, "'").replaceAll('"', '""')}"`
}

export function csvRecord(fields: Fields, separator: Separator): string {
  return `${fields.join(separator === 'comma' ? ',' : ';')}\r\n`
}

/** A whole file, or the start of one. */
export function csvFile(records: readonly Fields[], separator: Separator): string {
  return BYTE_ORDER_MARK + records.map((fields) => csvRecord(fields, separator)).join('')
}
