import { examples } from '@main/features/examples'
import { makingOf, trayFloor } from '@shared/features/export/cutting-file/puzzle-parts'
import { DEFAULT_EXPORT_OPTIONS } from '@shared/features/export/options'
import { openCells, variantPuzzle } from '@shared/features/sweep/variants'
import { boardPicture } from '@shared/picture/board-picture'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { expect, test } from 'vitest'

const { puzzle: calendar } = examples().find(({ name }) => name === 'calendar')
const sizesIn = (marks) => marks.filter(({ type }) => type === 'text').map(({ size }) => size)
const sizesOn = (puzzle) => sizesIn(boardPicture(puzzle, DEFAULT_STYLE).marks)

test("a calendar's months and days have one size, whichever date is open", () => {
  const date = variantPuzzle(calendar, openCells(calendar, 130))
  const sizes = [...sizesOn(calendar), ...sizesOn(date)]
  expect(sizes).toHaveLength(2 * 43)
  expect(new Set(sizes).size).toBe(1)
})

test('they are engraved in one size too', () => {
  const base = trayFloor(calendar, makingOf(calendar, { ...DEFAULT_EXPORT_OPTIONS, labels: true }))
  expect(base.texts).toHaveLength(43)
  expect(new Set(sizesIn(base.texts)).size).toBe(1)
})

test('one very long label shrinks alone', () => {
  const [first, ...rest] = calendar.cellLabels
  const cellLabels = [{ ...first, text: 'The first month of the year' }, ...rest]
  const [long, ...others] = sizesOn({ ...calendar, cellLabels })
  expect(others).toEqual(sizesOn(calendar).slice(1))
  expect(long).toBeLessThan(others[0] / 2)
})
