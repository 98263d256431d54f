import type { Page } from '@playwright/test'
import { box, saved, seriousViolations, start } from '../../support/app/editor-steps'
import {
  addFilter,
  button,
  drawAndSolve,
  DRAWN_PUZZLES,
  expectMatches,
  filterBySymmetry,
  type GridName,
  solutionList,
  solve,
  tiles,
  type,
  unfoldChart,
} from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { stageOf } from '../../support/app/stage'

const ANY_NUMBER = { min: 0, max: null }
const DOMINO = { name: 'D', cells: box(2, 1), count: ANY_NUMBER }
const SQUARE = { name: 'O', cells: box(2, 2), count: ANY_NUMBER }

const scores = (page: Page) => page.getByRole('group', { name: 'Scores' })
const select = (page: Page, label: string, option: string) =>
  page.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option })

for (const grid of Object.keys(DRAWN_PUZZLES) as GridName[]) {
  test(`a board drawn on the ${grid} grid is solved and filtered by symmetry`, async ({ app }) => {
    const page = await drawAndSolve(app, grid)
    await filterBySymmetry(page, grid)
    // Only the tiles in view exist, and the smallest window has room for four.
    const { symmetric } = DRAWN_PUZZLES[grid]
    await expect(tiles(page).nth(Math.min(symmetric, 4) - 1)).toBeVisible()
    await expect(tiles(page).nth(symmetric)).toBeHidden()
  })
}

test("Scott's puzzle is browsed by keys, scores and modes", async ({ app }) => {
  const page = await app.launch(examplePath('scott'))
  await solve(page, 65)
  await expect(scores(page)).toContainText(/hsym 36 \/ 51\s*vsym 30 \/ 51/)
  await expect(scores(page)).not.toContainText('break')
  await button(page, 'hsym 36 / 51').click()
  await expect(scores(page)).toContainText('15 borders break the mirror')
  const more = page.getByRole('combobox', { name: 'Other scores' })
  await more.selectOption('turn180')
  await expect(scores(page)).toContainText('break the turn')
  await more.selectOption('Mark none')
  await expect(scores(page)).not.toContainText('break')
  await button(page, 'vsym 30 / 51').click()
  await expect(scores(page)).toContainText('21 borders break the mirror')
  await page.keyboard.press('ArrowRight')
  await expect(tiles(page).nth(1)).toHaveAttribute('aria-selected', 'true')
  await page.keyboard.press('End')
  await expect(page.getByRole('option', { name: /^Solution 65,/ })).toBeInViewport()
  expect(await seriousViolations(page)).toEqual([])

  await addFilter(page, 'Score', () => page.getByLabel('Score at least').fill('30'))
  await expectMatches(page, '28 of 65')
  await addFilter(page, 'Score', () => expect(page.getByLabel('Score at least')).toHaveValue('30'))
  await button(page, 'Remove hsym ≥ 30').click()

  await unfoldChart(page)
  const plot = await page.getByRole('img', { name: /^Heat map/ }).boundingBox()
  if (!plot) throw new Error('The heat map is not laid out')
  await page.mouse.move(plot.x + plot.width - 6, plot.y + 22)
  await page.mouse.down()
  await page.mouse.move(plot.x + plot.width - 40, plot.y + plot.height - 22)
  await page.mouse.up()
  await expectMatches(page, '4 of 65')
  await button(page, 'Remove hsym ≥ 35').click()

  await select(page, 'Solutions shown', 'Up to rotation')
  await expectMatches(page, '130 solutions')
  await select(page, 'Solutions shown', 'All orientations')
  await expectMatches(page, '520 solutions')
  await select(page, 'Sort', 'vsym, highest first')
  await expect(tiles(page).first()).toHaveAccessibleName('Solution 1, hsym 30, vsym 36')
  await select(page, 'Sort', 'Half turn, highest first')
  await expect(tiles(page).first()).toHaveAccessibleName(/Half turn \d+/)
  await select(page, 'Sort', 'Order found')
  await expect(tiles(page).first()).toHaveAccessibleName(/^Solution 1, hsym \d+, vsym \d+$/)

  const narrow = await tiles(page).count()
  await button(page, 'Widen the gallery').click()
  await expect(page.getByRole('application', { name: 'Solution' })).toBeHidden()
  await expect.poll(() => tiles(page).count()).toBeGreaterThan(narrow)
})

test('two of the three welded tetrastick solutions are perfectly symmetric', async ({ app }) => {
  const page = await app.launch(examplePath('welded-4x4'))
  await solve(page, 3)
  await button(page, 'Perfectly symmetric').click()
  await expectMatches(page, '2 of 3')
})

test('filters combine on the 11 ways to fill 4×2 with dominoes and squares', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 2) }, pieces: [DOMINO, SQUARE] })
  await solve(page, 8)
  await select(page, 'Solutions shown', 'All orientations')
  await expectMatches(page, '11 solutions')

  await addFilter(page, 'Piece', () => select(page, 'Piece', 'O'), 'Omits')
  await expectMatches(page, '5 of 11')
  await addFilter(page, 'Perfect', () => select(page, 'Symmetric under', 'a half turn'))
  await expectMatches(page, '3 of 11')
  await addFilter(page, 'Piece', () => select(page, 'Piece', 'O'), 'Uses')
  await expectMatches(page, '2 of 11')
  await addFilter(page, 'Mirrored pieces', () => page.getByLabel('Least mirrored').fill('3'))
  await expectMatches(page, '1 of 11')

  await addFilter(page, 'Cell', () => select(page, 'Covering piece', 'O'), 'Pick a cell…')
  await stageOf(page, 'square', { name: 'Solution' }).click([0, 0])
  await expect(button(page, 'Remove O covers row 1, column 1')).toBeVisible()
  await expectMatches(page, '0 of 11')
  await button(page, 'Clear the filters').click()

  await addFilter(page, 'Cell', () => select(page, 'Covering piece', 'O'), 'Pick a cell…')
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key)
  await expectMatches(page, '4 of 11')
  await addFilter(page, 'Score', async () => {
    await select(page, 'Score', 'Half turn')
    await page.getByLabel('Score at most').fill('2')
    expect(await seriousViolations(page)).toEqual([])
  })
  await expect(button(page, 'Remove Half turn ≤ 2')).toBeVisible()
  await expectMatches(page, '3 of 11')
})

test('a kept solution is saved, and results that an edit took away come back with undo', async ({
  app,
}) => {
  const page = await start(app, { board: { cells: box(3, 2) }, pieces: [DOMINO] })
  await solve(page, 2)
  await page.getByRole('option', { name: /^Solution 2,/ }).click()
  await button(page, 'Keep').click()
  await button(page, 'Kept').click()
  await expectMatches(page, '1 solution')
  await select(page, 'Solutions shown', 'All orientations')
  await expectMatches(page, '2 solutions')
  await expect(solutionList(page).getByRole('option', { name: /kept$/ })).toHaveCount(2)
  expect((await saved(app)).keptSolutions.map((kept: unknown[]) => kept.length)).toEqual([3])

  await page.getByLabel('Piece set').selectOption('Trominoes')
  await expect(page.getByText('Change it back, and those results return.')).toBeVisible()
  await expect(solutionList(page)).toBeHidden()
  await app.menu('Edit', 'Undo')

  await expectMatches(page, '2 solutions')
})

test('every state says what it is', async ({ app }) => {
  const page = await app.launch(examplePath('mutilated-chessboard'))
  await page.getByRole('radio', { name: 'Solutions' }).click()
  await expect(page.getByRole('heading', { name: 'Not solved yet' })).toBeVisible()
  await button(page, 'Find the solutions').click()
  await expect(page.getByText('This puzzle cannot be solved')).toBeVisible()

  const open = async (title: string, more: number[][]) => {
    const board = { cells: [...box(4, 2), ...more] }
    await app.open(
      app.write(`${title}.polydance`, { title, grid: 'square', board, pieces: [DOMINO] }),
    )
    await expect(app.title).toHaveValue(title)
    await button(page, 'Solve').click()
  }
  await open(
    'Tee',
    box(2, 1).map(([x]) => [x + 1, 2]),
  )
  await expect(button(page, 'Symmetry')).toHaveAttribute('aria-expanded', 'false')
  await unfoldChart(page)
  await expect(page.getByRole('img', { name: 'Histogram of hsym' })).toBeVisible()
  await open(
    'Ell',
    box(2, 1).map(([x]) => [x, 2]),
  )
  await button(page, 'Chart').click()
  await expect(page.getByText('This board has no symmetry')).toBeVisible()
  await expectMatches(page, '7 solutions')
})

test('a list taller than its element is scrolled to any place', async ({ app }) => {
  const page = await start(app, { board: { cells: box(8, 6) }, pieces: [DOMINO] })
  await button(page, 'Solve').click()
  await select(page, 'Solutions shown', 'All orientations')
  await expectMatches(page, '167,089 solutions')
  await solutionList(page).evaluate((list) => list.scrollTo(0, list.scrollHeight))
  const last = page.getByRole('option', { name: /^Solution 167,089, hsym/ })
  await expect(last).toBeInViewport({ ratio: 0.9 })
  await type(page, 'Solution number', '100000')
  const middle = page.getByRole('option', { name: /^Solution 100,000, hsym/ })
  await expect(middle).toBeInViewport({ ratio: 0.9 })
  const before = await middle.boundingBox()
  await middle.hover()
  await page.mouse.wheel(0, 30)
  await expect
    .poll(async () => (await middle.boundingBox())?.y)
    .toBeCloseTo((before?.y ?? 0) - 30, -0.5)
  expect(await tiles(page).count()).toBeLessThan(60)
})
