import { generateFigures } from '@main/features/books/generate'
import { judge } from '@main/features/books/judge'
import { findSubsets } from '@main/features/books/subsets'
import { withChoice, withPiecesToSpare } from '@shared/features/books/choices'
import { puzzleOf } from '@shared/puzzle/books/book'
import { placeKey } from '@shared/puzzle/grids/cells'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { tan } from '@shared/puzzle/grids/tan'
import { inWholeUnits } from '@shared/puzzle/grids/units'
import { isSolution } from '@shared/puzzle/rules'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { example, oneWorker } from '../../support/solving'

const { signal } = new AbortController()
const scott = example('scott')
const generate = async (set, wishes) => {
  const { figures, reason } = await generateFigures(set, wishes, oneWorker, { signal })
  return { puzzles: figures.map((figure) => puzzleOf(set, figure)), reason }
}
const used = ({ pieces }) => pieces.filter(({ count }) => count.min > 0).map(({ name }) => name)

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid verdicts and subsets agree with brute force',
  async (grid) => {
    for (let seed = 0; seed < 9; seed++) {
      const puzzle = withSomeRules(randomPuzzle(grid, seed), seed)
      const truth = bruteForce(puzzle)
      const { solvable, level, answer } = await judge(puzzle, undefined, oneWorker, { seconds: 60 })
      expect([solvable, level >= 1 && level <= 5], `seed ${seed}`).toEqual([
        truth.total > 0,
        truth.total > 0,
      ])
      if (answer) expect(isSolution(puzzle, answer), `seed ${seed}`).toBe(true)

      if (truth.total > 300) continue
      const { subsets } = await findSubsets(puzzle, undefined, oneWorker)
      const sum = subsets.reduce((all, { total }) => all + total, 0)
      expect(sum, `seed ${seed}`).toBe(bruteForce(withPiecesToSpare(puzzle)).total)
      for (const { choice, total } of subsets.slice(0, 2)) {
        expect(bruteForce(withChoice(puzzle, choice)).total, `seed ${seed}`).toBe(total)
      }
    }
  },
)

test('each rung of a ladder adds one piece and one column, and the levels rise', async () => {
  const { puzzles, reason } = await generate(scott, { type: 'ladder', from: 3, seed: 1 })
  expect([puzzles.map(({ board }) => board.cells.length / 5), reason]).toEqual([
    [3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    undefined,
  ])
  for (const [i, puzzle] of puzzles.entries()) {
    expect(isSolution(puzzle, puzzle.keptSolutions[0])).toBe(true)
    if (i > 0) expect(used(puzzle)).toEqual(expect.arrayContaining(used(puzzles[i - 1])))
  }
  const levels = []
  for (const puzzle of puzzles)
    levels.push((await judge(puzzle, undefined, oneWorker, { seconds: 60 })).level)
  expect([levels[0], levels.at(-1) >= 4]).toEqual([1, true])

  const short = { type: 'ladder', from: 3, to: 5 }
  const [a, b, c] = await Promise.all([1, 1, 2].map((seed) => generate(scott, { ...short, seed })))
  expect(a).toEqual(b)
  expect(a).not.toEqual(c)
})

test('a ladder says why it cannot be made', async () => {
  const ladder = (name, from = 3) => generate(example(name), { type: 'ladder', from, seed: 1 })
  await expect(ladder('dudeney')).rejects.toThrow('the same number of cells')
  await expect(ladder('welded-4x4')).rejects.toThrow('needs tiles')
  await expect(ladder('scott', 13)).rejects.toThrow('only 12 pieces')
  await expect(ladder('scott', 2)).rejects.toThrow('no 2 of the pieces')
})

test.each(['scott', 'hexiamond-rhombus', 'honeycomb', 'tetrasticks-5x5-no-L'])(
  'each shape card of %s has one board and different sets that fill it',
  async (name) => {
    const { puzzles } = await generate(example(name), {
      type: 'shapes',
      cards: 3,
      size: 3,
      sets: 2,
      seed: 1,
    })
    expect(puzzles.map(({ title }) => title)).toEqual(
      [1, 1, 2, 2, 3, 3].map((card) => `Card ${card}`),
    )
    expect(new Set(puzzles.map(({ board }) => placeKey(board.cells))).size).toBe(3)
    expect(new Set(puzzles.map((each) => each.title + used(each))).size).toBe(6)
    for (const puzzle of puzzles) {
      expect([puzzle.keptSolutions[0].length, isSolution(puzzle, puzzle.keptSolutions[0])]).toEqual(
        [3, true],
      )
    }
  },
)

test('shape cards rise into layers on a solid, and are made of half squares among tans', async () => {
  const boardsFor = async (name) => {
    const set = pieceSetNamed(name)
    const wishes = { type: 'shapes', cards: 3, size: 3, sets: 1, seed: 1 }
    const { puzzles } = await generate({ grid: set.grid, pieces: set.pieces() }, wishes)
    return puzzles.map(({ board }) => board.cells)
  }
  expect((await boardsFor('soma')).flat().some(([, , z]) => z > 0)).toBe(true)
  for (const cells of await boardsFor('tangram')) {
    expect(inWholeUnits(tan, cells)).toHaveLength(cells.length)
  }
})
