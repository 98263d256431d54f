import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { readBookFile } from '@shared/formats/book-file'
import { readPuzzleFile } from '@shared/formats/puzzle-file'
import { viewOf } from '@shared/picture/view'
import { puzzleOf } from '@shared/puzzle/books/book'
import { isSolution } from '@shared/puzzle/rules'
import { balance, seriousViolations } from '../../support/app/editor-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { stageOf } from '../../support/app/stage'

const PATIENT = { timeout: 60_000 }
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const card = (page: Page, name: string) =>
  page.getByRole('region', { name: 'Welcome' }).getByRole('button', { name }).first()
const panel = (page: Page) => page.getByRole('region', { name: 'Your board' })
/** "00 10" is the cells [0, 0] and [1, 0]. */
const path = (text: string) => text.split(' ').map((cell) => [...cell].map(Number))

test('from a first start, an owner with three beads laid has the answer within six actions', async ({
  app,
}) => {
  const page = await app.launchToWelcome()
  const stage = stageOf(page, 'square')
  // Each is one click or one drag, and nothing has to be scrolled to.
  await expect(card(page, 'Twelve beads on 5×11')).toBeInViewport({ ratio: 1 })
  const actions = [
    () => card(page, 'Twelve beads on 5×11').click(),
    () => stage.drag(path('01 00 30')),
    () => stage.drag(path('02 04 24')),
    () => stage.drag(path('11 12 13 23 22')),
    () => button(page, 'Whole answer').click(),
  ]
  for (const action of actions) await action()
  await expect(panel(page)).toContainText('Here is a solution.', PATIENT)
  expect(actions.length).toBeLessThanOrEqual(6)
  expect(await seriousViolations(page)).toEqual([])

  // The hints are that same answer, piece by piece.
  for (let i = 0; i < 9; i++) await button(page, 'One more piece').click()
  await app.answerFileDialogs(app.path('beads.polydance'))
  await app.menu('File', 'Save')
  await expect(page).toHaveTitle('beads.polydance — Polydance')
  const puzzle = readPuzzleFile(readFileSync(app.path('beads.polydance'), 'utf8'))
  expect(puzzle.placed.slice(0, 3).map(({ piece }) => piece)).toEqual(['C', 'G', 'B'])
  expect(isSolution(puzzle, puzzle.placed)).toBe(true)

  await button(page, 'Puzzles').click()
  await page.keyboard.type('katamino\n')
  await expect(app.title).toHaveValue('Pentomino ladder')
  await app.menu('File', 'Puzzles')
  await card(page, 'beads.polydance').click()
  await expect(page).toHaveTitle('beads.polydance — Polydance')
})

test("a first start is one press from Scott's gallery", async ({ app }) => {
  const page = await app.launchToWelcome()
  await expect(card(page, 'Tangram')).toBeVisible()
  expect(await seriousViolations(page)).toEqual([])
  await page.getByRole('button', { name: 'Solve' }).click()
  await expect(page.getByRole('status')).toContainText('65 distinct solutions', PATIENT)
  await expect(page.getByRole('region', { name: 'Welcome' })).toBeHidden()
})

test(
  'seven clicks put the blockers down, and a dead end names the piece to lift',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launchToWelcome()
    const stage = stageOf(page, 'square')
    await card(page, 'seven blockers').click()
    await expect(panel(page)).toContainText('7 to go')
    for (const cell of path('00 10 32 43 04 25 55')) await stage.click(cell)
    await button(page, 'Whole answer').click()
    await expect(panel(page)).toContainText('Here is a solution.', PATIENT)

    await stage.drag(path('01 41'))
    await expect(panel(page)).toContainText('No piece has the shape of these 5 cells.')
    await stage.click([5, 0])
    await stage.drag(path('15 14 13 03'))
    await button(page, 'One more piece').click()
    await expect(panel(page)).toContainText(
      /No solution from here. There is one if you lift piece L/,
      PATIENT,
    )
    await stage.click([1, 4])
    await expect(panel(page)).toContainText('8 pieces laid')
  },
)

test('the calendar opens on today, and a piece of the Soma cube is traced in two layers', async ({
  app,
}) => {
  const page = await app.launchToWelcome()
  await card(page, 'Calendar').click()
  const today = await page.evaluate(() =>
    new Date().toLocaleDateString('en-US', { month: 'short', day: 'numeric' }),
  )
  await expect(page.getByRole('region', { name: 'Live count' })).toContainText(`with ${today} open`)
  await button(page, 'Puzzles').click()
  await card(page, 'Soma cube').click()
  await expect(panel(page)).toContainText('layer by layer')
  const { book } = readBookFile(readFileSync(examplePath('soma'), 'utf8'))
  const view = viewOf(puzzleOf(book, book.figures[0]))
  const stage = stageOf(page, 'cube')
  await stage.drag(path('100 000 010').map(view.centre))
  await expect(button(page, 'Pin V')).toBeVisible()
  await stage.click(view.centre([0, 0, 1]))
  await expect(page.getByRole('button', { name: /^P\b.*pinned/ })).toBeVisible()
})

test('the brush asks before it replaces the pieces, and offers to pin the one that was traced', async ({
  app,
}) => {
  const page = await app.launch(examplePath('beads-5x11'))
  const stage = stageOf(page, 'square')
  await page.keyboard.press('p')
  await stage.drag(path('01 00 30'))
  await button(page, 'Pin it').click()
  await expect(panel(page)).toContainText('1 piece laid')
  await expect(balance(page)).toContainText('pieces 55 cells')
  await page.keyboard.press('p')
  await stage.drag(path('04 94'))
  await button(page, 'Replace the pieces').click()
  await expect(balance(page)).toContainText('pieces 10 cells')
})

test('after a restart, an owner goes on tracing', { tag: '@long' }, async ({ app }) => {
  const page = await app.launchToWelcome()
  await card(page, 'Twelve beads on 5×11').click()
  await stageOf(page, 'square').drag(path('01 00 30'))
  await expect(panel(page)).toContainText('1 piece laid')
  await app.quit()
  await expect(panel(await app.launch())).toContainText('1 piece laid')
})
