import { plateOf } from '@shared/features/export/cutting-file/models/plate'
import { inTrayOf, roomiestFigure } from '@shared/features/export/cutting-file/tray-figure'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { readBookFile, writeBookFile } from '@shared/formats/book-file'
import { bookOf, puzzleOf } from '@shared/puzzle/books/book'
import { withCellSize } from '@shared/puzzle/books/words'
import { expect, test } from 'vitest'
import { twoFigures } from '../../support/model-books'
import { example, rectangle } from '../../support/solving'

test('the tray of a small figure comes with the pieces for all the figures', () => {
  const puzzles = twoFigures.figures.map((figure) => puzzleOf(twoFigures, figure))
  expect(inTrayOf(puzzles, puzzles[0], 'Dominoes')).toMatchObject({
    title: 'Dominoes',
    board: puzzles[0].board,
    pieces: [{ count: { min: 3, max: 3 } }],
  })
})

test('the usual tray is the chosen figure’s if none holds more, and else the most compact', () => {
  const [bar, slab] = twoFigures.figures
  const long = { puzzle: { ...slab.puzzle, board: { cells: rectangle(6, 1), optional: [] } } }
  const book = { ...twoFigures, figures: [bar, long, slab] }
  expect([0, 1, 2].map((chosen) => roomiestFigure(book, chosen))).toEqual([2, 1, 2])
})

test('parts that take two plates come with a cell size at which they fit on one', () => {
  const sheet = { width: 220, height: 220 }
  const plateAt = (cellSize) =>
    plateOf(example('pentominoes-6x10'), { ...DEFAULT_EXPORT_OPTIONS, sheet, cellSize })
  const [, size] = /take 2 plates.*cells of (\d+) mm/.exec(plateAt(16).warnings[0])
  expect(plateAt(Number(size))).toMatchObject({ ...sheet, warnings: [], parts: { length: 13 } })
})

test('a book and a lone puzzle keep their cell size in their files, unless it is out of range', () => {
  for (const book of [twoFigures, bookOf(example('scott'))]) {
    const { printing } = readBookFile(writeBookFile(withCellSize(book, 16))).book
    expect(printing).toEqual({ cellSize: 16 })
    expect(withCellSize(book, 0)).toBe(book)
  }
})
