import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writePuzzleFile } from '@shared/formats/puzzle-file'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { CLI, polydance, scratchFolder, solve } from '../../support/command-line'
import { piece, puzzleOf, rectangle } from '../../support/small-puzzles'

const folder = scratchFolder()

function run(words: string) {
  return polydance(['export', ...words.split(' ')], undefined, folder)
}

function scott(output: string, flags = '') {
  expect(run(`example:scott -o ${output} ${flags}`.trim())).toMatchObject({ status: 0, stderr: '' })
  return readFileSync(join(folder, output))
}

const pageCount = (pdf: Buffer) => pdf.toString('latin1').match(/\/Type \/Page\b/g)?.length

test("the picture of Scott's puzzle is its most symmetric solution, unless another is named", () => {
  expect(scott('best.svg').toString()).toMatch(/Solution 1 · hsym 36 \/ \d+ · vsym 30/)
  expect(scott('last.svg', '--solution 65').toString()).toContain('Solution 65 ·')
})

test('a PNG has the size asked for, and can be transparent round the board', () => {
  const { width, height, data } = PNG.sync.read(
    scott('best.PNG', '--png-size 400 --transparent --no-caption'),
  )
  expect([width, height]).toEqual([400, 400])
  const opacity = (x: number, y: number) => data[4 * (y * width + x) + 3]
  expect([opacity(1, 1), opacity(40, 40), opacity(360, 360)]).toEqual([0, 255, 255])
})

test('a contact sheet runs over pages, and a puzzle sheet has the answer on its second', () => {
  expect(pageCount(scott('all.pdf', '--all'))).toBeGreaterThan(2)
  expect(pageCount(scott('handout.pdf', '--puzzle-sheet'))).toBe(2)
})

test('a puzzle sheet takes any answer, and does not wait for the most symmetric', () => {
  const dominoes = puzzleOf('square', rectangle(20, 20), [piece('D', rectangle(2, 1), 200)])
  writeFileSync(join(folder, 'dominoes.polydance'), writePuzzleFile(dominoes))
  expect(run('dominoes.polydance --puzzle-sheet -o dominoes.pdf').status).toBe(0)
  expect(pageCount(readFileSync(join(folder, 'dominoes.pdf')))).toBeGreaterThanOrEqual(2)
})

test('a contact sheet of the top few, or of a search cut short, is not headed as the count', () => {
  expect(String(scott('top.svg', '--top 9'))).toContain('>The 9 most symmetric solutions<')
  const { stderr } = run('example:one-sided-9x10 --top 30000 --seconds 0.001 -o none.svg')
  expect(stderr).toContain('the time ran out with no solution found')
})

test('a cutting file has a path for each pentomino, and a table a row for each solution', () => {
  expect(
    scott('laser.svg', '--cutting-file')
      .toString()
      .match(/#ff0000/g),
  ).toHaveLength(12)
  expect(scott('scores.csv').toString().trim().split('\r\n')).toHaveLength(1 + 65)
  expect(String(scott('scores.csv', '--top 1 --separator semicolon'))).toMatch(
    /\n1;36;30;.*;"[A-Z]: /,
  )
  expect(JSON.parse(scott('top.json', '--top 3').toString()).solutions).toHaveLength(3)
})

test(
  'a table larger than the heap is written, and leaves no temporary file',
  { tags: ['long'] },
  () => {
    const temporary = join(folder, 'temporary')
    mkdirSync(temporary)
    const puzzle = puzzleOf('square', rectangle(8, 6), [piece('D', rectangle(2, 1), 24)])
    writeFileSync(join(folder, 'dominoes.polydance'), writePuzzleFile(puzzle))
    const { status } = spawnSync(
      process.execPath,
      ['--max-old-space-size=24', CLI, 'export', 'dominoes.polydance', '-o', 'many.json'],
      { cwd: folder, env: { ...process.env, TMPDIR: temporary } },
    )
    expect(status).toBe(0)
    const { solutions } = JSON.parse(readFileSync(join(folder, 'many.json'), 'utf8'))
    expect(solutions).toHaveLength(solve(join(folder, 'dominoes.polydance'), '--count').distinct)
    expect(readdirSync(temporary)).toEqual([])
  },
)

test.each([
  ['example:scott --solution 66', 'there is no solution 66'],
  ['example:scott --overlay sideways', 'the board has no symmetry "sideways"'],
  ['example:mutilated-chessboard', 'there is no solution to draw'],
  ['example:nonesuch', 'example:nonesuch: there is no such example'],
])('%s is refused, and an older file stays whole', (words, message) => {
  writeFileSync(join(folder, 'old.svg'), 'older')
  expect(run(`${words} -o old.svg`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
  expect(readFileSync(join(folder, 'old.svg'), 'utf8')).toBe('older')
})

test('a file that cannot be written is named, with the cause', () => {
  expect(run('example:scott -o nowhere/best.svg').stderr).toContain('its folder does not exist')
  expect(existsSync(join(folder, 'nowhere'))).toBe(false)
})
