import { cellPlace } from '@shared/puzzle/cell-place'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { expect, test } from 'vitest'

const boardOf = (grid, cells, turned = false) => ({
  ...emptyPuzzle(grid),
  board: { cells, optional: [] },
  turned,
})

// prettier-ignore
test.each([
  ['cube', [[4, 4, 2], [5, 6, 3]], false, 'layer 2, row 3, column 2'],
  ['ball', [[0, 0, 0], [0, 0, 1], [1, 0, 1]], false, 'layer 2, row 1, column 2'],
  ['tan', [[0, 0, 2], [2, 1, 3]], false, 'row 2, column 3, left quarter'],
  ['tan', [[0, 0, 2], [2, 1, 3]], true, 'row 3, column 1, top quarter'],
])('on %s the last of %j, turned: %s, is at %s', (grid, cells, turned, words) => {
  expect(cellPlace(boardOf(grid, cells, turned), cells.at(-1))).toBe(words)
})

test.each(GRIDS)('on $name no two cells have the same place', (grid) => {
  const flat = [0, 1, 2].flatMap((x) => [0, 1].flatMap((y) => grid.cellsAt(x, y)))
  const cells = grid.isSolid ? [...flat, ...flat.map(([x, y]) => [x, y, 1])] : flat
  for (const turned of [false, true]) {
    const puzzle = boardOf(grid.name, cells, turned)
    const places = cells.map((cell) => cellPlace(puzzle, cell))
    expect(new Set(places).size).toBe(cells.length)
    expect(places.join()).not.toMatch(/[.-]|NaN/)
  }
})
