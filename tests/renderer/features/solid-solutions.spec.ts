import { resolve } from 'node:path'
import { viewOf } from '@shared/picture/view'
import { exportDialog, openExport, saveExport } from '../../support/app/export-steps'
import { button, expectMatches, solve } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { readPdf } from '../../support/read-exports'
import { cuboid } from '../../support/brute-apart'

const wholeOf = (page) => page.getByRole('application', { name: 'The whole solution' })
const pixelsOf = (page) =>
  wholeOf(page)
    .locator('canvas')
    .evaluate((canvas) => canvas.toDataURL())

test('a solid is turned, pulled apart, and filtered by a cell of its layers', async ({ app }) => {
  const page = await app.launch(examplePath('soma'))
  await solve(page, 240)
  const { x, y, width, height } = await wholeOf(page).boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + width / 2 - 100, y + height / 2)
  await page.mouse.up()
  await expect(wholeOf(page)).toHaveAttribute('data-turn', /^8[67]/)
  await page.keyboard.press('Shift+ArrowDown')
  await expect(wholeOf(page)).toHaveAttribute('data-tilt', '42')
  const together = await pixelsOf(page)
  await page.getByRole('slider', { name: 'Pull apart' }).fill('1')
  await expect.poll(() => pixelsOf(page)).not.toBe(together)

  await button(page, 'Add filter').click()
  await page.getByRole('form', { name: 'Cell' }).getByRole('button').click()
  const layers = page.getByRole('application', { name: 'Solution', exact: true })
  await expect(layers).not.toHaveAttribute('data-scale', '1')
  const board = { cells: cuboid(3, 3, 3), optional: [] }
  const at = viewOf({ grid: 'cube', turned: false, board }).centre([2, 0, 1])
  const port = await layers.evaluate(({ dataset }) => ({ ...dataset }))
  await layers.click({
    position: { x: +port.x + at.x * port.scale, y: +port.y + at.y * port.scale },
  })
  await expect(page.getByText(/covers layer 2, row 1, column 3/)).toBeVisible()
  await expectMatches(page, /^\d\d? of 240$/)
})

test(
  'a burr is stepped apart and back, and its assembly is printed',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch(resolve('tests/fixtures/apart/three-pieces-level-6.polydance'))
    await solve(page, 1)
    await page.getByRole('radio', { name: 'Moves' }).click()
    await expect(page.getByText(/^It comes apart in \d+ moves/)).toBeVisible()
    await button(page, 'Next move').click()
    await expect(page.getByText(/^Taking apart, 1 of \d+: Slide/)).toBeVisible()
    await page.getByRole('slider', { name: 'Moves made' }).fill('6')
    await expect(page.getByText(/^Taking apart, 6 of \d+: Slide .* and out$/)).toBeVisible()
    await button(page, 'Previous move').click()
    await expect(page.getByText(/^Putting together, .* in from/)).toBeVisible()

    await openExport(page, 'Assembly')
    await expect(exportDialog(page).getByRole('button', { name: 'Save PDF…' })).toBeEnabled()
    const pages = readPdf(await saveExport(app, 'steps.pdf'))
    expect(pages[1].text.join(' ')).toMatch(/1\. Slide \S+ in from/)
  },
)
