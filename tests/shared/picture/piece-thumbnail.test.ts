import { pieceThumbnail, snugFrame, thumbnailFrame } from '@shared/picture/piece-thumbnail'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'
import { piece, rectangle } from '../../support/small-puzzles'

function thumbnails(grid, pieces) {
  const view = viewOf({ grid, turned: false })
  const frame = thumbnailFrame(view, pieces)
  return pieces.map((each) => pieceThumbnail(view, each, '#88aaee', DEFAULT_STYLE, frame))
}

const sizeOf = ({ bounds }) => `${bounds.width} × ${bounds.height}`

test.each(['pentominoes', 'hexiamonds', 'tetrasticks'])('the %s have one scale', (name) => {
  const set = pieceSetNamed(name)
  expect(new Set(thumbnails(set.grid, set.pieces()).map(sizeOf)).size).toBe(1)
})

test("most pentominoes fill a snug frame, but the tangram's pieces keep one scale", () => {
  const frameOf = (name, frame) => {
    const set = pieceSetNamed(name)
    return frame(viewOf({ grid: set.grid, turned: false }), set.pieces())
  }
  expect(frameOf('pentominoes', snugFrame).width).toBeCloseTo(3.2)
  expect(frameOf('tangram', snugFrame)).toEqual(frameOf('tangram', thumbnailFrame))
})

test('one huge piece does not shrink the others', () => {
  const small = pieceSetNamed('tetrominoes').pieces()
  const [huge, first] = thumbnails('square', [piece('Huge', rectangle(40, 3)), ...small])
  expect(sizeOf(first)).toBe(sizeOf(thumbnails('square', small)[0]))
  expect(huge.bounds.width).toBeGreaterThan(40)
})

test.each([
  ['pentominoes', 'I', 4],
  ['pentominoes', 'P', 5],
  ['hexiamonds', 'hexagon', 6],
  ['tetrasticks', 'I', 3],
  ['tetrasticks', 'L', 2],
])('of the %s, %s has %i marks between its cells', (setName, name, count) => {
  const set = pieceSetNamed(setName)
  const [{ marks }] = thumbnails(set.grid, [set.pieces().find((each) => each.name === name)])
  expect(marks.at(-1).path.match(/M/g)).toHaveLength(count)
})
