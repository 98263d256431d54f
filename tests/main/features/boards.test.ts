import { checkBoard } from '@main/features/boards/check-board'
import { findBoards } from '@main/features/boards/find-boards'
import { startInline } from '@main/runtime/pool/node-pool'
import { Pool } from '@main/runtime/pool/pool'
import { withFoundBoard } from '@shared/features/boards/found-board'
import { shortfallOf } from '@shared/features/boards/search'
import { formKey, regions } from '@shared/puzzle/grids/cells'
import { gridNamed, GRIDS } from '@shared/puzzle/grids/grids'
import { inWholeUnits } from '@shared/puzzle/grids/units'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { boardSymmetries, symmetryName } from '@shared/puzzle/symmetries'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { liftTimeLimits } from '../../support/clock'
import { randomPuzzle } from '../../support/random-puzzles'
import { withSomeRules } from '../../support/random-rules'
import { dominoes, example, oneWorker, piece, rectangle, squarePuzzle } from '../../support/solving'

const SEEDS = Number(process.env.POLYDANCE_SEEDS ?? 6)
const USUAL = { from: 'new', symmetries: [], unique: false, limit: 3, seed: 1, seconds: 600 }

async function found(puzzle, more, pool = oneWorker, control = {}) {
  const wishes = { ...USUAL, ...more }
  const search = await findBoards(puzzle, wishes, pool, control)
  return { ...search, reason: shortfallOf(search, wishes) }
}

/** Stops a search by its count of boards, and not by the clock. */
function afterTrying(most) {
  const stop = new AbortController()
  return { signal: stop.signal, onProgress: ({ tried }) => tried >= most && stop.abort() }
}

test.each(GRIDS)('on the $name grid, brute force confirms each new board', async (grid) => {
  let checked = 0
  for (let seed = 0; seed < SEEDS; seed++) {
    const puzzle = withSomeRules(randomPuzzle(grid.name, seed, 8), seed)
    // The identity, a mirror, the half turn, and two mirrors.
    const { length } = grid.isometries
    const symmetries = [
      [],
      [length - 1 - (seed % 3)],
      [length / 4],
      [length / 2, (3 * length) / 4],
    ][seed % 4].map((i) => symmetryName(grid.isometries[i], puzzle.turned).id)
    const unique = seed % 3 > 0
    const { boards } = await found(puzzle, { symmetries, unique, seed }, oneWorker, afterTrying(12))
    for (const board of boards) {
      const truth = bruteForce(withFoundBoard(puzzle, board))
      expect(truth.total, `seed ${seed}`).toBeGreaterThan(0)
      if (unique) expect(truth.distinct()).toBe(1)
      expect(Object.keys(truth.solutions[0].scores)).toEqual(expect.arrayContaining(symmetries))
      expect(regions(grid, board.cells)).toHaveLength(1)
      checked++
    }
    expect(new Set(boards.map(({ cells }) => formKey(grid, cells, 'fixed'))).size).toBe(
      boards.length,
    )
  }
  expect(checked).toBeGreaterThanOrEqual(SEEDS / 3)
})

test.each(GRIDS)('on the $name grid, brute force confirms each change to a board', async (grid) => {
  let checked = 0
  for (let seed = 0; seed < SEEDS; seed++) {
    const puzzle = withSomeRules(randomPuzzle(grid.name, seed, 8), seed)
    const unique = seed % 2 > 0
    const { boards } = await found(puzzle, { from: 'near', unique }, oneWorker, afterTrying(12))
    const suits = (each) => {
      const distinct = bruteForce(each).distinct()
      return unique ? distinct === 1 : distinct > 0
    }
    for (const board of boards) {
      const changed = withFoundBoard(puzzle, board)
      expect(suits(changed), `seed ${seed}`).toBe(true)
      expect(changed.placed).toHaveLength(puzzle.placed.length)
      expect(board.change.removed.length + board.change.added.length === 0).toBe(suits(puzzle))
      checked++
    }
  }
  expect(checked).toBeGreaterThanOrEqual(SEEDS / 3)
})

test('boards come compact first, and alike on any number of workers', async () => {
  liftTimeLimits()
  const puzzle = {
    ...emptyPuzzle('square'),
    pieces: [
      piece(
        'L',
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        4,
        4,
      ),
    ],
  }
  const { boards } = await found(puzzle, { limit: 6 })
  const perimeters = boards.map(({ sprawl }) => Math.floor(sprawl))
  expect(perimeters[0]).toBe(14)
  expect(perimeters).toEqual([...perimeters].sort((a, b) => a - b))
  expect((await found(puzzle, { limit: 6 }, new Pool(startInline, 3))).boards).toEqual(boards)
})

test('moving one cell mends the mutilated chessboard', async () => {
  const { boards } = await found(example('mutilated-chessboard'), { from: 'near' })
  expect(boards.map(({ change }) => [change.removed.length, change.added.length])).toEqual(
    new Array(3).fill([1, 1]),
  )
})

test('a board of the wrong area gets the cells that it lacks', async () => {
  const puzzle = squarePuzzle(rectangle(3, 2), [piece('D', rectangle(2, 1), 4, 4)])
  const { boards } = await found(puzzle, { from: 'near', limit: 1 })
  expect(boards[0].change).toMatchObject({ removed: [], added: { length: 2 } })
})

test('changes that keep a board symmetric come first', async () => {
  const rows = [
    '.###.###.',
    ...new Array(4).fill('#########'),
    '.#######.',
    '..#####..',
    '...###...',
    '....#....',
  ]
  const heart = rows.flatMap((row, y) =>
    [...row].flatMap((mark, x) => (mark === '#' ? [[x, y]] : [])),
  )
  const puzzle = squarePuzzle(heart, pieceSetNamed('pentominoes').pieces())
  const { boards } = await found(puzzle, { from: 'near', limit: 16 })
  const mirrored = boards.map((board) => boardSymmetries(withFoundBoard(puzzle, board)).length > 1)
  expect(mirrored.indexOf(false)).toBeGreaterThanOrEqual(5)
  expect(mirrored.lastIndexOf(true)).toBe(mirrored.indexOf(false) - 1)
})

test('unlimited dominoes get boards of an even area, though the present one is odd', async () => {
  const { boards } = await found(dominoes(3, 3), { limit: 1 })
  expect(boards[0].cells).toHaveLength(10)
})

test('a request that cannot be met says why, and gives what there is', async () => {
  const pairs = (copies) => squarePuzzle([], [piece('D', rectangle(2, 1), copies, copies)])
  expect(await found(pairs(2), { limit: 9 })).toMatchObject({
    boards: { length: 4 },
    reason: 'Only 4 of the 5 boards tried have a solution, and no other shape turned up.',
  })
  expect((await found(pairs(3), { symmetries: ['turn90'] })).reason).toBe(
    'No connected board with the area of the pieces has those symmetries.',
  )
  expect((await found(dominoes(20, 20), { unique: true, seconds: 0.01 })).reason).toMatch(
    /is up\.$/,
  )
  await expect(found(pairs(2), { symmetries: ['turn60'] })).rejects.toThrow(
    'it has turn90, turn180',
  )
  await expect(found(emptyPuzzle('hex'), {})).rejects.toThrow('there are no pieces')
})

test('the check of a suggested size knows that the hexominoes fill no rectangle', async () => {
  const puzzle = squarePuzzle(rectangle(15, 14), pieceSetNamed('hexominoes').pieces())
  expect(await checkBoard(puzzle, oneWorker, { unique: false, seconds: 600 })).toBe('none')
})

test.each(GRIDS)(
  'on the $name grid, congruent boards lie apart and are filled at once',
  { tags: ['long'] },
  async (grid) => {
    const [first] = grid.cellsAt(0, 0)
    for (const copies of [2, 3]) {
      const pieces = [piece('D', [first, grid.neighbours(first)[0]], 2 * copies, 2 * copies)]
      const puzzle = { ...emptyPuzzle(grid.name), pieces }
      const { boards } = await found(puzzle, { copies, limit: 1 })
      const forms = regions(grid, boards[0].cells).map((cells) => formKey(grid, cells, 'fixed'))
      expect(forms).toEqual(Array(copies).fill(forms[0]))
      expect(bruteForce(withFoundBoard(puzzle, boards[0])).total).toBeGreaterThan(0)
    }
  },
)

test('congruent boards must share the area equally', async () => {
  const puzzle = squarePuzzle([], [piece('D', rectangle(2, 1), 4, 4)])
  await expect(found(puzzle, { copies: 3 })).rejects.toThrow('8 cells, which 3 boards cannot share')
})

const withSet = (name) => {
  const set = pieceSetNamed(name)
  return { ...emptyPuzzle(set.grid), pieces: set.pieces() }
}

test('the tangram gets symmetric boards of half squares, and changes by half squares', async () => {
  const tan = gridNamed('tan')
  const tangram = withSet('tangram')
  const { boards } = await found(tangram, { symmetries: ['hsym'], limit: 4 })
  const dented = { ...tangram, board: { cells: boards[0].cells.slice(0, -4), optional: [] } }
  const whole = {
    ...dented,
    board: { ...dented.board, cells: inWholeUnits(tan, dented.board.cells) },
  }
  const near = await found(whole, { from: 'near', limit: 1 })
  expect([boards.length, near.boards.length]).toEqual([4, 1])
  for (const { cells } of [...boards, ...near.boards])
    expect(inWholeUnits(tan, cells)).toHaveLength(64)
})

test('boards for the Soma pieces rise from the table, with the mirrors that are asked for', async () => {
  const soma = withSet('soma')
  const { boards } = await found(soma, { symmetries: ['hsym', 'zsym'] })
  expect(boards).toHaveLength(3)
  for (const board of boards) {
    const ids = boardSymmetries(withFoundBoard(soma, board)).map(({ id }) => id)
    expect(ids).toEqual(expect.arrayContaining(['hsym', 'zsym']))
    expect(Math.min(...board.cells.map(([, , z]) => z))).toBe(0)
  }
})
