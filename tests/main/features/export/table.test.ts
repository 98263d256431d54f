import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { dominoes, exported, lopsided } from '../../../support/small-puzzles'

const table = async (format, setting) =>
  (await exported({ what: 'table', format }, setting)).toString()

test('CSV has a row of scores and pieces for each solution', async () => {
  expect(await table('csv')).toBe(
    '\ufeffsolution,hsym,vsym,turn180,borders,pieces,crossroads,inner,colours\r\n' +
      '1,1,4,1,4,"D: 0,0 0,1; D: 1,0 2,0; D: 1,1 2,1",0,0,3\r\n',
  )
})

test('a name in CSV never becomes a formula or a new row', async () => {
  const solution = { ...lopsided, pieces: [{ piece: '\t=SUM("A")\r\n', cells: [[0, 0]] }] }
  expect((await table('csv', { solution })).split('\r\n')[1]).toBe(
    `1,1,4,1,4,"' =SUM(""A"") : 0,0",0,0,1`,
  )
})

test('JSON has all that version 1 had, and the measures', async () => {
  expect(JSON.parse(await table('json')).solutions).toMatchObject([{ crossroads: 0, inner: 0 }])
  const fixture = readFileSync('tests/fixtures/exports/solutions-v1.json', 'utf8')
  expect(JSON.parse(await table('json'))).toMatchObject(JSON.parse(fixture))
})

test.each([0, 500, 1201])('JSON of %i solutions numbers them all', async (count) => {
  const puzzle = { ...dominoes, title: '"}\u0000' }
  const { title, solutions } = JSON.parse(await table('json', { puzzle, count }))
  expect(title).toBe(puzzle.title)
  expect(solutions.map(({ number }) => number)).toEqual(
    Array.from({ length: count }, (_, i) => i + 1),
  )
})
