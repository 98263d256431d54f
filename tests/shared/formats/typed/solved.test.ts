import { expect, it } from 'vitest'
import { meanings, read, readPuzzle } from '../../../support/reading'

it.each(['AAXX\nA.XB\nOO.B', 'A A X X\nA . X B\nO O . B', 'Solved\nA,A,X,X\nA,,X,B\nO,O,,B'])(
  'takes the board and the pieces from the solved puzzle %j',
  async (text) => {
    const { board, pieces } = await readPuzzle(text)
    expect(board.cells).toHaveLength(10)
    expect(pieces.map(({ name, cells, count }) => [name, cells.length, count.min])).toEqual([
      ['A', 3, 2],
      ['B', 2, 2],
    ])
  },
)

it.each(['  F\nAAFF', ',,F\nA,A,F,F', '    F\nA A F F\nA A F F'])(
  'takes the tip of a piece in %j for no title',
  async (text) => {
    expect((await readPuzzle(text)).board.cells.slice(0, 2)).toEqual([
      [2, 0],
      [0, 1],
    ])
  },
)

it('takes a letter in two places for two pieces', async () => {
  const { pieces } = await readPuzzle('AABBAAA')
  expect(pieces.map(({ name, count }) => `${count.min} ${name}`)).toEqual(['2 A', '1 A2'])
})

const sizes = ({ pieces }) =>
  pieces.flatMap(({ cells, count }) => Array(count.min).fill(cells.length))

it.each([
  'AAB\nA*B\nCCB',
  '\x1b[1;31mAA\x1b[0mB\nA.B\nCCB',
  ' 9  9 10\n 9  . 10\n11 11 10',
  '9 9 10\n9 -1 10\n12 12 10',
  '9.0e+00 9.0e+00 1.0e+01\n9.0e+00 -1.0e+00 1.0e+01\n1.1e+01 1.1e+01 1.0e+01',
  '9,9,10\n9,,10\n11,11,10',
  '[[9, 9, 10], [9, None, 10], [11, 11, 10]]',
  "['a', 'a', 'b']\n['a', '.', 'b']\n['c', 'c', 'b']",
  '| a | a | b |\n|---|---|---|\n| a |   | b |\n| c | c | b |',
  '+-------+---+\n| a   a | b |\n|   +---+   |\n| a |   | b |\n+---+---+   |\n| c   c | b |\n+-------+---+',
  '🟥🟥🟦\n🟥.🟦\n🟩🟩🟦',
])('reads %j as a ring of three pieces, with no warning', async (text) => {
  const puzzle = await readPuzzle(text)
  expect(puzzle.board.cells.join(' ')).toBe('0,0 1,0 2,0 0,1 2,1 0,2 1,2 2,2')
  expect(sizes(puzzle)).toEqual([3, 3, 2])
  expect((await read(text)).warnings).toEqual([])
})

it.each([
  ['aab\naXb\nccb', 9, '"X" was read as a piece'],
  ['112\n1X2\n332', 9, '"X" was read as a piece'],
  ['AAB\nAXB\nCCB', 9, '"X" was read as a piece'],
  ['aab\na#b\nccb', 8, '"#" was read as a hole'],
  ['🟥🟥🟦\n🟥⬛🟦\n🟩🟩🟦', 8, '"⬛" was read as a hole'],
  ['0011\n2233', 8, '"0" was read as a piece'],
  ['0112\n3302', 6, '"0" was read as a hole'],
])(
  'says what it took the odd mark in %j for, and offers the other',
  async (text, cells, warning) => {
    expect((await readPuzzle(text)).board.cells).toHaveLength(cells)
    expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)])
    expect(await meanings(text)).toHaveLength(2)
  },
)

it('takes X for a hole when only then the named pieces fit', async () => {
  expect((await readPuzzle('aab\naXb\n..b', { pieces: 'trominoes' })).board.cells).toHaveLength(6)
})

it('reads the first of a list of solutions', async () => {
  const text = 'Solution 1\nAAB\nABB\n\nSolution 2\nABB\nAAB\n'
  expect(sizes(await readPuzzle(text))).toEqual([3, 3])
  expect((await read(text)).warnings).toContainEqual(expect.stringContaining('only the first'))
})

it('reads hexagons in offset rows', async () => {
  const { grid, board, pieces } = await readPuzzle('a a b\n a b b', { grid: 'hex' })
  expect([grid, board.cells.join(' ')]).toEqual(['hex', '0,0 1,0 2,0 0,1 1,1 2,1'])
  expect(pieces.map(({ cells, count }) => [cells.join(' '), count.min])).toEqual([
    ['0,0 1,0 0,1', 2],
  ])
})

it.each([
  'A A C    A B B\nB B C    A C C',
  'A A C\tA B B\nB B C\tA C C',
  'AAC   ABB   CAB\nBBC   ACC   CAB',
  'AAC  ABB\nBBC  ACC\n\nCAB  CCA\nCAB  BBA',
])('reads the first of the solutions side by side in %j', async (text) => {
  expect(sizes(await readPuzzle(text))).toEqual([2, 2, 2])
  expect((await read(text)).warnings).toEqual([expect.stringContaining('only the first')])
})

it.each(['·······\n·A·A·B·\n·A·B·B·\n·······', 'A·A·B\nA·B·B', 'Two corners\nA.A.B\nA.B.B'])(
  'takes the dots in %j for separators',
  async (text) => {
    expect(sizes(await readPuzzle(text))).toEqual([3, 3])
    expect((await read(text)).warnings).toEqual([])
  },
)

it.each([
  ['IIII\nLLLL\nLLLL\nIIII', [4, 4, 4, 4], 'several copies', 2],
  ['AAABBB\nCCCAAA\nDDDAAA', [3, 3, 3, 3, 3, 3], 'several copies', 2],
  ['AABAA\nCCBAA', [2, 2, 2, 4], 'one piece', 2],
  ['AAA\nBBB\nBBB', [3, 6], 'one piece', 1],
])('warns that copies may touch in %j', async (text, expected, warning, readings) => {
  expect(sizes(await readPuzzle(text))).toEqual(expected)
  expect((await read(text)).warnings).toEqual([expect.stringContaining(warning)])
  expect(await meanings(text)).toHaveLength(readings)
})

it('takes a scattered X for holes, and the cross for a piece', async () => {
  expect(sizes(await readPuzzle('XAAX\nBBAX\nBCCC'))).toEqual([3, 3, 3])
  expect((await read('XAAX\nBBAX\nBCCC')).warnings).toEqual([expect.stringContaining('a hole')])
  expect((await read('AAAB\nAXXB\nCXXB\nCCCB')).warnings).toEqual([expect.stringContaining('"X"')])
  expect((await read('UUX\nUXXX\nUUX')).warnings).toEqual([])
})

it.each([
  ['0 0 1 1 X\n2 3 3 4 4\n2 5 6 6 7\nX 5 8 8 7\nX X 9 9 X', 20],
  ['0001122\n3344455\n6677889\n    999', 24],
])('takes 0 for the first of ten pieces in %j', async (text, cells) => {
  const puzzle = await readPuzzle(text)
  expect([puzzle.board.cells.length, sizes(puzzle).length]).toEqual([cells, 10])
})
