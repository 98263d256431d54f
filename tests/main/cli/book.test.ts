import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { example, polydance, scratchFolder, solve } from '../../support/command-line'

const folder = scratchFolder()
const path = (name) => join(folder, name)
const json = (...args) => JSON.parse(polydance([...args, '--json']).stdout)
function box(name, width, height) {
  writeFileSync(path(name), `${'#'.repeat(width)}\n`.repeat(height))
  return path(name)
}

test('typed boards join into a book, whose figures are solved, converted and refused by number', () => {
  const [book, boxes] = [path('boxes.polydance'), [box('long.txt', 20, 3), box('thin.txt', 30, 2)]]
  expect(
    json('book', ...boxes, '--pieces', 'pentominoes', '--title', 'Boxes', '-o', book).figures,
  ).toMatchObject([
    { number: 1, title: 'long', solvable: true, level: 5 },
    { number: 2, title: 'thin', solvable: false, level: null },
  ])
  expect([
    solve(book, '--count').distinct,
    solve(book, '--count', '--figure', '2').distinct,
  ]).toEqual([2, 0])
  expect(polydance(['solve', book, '--figure', '3'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no figure 3; the file has 2'),
  })
  polydance(['convert', book, '-o', path('copy.polydance')])
  expect(readFileSync(path('copy.polydance'), 'utf8')).toBe(readFileSync(book, 'utf8'))
  expect(polydance(['convert', book, '-o', path('one.dlx')]).stderr).toContain(
    "only the book's first figure",
  )
})

test('files whose pieces differ are refused by name, and nothing is written', () => {
  const { status, stderr } = polydance([
    'book',
    example('scott'),
    example('dudeney'),
    '-o',
    path('no.polydance'),
  ])
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/dudeney.polydance: its pieces differ/),
  ])
  expect(() => readFileSync(path('no.polydance'))).toThrow()
})

test('three pentominoes fill 5×3 in seven choices, and each becomes a figure', () => {
  const book = path('threes.polydance')
  const { subsets } = json(
    'subsets',
    box('small.txt', 5, 3),
    '--pieces',
    'pentominoes',
    '--size',
    '3',
    '-o',
    book,
  )
  expect(subsets.map(({ pieces, total }) => pieces.join('') + total)).toEqual([
    'FPU4',
    'LPV4',
    'LNV4',
    'LTY4',
    'PNU4',
    'PUV4',
    'PUY4',
  ])
  expect(
    solve(book, '--figure', '7')
      .solutions[0].pieces.map(({ name }) => name)
      .sort(),
  ).toEqual(['P', 'U', 'Y'])
})

test('the cards of a deck are figures after the whole puzzle', () => {
  const deck = 'tests/fixtures/formats/deck-v1.polydance'
  const { cards } = JSON.parse(readFileSync(deck, 'utf8')).deck
  expect(
    json('book', deck)
      .figures.slice(1)
      .map(({ level }) => level),
  ).toEqual(cards.map(({ level }) => level))
  expect([solve(deck).total, solve(deck, '--figure', '2').total]).toEqual([11, 1])
})

test('a ladder and shape cards have their commands', () => {
  expect(json('ladder', example('scott'), '--to', '4').figures.map(({ title }) => title)).toEqual([
    '3 pieces',
    '4 pieces',
  ])
  const { figures } = json('shapes', example('scott'), '--cards', '2', '--sets', '3')
  expect(figures.map(({ solvable }) => solvable)).toEqual(Array(6).fill(true))
})
