import { countVariants } from '@main/features/sweep/count-variants'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { seededRandom } from '@shared/cover/random'
import { labelCells, labelText, markGroup } from '@shared/features/sweep/groups'
import { mapCells } from '@shared/features/sweep/map'
import {
  briefNamer,
  cellNamer,
  openCells,
  placeNamer,
  variantPuzzle,
  variantWith,
} from '@shared/features/sweep/variants'
import { checkPuzzle } from '@shared/formats/puzzle-file'
import { cellPlace } from '@shared/puzzle/cell-place'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { boardCells } from '@shared/puzzle/puzzle'
import { afterAll, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { piece, rectangle, solved, squarePuzzle } from '../../support/solving'

const pool = new Pool(startInline, 3)
afterAll(() => pool.close())

const row = (length) => Array.from({ length }, (_, x) => [x, 0])
const strip = (length, sweep) =>
  checkPuzzle({
    grid: 'square',
    board: { cells: row(length) },
    pieces: [{ name: 'D', cells: row(2), count: { min: 0, max: null } }],
    sweep,
  })

function bruteCount(puzzle, open) {
  const isOpen = (cell) => open.some((each) => String(each) === String(cell))
  if (puzzle.placed.some(({ cells }) => cells.some(isOpen))) return { total: 0n, distinct: 0n }
  const [cells, optional] = [puzzle.board.cells, puzzle.board.optional].map((list) =>
    list.filter((cell) => !isOpen(cell)),
  )
  const brute = bruteForce({ ...puzzle, board: { ...puzzle.board, cells, optional } })
  return { total: BigInt(brute.total), distinct: BigInt(brute.distinct()) }
}

test.each(GRIDS.map(({ name }) => name))(
  'on the %s grid a sweep agrees with brute force, with pins, optional and shared cells',
  async (grid) => {
    let solvable = 0
    for (let seed = 1; seed <= 30; seed++) {
      const plain = withSomeRules(randomPuzzle(grid, seed, 10), seed)
      const [cells, random] = [boardCells(plain.board), seededRandom(seed)]
      const sweep = Array.from({ length: 1 + random(2) }, () => [
        ...new Set(Array.from({ length: 3 }, () => cells[random(cells.length)])),
      ])
      const puzzle = { ...plain, sweep }
      const combinations = sweep.reduce(
        (heads, group) => heads.flatMap((head) => group.map((cell) => [...head, cell])),
        [[]],
      )
      const counts = await countVariants(puzzle, pool)
      expect(counts, `seed ${seed}`).toEqual(
        combinations.map((open, variant) => ({ variant, ...bruteCount(puzzle, open) })),
      )
      expect(await countVariants(puzzle, pool, { question: 'solvable' }), `seed ${seed}`).toEqual(
        counts.map(({ variant, total }) => ({ variant, solvable: total > 0n })),
      )
      combinations.forEach((open, variant) => {
        expect(openCells(puzzle, variant)).toEqual(open)
        expect(variantWith(puzzle, open)).toBe(variant)
      })
      solvable += counts.filter(({ total }) => total > 0n).length
    }
    expect(solvable).toBeGreaterThan(10)
  },
)

test('a later group may open a cell that the earlier ones have walled in', async () => {
  const puzzle = strip(7, [[[1, 0]], [[3, 0]], [[0, 0]], [[2, 0]], [[4, 0]]]) // prettier-ignore
  expect(await countVariants(puzzle, pool)).toEqual([{ variant: 0, total: 1n, distinct: 1n }])
})

test('variants that share a memo get the counts that each gets alone', async () => {
  const cells = rectangle(6, 5)
  const pieces = [piece('D', row(2), 0, 4), piece('V', [...row(2), [0, 1]])]
  const puzzle = squarePuzzle(cells, pieces, { sweep: [cells.slice(0, 6), cells.slice(4, 14)] })
  const counts = await countVariants(puzzle, pool)
  for (const { variant, total, distinct } of counts) {
    const alone = await solved(variantPuzzle(puzzle, openCells(puzzle, variant)))
    expect(alone.summary()).toMatchObject({ total, distinct })
  }
  expect(counts.filter(({ total }) => total > 100n).length).toBeGreaterThan(30)
})

test('dominoes leave only the even cells of a strip open, and the map says so', async () => {
  const puzzle = strip(3, [row(3)])
  const map = mapCells(puzzle, await countVariants(puzzle, pool))
  expect(map.map(({ fewest, standings }) => [fewest, ...standings])).toEqual([
    [1n, 'unique'],
    [0n, 'impossible'],
    [1n, 'unique'],
  ])
})

test.each([
  [[], 'there is no group'],
  [[row(2), []], 'sweep[1]: the group has no cell'],
  [Array(400).fill(row(9)), 'more than 100,000 combinations'],
])('a sweep with nothing or too much to count is refused (%#)', async (sweep, cause) => {
  await expect(countVariants(strip(9, sweep), pool)).rejects.toThrow(cause)
})

test('a sweep that is stopped gives only the variants that it finished', async () => {
  const stop = new AbortController()
  const options = { signal: stop.signal, onResult: () => stop.abort() }
  const puzzle = strip(21, [row(21)])
  const counts = await countVariants(puzzle, pool, options)
  expect(counts.length).toBeLessThan(21)
  expect(await countVariants(puzzle, pool)).toEqual(expect.arrayContaining(counts))
})

test('a group takes only cells of the board, and goes with its last cell', () => {
  const marked = markGroup(strip(3, []), 0, row(5), true)
  expect(marked.sweep).toEqual([row(3)])
  expect(markGroup(marked, 0, row(3), false).sweep).toEqual([])
})

test('with many groups, narrow places abbreviate the cells that have no label', () => {
  const puzzle = strip(
    6,
    row(3).map((cell) => [cell]),
  )
  expect(briefNamer(puzzle)(row(3))).toBe('r1c1 r1c2 r1c3')
  expect(briefNamer(labelCells(puzzle, row(1), 'Back row 1'))(row(2))).toBe('Back row 1; r1c2')
  expect(briefNamer(strip(6, [row(2)]))(row(1))).toBe('row 1, column 1')
})

test('labels go to the cells in turn, and name the variants', () => {
  const puzzle = labelCells(strip(6, []), row(6), 'Jan, , 9..11')
  expect(labelText(puzzle, row(6))).toBe('Jan, , 9, 10, 11')
  expect(cellNamer(puzzle)(row(3))).toBe('Jan [1, 0] 9')
  expect(placeNamer(puzzle)(row(3))).toBe('Jan; row 1, column 2; 9')
  expect(placeNamer(puzzle)([[0, 0], [2, 0]])).toBe('Jan 9') // prettier-ignore
  expect(cellPlace(variantPuzzle(puzzle, row(1)), [1, 0])).toBe('row 1, column 2')
  expect(labelCells(puzzle, row(6), '').cellLabels).toEqual([])
  expect(() => labelCells(puzzle, row(6), '1..7')).toThrow('7 labels for 6 cells')
})
