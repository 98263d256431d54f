import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expandPatterns } from '@main/cli/patterns'
import { expect, test } from 'vitest'
import { polydance, scratchFolder } from '../../support/command-line'

const folder = scratchFolder()

test('one line says how a drawing was read', () => {
  expect(polydance(['solve', '-', '--count'], 'AAB\nCCB').stderr).toBe(
    'standard input: read as a solved puzzle: 6 cells, 3 pieces\n',
  )
})

test('--pieces takes a file, also after "any number of"', () => {
  const pieces = join(folder, 'my pieces.txt')
  writeFileSync(pieces, '##  ###')
  const solve = (words) =>
    polydance(['solve', '-', '--count', '--json', '--pieces', words], '#####\n')
  expect(JSON.parse(solve(pieces).stdout).total).toBe(2)
  expect(solve(`any number of ${pieces}`).stderr).toContain('5 cells, any number of 2 shapes')
  expect(solve('none.txt')).toMatchObject({
    status: 2,
    stderr: 'polydance: --pieces none.txt: cannot be read: there is no such file\n',
  })
})

test('patterns that the shell left are expanded, and others are kept', () => {
  const runs = join(folder, 'runs (old)')
  mkdirSync(runs)
  const [one, two] = ['part-1.run', 'part-2.run', 'part-2.run.lock'].map((name) => {
    writeFileSync(join(runs, name), '')
    return join(runs, name)
  })
  const [star, mark, none] = ['part-*.run', 'part-?.run', '*.txt'].map((each) => join(runs, each))
  expect(expandPatterns([star, mark, none])).toEqual([one, two, one, two, none])
})

test.runIf(existsSync('/dev/full'))('a full disk is not blamed on the input', () => {
  const output = join(folder, 'full.polydance')
  symlinkSync('/dev/full', output)
  expect(polydance(['convert', 'example:scott', '-o', output])).toMatchObject({
    status: 1,
    stderr: `polydance: ${output}: cannot be written: the disk is full\n`,
  })
})
