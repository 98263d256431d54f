import { writeFileSync } from 'node:fs'
import { writeBookFile } from '@shared/formats/book-file'
import { openExport, saveExport } from '../../support/app/export-steps'
import { expect, test } from '../../support/app/harness'
import { twoFigures } from '../../support/model-books'

test('a model has the tray of another figure of the book', async ({ app }) => {
  writeFileSync(app.path('dominoes.polydance'), writeBookFile(twoFigures))
  const page = await app.launch(app.path('dominoes.polydance'))
  const dialog = await openExport(page, 'Cutting file', '3MF')
  await expect(dialog.getByLabel('Bevel')).toHaveValue('0.5')
  await dialog.getByLabel('Bevel').fill('9')
  await page.keyboard.press('Tab')
  await expect(dialog.getByRole('alert')).toContainText('too wide')
  await dialog.getByLabel('Bevel').fill('0')
  await page.keyboard.press('Tab')
  await dialog.getByRole('radio', { name: 'STL' }).click()
  await dialog.getByRole('combobox', { name: 'Tray for' }).selectOption('Slab')
  // Three bars of 12 triangles each, and a tray of 28.
  expect((await saveExport(app, 'dominoes.stl')).readUInt32LE(80)).toBe(3 * 12 + 28)
})
