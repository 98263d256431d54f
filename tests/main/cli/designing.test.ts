import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { polydance, scratchFolder, solve } from '../../support/command-line'
import { readPdf } from '../../support/read-exports'

const folder = scratchFolder()
const run = (words, ...more) => polydance([...words.split(' '), ...more])

test('boards writes files that solve confirms', () => {
  const found = join(folder, 'found')
  const { stdout } = run(
    'boards example:scott --limit 1 --symmetry hsym,vsym --unique --json -o',
    found,
  )
  const file = join(found, 'board-1.polydance')
  expect(readdirSync(found)).toHaveLength(1)
  expect(JSON.parse(stdout).boards).toEqual([JSON.parse(readFileSync(file, 'utf8')).board])
  expect(solve(file)).toMatchObject({ distinct: 1, total: 4 })
})

test('boards that cannot exist give an empty list, the reason and status 0', () => {
  const { status, stdout, stderr } = run(
    'boards example:mutilated-chessboard --limit 1 --symmetry turn90 --json',
  )
  expect([status, JSON.parse(stdout).boards]).toEqual([0, []])
  expect(stderr).toContain('No connected board')
})

test(
  'challenges gives the same cards on one worker and on three, and both ways to a booklet agree',
  { tags: ['long'] },
  () => {
    const [direct, saved, later] = ['a.pdf', 'cards.polydance', 'b.pdf'].map((name) =>
      join(folder, name),
    )
    const command = 'challenges example:honeycomb --cards 7 --seed 9 --json --workers'
    const { stdout } = run(command, '1', '-o', direct)
    expect(run(command, '3', '-o', saved).stdout).toBe(stdout)
    const { challenges } = JSON.parse(stdout)
    expect(challenges.map(({ number, level }) => [number, level]).join(' ')).toBe(
      '1,1 2,1 3,2 4,3 5,3 6,4 7,5',
    )
    expect(run('export --booklet', saved, '-o', later).status).toBe(0)
    expect(readPdf(readFileSync(direct))).toHaveLength(5)
    expect(readPdf(readFileSync(later))).toEqual(readPdf(readFileSync(direct)))
  },
)

test.each([
  ['challenges example:mutilated-chessboard --cards 3', 'the puzzle has no solution'],
  ['challenges example:scott --cards 1001', 'more than 1,000 cards'],
  ['challenges example:scott --cards 3 -o cards.png', 'must end in .polydance, .pdf or .html'],
  ['boards example:scott --limit 1 --symmetry turn60', 'the square grid has no symmetry "turn60"'],
  ['export example:scott --booklet --figures 2 -o cards.pdf', 'there is no figure 2'],
  ['export example:scott --sheet A4 -o laser.dxf', 'such as 300x200'],
])('%s is refused', (words, message) => {
  expect(run(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})
