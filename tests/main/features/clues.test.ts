import { findClues } from '@main/features/clues/find-clues'
import { examples } from '@main/features/examples'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { orderedSolutions } from '@main/runtime/runs/ordered'
import { Run } from '@main/runtime/runs/run'
import { seededRandom } from '@shared/cover/random'
import { missingFrom, verdictOn, withClues } from '@shared/features/clues/clues'
import { fewestClues } from '@shared/features/clues/fewest-clues'
import { checkPuzzle } from '@shared/formats/puzzle-file'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { validatePuzzle } from '@shared/puzzle/validate'
import { createJob } from '@shared/solver/search/job'
import { afterAll, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'

const pool = new Pool(startInline, 2)
afterAll(() => pool.close())
const seconds = 1000

async function solutionsOf(puzzle, goal = { type: 'all' }) {
  const run = new Run(createJob({ type: 'puzzle', puzzle }, goal))
  await run.search(pool)
  return orderedSolutions(run).map(({ pieces }) => pieces)
}

function subsets(list) {
  return list.reduce((all, each) => [...all, ...all.map((subset) => [...subset, each])], [[]])
}

function smallest(sets) {
  const size = Math.min(...sets.map(({ length }) => length))
  return sets.filter(({ length }) => length === size)
}

function dominoes(width, height, board = 'cells') {
  const cells = Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])
  const pieces = [{ name: 'D', cells: [[0, 0], [1, 0]], count: { min: 0, max: null } }] // prettier-ignore
  return checkPuzzle({ grid: 'square', board: { cells: [], [board]: cells }, pieces })
}

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid the clues are just the smallest sets of pins that leave one solution',
  async (grid) => {
    const sizes = new Set()
    for (let seed = 1; seed <= 40; seed++) {
      const puzzle = randomPuzzle(grid, seed, gridNamed(grid).isSolid ? 10 : 12)
      const solutions = await solutionsOf(puzzle)
      if (solutions.length === 0) continue
      const solution = solutions[seed % solutions.length]
      const brute = bruteForce(puzzle)
      const keyOf = (pins) => brute.keyOf(pins.map(({ cells }) => cells))
      const all = brute.solutions.map(({ key }) => key.split(' '))
      const loose = missingFrom(puzzle, solution, puzzle.placed).map((i) => solution[i])
      const expected = smallest(
        subsets(loose).filter((pins) => {
          const keys = pins.map((pin) => keyOf([pin]))
          return all.filter((each) => keys.every((key) => each.includes(key))).length === 1
        }),
      )

      const { alternatives, ...standing } = await findClues(puzzle, solution, pool, { seconds })
      expect(standing).toEqual({ proven: true, exhaustive: true })
      expect(alternatives.map(({ pins }) => keyOf(pins)).sort(), `seed ${seed}`).toEqual(
        expected.map(keyOf).sort(),
      )
      const efforts = alternatives.map(({ effort }) => effort)
      expect(efforts).toEqual([...efforts].sort((a, b) => b - a))
      for (const { pins } of alternatives.slice(0, 1)) {
        const pinned = withClues(puzzle, pins)
        validatePuzzle(pinned)
        expect(bruteForce(pinned).total).toBe(1)
      }
      sizes.add(expected[0]?.length)
    }
    expect([...sizes]).toEqual(expect.arrayContaining([0, 1, 2]))
  },
)

test('the fewest clues are a minimum hitting set, whatever the conflicts', async () => {
  const pieces = Array.from({ length: 9 }, (_, i) => i)
  for (let seed = 1; seed <= 200; seed++) {
    const random = seededRandom(seed)
    const conflicts = Array.from({ length: 1 + random(20) }, () => [
      ...new Set(Array.from({ length: 2 + random(4) }, () => random(9))),
    ])
    const rival = (pins) => conflicts.find((each) => !each.some((piece) => pins.includes(piece)))
    const oracle = { rival: async (pins) => rival(pins), pause: async () => {} }
    let last
    await fewestClues(9, oracle, (findings) => {
      expect(findings.sets.filter(rival)).toEqual([])
      last = findings
    })
    expect(last.sets.map((set) => [...set].sort().join()).sort()).toEqual(
      smallest(subsets(pieces).filter((set) => !rival(set)))
        .map(String)
        .sort(),
    )
  }
})

test('a 2 × 2 box of dominoes needs a clue, since its turned image is another solution', async () => {
  const puzzle = dominoes(2, 2)
  const clues = await findClues(puzzle, (await solutionsOf(puzzle))[0], pool, { seconds })
  expect(clues.alternatives.map(({ pins }) => pins.length)).toEqual([1, 1])
  expect(verdictOn(clues)).toBe(
    'Pinning 1 piece makes this the only solution, and no fewer will do.',
  )
})

test('no pins single out a solution that leaves room for one more piece', async () => {
  const solution = [{ piece: 'D', cells: [[0, 0], [1, 0]] }] // prettier-ignore
  const clues = await findClues(dominoes(4, 1, 'optional'), solution, pool, { seconds })
  expect(clues).toMatchObject({ alternatives: [], proven: true })
  expect(verdictOn(clues)).toMatch(/^No pins make this the only solution/)
})

test(
  'an 8 × 8 box of level dominoes needs 16 clues, among 12,988,816 solutions',
  { tags: ['long'] },
  async () => {
    const solution = Array.from({ length: 32 }, (_, i) => ({
      piece: 'D',
      cells: [0, 1].map((dx) => [2 * (i % 4) + dx, i >> 2]),
    }))
    const clues = await findClues(dominoes(8, 8), solution, pool, { seconds })
    expect(clues.proven).toBe(true)
    expect(clues.alternatives[0].pins).toHaveLength(16)
  },
)

test('a search that is stopped gives clues that suffice, and says that they are not proven', async () => {
  const { puzzle } = examples().find(({ name }) => name === 'scott')
  const [solution] = await solutionsOf(puzzle, { type: 'first', count: 1 })
  const stop = new AbortController()
  const clues = await findClues(puzzle, solution, pool, {
    seconds,
    signal: stop.signal,
    onProgress: ({ alternatives }) => alternatives[0].pins.length < 10 && stop.abort(),
  })
  expect(verdictOn(clues)).toMatch(/^Pinning 9 pieces .* not proven/)
  expect(await solutionsOf(withClues(puzzle, clues.alternatives[0].pins))).toHaveLength(1)
})
