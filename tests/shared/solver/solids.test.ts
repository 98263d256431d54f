import { presetCells } from '@shared/features/editor/presets'
import { gridNamed } from '@shared/puzzle/grids/grids'
import { asSolids, pieceSetNamed } from '@shared/puzzle/sets/sets'
import { boardSymmetries } from '@shared/puzzle/symmetries'
import { diagnose } from '@shared/solver/diagnosis/diagnose'
import { layoutOf } from '@shared/solver/placements/layout'
import { remainderOf } from '@shared/solver/placements/remainder'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { NO_THREADS, polydance } from '../../support/command-line'
import { puzzleOf } from '../../support/small-puzzles'
import { writePuzzleFile } from '@shared/formats/puzzle-file'

const shape = (name, label, ...sizes) => {
  const grid = gridNamed(name)
  return presetCells(
    grid,
    grid.presets.find((each) => each.label === label),
    sizes,
  )
}
const box = (...sizes) => shape('cube', 'Box', ...sizes)
const solid = (name, cells, count = 1) => ({
  name,
  cells,
  count: { min: count, max: count },
  moves: 'rotate',
})
const solve = (puzzle, ...flags) =>
  JSON.parse(
    polydance(['solve', '-', '--json', ...NO_THREADS, ...flags], writePuzzleFile(puzzle)).stdout,
  )
const reasonOf = (puzzle) =>
  diagnose(puzzle, layoutOf(puzzle), remainderOf(layoutOf(puzzle)))?.message

const soma = puzzleOf('cube', box(3, 3, 3), pieceSetNamed('soma').pieces())
// prettier-ignore
const [leftScrew, rightScrew] = [[[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 0, 1]], [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 1, 1]]]

test('the Soma cube has 11,520 solutions, 480 up to rotation and 240 distinct', () => {
  expect(solve(soma, '--count')).toMatchObject({ total: 11520, distinct: 240 })
  expect(solve(soma, '--up-to', 'rotation').solutions).toHaveLength(480)
})

test('zsym stands beside the other scores on a solid, and the best are those of the top', () => {
  const scoresOf = (goal) =>
    solve(soma, goal, '3').solutions.map(({ hsym, vsym, zsym }) => [hsym, vsym, zsym])
  // prettier-ignore
  expect(scoresOf('--top')).toEqual([[29, 26, 24], [29, 26, 24], [29, 26, 22]])
  expect(scoresOf('--best')).toEqual(scoresOf('--top'))
  const flat = puzzleOf('tan', shape('tan', 'Rectangle', 4, 4), pieceSetNamed('tangram').pieces())
  expect(solve(flat).solutions.map((each) => 'zsym' in each)).toEqual([false])
})

test('the pentominoes fill a box of 2×5×6 in 264 ways', () => {
  const pieces = asSolids(pieceSetNamed('pentominoes'), gridNamed('cube')).pieces()
  expect(solve(puzzleOf('cube', box(2, 5, 6), pieces), '--count').distinct).toBe(264)
})

test('25 Y pentacubes fill a cube in 1,264 ways', { tags: ['long'] }, () => {
  // prettier-ignore
  const y = solid('Y', [[0, 0, 0], [1, 0, 0], [2, 0, 0], [3, 0, 0], [1, 1, 0]], 25)
  expect(solve(puzzleOf('cube', box(5, 5, 5), [y]), '--count')).toMatchObject({
    total: 60672,
    distinct: 1264,
  })
})

test.each([
  ['cube', box(2, 2, 2), [solid('D', box(2, 1, 1), 4)]],
  ['ball', shape('ball', 'Octahedron', 2), [solid('D', box(2, 1, 1), 3)]],
])(
  'with all 48 symmetries on the %s grid, the scores are those of brute force',
  (grid, cells, pieces) => {
    const puzzle = puzzleOf(grid, cells, pieces)
    expect(new Set(boardSymmetries(puzzle).map(({ id }) => id)).size).toBe(48)
    for (const upTo of ['symmetry', 'rotation', 'none']) {
      const { solutions } = solve(puzzle, '--up-to', upTo)
      const classes = bruteForce(puzzle).classes(upTo)
      expect(solutions).toHaveLength(classes.length)
      const keyOf = ({ pieces }) => bruteForce(puzzle).keyOf(pieces.map(({ cells }) => cells))
      for (const solution of solutions) {
        expect(classes.flat().find(({ key }) => key === keyOf(solution)).scores).toMatchObject(
          solution.scores,
        )
      }
    }
  },
)

test('a colouring of space rules out 27 bricks of 1×2×4 in a cube of side 6', () => {
  const bricks = puzzleOf('cube', box(6, 6, 6), [solid('brick', box(1, 2, 4), 27)])
  expect(reasonOf(bricks)).toMatch(/Shade blocks of 2×2×2 cells like a chessboard/)
})

test('the reason says when only a mirror image would fit', () => {
  expect(reasonOf(puzzleOf('cube', leftScrew, [solid('B', rightScrew)]))).toBe(
    'The piece "B" fits nowhere on the board. Only its mirror image would.',
  )
  const pieces = soma.pieces.map((piece) => (piece.name === 'A' ? solid('A', rightScrew) : piece))
  const apart = [...leftScrew.map(([x, y, z]) => [x + 5, y, z]), ...rightScrew]
  const twoRight = puzzleOf(
    'cube',
    apart,
    pieces.filter(({ name }) => 'AB'.includes(name)),
  )
  expect(solve(twoRight).reason).toMatch(/Allowing the mirror image/)
})
