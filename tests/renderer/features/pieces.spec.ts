import type { Page } from '@playwright/test'
import { balance, box, chooseGrid, chooseTool, saved, start } from '../../support/app/editor-steps'
import { expect, test } from '../../support/app/harness'
import { stageOf } from '../../support/app/stage'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const BAR = { name: 'I', cells: box(3, 1) }

async function type(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

test('sets combine, and a clash of free and one-sided is explained', async ({ app }) => {
  const page = await start(app, {})
  await expect(page.getByText('No pieces yet')).toBeVisible()
  await page.getByLabel('Piece set').selectOption('Pentominoes')
  await page.getByLabel('Piece set').selectOption('more')
  await page
    .getByRole('combobox', { name: 'Set', exact: true })
    .selectOption('One-sided pentominoes')
  await button(page, 'Add to the pieces').click()
  await expect(page.getByRole('alert')).toContainText('both free and one-sided')
  await page.getByRole('spinbutton', { name: 'Cells in a piece' }).fill('4')
  await button(page, 'Add to the pieces').click()
  await expect(balance(page)).toContainText('pieces 88 cells')
})

test('only the pieces in sight are in the page, and their names are whole', async ({ app }) => {
  const page = await start(app, {})
  await page.getByLabel('Piece set').selectOption('more')
  await page.getByRole('spinbutton', { name: 'Cells in a piece' }).fill('8')
  await button(page, 'Use this set').click()
  const list = page.getByRole('group', { name: 'Pieces', exact: true })
  await list.hover()
  await page.mouse.wheel(0, 100_000)
  await expect(button(page, '8.369 ×1')).toBeInViewport()
  expect(await list.getByRole('button').count()).toBeLessThan(100)

  await app.resize(1024, 700)
  await chooseGrid(page, 'Triangle')
  await page.getByLabel('Piece set').selectOption('One-sided hexiamonds')
  await expect(button(page, "signpost' ×1")).toBeAttached()
  const cutShort = (names) => names.filter((name) => name.scrollWidth > name.clientWidth).length
  await expect.poll(() => list.locator('.name').evaluateAll(cutShort)).toBe(0)
})

test('a drawn piece is renamed, recoloured, counted and removed', async ({ app }) => {
  const page = await start(app, { pieces: [BAR] })
  await button(page, 'Draw a piece…').click()
  await stageOf(page, 'square', { name: 'Piece' }).drag([
    [2, 2],
    [4, 2],
    [4, 3],
  ])
  await button(page, 'Add piece').click()
  await button(page, 'A ×1').click()
  await type(page, 'Name', 'I')
  await expect(page.getByRole('alert')).toContainText('already named "I"')
  await type(page, 'Name', 'Hook')
  await page.getByLabel('Colour', { exact: true }).fill('#123456')
  await page.getByLabel('Kind of count').selectOption('From')
  await type(page, 'Most copies', '3')
  await page.getByLabel('Moves').selectOption('Turn only')
  expect((await saved(app)).pieces[1]).toMatchObject({
    name: 'Hook',
    color: '#123456',
    count: { min: 0, max: 3 },
    moves: 'rotate',
  })
  await button(page, 'Settings for all pieces').click()
  await page.getByLabel('Kind of count').selectOption('Exactly')
  await type(page, 'Copies', '2')
  await expect(balance(page)).toContainText('pieces 14 cells')
  await button(page, 'Hook ×2').click()
  await button(page, 'Remove piece').click()
  await expect(balance(page)).toContainText('pieces 6 cells')
})

test('a piece is dragged on, turned, pinned, moved and unpinned', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 4) }, pieces: [BAR] })
  const stage = stageOf(page, 'square')
  await button(page, 'I ×1').hover()
  await page.mouse.down()
  await stage.hover([1, 1])
  await page.keyboard.press('r')
  await page.mouse.up()
  expect((await saved(app)).placed).toEqual([
    {
      piece: 'I',
      cells: [
        [1, 0],
        [1, 1],
        [1, 2],
      ],
    },
  ])
  await chooseTool(page, 'Select and move')
  await stage.drag([
    [1, 0],
    [3, 1],
  ])
  expect((await saved(app)).placed[0].cells).toEqual([
    [3, 1],
    [3, 2],
    [3, 3],
  ])
  await chooseTool(page, 'Trace to pin')
  await stage.click([3, 3])
  await expect(button(page, 'I ×1')).toBeVisible()
})

test('pieces that are laid on an empty board become its figure', async ({ app }) => {
  const page = await start(app, { pieces: [BAR, { name: 'O', cells: box(1, 1) }] })
  const stage = stageOf(page, 'square')
  await button(page, 'I ×1').hover()
  await page.mouse.down()
  await stage.hover([1, 1])
  await page.mouse.up()
  await expect(page.getByText('Lay 1 more piece')).toBeVisible()
  await stage.drag([
    [1, 1],
    [1, 3],
  ])
  await button(page, 'O ×1').hover()
  await page.mouse.down()
  await stage.hover([1, 2])
  await page.mouse.up()
  const { board, placed = [] } = await saved(app)
  expect([board.cells.map(String).sort(), placed]).toEqual([['0,3', '1,2', '1,3', '2,3'], []])
  await page.keyboard.press('ControlOrMeta+z')
  await expect(button(page, 'Select and move')).toHaveAttribute('aria-pressed', 'true')
})

test('a piece is pinned by keyboard', async ({ app }) => {
  const page = await start(app, { board: { cells: box(5, 5) }, pieces: [BAR] })
  await button(page, 'I ×1').press('Enter')
  await button(page, 'Pin on board').press('Enter')
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
  expect((await saved(app)).placed[0].cells).toEqual([
    [1, 3],
    [2, 3],
    [3, 3],
  ])
})

test('one undo takes back a change of grid', async ({ app }) => {
  const page = await start(app, { board: { cells: box(3, 2) }, pieces: [BAR] })
  await chooseGrid(page, 'Hex')
  await expect(balance(page)).toContainText('Board 0 cells · pieces 0 cells')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(balance(page)).toContainText('Board 6 cells · pieces 3 cells')
})
