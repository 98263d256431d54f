// A book remembers how it was last printed, so that it prints the same way next week.

import * as v from 'valibot'
import type { Book } from '../../puzzle/books/book'
import {
  DEFAULT_EXPORT_OPTIONS,
  EXPORT_KINDS,
  type ExportOptions,
  exportOptionsSchema,
  isLayout,
} from './options'

const stored = v.partial(exportOptionsSchema)

/** The layout, the paper, and that layout's settings. */
function settingsOf(options: ExportOptions): Partial<ExportOptions> {
  const names = ['what', 'paper', ...EXPORT_KINDS[options.what].settings] as const
  return Object.fromEntries(names.map((name) => [name, options[name]]))
}

/** The settings of the book's last print. There are none if this release cannot use them. */
export function lastPrintOf({ printing }: Book): Partial<ExportOptions> {
  const { success, output } = v.safeParse(stored, printing?.last)
  return success && output.what && isLayout(output.what)
    ? settingsOf({ ...DEFAULT_EXPORT_OPTIONS, ...output })
    : {}
}

/** The same book, unless it has been printed in another way than it would have been by itself. */
export function withLastPrint(book: Book, options: ExportOptions): Book {
  if (!isLayout(options.what)) return book
  const last = settingsOf(options)
  const before = settingsOf({ ...DEFAULT_EXPORT_OPTIONS, what: 'booklet', ...lastPrintOf(book) })
  if (JSON.stringify(last) === JSON.stringify(before)) return book
  return { ...book, printing: { ...book.printing, last } }
}
