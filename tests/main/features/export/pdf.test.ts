import { expect, test } from 'vitest'
import { readPdf, sizeOf, spansOf } from '../../../support/read-exports'
import { example } from '../../../support/solving'
import { dominoes, exported, lopsided } from '../../../support/small-puzzles'

/** Each page's size in millimetres, and the number of pieces (filled and stroked paths) on it. */
async function pages(options, setting) {
  const pdf = await exported({ format: 'pdf', ...options }, setting)
  expect(pdf.toString('latin1')).toMatch(/^%PDF-[^]*%%EOF\n$/)
  expect(pdf.toString('latin1')).not.toContain('/Subtype /Image')
  return readPdf(pdf).map(({ size, shapes }) => ({ size, pieces: shapes.length }))
}

test('a wide solution lies in vectors on a sheet turned sideways', async () => {
  expect(await pages({})).toEqual([{ size: [297, 210], pieces: 3 }])
})

test.each([
  ['a4', [210, 297]],
  ['letter', [216, 279]],
])('a contact sheet on %s has each solution once', async (paper, size) => {
  const sheets = await pages({ what: 'contact-sheet', paper }, { count: 100 })
  expect(sheets.length).toBeGreaterThan(2)
  for (const sheet of sheets) expect(sheet.size).toEqual(size)
  expect(sheets.reduce((sum, { pieces }) => sum + pieces, 0)).toBe(300)
})

/** The empty cells are filled and stroked as one more path. */
const EMPTY_BOARD = 1

test('a puzzle sheet has the answer on page two, when there is one', async () => {
  expect(await pages({ what: 'puzzle-sheet' })).toMatchObject([
    { pieces: 3 + EMPTY_BOARD },
    { pieces: 3 },
  ])
  expect(await pages({ what: 'puzzle-sheet' }, { count: 0 })).toHaveLength(1)
})

test("a title of PDF's own syntax and of letters that the font lacks does no harm", async () => {
  const puzzle = { ...dominoes, title: ') Tj\nB*\n\\(\u0000 é Ω Ж 漢 \ud800' }
  // The title's bold outlines are filled and stroked, as the three pieces are.
  expect(await pages({}, { puzzle })).toMatchObject([{ pieces: 4 }])
})

test('progress counts the pages, and a cancel stops before the next', async () => {
  const controller = new AbortController()
  const seen = []
  const onProgress = (done) => {
    seen.push(done)
    if (done === 2) setImmediate(() => controller.abort())
  }
  const setting = { count: 1000, signal: controller.signal, onProgress }
  await expect(pages({ what: 'contact-sheet' }, setting)).rejects.toHaveProperty(
    'name',
    'AbortError',
  )
  expect(seen).toEqual([1, 2])
})

test("a player's sheet has no scores and no pin marks", async () => {
  const puzzle = { ...dominoes, placed: lopsided.pieces.slice(0, 1) }
  const options = { what: 'puzzle-sheet', format: 'pdf', overlay: 'hsym', transparent: true }
  const [sheet, answer] = readPdf(await exported(options, { puzzle }))
  expect(answer.text).toEqual(['Dominoes', 'Answer'])
  expect([sheet.fills, answer.fills]).toEqual([0, 0])
  const [marked] = readPdf(
    await exported({ ...options, what: 'solution', overlay: null }, { puzzle }),
  )
  expect(marked.fills).toBe(1)
})

test.each(['solution', 'puzzle-sheet'])('a %s can have cells of a true size', async (what) => {
  const sheets = readPdf(await exported({ what, format: 'pdf', trueSize: true, cellSize: 31 }))
  const pieces = sheets.flatMap(({ shapes }) => shapes.filter(({ length }) => length === 4))
  expect(pieces.length).toBeGreaterThan(2)
  for (const piece of pieces) expect(sizeOf(piece).sort()).toEqual([31, 62])
})

test('at true size the paper turns, and the pieces run on to more pages', async () => {
  const options = { what: 'puzzle-sheet', format: 'pdf', trueSize: true, cellSize: 22 }
  const sheets = readPdf(await exported(options, { puzzle: example('pentominoes-6x10'), count: 0 }))
  expect(sheets.length).toBeGreaterThan(1)
  expect(sizeOf(sheets[0].shapes[0]).sort()).toEqual([132, 220])
  expect(sheets.flatMap(({ shapes }) => shapes)).toHaveLength(EMPTY_BOARD + 12)
  for (const { size, shapes } of sheets) {
    expect(spansOf(shapes.flat()).every(([from, to], i) => from >= 15 && to <= size[i] - 15)).toBe(
      true,
    )
  }
})

test('cells too large for the paper are drawn smaller, with a warning', async () => {
  const warnings = []
  const options = { what: 'puzzle-sheet', trueSize: true, cellSize: 100 }
  await pages(options, { onWarnings: (told) => warnings.push(...told) })
  expect(warnings).toEqual([expect.stringMatching(/^cells of 100 mm do not fit the paper/)])
})
