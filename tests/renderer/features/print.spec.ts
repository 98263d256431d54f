import { readFileSync } from 'node:fs'
import { readBookFile } from '@shared/formats/book-file'
import { puzzleOf } from '@shared/puzzle/books/book'
import { captionOf } from '@shared/puzzle/edits/kept-captions'
import { isSolution } from '@shared/puzzle/rules'
import { PNG } from 'pngjs'
import { generate, PATIENT, stripOf } from '../../support/app/book-steps'
import { balance, box, saved, seriousViolations, start } from '../../support/app/editor-steps'
import { exportDialog, openExport, saveExport } from '../../support/app/export-steps'
import { button } from '../../support/app/gallery-steps'
import { expect, test } from '../../support/app/harness'
import { answersHold, answersIn, piecesIn } from '../../support/read-book'
import { readPdf } from '../../support/read-exports'

const DOMINO = { name: 'D', cells: box(2, 1), count: { min: 0, max: null } }

/** Two actions, and the window holds nothing but the pentominoes. */
async function startEmpty(app) {
  const page = await app.launch()
  await app.menu('File', 'New')
  await expect(balance(page)).toContainText('Board 0 cells')
  await page.getByLabel('Piece set').selectOption('Pentominoes')
  return page
}

async function savedBook(app) {
  await app.answerFileDialogs(app.path('book.polydance'))
  await app.menu('File', 'Save')
  await expect(app.page.getByText('Edited')).toBeHidden()
  return readBookFile(readFileSync(app.path('book.polydance'), 'utf8')).book
}

const puzzlesOf = (book) => book.figures.map((figure) => puzzleOf(book, figure))
const choose = (page, name) => exportDialog(page).getByRole('radio', { name, exact: true }).click()

test(
  'twenty pasted figures become a booklet in under 50 actions',
  { tag: '@long' },
  async ({ app }) => {
    const page = await startEmpty(app)
    let actions = 2
    const act = (done: Promise<unknown>) => done.then(() => actions++)
    for (let n = 0; n < 20; n++) {
      // A 10×6 box with its top rows pushed out.
      const rows = [0, 1, 2, 3, 4, 5].map((y) => (y <= n % 5 ? 1 + Math.floor(n / 5) : 0))
      const drawing = rows.map((by) => '.'.repeat(by) + '#'.repeat(10) + '.'.repeat(4 - by))
      const text = `Drawer ${n + 1}\n\n${drawing.join('\n')}\n`
      await act(app.electron.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text))
      await act(page.keyboard.press('ControlOrMeta+Shift+v'))
      await expect(
        n > 0 ? stripOf(page).getByText(`${n + 1} of ${n + 1}`) : page.getByText('Board 60 cells'),
      ).toBeVisible()
    }
    await act(button(page, 'Print…').click())
    await act(choose(page, 'Words'))
    await act(exportDialog(page).getByLabel('Title').fill('Twenty drawers'))
    await expect(exportDialog(page)).toContainText('Page 1 of 7', PATIENT)
    // Pressing Save, and naming the file.
    const pages = readPdf(await saveExport(app, 'drawers.pdf'))
    expect(actions + 2).toBeLessThan(50)

    expect(pages.map(({ text }) => text[0])).toEqual([
      'Twenty drawers',
      'How to play',
      '1',
      '7',
      '13',
      '19',
      'Answers',
    ])
    expect(pages.at(-1).text).toContain('20 · Drawer 20')
    const answers = answersIn(pages)
    const holds = puzzlesOf(await savedBook(app)).map((puzzle, i) =>
      isSolution(
        puzzle,
        piecesIn(answers[i], puzzle).map((cells) => ({ piece: '', cells })),
      ),
    )
    expect(holds).toEqual(new Array(20).fill(true))
  },
)

test('an empty window makes a game’s deck of cards', { tag: '@long' }, async ({ app }) => {
  const page = await startEmpty(app)
  await generate(page, 'Shape cards', {
    'Number of cards': 3,
    'Sets on each card': 2,
    'Pieces in each set': 3,
  })
  await expect(stripOf(page)).toContainText('of 6', PATIENT)
  const dialog = await openExport(page, 'Cards')
  await expect(dialog).toContainText('Page 1 of 3', PATIENT)
  expect(await seriousViolations(page)).toEqual([])
  const pages = readPdf(await saveExport(app, 'deck.pdf'))
  expect(pages[0].text.filter((line) => line.length === 1).join('')).toBe('1AB2AB3AB')
  expect(answersHold(pages, puzzlesOf(await savedBook(app)))).toEqual(new Array(6).fill(true))
})

test(
  'an empty window makes a worksheet in the teacher’s words, which are saved',
  { tag: '@long' },
  async ({ app }) => {
    const page = await startEmpty(app)
    await generate(page, 'Ladder', { 'Pieces on the last rung': 4 })
    await expect(stripOf(page)).toContainText('of 2', PATIENT)
    const dialog = await openExport(page, 'Worksheet', 'Words')
    await dialog.getByLabel('Title').fill('Class 4b')
    await dialog.getByLabel('Instructions').fill('Work in pairs.')
    await dialog.getByLabel('Name of figure 1').fill('Warm-up')
    await dialog.getByLabel('Note on figure 2').fill('Ask if you are stuck')
    expect(await seriousViolations(page)).toEqual([])
    const pages = readPdf(await saveExport(app, 'class.pdf'))
    expect(pages[0].text.slice(0, 9)).toEqual([
      'Name',
      'Date',
      'Class 4b',
      'Work in pairs.',
      '1',
      'Warm-up',
      '2',
      '4 pieces',
      'Ask if you are stuck',
    ])
    expect([pages[1].text[0], pages[1].shapes.length]).toEqual(['Pieces to cut out', 4])
    const book = await savedBook(app)
    expect(book).toMatchObject({ title: 'Class 4b', printing: { instructions: 'Work in pairs.' } })
    expect(answersHold(pages, puzzlesOf(book))).toEqual([true, true])

    await app.quit()
    const again = await app.launch()
    await button(again, 'Print…').click()
    await expect(exportDialog(again).getByRole('radio', { name: 'Worksheet' })).toBeChecked()
  },
)

test('a cover takes a picture, and a figure with no solution is printed only on request', async ({
  app,
}) => {
  const figures = [box(2, 2), box(3, 3)].map((cells) => ({ puzzle: { board: { cells } } }))
  const page = await start(app, { version: 3, pieces: [DOMINO], figures })
  const dialog = await openExport(page, 'Words')
  await expect(dialog.getByRole('alert')).toContainText('figure 2 has no solution', PATIENT)
  await expect(dialog.getByRole('button', { name: /^Save/ })).toBeDisabled()

  const picker = dialog.locator('input[type=file]')
  await picker.setInputFiles(app.write('words.png', 'no picture'))
  await expect(dialog).toContainText('the cover picture cannot be read')
  const picture = new PNG({ width: 40, height: 30 })
  picture.data.fill(200)
  await picker.setInputFiles(app.write('cover.png', PNG.sync.write(picture)))
  await expect(button(page, 'Remove the picture')).toBeVisible()
  await app.answerFileDialogs(app.path('odd.pdf'))
  await button(page, 'Include 1 unsolved figure and save…').click()
  await expect(page.getByText('odd.pdf: figure 2 has no solution')).toBeVisible()
  const pages = readPdf(readFileSync(app.path('odd.pdf')))
  expect([pages[0].marks.at(-1).isImage, pages.at(-1).text[3]]).toEqual([true, 'No solution'])
  expect((await saved(app)).printing.cover).toMatch(/^data:image\/png/)
})

test('a kept solution gets a caption, which Esc does not lose', async ({ app }) => {
  const keptSolutions = [[{ piece: 'D', cells: box(2, 1) }]]
  const page = await start(app, { board: { cells: box(2, 1) }, pieces: [DOMINO], keptSolutions })
  await app.menu('Puzzle', 'Kept solutions…')
  await page.getByLabel('Caption of kept solution 1').pressSequentially('Lying down')
  await page.keyboard.press('Escape')
  await openExport(page, 'Contact sheet', 'SVG')
  expect(String(await saveExport(app, 'kept.svg'))).toContain('>Lying down<')
  expect((await saved(app)).keptSolutions.map(captionOf)).toEqual(['Lying down'])
})
