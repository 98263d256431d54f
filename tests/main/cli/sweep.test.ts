import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, polydance, scratchFolder, solve } from '../../support/command-line'

const example = (name) => JSON.parse(readFileSync(`resources/examples/${name}.polydance`, 'utf8'))
const calendar = example('calendar')
const folder = scratchFolder()

function sweep(puzzle, ...flags) {
  return polydance(['sweep', '-', ...flags], JSON.stringify(puzzle))
}

test(
  'the calendar has 372 variants with 25,061 solutions, from 7 to 216 each',
  { tags: ['long'] },
  () => {
    const { variants } = JSON.parse(sweep(calendar, '--json').stdout)
    const totals = variants.map(({ total }) => total)
    expect(totals).toHaveLength(372)
    expect(totals.reduce((sum, total) => sum + total)).toBe(25_061)
    expect(Math.min(...totals)).toBe(7)
    expect(variants[24]).toEqual({ open: [[0, 0], [3, 5]], total: 216, distinct: 216 }) // prettier-ignore
  },
)

test('the table names variants by their labels', () => {
  const days = calendar.sweep[1].slice(4, 6)
  const { status, stdout } = sweep({ ...calendar, sweep: [[[3, 1]], days] }, '--workers', '1')
  expect(status).toBe(0)
  expect(stdout).toMatch(/^Oct 6 +7 +7$/m)
  expect(stdout).toMatch(/^2 variants with \d+ solutions in all/m)
})

test('a count past 2^53 keeps all its digits', () => {
  const strip = Array.from({ length: 201 }, (_, i) => [i >> 1, i & 1])
  const pieces = [{ name: 'D', cells: strip.slice(0, 2), count: { min: 0, max: null } }]
  const puzzle = {
    format: 'polydance',
    version: 1,
    grid: 'square',
    board: { cells: strip },
    pieces,
  }
  // Dominoes fill a 2 × 100 strip in as many ways as the 101st Fibonacci number.
  expect(sweep({ ...puzzle, sweep: [[[100, 0]]] }, '--json').stdout).toContain(
    '"total":573147844013817084101,',
  )
})

test.each([
  [[], 'sweep: there is no group of cells to leave open'],
  [[[[0, 0]], []], 'sweep[1]: the group has no cell to leave open'],
  [[[[9, 9]]], 'sweep[0][0]: [9,9] is not on the board'],
  [Array(4).fill(calendar.sweep[1]), 'there are more than 100,000 combinations to sweep'],
])('a sweep that makes no sense is refused (%#)', (groups, cause) => {
  const { status, stdout, stderr } = sweep({ ...calendar, sweep: groups })
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toContain(`standard input: ${cause}`)
})

test.skipIf(process.platform === 'win32')('Ctrl-C ends a sweep with status 130', async () => {
  // The child tells when it listens for the signal, so that the test waits on no clock.
  const tell = `process.on('newListener', (name) => name === 'SIGINT' && setImmediate(() => console.error()))`
  const child = spawn(process.execPath, [
    '--import',
    `data:text/javascript,${tell}`,
    CLI,
    'sweep',
    '-',
    '--json',
  ])
  const { board, ...rest } = example('one-sided-9x10')
  const cells = [...board.cells, [-5, -5]]
  child.stdin.end(JSON.stringify({ ...rest, board: { cells }, sweep: [[[-5, -5]]] }))
  let output = ''
  child.stdout.on('data', (data) => (output += data))
  child.stderr.once('data', () => child.kill('SIGINT'))
  expect((await once(child, 'close'))[0]).toBe(130)
  expect(JSON.parse(output)).toEqual({ complete: false, variants: [] })
})

test('the table comes as CSV, in which a label is never a formula', () => {
  const cellLabels = [{ cell: [3, 1], text: '=Oct, "late"' }]
  const { stdout } = sweep({ ...calendar, sweep: [[[3, 1]], [[5, 2]]], cellLabels }, '--csv')
  expect(stdout).toBe(`\uFEFFopen1,open2,total,distinct\r\n"'=Oct, ""late""","[5, 2]",7,7\r\n`)
})

test('solve takes one variant by its labels, and without them says how', () => {
  expect(solve('example:calendar', '--count', '--open', 'Oct,6').total).toBe(7)
  expect(polydance(['solve', 'example:calendar']).stdout).toContain('choose them with --open')
  const { status, stderr } = polydance(['solve', 'example:calendar', '--open', 'Oct,32'])
  expect(status).toBe(2)
  expect(stderr).toContain('example:calendar: --open: no cell is labelled "32"')
})

test('export draws a variant with the labels of its open cells, and cuts the whole tray', () => {
  const path = join(folder, 'day.svg')
  const labels = (...flags) => {
    expect(polydance(['export', 'example:calendar', '-o', path, ...flags]).stderr).toBe('')
    return readFileSync(path, 'utf8').match(/(?<=>)[^<>]+(?=<\/text>)/g)
  }
  expect(labels('--open', 'oct,6', '--no-caption')).toEqual(['Oct', '6'])
  expect(labels('--open', 'oct,6', '--cutting-file')).toEqual(labels('--cutting-file'))
  expect(polydance(['export', 'example:calendar', '-o', path]).stderr).toContain('with --open')
})
