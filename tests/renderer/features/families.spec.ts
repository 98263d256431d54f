import { readFileSync } from 'node:fs'
import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { balance, saved, seriousViolations, start } from '../../support/app/editor-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { press } from '../../support/app/search-steps'

const PATIENT = { timeout: 100_000 }

test(
  'the table of sizes fills in and exports, and its ticks give boards',
  { tag: '@long' },
  async ({ app }) => {
    const page = await start(app, {
      board: { cells: [[0, 0]] },
      pieces: pieceSetNamed('pentominoes').pieces(),
    })
    await app.menu('Puzzle', 'Table of sizes…')
    const dialog = page.getByRole('dialog', { name: 'Table of sizes' })
    await expect(dialog).toContainText('8 of 400 boxes can be filled.', PATIENT)
    expect(await seriousViolations(page)).toEqual([])
    for (const [name, content] of [
      ['sizes.csv', '\r\n20,3,60,yes\r\n'],
      ['sizes.svg', '8 of 400 boxes'],
      ['sizes.png', 'IHDR'],
      ['sizes.pdf', '%%EOF'],
    ]) {
      await app.answerFileDialogs(app.path(name))
      await dialog.getByRole('button', { name: 'Export picture or CSV…' }).click()
      await expect(dialog.getByText(`Exported ${name}`)).toBeVisible(PATIENT)
      expect(readFileSync(app.path(name), 'utf8')).toContain(content)
    }

    await dialog.getByLabel('Greatest width').fill('400')
    await dialog.getByLabel('Greatest height').fill('30')
    await page.keyboard.press('Enter')
    await expect(dialog.getByRole('alert')).toContainText('more than 10,000 boxes')
    await dialog.getByLabel('Greatest width').fill('20')
    await page.keyboard.press('Enter')

    await dialog
      .getByLabel('What a click does')
      .selectOption({ label: 'A click adds it to the book' })
    await dialog.getByRole('button', { name: 'Add 12×5' }).click(PATIENT)
    await dialog.getByLabel('What a click does').selectOption({ label: 'A click takes the board' })
    await dialog.getByRole('button', { name: 'Take 20×3' }).click()
    await expect(page.getByRole('region', { name: 'Live count' })).toContainText(
      '2 solutions',
      PATIENT,
    )
    expect(JSON.stringify(await saved(app))).toContain('12×5')
  },
)

test('a lone piece leads to its table, whose boxes share the set’s counts', async ({ app }) => {
  const page = await start(app, { pieces: [{ name: 'D', cells: [[0, 0], [1, 0]] }] }) // prettier-ignore
  await expect(page.getByRole('group', { name: 'Suggested sizes' })).toBeHidden()
  await press(page, 'Table of sizes…')
  const dialog = page.getByRole('dialog', { name: 'Table of sizes' })
  await dialog.getByLabel('Greatest height').fill('2')
  await page.keyboard.press('Enter')
  await expect(dialog).toContainText('30 of 40 boxes can be filled.', PATIENT)
  await dialog.getByLabel('What a click does').selectOption('A click adds it to the book')
  for (const size of ['3×2', '4×2']) await press(page, `Add ${size}`)
  await expect(dialog).toContainText('Added 4×2 to the book.')
  await page.keyboard.press('Escape')
  await expect(page.getByLabel('Only some in this figure')).not.toBeChecked()
  await press(page, 'Settings for all pieces')
  await expect(page.getByLabel('Kind of count').locator('option:checked')).toHaveText('Any number')
  await app.menu('Puzzle', 'Table of sizes…')
  await expect(dialog).toContainText('30 of 40 boxes can be filled.')
})

test('two congruent boards are found and taken', async ({ app }) => {
  const pieces = [{ name: 'V', cells: [[0, 0], [1, 0], [0, 1]], count: 8 }] // prettier-ignore
  const page = await start(app, { pieces })
  await press(page, 'Find a board…')
  await page.getByLabel('How many boards').selectOption({ label: 'Two congruent boards' })
  await expect(page.getByRole('radio', { name: 'Exactly one' })).toBeDisabled()
  await page.getByRole('button', { name: 'Take board 1', exact: true }).click(PATIENT)
  await expect(balance(page)).toContainText('Board 24 cells')
  const columns = new Set((await saved(app)).board.cells.map(([x]) => x))
  expect(Math.max(...columns) + 1 - columns.size).toBe(2)
})

test('a sweep says only which days are solvable, and the dice pick a day in Play', async ({
  app,
}) => {
  const page = await app.launch(examplePath('calendar'))
  const sweep = page.getByRole('region', { name: 'Sweep' })
  await sweep.getByLabel('Only whether each is solvable').check()
  await sweep.getByRole('button', { name: 'Count every combination' }).click()
  await expect(sweep).toContainText('All 372 variants are solvable.', PATIENT)
  await expect(sweep.getByRole('row', { name: 'Jan 1 yes' })).toBeVisible()
  await show(page, 'Play')
  const picker = page.getByRole('group', { name: 'Variant' })
  const day = () => picker.locator('option:checked').allInnerTexts()
  const before = await day()
  await picker.getByRole('button', { name: 'Pick a variant at random' }).click()
  await expect.poll(day).not.toEqual(before)
})

test('the gallery filters and sorts by the contact of two pieces', async ({ app }) => {
  const page = await app.launch(examplePath('pentominoes-6x10'))
  await press(page, 'Solve')
  await page.getByRole('button', { name: 'Add filter' }).click()
  const form = page.getByRole('form', { name: 'Score' })
  await form.getByLabel('Score', { exact: true }).selectOption({ label: 'Contact of two pieces' })
  await form.getByLabel('One piece').selectOption({ label: 'X' })
  await form.getByLabel('The other piece').selectOption({ label: 'I' })
  await form.getByRole('button', { name: 'Add' }).click()
  await expect(page.getByRole('heading', { name: '494 of 2,339' })).toBeVisible(PATIENT)
  await page.getByLabel('Sort').selectOption({ label: 'Contact of I and X, highest first' })
  await expect(
    page.getByRole('option', { name: /^Solution 1, Contact of I and X 2/ }),
  ).toBeVisible()
})
