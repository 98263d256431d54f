import { formKey } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { freePolyforms } from '@shared/puzzle/sets/polyforms'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'

test.each([
  ['square', [1, 1, 2, 5, 12, 35, 108]],
  ['triangle', [1, 1, 1, 3, 4, 12, 24]],
  ['stick', [1, 2, 5, 16, 55, 222, 950]],
  ['hex', [1, 1, 3, 7, 22, 82, 333]],
  ['triangle-stick', [1, 3, 12, 60, 375]],
  ['hex-stick', [1, 1, 3, 4, 12, 27, 78]],
  ['tan', [1, 3, 4, 14, 30, 107]],
  ['cube', [1, 1, 2, 7, 23]],
  ['ball', [1, 1, 4, 20]],
])('the %s grid has the known numbers of free polyforms', (name, counts) => {
  expect(counts.map((_, i) => freePolyforms(gridNamed(name), i + 1).length)).toEqual(counts)
})

test.each(['tetrominoes', 'pentominoes', 'hexiamonds', 'tetrasticks'])(
  'the named %s are all the polyforms of their order',
  (name) => {
    const set = pieceSetNamed(name)
    const grid = gridNamed(set.grid)
    const keys = (shapes) => shapes.map((cells) => formKey(grid, cells, 'free')).sort()
    expect(keys(set.pieces().map((piece) => piece.cells))).toEqual(
      keys(freePolyforms(grid, set.order)),
    )
  },
)

test.each([
  ['One-Sided Pentominoes', 18],
  ['one-sided-hexiamonds', 19],
  ['one-sided-welded-tetrasticks', 10],
  ['one-sided-unwelded-tetrasticks', 15],
  ['DOMINOES', 1],
  ['trominoes', 2],
  ['triamonds', 1],
  ['one-sided-tetrahexes', 10],
  ['tritrigs', 12],
  ['tetracubes', 8],
  ['pentacubes', 29],
  ['free-pentacubes', 23],
  ['hexacubes', 166],
  ['trispheres', 4],
  ['tetraspheres', 25],
  ['pentaspheres', 210],
  ['soma', 7],
  ['tangram', 5],
  ['one-sided-pentatwigs', 19],
])('%s has %i pieces', (name, count) => {
  expect(pieceSetNamed(name).pieces()).toHaveLength(count)
})

test('an unknown set is refused by name', () => {
  expect(() => pieceSetNamed('pentablobs')).toThrow(/"pentablobs" is not a piece set/)
})

test.each(GRIDS)('on the $name grid isometries keep joins, and a centre is in its cell', (grid) => {
  for (const cell of [...grid.cellsAt(-3, 2), ...grid.cellsAt(0, 0)]) {
    expect(grid.cellAt(grid.centre(cell))).toEqual(cell)
    for (const isometry of grid.isometries) {
      const images = grid.neighbours(cell).map((each) => grid.transform(each, isometry))
      expect(images.sort()).toEqual(grid.neighbours(grid.transform(cell, isometry)).sort())
    }
  }
})
