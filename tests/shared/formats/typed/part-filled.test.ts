import { piecesNamed } from '@shared/formats/named-pieces'
import { readingSummary } from '@shared/formats/reading-summary'
import { validatePuzzle } from '@shared/puzzle/validate'
import { expect, it } from 'vitest'
import { meanings, read, readPuzzle } from '../../../support/reading'
import { countsOf, solved } from '../../../support/solving'

const BOX = 'UUXIIIII..\nUXXX......\nUUX.......\nPP........\nPP........\nP.........'
const pentominoes = { pieces: 'pentominoes' }
const pins = ({ placed }) => placed.map(({ piece }) => piece).join('')

it.each([
  BOX,
  BOX.replaceAll('.', '0'),
  BOX.replaceAll('.', '_').replace(/\S/g, '$& '),
  BOX.replaceAll('.', '#'),
  BOX.replace(/[UXIP]/g, (letter) => String('UXIP'.indexOf(letter) + 1)).replaceAll('.', '0'),
  BOX.replace(/\S(?=\S)/g, '$&,').replaceAll('.', ''),
  `I need help:\n${BOX}\nWhere do the rest go?`,
  `Stuck here\n\n${BOX.toLowerCase()}`,
])('pins the pieces that are laid in %j', async (text) => {
  const puzzle = await readPuzzle(text, pentominoes)
  validatePuzzle(puzzle)
  expect([puzzle.board.cells.length, pins(puzzle)]).toEqual([60, 'UXIP'])
})

it('counts only the ways to finish a part-filled board, and says how it was read', async () => {
  const reading = await read(BOX, pentominoes)
  expect(countsOf(await solved(reading.subject.puzzle)).total).toBe(5)
  expect(readingSummary(reading)).toBe('a part-filled board: 60 cells, 12 pieces, 4 pinned')
  expect(reading.warnings).toEqual([])
})

it('warns of the empty cells where no pieces are known, and offers the set that fits', async () => {
  expect((await read(BOX)).warnings).toEqual([expect.stringMatching(/40 "." squares.*--pieces/)])
  expect(await meanings(BOX)).toEqual(['A solved puzzle', 'A part-filled board for pentominoes'])
})

it('compares with the pieces at hand, or with those that are drawn below', async () => {
  expect(pins(await readPuzzle(BOX, { atHand: piecesNamed('pentominoes') }))).toBe('UXIP')
  expect(pins(await readPuzzle('AA..\nA...\n\nAA  BBB  CC\nA'))).toBe('A')
})

it('pins one piece alone, and copies that touch', async () => {
  expect((await readPuzzle('aaa\n...', { pieces: 'trominoes' })).placed).toHaveLength(1)
  const dominoes = await readPuzzle('aa..\naa..', { pieces: 'any number of dominoes' })
  expect(countsOf(await solved(dominoes)).total).toBe(2)
})

it('leaves out blocked squares, and lets spare cells stay empty', async () => {
  const blocked = await read('aaaX\n...#', { pieces: 'trominoes' })
  expect(blocked.subject.puzzle.board.cells).toHaveLength(6)
  const roomy = await read('aaa\n...\n..', { pieces: 'trominoes' })
  expect(countsOf(await solved(roomy.subject.puzzle)).total).toBe(5)
  expect(roomy.warnings).toEqual([expect.stringContaining('2 cells of which will stay empty')])
})

it('takes 0 for a piece, and the drawing for an outline, if it has the size of one', async () => {
  const pieces = await readPuzzle('aab\nccb')
  const { board, placed } = await readPuzzle('001\n221', { pieces })
  expect([board.cells.length, placed]).toEqual([6, []])
})

it('refuses a laid piece that is none of the set', async () => {
  await expect(read(BOX.replace('IIIII.', 'IIIIII'), pentominoes)).rejects.toThrow(
    'line 1: the "I" squares of this part-filled board are none of the pieces',
  )
})

it.each([
  ['any number of dominoes', '##\n##\n##', 3],
  ['Any-number-of-the-trominoes', '###\n###', 3],
  ['some of the pentominoes', '###\n##.', 1],
  ['some of trominoes', '###\n###', 0],
])('takes %j for counts that are left open', async (pieces, board, total) => {
  expect(countsOf(await solved(await readPuzzle(board, { pieces }))).total).toBe(total)
})

it.each(['###  ##\n     #', 'AAA\n\nBB\nB', 'AAABB\n...B.', '####  ###  ##\n##         #'])(
  'takes the two trominoes from %j where only pieces are wanted',
  async (text) => {
    const { pieces } = await readPuzzle(text, { onlyPieces: true })
    expect(pieces.map(({ cells }) => cells.length)).toEqual([3, 3])
  },
)
