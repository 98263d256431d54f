import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, polydance, scratchFolder } from '../../support/command-line'
import { readPdf } from '../../support/read-exports'

const folder = scratchFolder()
const fixture = (name) => `tests/fixtures/apart/${name}.polydance`

function pagesOf(file, ...flags) {
  const output = join(folder, 'out.pdf')
  expect(polydance(['export', file, '-o', output, ...flags])).toMatchObject({ status: 0 })
  return readPdf(readFileSync(output)).map(({ text }) => text.join(' '))
}

test('assembly instructions end with the six moves of a burr of level 6', () => {
  const [first, ...steps] = pagesOf(fixture('three-pieces-level-6'), '--assembly')
  const moves = steps
    .join(' ')
    .split(/\d+\. (?=Slide)/)
    .slice(1)
  expect(first).toContain(`3 pieces go together in ${moves.length} moves`)
  expect(moves.slice(-6).map((move) => move.includes(' in from '))).toEqual([
    true,
    ...Array(5).fill(false),
  ])
})

test.each([
  [fixture('locked'), 'this solution is locked'],
  [example('scott'), 'are for puzzles on cubes'],
])('%s has no assembly instructions', (file, cause) => {
  const output = join(folder, 'refused.pdf')
  expect(polydance(['export', file, '-o', output, '--assembly']).stderr).toContain(cause)
  expect(existsSync(output)).toBe(false)
})

test('a solid is printed in layers, unless a solution is asked for whole', () => {
  const file = fixture('three-pieces-level-6')
  const [question, answer] = pagesOf(file, '--puzzle-sheet', '--solid', 'whole')
  expect(question).toMatch(/Build the shape.*1 · bottom/)
  expect(answer).toContain('Answer 1 · bottom')
  const image = join(folder, 'out.svg')
  const explainsLayers = (...flags) => {
    polydance(['export', file, '-o', image, ...flags])
    return /1 · bottom[^]*▲ and ▼/.test(readFileSync(image, 'utf8'))
  }
  expect([explainsLayers(), explainsLayers('--solid', 'whole')]).toEqual([true, false])
})
