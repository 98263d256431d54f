import { readFileSync } from 'node:fs'
import { box, seriousViolations, start } from '../../support/app/editor-steps'
import { openExport } from '../../support/app/export-steps'
import { examplePath, expect, test } from '../../support/app/harness'

const PATIENT = { timeout: 100_000 }

const clueSets = (dialog) =>
  dialog.getByRole('radiogroup', { name: 'Sets of clues' }).getByRole('radio')

async function makePuzzle(app) {
  await app.page.getByRole('button', { name: 'Solve', exact: true }).click()
  await expect(app.page.getByRole('status')).toContainText('distinct solutions', PATIENT)
  await app.page.getByRole('button', { name: 'Make it a puzzle' }).click()
  return app.page.getByRole('dialog', { name: 'Make it a puzzle' })
}

test('clues give a puzzle sheet, and pins that leave one solution', async ({ app }) => {
  const page = await app.launch(examplePath('scott'))
  const settings = await openExport(page, 'PDF', 'Letter')
  await settings.getByLabel('Print at true size').check()
  await settings.getByLabel('Cell size').fill('0')
  await settings.getByRole('button', { name: 'Cancel' }).click()
  const dialog = await makePuzzle(app)
  await expect(dialog).toContainText('and no fewer will do.', PATIENT)
  await expect(dialog.getByRole('radio', { name: 'Letter' })).toBeChecked()
  await expect(dialog).toContainText('nodes that Dancing Links needs')
  await clueSets(dialog).last().click()
  await expect(clueSets(dialog).last()).toBeChecked()
  expect(await seriousViolations(page)).toEqual([])

  await app.answerFileDialogs(app.path('sheet.pdf'))
  await dialog.getByRole('button', { name: 'Save puzzle sheet' }).click()
  await expect(dialog).toContainText('The sheet is saved.', PATIENT)
  expect(readFileSync(app.path('sheet.pdf'), 'latin1')).toContain('/MediaBox [0 0 612 792]')

  await dialog.getByRole('button', { name: 'Pin on the board' }).click()
  const count = page.getByRole('region', { name: 'Live count' })
  await expect(count).toContainText('1 solutionExact, as the board lies.', PATIENT)
  await app.menu('Edit', 'Undo')
  await expect(count).toContainText('65 solutions', PATIENT)
})

test(
  'a search for clues that is stopped says that its best is not proven',
  { tag: '@long' },
  async ({ app }) => {
    const pieces = [{ name: 'D', cells: box(2, 1), count: { min: 0, max: null } }]
    const page = await start(app, { board: { cells: box(24, 24) }, pieces })
    await page.getByRole('button', { name: 'Solve', exact: true }).click()
    await page.getByRole('button', { name: 'Stop' }).waitFor()
    await app.menu('Puzzle', 'Make it a puzzle')
    const dialog = page.getByRole('dialog', { name: 'Make it a puzzle' })
    await expect(dialog).toContainText('Looking for fewer', PATIENT)
    await dialog.getByRole('button', { name: 'Stop and take the best' }).click()
    await expect(dialog).toContainText('not proven to be the fewest')
    await expect(clueSets(dialog)).toHaveCount(1)
  },
)

for (const [name, solutions] of [
  ['hexiamond-rhombus', 156],
  ['welded-4x4', 3],
  ['honeycomb', 40],
]) {
  test(`the live count of ${name} goes from ${solutions} to one with its clues`, async ({
    app,
  }) => {
    const page = await app.launch(examplePath(name))
    const count = page.getByRole('region', { name: 'Live count' })
    await expect(count).toContainText(`${solutions} solutions`, PATIENT)
    const dialog = await makePuzzle(app)
    await expect(dialog).toContainText('and no fewer will do.', PATIENT)
    await dialog.getByRole('button', { name: 'Pin on the board' }).click()
    await expect(count).toContainText('1 solutionExact, as the board lies.', PATIENT)
  })
}
