import { printable } from '../picture/lettering'

/** Without this at the start of a file, Excel misreads accents. */
export const BYTE_ORDER_MARK = '\uFEFF'

/**
 * Where a formula could begin. A spreadsheet that expects the other separator ignores our quotes and
 * starts a field after each of its own. A cell's negative coordinates, as in `0,-1 1,-1`, are no formula.
 */
const FORMULA = /(?:^|(?<=[,;])(?!-\d+( -?\d+)?([,;]|$)))(?=[\s"]*[=+\-@])/g

/** A field of text. An apostrophe keeps a spreadsheet from taking any part of it for a formula. */
export function csvText(text: string): string {
  return `"${printable(text).replace(FORMULA, "'").replaceAll('"', '""')}"`
}

export function csvRecord(fields: readonly (string | number | bigint)[]): string {
  return `${fields.join(',')}\r\n`
}
