import { validatePuzzle } from '@shared/puzzle/validate'
import { expect, it } from 'vitest'
import { readPuzzle } from '../../../support/reading'

const days = Array.from({ length: 31 }, (_, i) => String(i + 1))
const ROWS = [
  ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'],
  ['Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'],
  ...[0, 7, 14, 21].map((start) => days.slice(start, start + 7)),
  [...days.slice(28), 'Sun', 'Mon', 'Tue', 'Wed'],
  ['', '', '', '', 'Thu', 'Fri', 'Sat'],
]
const typed = (word: (text: string) => string, separator: string) =>
  ROWS.map((row) => row.map(word).join(separator)).join('\n')
const ALIGNED = typed((text) => text.padStart(3), ' ')

it.each([
  ALIGNED,
  typed((text) => text.padEnd(4), ' '),
  typed((text) => text || '.', ' '),
  typed((text) => text, ','),
  typed((text) => text || 'XXX', '\t'),
  typed((text) => text.padStart(3), ' | ').replace(/.+/g, '| $& |'),
  JSON.stringify(ROWS),
  `My calendar\n${ALIGNED}`,
  `My calendar\n\n${ALIGNED.replace('Dec\n', 'Dec\n\n')}`,
])('reads a calendar with its labels and groups, case %#', async (text) => {
  const puzzle = await readPuzzle(text)
  validatePuzzle(puzzle)
  const cellOf = (label) => puzzle.cellLabels.find(({ text }) => text === label).cell.join()
  expect(['Oct', '7', '31', 'Thu'].map(cellOf)).toEqual(['3,1', '6,2', '2,6', '4,7'])
  expect(puzzle.sweep.map(({ length }) => length)).toEqual([12, 31, 7])
  expect([puzzle.board.cells.length, puzzle.title]).toEqual([50, /^My.*/.exec(text)?.[0] ?? ''])
})

it('takes the shapes below the labels for the pieces', async () => {
  const { pieces } = await readPuzzle(`${ALIGNED}\n\nPieces:\n####  ##  ###\n      ##  #`)
  expect(pieces.map(({ name }) => name)).toEqual(['I', 'O', 'L'])
})
