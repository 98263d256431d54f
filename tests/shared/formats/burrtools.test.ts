import { writeBurrTools } from '@shared/formats/burrtools/write'
import { ChoiceNeeded } from '@shared/formats/read'
import { writingWarnings } from '@shared/formats/write'
import { formKey } from '@shared/puzzle/grids/cells'
import { triangle } from '@shared/puzzle/grids/triangle'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { describe, expect, it } from 'vitest'
import { fixture, read, readPuzzle } from '../../support/reading'
import { piece, rectangle, squarePuzzle } from '../../support/solving'

const file = fixture('two-problems.xmpuzzle')
const first = { problem: 1 }

it('asks which of several problems is meant', async () => {
  const error = await read(file).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(ChoiceNeeded)
  expect(error.choices).toEqual(['Flat', 'Solid'])
  await expect(read(file, { problem: 3 })).rejects.toThrow(/no problem 3/)
})

it('lays upright shapes flat, with y turned downward', async () => {
  const { title, board, pieces } = await readPuzzle(file, first)
  expect(title).toBe('Flat')
  expect(board.cells.join(' ')).toBe('0,0 1,0 0,1 1,1 2,1')
  expect(board.optional).toEqual([[2, 0]])
  expect(
    pieces.map(({ name, cells, count }) => [name, cells.length, count.min, count.max]),
  ).toEqual([
    ['Corner & Co', 3, 1, 1],
    ['S3', 2, 0, 2],
  ])
})

it('reads a problem with a solid shape as cubes, and a flat one beside it as squares', async () => {
  const { grid, pieces } = await readPuzzle(file, { problem: 2 })
  expect([grid, pieces[0].moves]).toEqual(['cube', 'rotate'])
  expect((await readPuzzle(file, first)).grid).toBe('square')
})

it('keeps the hand of a solid piece, although its y runs the other way', async () => {
  const screw = file.replace(
    /<voxel x="3".*?<\/voxel>/,
    '<voxel x="2" y="2" z="2">##_#___#</voxel>',
  )
  const { board } = await readPuzzle(screw, first)
  // Right, then to the back, then up.
  expect(board.cells.map(String).sort()).toEqual(['0,1,0', '1,0,0', '1,0,1', '1,1,0'])
})

it('reads two rows of three prisms as a hexagon', async () => {
  const prisms = file
    .replace('type="0"', 'type="1"')
    .replace(/x="3".*\+/, 'x="4" y="2" z="1">_###_###')
    .replace('<shape id="2" min="0" max="2"/>', '')
  const { grid, board } = await readPuzzle(prisms, first)
  const hexagon = pieceSetNamed('hexiamonds')
    .pieces()
    .find(({ name }) => name === 'hexagon')
  expect(grid).toBe('triangle')
  expect(formKey(triangle, board.cells, 'fixed')).toBe(
    formKey(triangle, hexagon?.cells ?? [], 'fixed'),
  )
})

it.each([
  ['type="0"', 'type="3"', /type 3 \(rhombic tetrahedra\) is not supported/],
  ['type="0"', 'type="2"', /where no ball can be/],
  ['state="0"', 'maxHoles="0"', /maxHoles/],
  ['##+', '##', /3×2×2, but it has 11 cells/],
  ['result id="0"', 'result id="4294967295"', /no result shape/],
  [' max="2"', '', /needs both min and max/],
  ['</shapes>', '', /line \d+: not valid XML/],
])('refuses the file when %s becomes %s', async (from, to, cause) => {
  await expect(read(file.replace(from, to), first)).rejects.toThrow(cause)
})

it('accepts colours and a cap on holes that rule nothing out', async () => {
  const harmless = file
    .replace('##+', '##2+')
    .replace('<bitmap/>', '<bitmap><pair piece="0" result="1"/></bitmap>')
    .replace('state="0"', 'maxHoles="1"')
  expect(await readPuzzle(harmless, first)).toEqual(await readPuzzle(file, first))
})

describe('writing', () => {
  it('refuses by name what BurrTools cannot hold', async () => {
    const pinned = await readPuzzle(fixture('corners-v1.polydance'))
    const pieces = pieceSetNamed('one-sided-tetrominoes').pieces()
    expect(() => writeBurrTools(pinned)).toThrow(/pinned pieces, such as "V"/)
    expect(() => writeBurrTools({ ...emptyPuzzle('square'), pieces })).toThrow(
      /one-sided piece "L"/,
    )
    expect(() => writeBurrTools(emptyPuzzle('hex'))).toThrow(/hex grid/)
  })

  it('warns of what is left out beside the rules', () => {
    const puzzle = { ...emptyPuzzle('square'), turned: true }
    expect(writingWarnings({ type: 'puzzle', puzzle }, 'xmpuzzle')).toEqual([
      'a .xmpuzzle file has no place for the quarter turn',
    ])
    expect(writingWarnings({ type: 'puzzle', puzzle }, 'polydance')).toEqual([])
  })

  it('writes two entries of one shape once, with their counts added up', async () => {
    const pieces = [piece('A', rectangle(2, 1), 1, 1), piece('B', rectangle(1, 2), 1, 2)]
    const again = await readPuzzle(writeBurrTools(squarePuzzle(rectangle(3, 2), pieces)))
    expect(again.pieces).toEqual([piece('A', rectangle(2, 1), 2, 3)])
  })

  it('turns an unlimited count into as many as fit, and keeps markup as text', async () => {
    const puzzle = await readPuzzle(fixture('corners-v1.polydance'))
    const title = '"/><b>&amp;'
    const again = await readPuzzle(writeBurrTools({ ...puzzle, title, placed: [] }))
    expect(again.title).toBe(title)
    expect(again.pieces[1].count).toEqual({ min: 0, max: 7 })
  })
})
