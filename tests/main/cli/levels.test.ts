import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cuboid } from '../../support/brute-apart'
import { NO_THREADS, polydance, scratchFolder, solve } from '../../support/command-line'

const folder = scratchFolder()
const fixture = (name) => `tests/fixtures/apart/${name}.polydance`

test.each([
  ['three-pieces-level-6', 6],
  ['five-pieces-level-5', 5],
  ['locked', 0],
])('%s has level %i', (name, level) => {
  expect(solve(fixture(name), '--where', `level=${level}`)).toMatchObject({
    complete: true,
    matches: 1,
    unknown: 0,
    solutions: [{ level }],
  })
})

test('a listing has levels only when they are asked for', () => {
  expect(solve(fixture('locked'), ...NO_THREADS).solutions[0]).not.toHaveProperty('level')
  const { stdout } = polydance(['solve', fixture('three-pieces-level-6'), '--level'])
  expect(stdout).toMatch(/^Solution 1: level 6\n[^]*Turning moves are not tried/)
})

test(
  'shards, a checkpoint and an export give the matches that one search does',
  { tags: ['long'] },
  () => {
    const file = fixture('mixed')
    const where = ['--where', 'level>=2']
    const { solutions } = solve(file, ...where, ...NO_THREADS)
    const shards = [1, 2].map((index) => join(folder, `${index}.run`))
    shards.forEach((path, i) =>
      solve(file, '--shard', `${i + 1}/2`, '--checkpoint', path, ...NO_THREADS),
    )
    const whole = join(folder, 'whole.run')
    const merged = polydance(['merge', ...shards, ...where, '--level', '--json', '-o', whole])
    expect(JSON.parse(merged.stdout)).toMatchObject({ complete: true, solutions })
    expect(solve(file, '--checkpoint', whole, ...where).solutions).toEqual(solutions)
    const table = join(folder, 'table.json')
    polydance(['export', file, ...where, '-o', table])
    expect(JSON.parse(readFileSync(table, 'utf8')).solutions).toMatchObject(solutions)
  },
)

test(
  'a closed box of loose cubes has too many positions: its level is null',
  { tags: ['long'] },
  () => {
    const box = cuboid(6, 6, 6).filter((cell) => cell.some((each) => each % 5 === 0))
    const loose = cuboid(4, 4, 1).map(([x, y]) => [x + 1, y + 1, 1])
    const pieces = [
      { name: 'Box', cells: box },
      { name: 'O', cells: [[0, 0, 0]], count: 16 },
    ]
    const board = { cells: [...box, ...loose] }
    const text = JSON.stringify({ format: 'polydance', version: 3, grid: 'cube', board, pieces })
    expect(JSON.parse(polydance(['solve', '-', '--level', '--json'], text).stdout)).toMatchObject({
      unknown: 1,
      solutions: [{ level: null }],
    })
  },
)

test.each([
  [['--level'], /--level needs a puzzle on cubes/],
  [['--where', 'level=1'], /no score or measure called "level"/],
])('on squares, %j is refused', (flags, message) => {
  expect(polydance(['solve', 'example:scott', ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  })
})
