import { seriousViolations } from '../../support/app/editor-steps'
import { expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'

test("F1 and ? list the view's keys, and the manual's links and pictures work", async ({ app }) => {
  const page = await app.launch()
  const dialog = page.getByRole('dialog')
  const keysFor = (label) => dialog.getByText(label, { exact: true }).locator('..').locator('kbd')
  await page.keyboard.press('F1')
  await expect(keysFor('Paint')).toHaveText(['B'])
  expect(await seriousViolations(page)).toEqual([])
  await page.keyboard.press('Escape')
  await show(page, 'Play')
  await page.keyboard.press('Shift+?')
  await expect(keysFor('Take the piece back')).toHaveText(['Delete', 'Backspace'])
  await expect(keysFor('Paint')).toHaveCount(0)

  await dialog.getByRole('button', { name: 'Open the manual' }).click()
  const picture = dialog.getByRole('img', { name: "Scott's puzzle, partly solved" })
  await expect.poll(() => picture.evaluate((img) => img.naturalWidth)).toBeGreaterThan(500)
  await dialog.getByRole('link', { name: 'Draw a board and its pieces' }).click()
  const link = dialog.getByRole('link', { name: 'fullest packings' })
  await link.click()
  await expect(dialog.getByRole('heading', { name: 'As many as fit' })).toBeInViewport()
  await dialog.getByRole('button', { name: 'Back' }).click()
  await expect(link).toBeInViewport()
  await dialog.getByRole('searchbox').fill('as many as fit')
  await dialog.getByRole('navigation').getByRole('link').first().click()
  await expect(dialog.getByRole('heading', { name: 'As many as fit' })).toBeInViewport()
  expect(await seriousViolations(page)).toEqual([])
  await page.keyboard.press('Escape')

  await page.getByRole('button', { name: 'Solve', exact: true }).click()
  const about = page.getByRole('button', { name: 'About the scores' })
  await expect(about).toHaveAttribute('title', /^hsym and vsym count/)
  await about.click()
  await expect(dialog.getByRole('heading', { name: 'Scores', exact: true })).toBeInViewport()
})
