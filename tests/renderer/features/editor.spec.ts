import type { Page } from '@playwright/test'
import {
  balance,
  box,
  chooseSymmetry,
  chooseTool,
  saved,
  seriousViolations,
  start,
  unfold,
} from '../../support/app/editor-steps'
import { expect, test } from '../../support/app/harness'
import { stageOf } from '../../support/app/stage'

const tool = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

for (const [grid, path, cells] of [
  [
    'square',
    [
      [0, 2],
      [7, 2],
    ],
    8,
  ],
  [
    'triangle',
    [
      [0, 2, 0],
      [5, 2, 0],
    ],
    11,
  ],
  [
    'hex',
    [
      [0, 2],
      [6, 2],
    ],
    7,
  ],
  [
    'stick',
    [
      { x: 0.05, y: 2.1 },
      { x: 6.1, y: 1.9 },
    ],
    6,
  ],
] as const) {
  test(`a fast drag on the ${grid} grid paints its whole line, as one undo step`, async ({
    app,
  }) => {
    const page = await start(app, { grid })
    await expect(page.getByRole('heading', { name: 'Draw a board' })).toBeVisible()
    await stageOf(page, grid).drag([...path])
    await expect(balance(page)).toContainText(`Board ${cells} cells`)
    await page.keyboard.press('ControlOrMeta+z')
    await expect(balance(page)).toContainText('Board 0 cells')
  })
}

test('rectangle, erase, fill and optional cell shape a board', async ({ app }) => {
  const page = await start(app, {})
  const stage = stageOf(page, 'square')
  await chooseTool(page, 'Draw a rectangle')
  await stage.drag([
    [0, 0],
    [4, 3],
  ])
  await expect(balance(page)).toContainText('Board 20 cells')
  await chooseTool(page, 'Erase')
  await stage.drag([
    [1, 1],
    [3, 1],
  ])
  await expect(balance(page)).toContainText('Board 17 cells')
  await chooseTool(page, 'Fill')
  await stage.click([7, 1])
  await expect(page.getByRole('alert')).toContainText('That area is open')
  await stage.click([2, 1])
  await expect(balance(page)).toContainText('Board 20 cells')
  await chooseTool(page, 'Optional cell')
  await stage.drag([
    [0, 0],
    [1, 0],
  ])
  await page.keyboard.press('b')
  await stage.drag([[4, 3]], 'right')
  await expect(balance(page)).toContainText('Board 17–19 cells')
  expect((await saved(app)).board.optional).toEqual([
    [0, 0],
    [1, 0],
  ])
})

test('a selection moves, and Delete erases it', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 2) } })
  const stage = stageOf(page, 'square')
  await chooseTool(page, 'Select and move')
  await stage.drag([
    [2, 0],
    [3, 1],
  ])
  await stage.drag([
    [2, 0],
    [3, 1],
  ])
  expect((await saved(app)).board.cells).toContainEqual([4, 2])
  await page.keyboard.press('Delete')
  await expect(balance(page)).toContainText('Board 4 cells')
})

test('Escape cancels a stroke', async ({ app }) => {
  const page = await start(app, {})
  const stage = stageOf(page, 'square')
  await stage.hover([0, 0])
  await page.mouse.down()
  await stage.hover([4, 0])
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await stage.click([2, 2])
  await expect(balance(page)).toContainText('Board 1 cell ')
})

test('the keyboard alone draws a board', async ({ app }) => {
  const page = await start(app, {})
  await stageOf(page, 'square').element.focus()
  await page.keyboard.press('m')
  await page.keyboard.down('Shift')
  for (const key of ['Right', 'Right', 'Down']) await page.keyboard.press(`Arrow${key}`)
  await page.keyboard.up('Shift')
  await expect(balance(page)).toContainText('Board 6 cells')
  await page.keyboard.press('e')
  await page.keyboard.press('Enter')
  await expect(balance(page)).toContainText('Board 5 cells')
})

test('symmetric painting gives the board that symmetry', async ({ app }) => {
  const page = await start(app, { grid: 'hex' })
  await chooseSymmetry(page, '6-fold turn')
  await stageOf(page, 'hex').click([4, 4])
  await expect(balance(page)).toContainText('Board 6 cells')
  await unfold(page, 'Symmetries')
  await expect(page.getByRole('list', { name: 'Symmetries' })).toContainText('Sixth turn')
})

test('a suggested size fits the pieces, and the board turns', async ({ app }) => {
  const page = await start(app, {})
  await page.getByLabel('Piece set').selectOption('Pentominoes')
  await tool(page, '20 × 3')
  await expect(balance(page)).toContainText('Board 60 cells · pieces 60 cells')
  await unfold(page, 'Turn and flip')
  await tool(page, 'Turn right')
  expect(new Set((await saved(app)).board.cells.map(([x]) => x)).size).toBe(3)
})

test('the stage pans, zooms and fits', async ({ app }) => {
  const page = await start(app, { board: { cells: box(100, 100) } })
  const stage = stageOf(page, 'square')
  const fitted = await stage.viewport()
  await stage.hover([50, 50])
  await page.mouse.wheel(0, 40)
  await expect.poll(async () => (await stage.viewport()).y).toBeLessThan(fitted.y)
  await page.keyboard.press('+')
  expect((await stage.viewport()).scale).toBeGreaterThan(fitted.scale)
  await stage.drag(
    [
      [30, 50],
      [69, 50],
    ],
    'right',
  )
  await expect(balance(page)).toContainText('Board 9,960 cells')
  await tool(page, 'Zoom to fit')
  expect(await stage.viewport()).toEqual(fitted)
  await chooseTool(page, 'Pan')
  await stage.drag([
    [50, 50],
    [60, 50],
  ])
  expect((await stage.viewport()).x).toBeCloseTo(fitted.x + 10 * fitted.scale, 0)
})

test('axe finds nothing serious in the Design view, light or dark', async ({ app }) => {
  const page = await start(app, { board: { cells: box(10, 6) } })
  await page.getByLabel('Piece set').selectOption('Pentominoes')
  await tool(page, 'F ×1')
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    expect(await seriousViolations(page)).toEqual([])
  }
  await tool(page, 'Redraw piece')
  const dialog = page.getByRole('dialog')
  await dialog.getByRole('button', { name: 'More tools' }).press('Enter')
  await expect(dialog.getByRole('menuitemradio').first()).toBeFocused()
  expect(await seriousViolations(page)).toEqual([])
  await page.keyboard.press('Escape')
  await expect(dialog.getByRole('button', { name: 'More tools' })).toBeFocused()
})

test('on a grid drawn sideways, mouse, arrows and mirrors follow the screen', async ({ app }) => {
  const page = await start(app, { turned: true })
  await stageOf(page, 'square', { turned: true }).click([1, -2])
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
  expect((await saved(app)).board.cells).toEqual([
    [1, -2],
    [2, -2],
  ])
  await chooseSymmetry(page, 'Left-right mirror')
  await stageOf(page, 'square', { turned: true }).click([1, -1])
  await unfold(page, 'Symmetries')
  await expect(page.getByRole('list', { name: 'Symmetries' })).toHaveText('Left-right mirror')
})
