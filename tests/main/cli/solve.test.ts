import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, NO_THREADS, polydance, scratchFolder, solve } from '../../support/command-line'

const folder = scratchFolder()
const scott = example('scott')

test("Scott's puzzle has 65 distinct solutions, each covering the board once", () => {
  const result = solve(scott, '--workers', '2')
  expect(result).toMatchObject({ complete: true, total: 520, distinct: 65 })
  expect(result.solutions).toHaveLength(65)
  expect(result.solutions[0]).toMatchObject({ hsym: 36, vsym: 30 })
  const board = JSON.parse(readFileSync(scott, 'utf8')).board.cells.sort()
  for (const { pieces } of result.solutions) {
    expect(pieces.flatMap(({ cells }) => cells).sort()).toEqual(board)
    expect(
      pieces
        .map(({ name }) => name)
        .sort()
        .join(''),
    ).toBe('FILNPTUVWXYZ')
  }
  expect(solve(scott, '--top', '3', '--workers', '1').solutions).toEqual(
    result.solutions.slice(0, 3),
  )
})

test.each([
  ['symmetry', 65],
  ['rotation', 130],
  ['none', 520],
])('up to %s it has %i', (upTo, distinct) => {
  const counted = solve(scott, '--count', '--up-to', upTo, ...NO_THREADS)
  expect(counted).toMatchObject({ total: 520, distinct })
  expect(counted).not.toHaveProperty('solutions')
  expect(solve(scott, '--up-to', upTo, ...NO_THREADS).solutions).toHaveLength(distinct)
})

test('a limit cuts the search short, unless there are fewer solutions', () => {
  const limited = solve(scott, '--limit', '3')
  expect(limited).toMatchObject({ complete: false, distinct: 3, total: 24 })
  expect(limited.solutions).toHaveLength(3)
  expect(solve(scott, '--limit', '66', ...NO_THREADS)).toMatchObject({
    complete: true,
    distinct: 65,
  })
})

test('a score is null where the board lacks its mirror', () => {
  expect(solve(example('hexiamond-rhombus'), '--top', '1', ...NO_THREADS).solutions).toMatchObject([
    { hsym: null, vsym: null },
  ])
})

test('a count past 2^53 is written with all its digits', () => {
  const board = `${'#'.repeat(12)}\n`.repeat(12)
  const puzzle = join(folder, 'dominoes.polydance')
  polydance(['convert', '-', '--pieces', 'dominoes', '-o', puzzle], board)
  const file = JSON.parse(readFileSync(puzzle, 'utf8'))
  file.pieces[0].count = 72
  expect(polydance(['solve', '-', '--json', '--count'], JSON.stringify(file)).stdout).toContain(
    '"total":53060477521960000,',
  )
})

test("the paper's first example takes 6 nodes and 30 updates", () => {
  const text = 'A B C D E F G\nC E F\nA D G\nB C F\nA D\nB G\nD E G\n'
  const result = JSON.parse(polydance(['solve', '-', '--json', '--engine', 'dlx'], text).stdout)
  expect(result).toMatchObject({
    total: 1,
    distinct: 1,
    nodes: 6,
    updates: 30,
    solutions: [{ options: [0, 3, 4] }],
  })
  expect(result.levels.map(({ nodes }) => nodes)).toEqual([1, 2, 2, 1])
})

test('solutions print as pictures that a person can read', () => {
  const { stdout } = polydance(['solve', example('pentominoes-3x20'), '--top', '1', ...NO_THREADS])
  expect(stdout).toMatch(
    /^Solution 1: hsym 25, vsym 28\n(([A-Z] ){19}[A-Z]\n){3}\n2 distinct solutions, 8 in all/,
  )
  const queens = polydance(['solve', '-'], polydance(['queens', '4']).stdout).stdout
  expect(queens).toContain('. Q . .\n. . . Q\nQ . . .\n. . Q .\n')
})

test('no solution is a finished search, with its reason', () => {
  expect(polydance(['solve', example('mutilated-chessboard'), ...NO_THREADS]).status).toBe(0)
  expect(solve(example('mutilated-chessboard'))).toMatchObject({
    complete: true,
    total: 0,
    solutions: [],
    reason: expect.stringContaining('colouring'),
  })
})

const broken = join(folder, 'broken.polydance')
writeFileSync(broken, readFileSync(scott, 'utf8').replace('[1,0]', '[1,"a"]'))

test.each([
  [[broken], /broken\.polydance: board\.cells\[1\]\[1\]: expected a whole number/],
  [[join(folder, 'absent')], /absent: cannot be read: there is no such file/],
  [[scott, '--top', '0'], /whole number from 1/],
  [[scott, '--top', '1', '--limit', '1'], /cannot be used with/],
  [[scott, '--up-to', 'mirror'], /symmetry, rotation, none/],
  [[scott, '--shard', '1/2'], /needs --checkpoint/],
  [[scott, '--shard', '3/2', '--checkpoint', broken], /1 ≤ I ≤ N/],
  [[scott, '--checkpoint', broken], /not a Polydance checkpoint/],
  [[scott, '--checkpoint', join(folder, 'no', 'run')], /its folder does not exist/],
])('bad input or usage gets status 2 and one line (%#)', (args, message) => {
  const { status, stdout, stderr } = polydance(['solve', ...args])
  expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1])
  expect(stderr).toMatch(message)
})

test(
  '120,000 items with two options each have a first solution, and their count is refused',
  { tags: ['long'] },
  () => {
    const items = Array.from({ length: 120_000 }, (_, item) => `i${item}`)
    const text = [items.join(' '), ...items, ...items].join('\n')
    const flags = ['solve', '-', '--json', '--workers', '1']
    const { solutions } = JSON.parse(polydance([...flags, '--limit', '1'], text).stdout)
    expect(solutions[0].options).toHaveLength(120_000)
    const { status, stderr } = polydance([...flags, '--count'], text)
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/pass 8,014 digits, which is the limit/),
    ])
  },
)
