import { presetCells } from '@shared/features/editor/presets'
import { puzzleInstructions } from '@shared/features/export/instructions'
import { openCellsNamed } from '@shared/features/sweep/named-variant'
import { nearestVariant, variantPuzzle } from '@shared/features/sweep/variants'
import { boardPicture } from '@shared/picture/board-picture'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { expect, test } from 'vitest'
import { piece, puzzleOf, rectangle } from '../../support/small-puzzles'

const row = rectangle(6, 1)

/** A strip whose left half is one group, and whose right half is another. */
function strip(...labels) {
  return {
    ...puzzleOf('square', row, [piece('D', row.slice(0, 2), 2)]),
    sweep: [row.slice(0, 3), row.slice(3)],
    cellLabels: labels.map((text, i) => ({ cell: row[i], text })),
  }
}

const calendar = strip('Jan', 'Feb', 'Mar', '1', '2', '3')

test.each(['Feb,3', '3,Feb', ' feb , 3', '[1, 0],3', '[5,0],[1,0]'])(
  '%s names a variant',
  (list) => {
    expect(openCellsNamed(calendar, list)).toEqual([row[1], row[5]])
  },
)

test('labels that two groups share go to the groups in order, where they can', () => {
  const numbered = strip('1', '2', '3', '1', '2', '4')
  expect(openCellsNamed(numbered, '2,1')).toEqual([row[1], row[3]])
  expect(openCellsNamed(numbered, '1,3')).toEqual([row[2], row[3]])
})

test.each([
  [calendar, 'Apr,1', 'no cell is labelled "Apr"; the groups are "Jan" "Feb" "Mar" and "1"'],
  [calendar, 'Jan', 'the puzzle has 2 groups, and the list 1 name'],
  [calendar, 'Jan,Feb', 'names two cells of one group'],
  [strip('A', 'A', 'B', '1'), 'A,1', 'name one as [0,0] or [1,0]'],
  [{ ...calendar, sweep: [] }, 'Jan', 'no sweep groups'],
])('a list that names no variant is refused (%#)', (puzzle, list, cause) => {
  expect(() => openCellsNamed(puzzle, list)).toThrow(cause)
})

test('a cell under a pin cannot stay open, and gives way to the first that can', () => {
  const pinned = { ...calendar, placed: [{ piece: 'D', cells: row.slice(0, 2) }] }
  expect(() => variantPuzzle(pinned, [row[0], row[3]])).toThrow('Jan 1 cannot stay open')
  expect(nearestVariant(pinned, [row[0], row[4]])).toEqual([row[2], row[4]])
  expect(nearestVariant({ ...pinned, sweep: [[row[0]]] }, [])).toBeUndefined()
})

test('a sheet for players says which cells stay open', () => {
  expect(puzzleInstructions(variantPuzzle(calendar, [row[0], row[5]]))).toContain(
    'Leave Jan and 3 open.',
  )
})

test.each(GRIDS)('an open cell of the $name grid leaves the board, but not the picture', (grid) => {
  const cells = presetCells(grid, grid.presets[0], [2, 2, 2])
  const cellLabels = [{ cell: cells[0], text: 'Jan' }]
  const whole = { ...puzzleOf(grid.name, cells, []), sweep: [cells], cellLabels }
  const variant = variantPuzzle(whole, [cells[0]])
  expect(variant.board.cells).toEqual(cells.slice(1))
  const { marks, bounds } = boardPicture(variant, DEFAULT_STYLE)
  expect(marks.flatMap(({ text }) => text?.match(/^\D+$/) ?? [])).toEqual(['Jan'])
  expect(bounds).toEqual(boardPicture(whole, DEFAULT_STYLE).bounds)
})
