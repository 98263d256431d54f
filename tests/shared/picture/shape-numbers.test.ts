import { shapeNumber } from '@shared/picture/shape-numbers'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { pieceSets } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'

test.each(GRIDS)('on $name, a shape has one number, whatever was drawn before it', (grid) => {
  const shapes = [1, 2, 3, 4].map((order) => pieceSets(grid, order)[0].pieces().at(-1).cells)
  // Each copy of the grid begins its own numbering.
  const alone = shapes.map((cells) => shapeNumber({ ...grid }, cells))
  const shared = { ...grid }
  for (const cells of shapes) shapeNumber(shared, cells)
  expect(shapes.map((cells) => shapeNumber(shared, cells))).toEqual(alone)
})
