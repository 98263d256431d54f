import { IN_CHROMIUM } from '../../support/app/chromium'
import { expect, test } from '../../support/app/harness'

test("behind the first welcome is Scott's puzzle, and every example is one click away", async ({
  app,
}) => {
  const page = await app.launch()
  await expect(app.title).toHaveValue("Scott's puzzle")
  await expect(page.getByLabel('Width', { exact: true })).toHaveValue('8')
  await expect(page.getByLabel('Height', { exact: true })).toHaveValue('8')
  await page.getByRole('button', { name: 'Puzzles' }).click()
  await page.getByRole('button', { name: "O'Beirne's hexagon" }).click()
  await expect(page).toHaveTitle("O'Beirne's hexagon — Polydance")
  await expect(
    page.getByRole('button', { name: 'Hexagon', exact: true, pressed: true }),
  ).toBeVisible()
})

test('an edit is undone and redone by key, menu and button', async ({ app }) => {
  const page = await app.launch()
  const undo = page.getByRole('button', { name: 'Undo' })
  await expect(undo).toHaveAttribute('title', /Undo \(.+Z\)/)
  await app.retitle("Scott's puzzle ")
  await expect(undo).toBeDisabled()

  await app.retitle('Mine')
  await expect(page).toHaveTitle('• Mine — Polydance')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(page).toHaveTitle("Scott's puzzle — Polydance")
  await app.menu('Edit', 'Redo')
  await expect(app.title).toHaveValue('Mine')
  await undo.click()
  await expect(app.title).toHaveValue("Scott's puzzle")
})

test('in a text field, Undo takes back typing and leaves the document alone', async ({ app }) => {
  const page = await app.launch()
  await app.retitle('Mine')
  for (const undo of [
    () => page.keyboard.press('ControlOrMeta+z'),
    () => app.menu('Edit', 'Undo'),
  ]) {
    // End does not move the caret on macOS. The right arrow ends a selection everywhere.
    await app.title.selectText()
    await app.title.press('ArrowRight')
    await app.title.pressSequentially('r')
    await expect(app.title).toHaveValue('Miner')
    await undo()
    await expect(app.title).toHaveValue('Mine')
  }
  await expect(page).toHaveTitle('• Mine — Polydance')
})

test("the window's size is remembered", { tag: '@long' }, async ({ app }) => {
  test.skip(IN_CHROMIUM, 'the page is not in the window')
  await app.launch()
  await app.resize(1100, 720)
  const size = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())
  const before = await size()
  await app.quit()
  await app.launch()
  expect(await size()).toEqual(before)
})

test('a letter is a shortcut, except in a text field', async ({ app }) => {
  const page = await app.launch()
  const erase = page.getByRole('button', { name: 'Erase' })
  await app.title.fill('')
  await app.title.press('e')
  await expect(app.title).toHaveValue('e')
  await expect(erase).toHaveAttribute('aria-pressed', 'false')
  await app.title.press('Escape')
  await page.keyboard.press('e')
  await expect(erase).toHaveAttribute('aria-pressed', 'true')
})

test('a dialog holds back the shortcuts, and returns the focus', async ({ app }) => {
  const page = await app.launch()
  await app.retitle('Mine')
  await page.getByRole('button', { name: 'Puzzles' }).press('Enter')
  const calendar = page.getByRole('button', { name: 'Calendar' })
  await calendar.press('Enter')
  await expect(page.getByRole('dialog')).toBeVisible()
  await page.keyboard.press('ControlOrMeta+z')
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(calendar).toBeFocused()
  await expect(app.title).toHaveValue('Mine')
})
