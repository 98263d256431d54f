import { expect, it } from 'vitest'
import { read, readPuzzle } from '../../../support/reading'

const shapes = ({ pieces }) =>
  pieces.flatMap(({ cells, count }) => Array(count.min).fill(cells.length))

it.each([
  '+---+---+---+\n|       |   |\n+---+---+   +\n|       |   |\n+---+---+---+',
  '+-+-+-+\n|   | |\n+-+-+ +\n|   | |\n+-+-+-+',
  'Three dominoes\n\n  +-----+--+\n  |     |  |\n  +-----+  |\n  |     |  |\n  +-----+--+',
  '┌───────┬───┐\n│       │   │\n├───────┤   │\n│       │   │\n└───────┴───┘',
  '+---+---+---+\n| A     | B |\n+---+---+   +\n|     C |   |\n+---+---+---+',
  '+---+---+---+\n| D   D | D |\n+---+---+   +\n| D   D | D |\n+---+---+---+',
])('takes the rooms of %j for three dominoes', async (text) => {
  const puzzle = await readPuzzle(text)
  expect([puzzle.board.cells.join(' '), shapes(puzzle)]).toEqual([
    '0,0 1,0 2,0 0,1 1,1 2,1',
    [2, 2, 2],
  ])
})

it('leaves out what lies beyond the walls', async () => {
  const text = '+--+--+\n|     |\n+  +  +--+\n|     |  |\n+--+--+  +\n      |  |\n      +--+'
  const puzzle = await readPuzzle(text)
  expect([puzzle.board.cells.length, shapes(puzzle)]).toEqual([6, [4, 2]])
})

const ring = (middle: string) =>
  `+---+---+---+\n|       |   |\n+---+---+   +\n|   |${middle}|   |\n+   +---+---+\n|   |       |\n+---+---+---+`

it('takes a shaded room for a hole, and with a warning also the odd one in the middle', async () => {
  for (const middle of ['###', 'XXX', '   ']) {
    expect(shapes(await readPuzzle(ring(middle)))).toEqual([2, 2, 2, 2])
    expect((await read(ring(middle))).warnings).toHaveLength(middle.trim() ? 0 : 1)
  }
})

it.each(['+--+--+\n|  |  |\n+--+--+\n|  |\n+--+', '+--+--+\n|     |\n+  +--+\n|  |\n+--+'])(
  'takes the empty squares of %j for a board',
  async (text) => {
    const { board, pieces } = await readPuzzle(text)
    expect([board.cells.join(' '), pieces]).toEqual(['0,0 1,0 0,1', []])
  },
)

it('reads the first of several drawings, and says so', async () => {
  const { subject, warnings } = await read(`${ring('###')}\n\n${ring('###')}`)
  expect([shapes(subject.puzzle).length, warnings]).toEqual([
    4,
    [expect.stringMatching(/^line 9: only/)],
  ])
})
