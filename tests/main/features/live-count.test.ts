import { examples } from '@main/features/examples'
import { countBriefly } from '@main/features/live-count/count-briefly'
import { estimateCount } from '@main/features/live-count/estimate'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { checkPuzzle } from '@shared/formats/puzzle-file'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { afterAll, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { liftTimeLimits } from '../../support/clock'
import { randomPuzzle } from '../../support/random-puzzles'

const pool = new Pool(startInline, 1)
afterAll(() => pool.close())

const count = (puzzle, milliseconds = Infinity) =>
  countBriefly(puzzle, pool, { signal: new AbortController().signal, milliseconds })

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid the live count agrees with brute force, and explains just a count of none',
  async (grid) => {
    for (let seed = 1; seed <= 40; seed++) {
      const puzzle = randomPuzzle(grid, seed, gridNamed(grid).isSolid ? 10 : 12)
      const brute = bruteForce(puzzle)
      const { exact, total, distinct, reason } = await count(puzzle)
      expect([exact, Number(total), Number(distinct), !!reason], `seed ${seed}`).toEqual([
        true,
        brute.total,
        brute.distinct(),
        brute.total === 0,
      ])
    }
  },
)

test('a cell that no piece can reach is pointed out', async () => {
  // prettier-ignore
  const puzzle = checkPuzzle({
    grid: 'square',
    board: { cells: [[0, 0], [1, 0], [2, 0], [5, 5]] },
    pieces: [{ name: 'D', cells: [[0, 0], [1, 0]], count: 2 }],
  })
  expect(await count(puzzle)).toMatchObject({ total: 0n, cells: [[5, 5]] })
})

test(
  'a count that runs out of time is a lower bound, and gives no reason',
  { tags: ['long'] },
  async () => {
    const { puzzle } = examples().find(({ name }) => name === 'one-sided-9x10')
    const brief = await count(puzzle, 0)
    expect(brief).toMatchObject({ exact: false, estimate: undefined })
    expect(brief.reason).toBeUndefined()
  },
)

test('a set too large to count is soon known to have a solution', async () => {
  liftTimeLimits()
  const { puzzle } = examples().find(({ name }) => name === 'hexominoes-11x19-plus-1')
  const stop = new AbortController()
  const news = []
  const onProgress = (soFar) => news.push(soFar) && stop.abort()
  const last = await countBriefly(puzzle, pool, {
    signal: stop.signal,
    milliseconds: 0,
    onProgress,
  })
  expect([...news, last]).toMatchObject(Array(2).fill({ exact: false, total: 2n, distinct: 1n }))
})

test('an estimate has one figure, lies above what was found, and needs grounds', () => {
  expect(estimateCount(2600n, 0.02)).toBe(100_000n)
  expect(estimateCount(10n ** 400n, 0.5)).toBe(2n * 10n ** 400n)
  expect(estimateCount(1300n, 0.99)).toBeUndefined()
  expect(estimateCount(2600n, 1e-6)).toBeUndefined()
  expect(estimateCount(3n, 0.5)).toBeUndefined()
})
