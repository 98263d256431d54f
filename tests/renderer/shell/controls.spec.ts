import { readFileSync } from 'node:fs'
import { bookItem } from '../../support/app/book-steps'
import { balance, box, chooseGrid, chooseTool, saved, start } from '../../support/app/editor-steps'
import { button } from '../../support/app/gallery-steps'
import { expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { stageOf } from '../../support/app/stage'

const BAR = { name: 'I', cells: box(3, 1) }

async function press(page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
}

test('fields, menus, tabs and the right button do what the user means', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 4) }, pieces: [BAR] })
  const stage = stageOf(page, 'square')
  const tile = page.getByRole('group', { name: 'Pieces', exact: true }).getByRole('button')

  await test.step('a range is typed from the left, and Undo in a field undoes its edit', async () => {
    await tile.click()
    await page.getByLabel('Kind of count').selectOption('From')
    await page.getByLabel('Kind of count').focus()
    await press(page, 'Tab', '2', 'Tab', '5', 'Enter')
    await expect(balance(page)).toContainText('pieces 6–15 cells')
    await press(page, 'ControlOrMeta+z')
    await expect(page.getByLabel('Most copies')).toHaveValue('2')
    await expect(balance(page)).toContainText('pieces 6 cells')
    await button(page, 'Close settings').click()
  })

  await test.step('Enter makes the board', async () => {
    await page.getByLabel('Width', { exact: true }).fill('5')
    await press(page, 'Enter')
    await expect(balance(page)).toContainText('Board 20 cells')
  })

  await test.step('a clicked menu or tab gives up the keys', async () => {
    const sets = page.getByLabel('Piece set')
    await chooseTool(page, 'Erase')
    // The open list is the system's, out of the test's reach.
    await sets.dispatchEvent('pointerdown')
    await sets.press('b')
    await expect(button(page, 'Paint')).toHaveAttribute('aria-pressed', 'true')
    await expect(sets).toHaveValue('')
    await show(page, 'Play')
    await page.keyboard.press('ArrowRight', { delay: 50 })
    await press(page, 'ControlOrMeta+a')
    await expect(page.getByRole('radio', { name: 'Play' })).toBeChecked()
    expect(await page.evaluate(() => getSelection().type)).not.toBe('Range')
  })

  await test.step('a dragged piece turns by the right button, and takes Enter', async () => {
    for (const view of ['Play', 'Design']) {
      await show(page, view)
      await tile.hover()
      await page.mouse.down()
      await stage.hover([0, 1])
      await page.mouse.down({ button: 'right' })
      await page.mouse.up({ button: 'right' })
      await expect(stage.element).toBeFocused()
      if (view === 'Play') await expect(page.getByText('I fits here')).toBeVisible()
      await page.mouse.up()
    }
    expect((await saved(app)).placed[0].cells).toEqual(box(1, 3))
  })

  await test.step('Undo in Play brings the puzzle back from another grid', async () => {
    await show(page, 'Play')
    await chooseGrid(page, 'Hex')
    await button(page, 'Undo').click()
    await expect(balance(page)).toContainText('Board 20 cells')
  })
})

test('no slip of the hand loses work, and no failure is silent', async ({ app }) => {
  const sweep = box(3, 1).map((cell) => [cell])
  const page = await start(app, { board: { cells: box(4, 4) }, pieces: [BAR], sweep })

  await test.step('a double click removes one thing', async () => {
    await button(page, 'Remove group 1').dblclick()
    expect((await saved(app)).sweep).toEqual(sweep.slice(1))
    const pieces = [{ name: 'D', cells: box(2, 1), count: 8 }]
    await app.open(
      app.write('design.polydance', { grid: 'square', board: { cells: box(4, 4) }, pieces }),
    )
    await expect(balance(page)).toContainText('pieces 16 cells')
    await app.menu('Book', 'Duplicate the figure')
    await (await bookItem(page, 'Duplicate the figure')).click()
    await (await bookItem(page, 'Remove the figure')).dblclick()
    expect((await saved(app)).figures).toHaveLength(2)
    await (await bookItem(page, 'Remove the figure')).click()
  })

  await test.step('Esc keeps a drawing, and the board gets no click meant for a dialog', async () => {
    await button(page, 'Draw a piece…').click()
    await stageOf(page, 'square', { name: 'Piece' }).click([2, 2])
    await press(page, 'Escape', 'Escape')
    await expect(page.getByText('To discard this, press Cancel.')).toBeVisible()
    await button(page, 'Add piece').dblclick()
    await expect(balance(page)).toContainText('Board 16 cells · pieces 17 cells')
  })

  await test.step("Save asks about another program's changes", async () => {
    const path = app.write('design.polydance', 'Theirs')
    await app.menu('File', 'Save')
    await app.answerFileDialogs(app.path('mine.polydance'))
    await expect(button(page, 'Save As…')).toBeFocused()
    await press(page, 'Enter')
    await expect(page).toHaveTitle('mine.polydance — Polydance')
    expect(readFileSync(path, 'utf8')).toBe('Theirs')
  })

  await test.step('a dialog closes with its document', async () => {
    await page.getByLabel('Piece set').selectOption('more')
    await expect(page.getByRole('dialog')).toBeVisible()
    await app.launchAgain(
      app.write('trigs.polydance', { grid: 'triangle-stick', board: { cells: [] }, pieces: [] }),
    )
    await expect(page.getByRole('dialog')).toBeHidden()
    const sets = page.getByLabel('Piece set')
    await expect(sets).toContainText('One-sided welded hexatrigs')
    await expect(sets).not.toContainText('One-sided hexatrigs')
  })

  await test.step('what nobody catches becomes a notice', async () => {
    await page.evaluate(() => {
      setTimeout(() => JSON.parse('{'))
      void Promise.reject(new Error('In the page'))
    })
    await app.electron.evaluate(() => void Promise.reject(new Error('In the main process')))
    for (const text of ['JSON', 'In the page', 'In the main process']) {
      await expect(page.getByRole('alert').filter({ hasText: text })).toBeVisible()
    }
    expect(app.errors.splice(0)).toHaveLength(2)
  })
})

test('a dialog is gone as soon as it is closed, so the next command is not lost', async ({
  app,
}) => {
  const page = await app.launch()
  await page.keyboard.press('F1')
  const isLeft = await page.getByRole('dialog').evaluate(async (dialog) => {
    dialog.querySelector<HTMLElement>('[aria-label=Close]')?.click()
    await Promise.resolve()
    return dialog.isConnected
  })
  expect(isLeft).toBe(false)
})
