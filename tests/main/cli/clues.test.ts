import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, polydance as run, scratchFolder, solve } from '../../support/command-line'

const folder = scratchFolder()

test(
  "the clues for a solution of Scott's puzzle leave just that one, and each is needed",
  { tags: ['long'] },
  () => {
    const out = join(folder, 'scott.polydance')
    const { status, stdout } = run(['clues', example('scott'), '--solution', '3', '-o', out])
    expect(status).toBe(0)
    expect(stdout).toContain('no fewer will do')

    const { total, solutions } = solve(out)
    expect(total).toBe(1)
    expect(solutions[0].pieces).toEqual(
      expect.arrayContaining(solve(example('scott'), '--top', '3').solutions[2].pieces),
    )
    const puzzle = JSON.parse(readFileSync(out, 'utf8'))
    for (const pin of puzzle.placed) {
      const fewer = { ...puzzle, placed: puzzle.placed.filter((each) => each !== pin) }
      const count = run(['solve', '-', '--json', '--count'], JSON.stringify(fewer))
      expect(JSON.parse(count.stdout).total).toBeGreaterThan(1)
    }

    const again = join(folder, 'again.polydance')
    expect(run(['clues', out, '-o', again]).stdout).toContain('needs no clue')
    expect(readFileSync(again, 'utf8')).toBe(readFileSync(out, 'utf8'))
  },
)

test.each([
  [[example('scott'), '--solution', '66'], 'there is no solution 66; the puzzle has 65 distinct'],
  [[example('mutilated-chessboard')], 'there is no solution 1; the puzzle has 0 distinct'],
  [[example('scott'), '--solution', '0'], 'a whole number from 1'],
  [['tests/fixtures/formats/shifts.dlx'], 'an exact cover problem has no pieces to pin'],
])('what cannot be made a puzzle is refused, and no file is written (%#)', (args, cause) => {
  const out = join(folder, 'refused.polydance')
  const { status, stderr } = run(['clues', ...args, '-o', out])
  expect([status, existsSync(out)]).toEqual([2, false])
  expect(stderr).toContain(cause)
})
