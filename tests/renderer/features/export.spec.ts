import { existsSync } from 'node:fs'
import { IN_CHROMIUM } from '../../support/app/chromium'
import { copiedImage } from '../../support/app/clipboard'
import { box, seriousViolations, start } from '../../support/app/editor-steps'
import {
  exportDialog,
  openExport,
  pressSave,
  saveExport,
  solveForExport,
} from '../../support/app/export-steps'
import { examplePath, expect, test } from '../../support/app/harness'

const pageCount = (pdf: Buffer) => pdf.toString('latin1').match(/\/Type \/Page\b/g)?.length

test('before any search there are a puzzle sheet and a cutting file', async ({ app }) => {
  const page = await app.launch(examplePath('scott'))
  const dialog = await openExport(page, 'PDF', 'Letter')
  await expect(dialog.getByRole('radio', { name: 'Solution' })).toBeDisabled()
  const sheet = await saveExport(app, 'sheet.pdf')
  expect(pageCount(sheet)).toBe(1)
  expect(sheet.toString('latin1')).toContain('/MediaBox [0 0 612 792]')

  await openExport(page, 'Cut or 3-D print')
  await dialog.getByLabel('Kerf').fill('9')
  await page.keyboard.press('Tab')
  await expect(dialog.getByRole('alert')).toContainText('too wide')
  await expect(dialog.getByRole('button', { name: /^Save/ })).toBeDisabled()
  await dialog.getByLabel('Kerf').fill('0.2')
  await page.keyboard.press('Tab')
  await pressSave(app, 'nowhere/laser.svg')
  await expect(dialog).toContainText('its folder does not exist')
  expect(String(await saveExport(app, 'laser.svg')).match(/#ff0000/g)).toHaveLength(12)

  await openExport(page)
  await dialog.getByLabel('Kerf').fill('')
  await dialog.getByLabel('Nest on a sheet').check()
  await expect(dialog.getByLabel('Kerf')).toHaveValue('0.2')
  await dialog.getByLabel('Sheet height').fill('100')
  await app.answerFileDialogs(app.path('no-tray.svg'))
  await dialog.getByRole('button', { name: /^Save/ }).click()
  await expect(dialog.getByRole('button', { name: /^Save/ })).toBeDisabled()
  expect(existsSync(app.path('no-tray.svg'))).toBe(false)
  await dialog.getByRole('button', { name: 'Leave out 2 parts and save' }).click()
  await expect(page.getByText(/no-tray.svg: the tray's frame needs/)).toBeVisible()
})

test("Scott's solutions go to sheets, a table and the clipboard", async ({ app }) => {
  const page = await app.launch(examplePath('scott'))
  await solveForExport(app)
  await expect(page.getByText('Copied the image')).toBeVisible()
  expect((await copiedImage(app)).height).toBe(2000)

  await page.getByRole('button', { name: 'vsym 30 / 51' }).click()
  const dialog = await openExport(page, 'Outline')
  await expect(dialog.getByLabel('Symmetry overlay')).toHaveValue('vsym')
  await dialog.getByLabel('Symmetry overlay').selectOption('None')
  await dialog.getByLabel('Longer side').fill('300')
  await page.keyboard.press('Tab')
  await dialog.getByRole('button', { name: 'Copy image' }).click()
  await expect(dialog).toContainText('Copied the image')
  const { height, data } = await copiedImage(app)
  expect(height).toBe(300)
  expect(data.every((red, at) => at % 4 > 0 || red === data[at + 2])).toBe(true)
  expect(data.includes(0)).toBe(true)
  expect(await seriousViolations(page)).toEqual([])

  await dialog.getByRole('radio', { name: 'Contact sheet' }).click()
  await expect(dialog).toContainText('65 solutions')
  await dialog.getByRole('button', { name: 'Next page' }).click()
  await expect(dialog).toContainText('Page 2 of 4')
  expect(await seriousViolations(page)).toEqual([])
  expect(pageCount(await saveExport(app, 'all.pdf'))).toBe(4)

  await openExport(page, 'Puzzle sheet')
  expect(pageCount(await saveExport(app, 'handout.pdf'))).toBe(2)

  await app.menu('Edit', 'Copy image')
  await expect.poll(async () => (await copiedImage(app)).height).toBe(2000)

  await app.menu('View', 'Keep this solution')
  await openExport(page, 'Table', 'Kept')
  await expect(dialog.getByRole('region', { name: 'Preview' })).toContainText('1,36,30')
  expect(
    String(await saveExport(app, 'kept.csv'))
      .trim()
      .split('\r\n'),
  ).toHaveLength(2)
})

test(
  'a long contact sheet shows its progress, and cancelling it writes nothing',
  { tag: '@long' },
  async ({ app }) => {
    const domino = { name: 'D', cells: box(2, 1), count: 24 }
    const page = await start(app, { board: { cells: box(8, 6) }, pieces: [domino] })
    await solveForExport(app)
    const dialog = await openExport(page, 'Contact sheet')
    await pressSave(app, 'long.pdf')
    const progress = dialog.getByLabel('Export progress')
    await expect
      .poll(() => progress.evaluate((bar: HTMLProgressElement) => bar.value))
      .toBeGreaterThan(0)
    await dialog.getByRole('button', { name: 'Cancel' }).click()
    await expect(exportDialog(page)).toContainText('No file was written')
    expect(existsSync(app.path('long.pdf'))).toBe(false)
  },
)

test(
  'the native menu copies the image long after the last gesture in the page',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch()
    await solveForExport(app)
    await expect(page.getByText('Copied the image')).toBeVisible()
    await app.electron.evaluate(({ clipboard }) => clipboard.clear())
    // Playwright's own calls into the page count as gestures, so from here on there are none.
    const hasGesture = () =>
      app.electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(
          'navigator.userActivation.isActive',
        ),
      )
    if (!IN_CHROMIUM) await expect.poll(hasGesture).toBe(false)
    await app.menu('Edit', 'Copy image')
    await expect.poll(async () => (await copiedImage(app))?.width).toBeGreaterThan(1000)
  },
)
