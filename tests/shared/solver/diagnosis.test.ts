import { reasonForNone } from '@main/runtime/runs/reason'
import { diagnose } from '@shared/solver/diagnosis/diagnose'
import { layoutOf } from '@shared/solver/placements/layout'
import { remainderOf } from '@shared/solver/placements/remainder'
import { expect, test } from 'vitest'
import { liftTimeLimits } from '../../support/clock'
import { dominoes, oneWorker, piece, rectangle, solved, squarePuzzle } from '../../support/solving'

const domino = (min, max) => piece('D', rectangle(2, 1), min, max)
const without = (cells, ...gone) => cells.filter((cell) => !gone.map(String).includes(String(cell)))
const pin = (...cells) => ({ piece: 'D', cells })
const mutilated = (side) =>
  squarePuzzle(without(rectangle(side, side), [0, 0], [side - 1, side - 1]), [domino()])
const SKEW = [
  [0, 0],
  [1, 0],
  [1, 1],
  [2, 1],
]
/** Two crosses, whose middles have different colours on a chessboard. */
const TWO_STARS = [1, 6].flatMap((x) => [
  [x, 0],
  [x - 1, 1],
  [x, 1],
  [x + 1, 1],
  [x, 2],
])
const openSquare = (side, only) =>
  squarePuzzle([], [only], { board: { cells: [], optional: rectangle(side, side) } })
const T = [...rectangle(3, 1), [1, 1]]

// prettier-ignore
test.each([
  ['no board', squarePuzzle([], [domino()]), /no cells/],
  ['no pieces', squarePuzzle(rectangle(2, 2), []), /no pieces/],
  ['too few pieces', squarePuzzle(rectangle(3, 2), [domino(2, 2)]), /cover 4 cells and the board has 6, so they are 2 cells short/],
  ['too many pieces', squarePuzzle(rectangle(3, 1), [domino(2, 3)]), /at least 4 cells .* 1 cell too large/],
  ['an odd area', dominoes(3, 3), /No choice of pieces adds up/],
  ['a long piece', squarePuzzle(rectangle(2, 2), [piece('I', rectangle(4, 1), 1, 1)]), /"I" fits nowhere/],
  ['a lone cell', squarePuzzle([...rectangle(3, 1), [7, 7]], [domino()]), /cover the cell at row 8, column 8/],
  ['two odd regions', squarePuzzle(without(rectangle(9, 1), [3, 0]), [domino()]), /region of 3 cells at row 1, column 1/],
  ['overlapping pins', { ...dominoes(4, 1), placed: [pin([0, 0], [1, 0]), pin([1, 0], [2, 0])] }, /clash/],
  ['a pin too many', squarePuzzle(rectangle(4, 1), [domino(1, 1)], { placed: [pin([0, 0], [1, 0]), pin([2, 0], [3, 0])] }), /pinned 2 times/],
  ['a mutilated 20×20 board', mutilated(20), /like a chessboard, starting at row 1, column 3. That gives 198 shaded cells and 200 unshaded, but every piece covers as many/],
  ['25 T tetrominoes', squarePuzzle(rectangle(10, 10), [piece('T', T)]), /colouring argument/],
  ['25 I tetrominoes', squarePuzzle(rectangle(10, 10), [piece('I', rectangle(4, 1))]), /Shade every .* diagonal.* exactly 1 of them, so the 25 pieces cover 25/],
  ['three Ls in 6×2', squarePuzzle(rectangle(6, 2), [piece('L', [...rectangle(3, 1), [0, 1]])]), /every second column.* 6 cells.* 1 or 3 of them, so the 3 pieces cover an odd number/],
  ['26 skews in 11×11', openSquare(11, piece('S', SKEW, 26, 26)), /every second cell of every second row, starting at row 2, column 2. That shades 25 cells/],
  ['four dominoes on two crosses', squarePuzzle([], [domino(4, 4)], { board: { cells: [], optional: TWO_STARS } }), /weighting argument.* 2 of the cells/],
])('a puzzle with %s is answered without a search', async (_, puzzle, message) => {
  const summary = (await solved(puzzle)).summary()
  expect(summary).toMatchObject({ complete: true, total: 0n, nodes: 0 })
  expect(summary.reason).toMatch(message)
})

test('a cause names its cells', () => {
  const puzzle = squarePuzzle(without(rectangle(9, 1), [3, 0]), [domino()])
  const layout = layoutOf(puzzle)
  expect(diagnose(puzzle, layout, remainderOf(layout)).cells).toEqual(rectangle(3, 1))
})

test('DLX does its full search although the cause is known', async () => {
  const { total, nodes, reason } = (
    await solved(mutilated(6), 'count', { engine: 'dlx' })
  ).summary()
  expect([total, nodes > 100]).toEqual([0n, true])
  expect(reason).toMatch(/colouring/)
})

test('the reason says when flips would help, and only then', async () => {
  liftTimeLimits()
  const L = [...rectangle(3, 1), [0, 1]]
  const puzzleOn = (cells) => squarePuzzle(cells, [piece('L', L, 1, 1, 'rotate')])
  expect(await reasonForNone(puzzleOn([...rectangle(3, 1), [2, 1]]), undefined, oneWorker)).toMatch(
    /Allowing flips/,
  )
  expect(await reasonForNone(puzzleOn(T), undefined, oneWorker)).toBe(
    'The full search found no solution.',
  )
})
