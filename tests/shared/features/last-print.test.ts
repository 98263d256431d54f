import { readFileSync } from 'node:fs'
import { lastPrintOf, withLastPrint } from '@shared/features/export/last-print'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { readBookFile, writeBookFile } from '@shared/formats/book-file'
import { expect, test } from 'vitest'

const example = (name) =>
  readBookFile(readFileSync(`resources/examples/${name}.polydance`, 'utf8')).book
const WORKSHEET = { what: 'worksheet', palette: 'grey', figures: '1', trueSize: true }

test.each(['tangram', 'scott'])('%s is printed again as it was last printed', (name) => {
  const printed = withLastPrint(example(name), { ...DEFAULT_EXPORT_OPTIONS, ...WORKSHEET, kerf: 1 })
  const last = lastPrintOf(readBookFile(writeBookFile(printed)).book)
  expect(last).toMatchObject(WORKSHEET)
  expect(last).not.toHaveProperty('kerf')
  expect(withLastPrint(printed, { ...DEFAULT_EXPORT_OPTIONS, ...WORKSHEET })).toBe(printed)
})

test('a plain booklet, or an export that is no book, changes nothing', () => {
  const book = example('tangram')
  expect(withLastPrint(book, { ...DEFAULT_EXPORT_OPTIONS, what: 'booklet' })).toBe(book)
  expect(withLastPrint(book, { ...DEFAULT_EXPORT_OPTIONS, palette: 'grey' })).toBe(book)
})

test.each([7, { what: 'poster' }, { what: 'table' }, { what: 'cards', cardsPerPage: 99 }])(
  'settings that cannot be used stay in the file, and are passed over: %j',
  (last) => {
    const { book } = readBookFile(writeBookFile({ ...example('tangram'), printing: { last } }))
    expect([book.printing.last, lastPrintOf(book)]).toEqual([last, {}])
  },
)
