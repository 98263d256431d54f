import { box, saved, seriousViolations, start } from '../../support/app/editor-steps'
import { button, expectMatches, solutionList, solve, tiles } from '../../support/app/gallery-steps'
import { expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { stageOf } from '../../support/app/stage'

const PATIENT = { timeout: 100_000 }
const dominoes = [{ name: 'D', cells: box(2, 1), count: { min: 0, max: null } }]

test(
  'kept solutions outlive a stray cell and a pin, until they are removed',
  { tag: '@long' },
  async ({ app }) => {
    const page = await start(app, { board: { cells: box(4, 2) }, pieces: dominoes })
    const bar = page.getByRole('region', { name: 'Kept solutions' })
    const stage = stageOf(page, 'square')
    await solve(page, 4)
    for (const place of [0, 1, 2, 3]) {
      await tiles(page).nth(place).click()
      await button(page, 'Keep').click()
    }

    await show(page, 'Design')
    await stage.click([4, 0])
    await expect(bar).toContainText('4 kept solutions · 4 do not fit')
    await stage.drag([[4, 0]], 'right')
    await show(page, 'Solutions')
    await expect(solutionList(page).getByRole('option', { name: /kept$/ })).toHaveCount(4)

    await button(page, 'Make it a puzzle').click()
    await button(page, 'Pin on the board').click(PATIENT)
    await expect(bar).toContainText('4 kept solutions · 3 do not fit')
    expect((await saved(app)).keptSolutions).toHaveLength(4)
    await solve(page, 1)
    await button(page, 'Kept').click()
    await expectMatches(page, '1 solution')

    await bar.getByRole('button', { name: 'Show' }).click()
    await expect(page.getByText('it lacks the pinned "D"')).toHaveCount(3)
    expect(await seriousViolations(page)).toEqual([])
    await button(page, 'Remove the 3 that do not fit').click()
    await button(page, 'Close').click()
    expect((await saved(app)).keptSolutions).toHaveLength(1)
  },
)

test('a malformed kept solution is named on opening, and keys only browse the sets and grids', async ({
  app,
}) => {
  const keptSolutions = [[{ piece: 'D', cells: [[0]] }]]
  const page = await start(app, { board: { cells: box(2, 1) }, pieces: dominoes, keptSolutions })
  await expect(page.getByRole('alert')).toContainText('keptSolutions[0][0].cells[0]: a cell of')

  const menu = page.getByLabel('Piece set')
  for (const key of ['ArrowDown', 'End', 'p', 'Escape', 'ArrowDown', 'Tab']) await menu.press(key)
  await expect(menu).toHaveValue('')
  await button(page, 'Square grid').press('Enter')
  await page.getByRole('menuitemradio', { name: 'Square', exact: true }).press('ArrowDown')
  await expect(page.getByRole('menuitemradio', { name: 'Square stick' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(button(page, 'Undo')).toBeDisabled()
  await menu.press('ArrowDown')
  await menu.press('Enter')
  await expect(page.getByText('Edited')).toBeVisible()
  expect(await saved(app)).toMatchObject({ pieces: [{}, {}], keptSolutions })
})

test('no panel goes on saying what it found out about an earlier puzzle', async ({ app }) => {
  const page = await start(app, { board: { cells: box(3, 1) }, pieces: dominoes })
  const count = page.getByRole('region', { name: 'Live count' })
  await button(page, 'Solve').click()
  await expect(page.getByText('This puzzle cannot be solved')).toBeVisible(PATIENT)
  await show(page, 'Play')
  await button(page, 'Can it be finished?').click()
  await expect(page.getByText('This puzzle has no solution.')).toBeVisible(PATIENT)
  await show(page, 'Design')
  await expect(count).toContainText('No solution', PATIENT)

  // The page's text is taken in the very frame that first shows the new board.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (!document.body.innerText.includes('Board 4 cells')) return
      document.body.dataset.firstText = document.body.innerText
      observer.disconnect()
    })
    observer.observe(document.body, { subtree: true, childList: true, characterData: true })
  })
  await stageOf(page, 'square').click([3, 0])
  await expect(page.locator('body')).toHaveAttribute('data-first-text', /Counting…/)
  await expect(page.locator('body')).not.toHaveAttribute('data-first-text', /No solution/)
  for (const view of ['Solutions', 'Play', 'Dance']) {
    await show(page, view)
    await expect(page.locator('body')).not.toContainText(/no solution|cannot be solved/i)
  }
})
