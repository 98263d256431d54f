import { piecesNamed } from '@shared/formats/named-pieces'
import { expect, it } from 'vitest'
import { meanings, read, readPuzzle } from '../../../support/reading'

it.each([
  '###\n#.#\n#?',
  'XXX\nX_X\nX+',
  '■■■\n■□■\n■?□',
  '111\n101\n1?0',
  '    ***\n    * *\n    *?',
  '\tooo\n\to-o\n\to?',
  '# # #\n# . #\n# ?',
  '# # #\n#   #\n# ?',
  '1\t1\t1\n1\t\t1\n1\t?\t',
  '1.0,1.0,1.0\n1.0,0.0,1.0\n1.0,?,0.0',
  'x,x,x\nx,,x\nx,?,',
  'x; x; x\nx; 0; x\nx; ?; 0',
  '"#","#","#"\n"#","","#"\n"#","?",""',
  'My box\n\n###\n#.#\n#?',
  '# My box\n# # #\n# . #\n# ?',
  'Box\n===\n.....\n.###.\n.#.#.\n.#?..',
  '3 3\n###\n#.#\n#?',
  '3x3\n###\n#.#\n#?',
  'BOARD 7,,\n,,\n1,1,1\n1,0,1\n1,?,0',
  '```\n###\n#.#\n#?\n```',
  'Can this be done?\n```text\n###\n#.#\n#?\n```\nThanks, and sorry for the long post.',
  '%%%\n%.%\n%?',
  '⬛⬛⬛\n⬛⬜⬛\n⬛?',
  '🟦🟦🟦\n🟦⬛️🟦\n🟦?⬛️',
  '＃＃＃\n＃\u3000＃\n＃？',
  '+---+\n|###|\n|# #|\n|#? |\n+---+',
  '┌───────┐\n│ # # # │\n│ # . # │\n│ # ? . │\n└───────┘',
  '| # | # | # |\n|:-:|:-:|:-:|\n| # |   | # |\n| # | ? |   |',
  '| | | |\n|-|-|-|\n|x|x|x|\n|x| |x|\n|x|?| |',
  '|   | A | B | C |\n|---|---|---|---|\n| 1 | X | X | X |\n| 2 | X | - | X |\n| 3 | X | ? | - |',
  "[['#', '#', '#'], ['#', ' ', '#'], ['#', '?', ' ']]",
  "board = [\n  [1, 1, 1],  # top\n  [1, 0, 1],\n  [True, '?', None],\n]",
  '["###",\n "# #",\n "#? "]',
])('reads %j as the same board', async (text) => {
  const { board, pieces } = await readPuzzle(text)
  expect(board.cells.join(' ')).toBe('0,0 1,0 2,0 0,1 2,1 0,2')
  expect(board.optional).toEqual([[1, 2]])
  expect(pieces).toEqual([])
})

it('gives a board the pieces of a named set', async () => {
  const { board, pieces } = await readPuzzle('XXXXXXXXXX\n'.repeat(6), { pieces: 'Pentominoes' })
  expect([board.cells.length, pieces.length]).toEqual([60, 12])
  await expect(read('##\n##', { pieces: 'hexiamonds' })).rejects.toThrow(/triangle grid/)
})

const trominoes = { pieces: 'trominoes' }

it.each([
  '[[1 1 1 1]\n [1 1 0 0]]',
  'array([[1., 1., 1., 1.],\n       [1., 1., 0., 0.]], dtype=float32)',
  'int board[2][4] = {{1,1,1,1},{1,1,0,0}};',
  '   0  1  2  3\n0  1  1  1  1\n1  1  1  0  0',
])('reads %j as a program printed it', async (text) => {
  expect((await readPuzzle(text, trominoes)).board.cells.join(' ')).toBe('0,0 1,0 2,0 3,0 0,1 1,1')
})

it.each([
  '....\n..##',
  '_ _ _ _\n_ _ X X',
  '0,0,0,0\n0,0,1,1',
  '0 0 0 0\n0 0 -1 -1',
  '----\n--++',
  'OOOO\nOOXX',
  '🟦🟦🟦🟦\n🟦🟦🟥🟥',
  '    \n  XX',
  ',,,\n,,X,X',
  '######\n#    #\n#  ###\n####',
  '....\n..',
])('takes the free cells of %j for the board, as they have the area, and says so', async (text) => {
  expect((await readPuzzle(text, trominoes)).board.cells.join(' ')).toBe('0,0 1,0 2,0 3,0 0,1 1,1')
  expect((await read(text, trominoes)).warnings).toEqual([
    expect.stringContaining("were read as the board's cells"),
  ])
})

it('keeps the usual reading when it has the area too, or when no reading has', async () => {
  expect((await readPuzzle('###...\n###...', trominoes)).board.cells).toHaveLength(6)
  expect((await read('###...\n###...', trominoes)).warnings).toEqual([])
  expect((await readPuzzle('.....\n...##', trominoes)).board.cells).toHaveLength(2)
})

it('has one reading for a plain board, and more only where they are worth showing', async () => {
  expect(await meanings('.##.\n####\n#..#')).toEqual(['A board'])
  expect(await meanings('....\n..##')).toEqual(['A board', 'A board of the "." squares'])
  expect(await meanings('....\n..##', { atHand: piecesNamed('dominoes') })).toEqual(['A board'])
  expect(await meanings('1110\n0111')).toEqual(['A 0/1 matrix', 'A board'])
})

it.each([' # #\n# # #\n # #', '   x   x\n x   x   x\n   x   x', '. # # .\n # # #\n. # # .'])(
  'reads the offset rows of %j as hexagons',
  async (text) => {
    const { grid, board } = await readPuzzle(text, { grid: 'hex' })
    expect([grid, board.cells.join(' ')]).toEqual(['hex', '1,0 2,0 0,1 1,1 2,1 0,2 1,2'])
    expect((await readPuzzle(text, { pieces: 'trihexes' })).board).toEqual(board)
  },
)

it('refuses a grid that the drawing or the pieces are not on', async () => {
  await expect(read('##\n##', { grid: 'hex' })).rejects.toThrow(/shift each row by half a step/)
  await expect(read('# #\n # #', { grid: 'hex', ...trominoes })).rejects.toThrow(/square grid/)
  await expect(read('A | B\nA', { grid: 'hex' })).rejects.toThrow(/--grid is for typed boards/)
})

it.each([
  ['XXOO\nXXOO', /line 1: "X" and "O" could be cells of a board or pieces/],
  ['##Z#\n####', /line 1: "Z" is not a mark/],
  ['####\n#@##', /line 2: "@" is not a mark/],
  [' # #\n# # #', /line 1: the rows are offset, as for hexagons; use --grid hex/],
  ['#  #\n# # #', /line 1: the spaces could be gaps or separators/],
  ['##\t#\n####', /line 1: "##" is not one mark/],
  ['#N/A,1,1\n1,0,1', /line 1: "#N\/A" is not one mark/],
  ['####\n#/##', /line 2: "\/" is not a mark/],
  ['0011\n2222', /0 could be a gap or a piece/],
  ['...\n...', /no cells/],
  [`${'#'.repeat(201)}\n`.repeat(200), /more than 40,000 board cells/],
])('refuses an unclear or oversized board, case %#', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause)
})

it.each([
  ['#.#\n###\n\n###\n#.#', /line 3 is blank/],
  ['###\n###\n\nDrawn on Monday', /line 4, "Drawn on Monday" is not part of the drawing/],
  ['#O#\n###', /both read as cells/],
  ['#.#\n  ###\n  ###', /line 2 is indented/],
  ['ABC\n###\n###', /line 1 was read as a title/],
  ['AABB\nAABB', /read as a drawing/],
  ['1 0\n0 1', /read as an exact cover problem/],
])('says how it read %j, which could be meant otherwise', async (text, warning) => {
  expect((await read(text)).warnings).toEqual([expect.stringMatching(warning)])
})
