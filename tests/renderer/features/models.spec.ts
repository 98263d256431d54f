import { writeFileSync } from 'node:fs'
import { writeBookFile } from '@shared/formats/book-file'
import { openExport, saveExport } from '../../support/app/export-steps'
import { expect, test } from '../../support/app/harness'
import { twoFigures } from '../../support/model-books'

test('a model has the whole set and any figure’s tray, and its settings last', async ({ app }) => {
  writeFileSync(app.path('dominoes.polydance'), writeBookFile(twoFigures))
  const page = await app.launch(app.path('dominoes.polydance'))
  const dialog = await openExport(page, 'Cut or 3-D print', '3MF')
  await expect(dialog.getByLabel('Bevel')).toHaveValue('0.5')
  await dialog.getByLabel('Bevel').fill('9')
  await page.keyboard.press('Tab')
  await expect(dialog.getByRole('alert')).toContainText('too wide')
  await dialog.getByLabel('Bevel').fill('0')
  await page.keyboard.press('Tab')
  await dialog.getByRole('radio', { name: 'STL' }).click()
  const tray = dialog.getByRole('combobox', { name: 'Tray for' })
  await expect(tray.locator(':checked')).toHaveText('Slab')
  await tray.selectOption('Bar')
  await dialog.getByLabel('Cell size').fill('18')
  await page.keyboard.press('Tab')
  // Three bars of 12 triangles each, and a tray of 28.
  expect((await saveExport(app, 'dominoes.stl')).readUInt32LE(80)).toBe(3 * 12 + 28)

  await openExport(page, 'Puzzle sheet', 'Cut or 3-D print')
  await expect(dialog.getByRole('radio', { name: 'STL' })).toBeChecked()
  await expect(tray.locator(':checked')).toHaveText('Bar')
  await page.keyboard.press('Escape')
  await app.menu('Edit', 'Undo')
  await openExport(page)
  await expect(dialog.getByLabel('Cell size')).toHaveValue('15')
  await page.keyboard.press('Escape')
  await app.menu('Edit', 'Redo')
  await openExport(page)
  await expect(dialog.getByLabel('Cell size')).toHaveValue('18')
})
