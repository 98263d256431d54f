import { examples } from '@main/features/examples'
import { enclosingSizes } from '@shared/features/editor/enclosing-sizes'
import { presetCells } from '@shared/features/editor/presets'
import { slide } from '@shared/puzzle/grids/cells'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { square } from '@shared/puzzle/grids/square'
import { expect, test } from 'vitest'
import { rectangle } from '../../support/small-puzzles'

// prettier-ignore
const SIZES = [[2, 2, 2], [3, 7, 4], [8, 5, 1], [13, 4, 6]]

test.each(GRIDS)(
  'every preset of the $name grid gives back its sizes, wherever it lies',
  (grid) => {
    for (const preset of grid.presets) {
      for (const sizes of SIZES.map((both) => both.slice(0, preset.measures.length))) {
        const cells = presetCells(grid, preset, sizes).map((cell) =>
          slide(cell, -7, 11, grid.isSolid ? 3 : 0),
        )
        expect(enclosingSizes({ ...grid, presets: [preset] }, cells), preset.label).toEqual([sizes])
      }
    }
  },
)

test("Scott's board is 8 × 8, and the calendar's 7 × 7", () => {
  const asRectangle = (wanted) => {
    const { puzzle } = examples().find(({ name }) => name === wanted)
    return enclosingSizes(square, puzzle.board.cells)[0]
  }
  expect(asRectangle('scott')).toEqual([8, 8])
  expect(asRectangle('calendar')).toEqual([7, 7])
})

test('an empty board has no sizes, nor has one that is longer than any preset', () => {
  for (const cells of [[], rectangle(1000, 2)]) {
    expect(enclosingSizes(square, cells).filter(Boolean)).toEqual([])
  }
})
