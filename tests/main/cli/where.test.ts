import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { measuresOf } from '@shared/puzzle/measures'
import { expect, test } from 'vitest'
import { polydance } from '../../support/command-line'
import { dominoes, rectangle } from '../../support/solving'

const solve = (...args) => polydance(['solve', 'example:pentominoes-6x10', '--json', ...args])
const answer = (...args) => JSON.parse(solve(...args).stdout)

test('of the 2,339 packings of 6×10, 9 have four crossroads and 2 have no inner piece', () => {
  expect(answer('--where', 'crossroads=4', '--count')).toMatchObject({ matches: 9, distinct: 2339 })
  const { matches, solutions, total } = answer('--where', 'inner < 1')
  expect([matches, solutions.length, total]).toEqual([2, 2, 9356])
})

test('tests combine, and --top and --limit count only the matches', () => {
  const tests = ['--where', 'hsym>=36', '--where', 'crossroads=0']
  const top = answer(...tests, '--top', '3')
  expect([top.matches, top.solutions.length]).toEqual([36, 3])
  const first = answer(...tests, '--limit', '2')
  expect([first.matches, first.solutions.map(({ hsym }) => hsym >= 36)]).toEqual([2, [true, true]])
})

test.each([
  ['turn90>3', /"turn90>3": this puzzle has no score or measure called "turn90"; it has hsym/],
  ['hsym', /"hsym": expected a name, one of/],
])('--where %s is refused', (text, message) => {
  expect(solve('--where', text)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  })
})

test('an empty cell is no piece at a crossroads, and only a hole in the board is an edge', () => {
  const singles = (cells) => cells.map((cell) => ({ piece: 'O', cells: [cell] }))
  const all = rectangle(3, 3)
  const full = dominoes(3, 3)
  expect(measuresOf(full, singles(all))).toEqual({ crossroads: 4, inner: 1 })
  expect(measuresOf(full, singles(all.filter((_, i) => i !== 1)))).toEqual({
    crossroads: 2,
    inner: 1,
  })
  const cells = rectangle(5, 5).filter((cell) => String(cell) !== '2,2')
  const holed = { ...full, board: { cells, optional: [] } }
  expect(measuresOf(holed, singles(cells)).inner).toBe(4)
})

test('a limit on the matches of a search that ends at once still says that it cut the list short', () => {
  const found = JSON.parse(
    polydance(
      ['solve', '-', '--json', '--where', 'borders>=1', '--limit', '7'],
      writePuzzleFile(dominoes(4, 4)),
    ).stdout,
  )
  expect([found.matches, found.solutions.length, found.complete]).toEqual([7, 7, false])
})
