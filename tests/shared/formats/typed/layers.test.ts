import { piecesNamed } from '@shared/formats/named-pieces'
import { readingSummary } from '@shared/formats/reading-summary'
import { solutionDrawer } from '@shared/formats/solution-text'
import { writeTypedBoard } from '@shared/formats/typed/write'
import { atOrigin } from '@shared/formats/at-origin'
import { validatePuzzle } from '@shared/puzzle/validate'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { meanings, read, readPuzzle } from '../../../support/reading'
import { countsOf, solved } from '../../../support/solving'

const cubes = { grid: 'cube' }
const total = async (text, options) => countsOf(await solved(await readPuzzle(text, options))).total

it.each([
  '##\n##\n\n#.\n..',
  '##\n##\n\n\n#',
  'Steps\nLayer 1\n# #\n# #\nLayer 2\n# .',
  '1,1\n1,1\n,\n1,0\n0,0',
  '[[[1, 1], [1, 1]], [[1, 0], [0, 0]]]',
  '##  #.\n##  ..',
])('reads %j as two layers, the lowest first', async (text) => {
  const { subject, warnings } = await read(text, cubes)
  expect(subject.puzzle.board.cells.join(' ')).toBe('0,0,0 0,0,1 1,0,0 0,1,0 1,1,0')
  expect(warnings).toEqual([])
})

it('takes the grid from a solid set, and lays polyominoes in one layer', async () => {
  const reading = await read('###\n###\n###\n\n'.repeat(3), { pieces: 'soma' })
  expect(readingSummary(reading)).toBe('a board, in 3 layers of cubes: 27 cells, 7 pieces')
  const box = '##\n##\n\n##\n##'
  expect(await total(box, { ...cubes, pieces: 'any number of dominoes' })).toBe(9)
  expect(await total(box, { ...cubes, pieces: await readPuzzle('aabb\nccdd') })).toBe(9)
})

it('takes layers of one row for layers, though they could be a flat board', async () => {
  const text = '##\n\n##\n\n##'
  expect((await readPuzzle(text, cubes)).board.cells.at(-1)).toEqual([1, 0, 2])
  expect((await readPuzzle(text)).board.cells.at(-1)).toEqual([1, 2])
})

it('offers layers as another reading, and prefers them when solid pieces are at hand', async () => {
  const text = '##\n##\n\n##\n##'
  expect(await meanings(text)).toContain('A board, in 2 layers of cubes')
  expect((await readPuzzle(text)).grid).toBe('square')
  expect((await readPuzzle(text, { atHand: piecesNamed('soma') })).grid).toBe('cube')
})

it('takes the pieces of a solved solid, each with its own hand, also from our own print', async () => {
  const puzzle = await readPuzzle('AABB\n.AB.\n\n....\n.AB.', cubes)
  validatePuzzle(puzzle)
  expect(puzzle.pieces.map(({ name, moves }) => `${name} ${moves}`)).toEqual([
    'A rotate',
    'B rotate',
  ])

  const box = await readPuzzle('AA\nBB\n\nAC\nBC', cubes)
  const laid = ['000 100 001', '010 110 011', '101 111'].map((cells, i) => ({
    piece: 'ABC'[i],
    cells: cells.split(' ').map((digits) => [...digits].map(Number)),
  }))
  expect(await readPuzzle(solutionDrawer(box)(laid).join('\n'), cubes)).toEqual(box)
})

it('pins the pieces that are laid in a solid', async () => {
  expect(await total('a.\n..\n\na.\n..', { ...cubes, pieces: 'any number of dominoes' })).toBe(3)
})

it.each(['ooo\nooo\nooo\n\noo\noo\n\no', 'o o o\no o o\no o o\n\n o o\n o o\n\n  o'])(
  'reads %j as a pyramid of balls',
  async (text) => {
    const { board } = await readPuzzle(text, { grid: 'ball' })
    expect(board.cells).toHaveLength(14)
    expect(board.cells.every(([x, y, z]) => Math.max(x, y) < 3 - z)).toBe(true)
  },
)

it('gets any solid back from its copy as text', () => {
  const coordinate = fc.integer({ min: -2, max: 2 })
  const solids = fc.uniqueArray(fc.tuple(coordinate, coordinate, coordinate), {
    minLength: 1,
    selector: String,
  })
  return fc.assert(
    fc.asyncProperty(fc.constantFrom('cube', 'ball'), solids, async (grid, cells) => {
      const { board } = await readPuzzle(writeTypedBoard(grid, cells, []), { grid })
      expect(board.cells.join(' ')).toBe(atOrigin(cells, cells, true).join(' '))
    }),
    { seed: 1958, numRuns: 150 },
  )
})
