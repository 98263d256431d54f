import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, NO_THREADS, polydance, scratchFolder, solve } from '../../support/command-line'

const folder = scratchFolder()

test('--best lists what --top lists, without the counts', () => {
  const { solutions } = solve(example('scott'), '--top', '3', ...NO_THREADS)
  const best = solve(example('scott'), '--best', '3')
  expect([best.complete, best.total, best.solutions]).toEqual([true, undefined, solutions])
  expect(polydance(['solve', example('scott'), '--best', '3', ...NO_THREADS]).stdout).toMatch(
    /The 3 most symmetric solutions, proven \(/,
  )
})

test('--best says so when there is no solution', () => {
  expect(solve(example('mutilated-chessboard'), '--best', '1')).toMatchObject({
    complete: true,
    total: 0,
    reason: expect.any(String),
    solutions: [],
  })
})

test.each([['--best', '1'], ['--top', '1'], ['--count']])(
  '--seconds cuts %s short, with status 0',
  (...goal) => {
    const args = ['solve', example('aztec-diamond'), '--json', '--workers', '1', '--seconds', '0.5']
    const { status, stdout } = polydance([...args, ...goal])
    expect([status, JSON.parse(stdout).complete]).toEqual([0, false])
  },
)

test(
  'the best packing in 9×10 is exported without listing the ten million',
  { tags: ['long'] },
  () => {
    const path = join(folder, 'best.svg')
    expect(polydance(['export', example('one-sided-9x10'), '-o', path]).status).toBe(0)
    expect(readFileSync(path, 'utf8')).toContain('hsym 60 / 87 · vsym 83 / 87')
  },
)

test('a puzzle sheet with no answer page needs no search', () => {
  const args = ['export', example('aztec-diamond'), '--puzzle-sheet', '--seconds', '0.001']
  expect(polydance([...args, '-o', join(folder, 'sheet.svg')]).status).toBe(0)
  expect(polydance([...args, '-o', join(folder, 'sheet.pdf')]).stderr).toContain('time ran out')
})

test('clues --seconds also bounds the search for the solution', () => {
  const args = ['clues', example('aztec-diamond'), '--solution', '100', '--seconds', '1']
  expect(polydance([...args, '-o', join(folder, 'clues.polydance')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the time ran out'),
  })
})

test('on a board with no symmetry, nothing is called the most symmetric', () => {
  const { stdout } = polydance(['solve', example('calendar'), '--open', 'Oct,6', '--best', '3'])
  expect(stdout).toContain('3 of the solutions, unranked, since the board has no symmetry (')
})
