import { readFileSync } from 'node:fs'
import { readBookFile } from '@shared/formats/book-file'
import { puzzleOf } from '@shared/puzzle/books/book'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { bookItem, generate, PATIENT, stripOf, tilesOf } from '../../support/app/book-steps'
import { box, chooseGrid, saved, seriousViolations, start } from '../../support/app/editor-steps'
import { saveExport } from '../../support/app/export-steps'
import { button } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { stageOf } from '../../support/app/stage'
import { bruteForce } from '../../support/brute-force'
import { readPdf } from '../../support/read-exports'

const DOMINO = { name: 'D', cells: box(2, 1), count: { min: 0, max: null } }
const PENTOMINOES = pieceSetNamed('pentominoes').pieces()

const savedBook = async (app) => readBookFile(JSON.stringify(await saved(app))).book
const titlesIn = ({ figures }) => figures.map(({ puzzle }) => puzzle.title)

test('figures are added, named, judged, reordered, sorted and removed, each with undo', async ({
  app,
}) => {
  const page = await start(app, { board: { cells: box(3, 3) }, pieces: [DOMINO] })
  const [tiles, name] = [tilesOf(page), page.getByLabel('Figure’s name')]
  await expect(tiles).toHaveCount(0)
  await button(page, 'Add a figure').click()
  await stageOf(page, 'square').drag([
    [0, 0],
    [3, 0],
  ])
  await page.keyboard.press('F2')
  await page.keyboard.type('Strip')
  await page.keyboard.press('Tab')
  await page.keyboard.type('Easy does it\n')
  await (await bookItem(page, 'Duplicate the figure')).click()
  await tiles.last().dblclick()
  await page.keyboard.type('Copy')
  await tiles.first().click()
  await expect(tiles).toHaveText(
    [/Design\s*No solution/, /Strip\s*Level 1/, /Copy\s*Level 1/],
    PATIENT,
  )
  expect(await seriousViolations(page)).toEqual([])

  await page.keyboard.press('Alt+ArrowRight')
  await expect(tiles).toHaveText([/Strip/, /Design/, /Copy/])
  await tiles.nth(2).dragTo(tiles.first())
  await expect(tiles).toHaveText([/Copy/, /Strip/, /Design/])
  await tiles.nth(2).dragTo(tiles.nth(1))
  await (await bookItem(page, 'Sort by level')).click()
  await expect(tiles).toHaveText([/Copy/, /Strip/, /Design/])
  await tiles.first().click()
  await page.keyboard.press('Delete')
  await page.keyboard.press('End')
  await expect(name).toHaveValue('Design')
  await app.menu('Edit', 'Undo')
  await expect(name).toHaveValue('Copy')

  await app.retitle('Dominoes')
  const book = await savedBook(app)
  expect([book.title, titlesIn(book), book.figures[1].note]).toEqual([
    'Dominoes',
    ['Copy', 'Strip', 'Design'],
    'Easy does it',
  ])

  await chooseGrid(page, 'Hex')
  await button(page, 'Cancel').click()
  await expect(tiles).toHaveCount(3)
  await chooseGrid(page, 'Hex')
  await button(page, 'Remove the figures').click()
  await expect(tiles).toHaveCount(0)
  await app.menu('Edit', 'Undo')
  await expect(tiles).toHaveCount(3)
})

test('challenge cards are made, saved and played one after another', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 4) }, pieces: [DOMINO] })
  await generate(page, 'Challenge cards', { 'Number of cards': 3 })
  await expect(tilesOf(page)).toHaveText(
    [/Design/, /Card 1\s*Level 1/, /Card 2\s*Level 3/, /Card 3\s*Level 5/],
    PATIENT,
  )
  // A card is chosen now, and more cards are still of the whole puzzle.
  await generate(page, 'Challenge cards', { 'Number of cards': 1 })
  await expect(stripOf(page)).toContainText('5 of 5', PATIENT)
  const book = await savedBook(app)
  const cards = book.figures.slice(1).map((figure) => puzzleOf(book, figure))
  expect(cards.map((card) => [card.title, bruteForce(card).total])).toEqual(
    [1, 2, 3, 4].map((n) => [`Card ${n}`, 1]),
  )
  expect(new Set(cards.map(({ placed }) => JSON.stringify(placed))).size).toBe(4)

  await show(page, 'Play')
  await tilesOf(page).filter({ hasText: 'Card 1' }).click()
  const position = page.getByRole('region', { name: 'Position' })
  for (let left = 8 - cards[0].placed.length; left > 0; left--) {
    await expect(position).toContainText(`${2 * left} cells to cover`)
    await button(page, 'Hint').click()
  }
  await expect(position).toContainText('Solved')
  await button(page, 'Next figure').click()
  await expect(position).toContainText(`0 pieces laid, ${16 - 2 * cards[1].placed.length} cells`)
})

test('a ladder, a scaled piece and a subset become figures with counts of their own', async ({
  app,
}) => {
  const page = await start(app, { pieces: PENTOMINOES })
  await generate(page, 'Ladder', { 'Pieces on the last rung': 4 })
  await expect(tilesOf(page)).toHaveText([/Level/, /Level/], PATIENT)
  await page.getByRole('button', { name: /^P / }).click()
  await page.getByLabel('Add to the book as a board').selectOption('2')
  await expect(tilesOf(page).last()).toHaveText(/P × 2\s*Level/, PATIENT)
  await page.getByLabel('Use X', { exact: true }).uncheck()
  await button(page, 'Solve').click()
  const subsets = page.getByRole('region', { name: 'Pieces used' })
  await subsets.getByRole('button', { name: 'Add to the book' }).first().click(PATIENT)
  await expect(tilesOf(page).nth(3)).toHaveText(/^\w \w \w \w\s*Level/, PATIENT)
  const book = await savedBook(app)
  const most = book.figures.map(({ counts }) => counts.reduce((sum, { max }) => sum + max, 0))
  expect([most, book.pieces]).toEqual([[3, 4, 10, 4], PENTOMINOES])
})

test('found boards, and a solution with its clues, join the book', async ({ app }) => {
  const page = await start(app, { board: { cells: box(3, 2) }, pieces: [{ ...DOMINO, count: 3 }] })
  await button(page, 'Find a board…').click()
  await button(page, 'Add board 1 to the book').click(PATIENT)
  await button(page, 'Add board 2 to the book').click(PATIENT)
  await button(page, 'Close').click()
  await button(page, 'Solve').click()
  await button(page, 'Make it a puzzle').click(PATIENT)
  await button(page, 'Add to the book').click(PATIENT)
  const book = await savedBook(app)
  const totals = book.figures.map((figure) => bruteForce(puzzleOf(book, figure)).total)
  expect([totals[0], totals[1] > 0, totals[2] > 0, totals[3]]).toEqual([3, true, true, 1])
})

test(
  'twenty drawings are pasted with a key each, are printed, and outlast a restart',
  { tag: '@long' },
  async ({ app }) => {
    const page = await start(app, { pieces: [DOMINO] })
    for (let n = 1; n <= 20; n++) {
      const drawing = `Bar ${n}\n\n${'#'.repeat(n + 1)}\n${'#'.repeat(n + 1)}\n`
      await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), drawing)
      await page.keyboard.press('ControlOrMeta+Shift+v')
      await expect(stripOf(page)).toContainText(`${n} of ${n}`)
    }
    await button(page, 'Print…').click()
    const printed = readPdf(await saveExport(app, 'bars.pdf')).flatMap(({ text }) => text)
    expect(printed.filter((line) => /Bar \d+$/.test(line))).toHaveLength(2 * 20)
    await page.keyboard.press('PageUp')
    await expect(stripOf(page)).toContainText('19 of 20')
    await app.quit()
    await app.launch()
    await expect(app.page.getByLabel('Figure’s name')).toHaveValue('Bar 19')
    expect(titlesIn(await savedBook(app))).toEqual(
      Array.from({ length: 20 }, (_, i) => `Bar ${i + 1}`),
    )
  },
)

test('dropped files join a large book, of which only the figures in sight are drawn', async ({
  app,
}) => {
  const figures = Array.from({ length: 500 }, (_, i) => ({
    puzzle: { board: { cells: box(2, 1 + (i % 9)) } },
  }))
  const page = await start(app, { version: 3, pieces: [DOMINO], figures })
  const files = {
    'square.txt': '##\n##\n',
    'scott.polydance': readFileSync(examplePath('scott'), 'utf8'),
    'bar.txt': '####\n####\n',
  }
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer()
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name))
    dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }))
  }, files)
  await expect(stripOf(page)).toContainText('501 of 502')
  await expect(page.getByRole('alert').last()).toContainText('scott.polydance: it was left out')
  await expect(tilesOf(page).filter({ hasText: 'square' })).toContainText('Level', PATIENT)
  expect(await tilesOf(page).count()).toBeLessThan(20)
})

test(
  'making cards can be cancelled, and says when there are too few solutions',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch(examplePath('pentominoes-6x10'))
    await generate(page, 'Challenge cards', { 'Number of cards': 900 })
    await expect(page.getByRole('progressbar', { name: 'Making figures' })).toBeVisible()
    await button(page, 'Cancel').click()
    await expect(page.getByRole('progressbar', { name: 'Making figures' })).toBeHidden()
    await button(page, 'Close').click()

    await app.open(examplePath('welded-4x4'))
    await expect(app.title).toHaveValue(/weld/i)
    await generate(page, 'Challenge cards', { 'Number of cards': 5 })
    await expect(page.getByRole('alert').last()).toContainText('only 3 distinct answers', PATIENT)
    await expect(stripOf(page)).toContainText('2 of 6')
  },
)
