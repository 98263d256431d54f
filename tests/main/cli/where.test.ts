import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { measuresOf } from '@shared/puzzle/measures'
import { expect, test } from 'vitest'
import { NO_THREADS, polydance, scratchFolder } from '../../support/command-line'
import { dominoes, piece, rectangle, squarePuzzle } from '../../support/solving'

const solve = (...args) => polydance(['solve', 'example:pentominoes-6x10', '--json', ...args])
const answer = (...args) => JSON.parse(solve(...args).stdout)

test('of the 2,339 packings of 6×10, 9 have four crossroads and 2 have no inner piece', () => {
  expect(answer('--where', 'crossroads=4', '--count')).toMatchObject({ matches: 9, distinct: 2339 })
  const { matches, solutions, total } = answer('--where', 'inner < 1', ...NO_THREADS)
  expect([matches, solutions.length, total]).toEqual([2, 2, 9356])
})

test('tests combine, and --top and --limit count only the matches', () => {
  const tests = ['--where', 'hsym>=36', '--where', 'crossroads=0']
  const top = answer(...tests, '--top', '3', ...NO_THREADS)
  expect([top.matches, top.solutions.length]).toEqual([36, 3])
  const first = answer(...tests, '--limit', '2')
  expect([first.matches, first.solutions.map(({ hsym }) => hsym >= 36)]).toEqual([2, [true, true]])
})

test.each([
  ['turn90>3', /"turn90>3": this puzzle has no score or measure called "turn90"; it has hsym/],
  ['contact(X,Q)>0', /has no piece called "Q"; it has F, /],
  ['contact(X)>0', /contact takes the names of two pieces/],
  ['inner(X,I)>0', /inner takes no names/],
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
  expect(measuresOf(full, singles(all))).toEqual({ crossroads: 4, inner: 1, colours: 2 })
  expect(measuresOf(full, singles(all.filter((_, i) => i !== 1)))).toEqual({
    crossroads: 2,
    inner: 1,
    colours: 2,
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

test('1,022 packings of 6×10 take three colours, and the JSON gives the measures', () => {
  const { matches, solutions } = answer(
    '--where',
    'colours<=3',
    '--where',
    'pieces=12',
    '--top',
    '1',
    ...NO_THREADS,
  )
  const [crossroads, inner] = [expect.any(Number), expect.any(Number)]
  expect(matches).toBe(1022)
  expect(solutions).toMatchObject([{ colours: 3, crossroads, inner }])
})

const mats = (width, height) =>
  writePuzzleFile(
    squarePuzzle(rectangle(width, height), [
      piece('half, square', rectangle(1, 1)),
      piece('D', rectangle(2, 1)),
    ]),
  )

test('the 490 tatami tilings of 4×7 are found among 17 million, which are still counted', () => {
  const args = ['solve', '-', '--json', '--count', '--up-to', 'none', '--where', 'crossroads=0']
  expect(JSON.parse(polydance(args, mats(7, 4)).stdout)).toMatchObject({
    complete: true,
    matches: 490,
    total: 17_525_619,
    distinct: 17_525_619,
  })
})

const folder = scratchFolder()

test('merge gives the matches that solve does, and refuses shards that kept only counts', () => {
  const tests = ['--json', '--where', 'crossroads<2', '--where', 'contact(half, square, D)>=6']
  const shards = (name, ...flags) =>
    [1, 2].map((index) => {
      const file = join(folder, `${name}-${index}`)
      const shard = ['--shard', `${index}/2`, '--checkpoint', file]
      polydance(['solve', '-', ...shard, ...flags, ...NO_THREADS], mats(4, 3))
      return file
    })
  const { matches, total, distinct, solutions } = JSON.parse(
    polydance(['solve', '-', ...tests, ...NO_THREADS], mats(4, 3)).stdout,
  )
  expect(matches).toBeGreaterThan(10)
  const merged = JSON.parse(polydance(['merge', ...shards('all'), ...tests]).stdout)
  expect(merged).toMatchObject({ matches, total, distinct, solutions })
  expect(polydance(['merge', ...shards('count', '--count'), ...tests])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it keeps only counts'),
  })
})

test('export takes only the matches, and says so when there is none', () => {
  const file = join(folder, 'tatami.json')
  const exported = (...flags) => polydance(['export', '-', '-o', file, ...flags], mats(4, 4))
  const tests = ['--where', 'crossroads=0', '--where', 'pieces<=10']
  const { matches } = JSON.parse(
    polydance(['solve', '-', '--json', ...tests, ...NO_THREADS], mats(4, 4)).stdout,
  )
  exported(...tests)
  const { solutions } = JSON.parse(readFileSync(file, 'utf8'))
  expect(solutions.map(({ crossroads }) => crossroads)).toEqual(Array(matches).fill(0))
  expect(exported(...tests, '--solution', '99').stderr).toContain(
    `${matches} distinct solutions match`,
  )
  expect(exported('--where', 'pieces<8')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no solution has pieces<8'),
  })
})
