import { shapeKey } from '@shared/puzzle/grids/cells'
import { square } from '@shared/puzzle/grids/square'
import { expect, it } from 'vitest'
import { meanings, read, readPuzzle } from '../../../support/reading'
import { countsOf, solved } from '../../../support/solving'

const counts = ({ pieces }) => pieces.map(({ name, count }) => `${name} ${count.min}-${count.max}`)

it.each([
  '####   ###   ##\n##           #',
  '====   ===   ==\n==           =',
  'Two pieces\n==========\n====\n==\n\n===\n\n==\n=',
  '2 4\n####\n##\n2\n1 3\n###\n2 2\n##\n#',
  '2x4\n1 1 1 1\n1 1 0 0\n1x3\n1 1 1\n2x2\n1 1\n1 0',
  '%%%   %  %%%%\n     %%  %%',
  '####\t###\t##\n##\t\t#',
  'KKKK\nKK\n\nKKK\n\nKK\nK',
  '###.\n\n##\n#.\n\n####\n##..',
  '1 1 1 1\n1 1 0 0\n\n1 1 1\n\n1 1\n1 0',
  'Board:\n####\n##\nPieces:\nAAA\nBB\nB',
  'Board\n....\n..XX\n\nPieces\nAAA\n\nBB\nB',
  '####\n##\n\nI    V\n###  ##\n     #',
  'BAAA  AAA  BB\nBB         B',
  '🟫🟫🟫🟫⬛🟥🟥🟥⬛🟦🟦\n🟫🟫⬛⬛⬛⬛⬛⬛⬛🟦⬛',
  'board = [[1,1,1,1],[1,1,0,0]]\npieces = [[[1,1,1]], [[1,1],[1,0]]]',
  'The board:\n```\n####\n##\n```\nThe pieces:\n```\n###  ##\n     #\n```',
  '2 4 2\nCUSTOM\nXXXX\nXX..\nAAA\nBB\nB',
])('reads %j as a board and the two trominoes', async (text) => {
  const { board, pieces } = await readPuzzle(text)
  expect(shapeKey(board.cells, square)).toBe('0,0 1,0 2,0 3,0 0,1 1,1')
  expect(pieces.map(({ cells, count }) => [cells.length, count.min, count.max])).toEqual([
    [3, 1, 1],
    [3, 1, 1],
  ])
})

it('counts copies, and gives known shapes their usual letters', async () => {
  const text = '#####\n#####\n\n###  #\n#    ###  ##'
  expect(counts(await readPuzzle(text))).toEqual(['L 2-2', 'A 1-1'])
  expect((await read(text)).warnings).toEqual([])
  expect(await meanings(text)).toEqual(['A board and its pieces'])
})

it.each([
  '2 3\n**\n*\n\n *\n**',
  '2 3\n2\n2 2\nAA\nA\n2 2\n B\nBB',
  '2 3\n2 2\n11\n10\n2 2\n01\n11',
  '2 3\n2\n2 2\n1 1\n1 0\n2 2\n1 1\n0 1',
  '2x3\nAA\nA\n B\nBB',
  '2 3 2\nDEFAULT\nA\nAA\nB\nBB',
])('takes the size above the pieces in %j for their box', async (text) => {
  const { board, pieces } = await readPuzzle(text)
  expect(board.cells.join(' ')).toBe('0,0 1,0 2,0 0,1 1,1 2,1')
  expect(pieces.map(({ count }) => count.min)).toEqual([2])
})

it('takes the marks of a chequered board and its pieces for colours', async () => {
  const text = 'XOX  XO  OX  XO\nOXO'
  const puzzle = await readPuzzle(text)
  expect(Object.values(puzzle.board.cellColors).map((cells) => cells.join(' '))).toEqual([
    '0,0 2,0 1,1',
    '1,0 0,1 2,1',
  ])
  expect(counts(puzzle)).toEqual(['A 3-3'])
  expect((await read(text)).warnings).toEqual([expect.stringContaining('read as colours')])
  // Without their colours, these two corners would fill the box in two ways.
  expect(countsOf(await solved(await readPuzzle('aab  aa  ab\nbab  b    b'))).total).toBe(1)
})

it('lets a solution choose among pieces that exceed the board, and says so', async () => {
  const text = '###  ###  ##  ##\n###       #'
  expect(counts(await readPuzzle(text))).toEqual(['A 0-1', 'B 0-1', 'C 0-1'])
  expect((await read(text)).warnings).toEqual([
    expect.stringMatching(/board of 6 cells and pieces of 8 in all, so a solution may leave/),
  ])
})

it('finds a board that is little larger than its pieces, when one is to spare', async () => {
  const puzzle = await readPuzzle('###\n###\n###\n\n###\n###\n\n###\n\n##')
  expect(countsOf(await solved(puzzle)).total).toBe(4)
})

it('says when the pieces fall short, and offers the other readings', async () => {
  const text = '####  ##\n####'
  expect((await read(text)).warnings).toEqual([expect.stringContaining('cannot fill it')])
  expect(await meanings(text)).toEqual([
    'A board and its pieces',
    'A board and any number of each piece',
    'A board in several parts',
  ])
})

it.each(['####   ###   ##\n##           #', '####\n##\n\n###\n\n##\n#'])(
  'takes all of %j for the board of named pieces, and warns of its parts',
  async (text) => {
    const options = { pieces: 'trominoes' }
    expect((await readPuzzle(text, options)).board.cells).toHaveLength(12)
    expect((await read(text, options)).warnings).toContainEqual(
      expect.stringContaining('several parts'),
    )
  },
)

it('does not take a set of pieces for a solved puzzle', async () => {
  await expect(read('III  VV  OO\n     V   OO')).rejects.toThrow(/pieces without a board/)
})
