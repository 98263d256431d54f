import { balance, box, chooseGrid, chooseTool, saved, start } from '../../support/app/editor-steps'
import { button, expectMatches, solve, type, unfoldChart } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { stageOf } from '../../support/app/stage'

test('a board is chequered with one click, and its cells are coloured by hand', async ({ app }) => {
  const cellColors = { '#4a3222': box(2, 1) }
  const pieces = [{ name: 'D', cells: box(2, 1), count: 2, cellColors }]
  const page = await start(app, { board: { cells: box(2, 2) }, pieces })
  await chooseTool(page, 'Colour cells')
  await button(page, 'Chequer').click()
  await expect(page.getByText('fits nowhere')).toBeVisible()
  const stage = stageOf(page, 'square')
  await stage.click([0, 0])
  await stage.drag([[1, 1]], 'right')
  await solve(page, 1)
  const { version, board } = await saved(app)
  expect([version, board.cellColors]).toEqual([2, { '#4a3222': box(2, 2).slice(0, 3) }])
})

test('as many as fit are proven, and Play asks for no fewer', async ({ app }) => {
  // prettier-ignore
  const pieces = [{ name: 'S', cells: [[0, 0], [1, 0], [1, 1], [2, 1]] }]
  const page = await start(app, { board: { cells: box(4, 5) }, pieces })
  await balance(page).getByRole('switch', { name: 'As many as fit' }).check()
  await page.getByLabel('Width', { exact: true }).fill('5')
  await button(page, 'Make board').click()
  await expect(page.getByText('Fullest packing: 16 cells covered')).toBeVisible()
  await solve(page, 162)
  await expect(page.getByRole('status')).toContainText(
    '16 cells covered by 4 pieces, proven to be the most',
  )
  await show(page, 'Play')
  const position = page.getByRole('region', { name: 'Position' })
  for (let laid = 1; laid <= 4; laid++) {
    await expect(position).not.toContainText('Solved')
    await button(page, 'Hint').click()
    await expect(position).toContainText(`${laid} piece`)
  }
  await expect(position).toContainText('Solved')
})

test('crossroads are an axis of the heat map, and filter the gallery', async ({ app }) => {
  const page = await app.launch(examplePath('pentominoes-6x10'))
  await solve(page, 2339)
  await unfoldChart(page)
  await page.getByLabel('Score across').selectOption('crossroads')
  await page.getByLabel('Sort', { exact: true }).selectOption('inner')
  await button(page, 'Add filter').click()
  await type(page, 'Score at least', '4')
  await expectMatches(page, '9 of 2,339')
})

test('sticks are drawn along the sides of hexagons', async ({ app }) => {
  const page = await start(app, {})
  await chooseGrid(page, 'Hex stick')
  // The corners of the hexagon whose middle is 2√3 to the right of the origin.
  const corners = [0, 1, 2, 3, 4, 5, 6].map((step) => ({
    x: 2 * Math.sqrt(3) + Math.sin((step * Math.PI) / 3),
    y: Math.cos((step * Math.PI) / 3),
  }))
  await stageOf(page, 'hex-stick').drag(corners)
  expect(await saved(app)).toMatchObject({ grid: 'hex-stick', board: { cells: { length: 6 } } })
})
