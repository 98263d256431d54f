import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { expect, it } from 'vitest'
import { fixture, read, readPuzzle } from '../../support/reading'

const corners = fixture('corners-v1.polydance')

it('keeps unknown fields at every level through opening and saving', async () => {
  expect(writePuzzleFile(await readPuzzle(corners))).toBe(corners)
})

it('reads the name of a grid in any letter case', async () => {
  expect((await readPuzzle(corners.replace('square', 'SQUARE'))).grid).toBe('square')
})

it.each([
  ['"square",', '"square"', 'line 6, column 3: not valid JSON: expected "," or a closing bracket'],
  ['"square"', 'square', 'line 5, column 11: not valid JSON: expected a value, but found "square"'],
  ['1958}', '1958}, 2', 'not valid JSON: expected the name of a field'],
  ['carte"', 'carte', 'line 4, column 12: not valid JSON: expected a value, but found text with'],
  [/\}\n$/, '', 'but the file ends'],
  ['{', '', 'line 2, column 11: not valid JSON'],
  ['"wood"', '"count"', 'the field "count" is given twice'],
  ['1958', '['.repeat(100_000), 'nested more than 200 deep'],
  ['"version": 1', '"version": 4', 'needs a newer Polydance'],
  ['[3,0]', '[3,0.5]', 'board.optional[0][1]: expected a whole number'],
])('names the place and the cause when %s is changed', async (from, to, message) => {
  await expect(read(corners.replace(from, to))).rejects.toThrow(message)
})

it('warns of an unknown field that looks like a known one, and of no other', async () => {
  expect((await read(corners)).warnings).toEqual([])
  const { warnings } = await read(corners.replace('optional', 'optinal').replace('moves', 'Move'))
  expect(warnings).toEqual([
    expect.stringMatching(/^board\.optinal .*"optional"/),
    expect.stringMatching(/^pieces\[0\]\.Move .*"moves"/),
  ])
})

it('refuses a piece set for a file that has pieces', async () => {
  await expect(read(corners, { pieces: 'pentominoes' })).rejects.toThrow(/for typed boards/)
})
