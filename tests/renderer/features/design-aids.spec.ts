import { readFileSync } from 'node:fs'
import { box, saved, seriousViolations, start, unfold } from '../../support/app/editor-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { stageOf } from '../../support/app/stage'

const PATIENT = { timeout: 100_000 }
const dominoes = [{ name: 'D', cells: box(2, 1), count: { min: 0, max: null } }]

test('the count follows the drawing, and says why there is no solution', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 4) }, pieces: dominoes })
  const count = page.getByRole('region', { name: 'Live count' })
  await expect(count).toContainText('9 solutions', PATIENT)
  await expect(count).toContainText('images, 36.')

  const stage = stageOf(page, 'square')
  await stage.drag([[0, 0]], 'right')
  await stage.drag([[3, 3]], 'right')
  await expect(count).toContainText('No solution', PATIENT)
  await expect(count).toContainText(/colour/i, PATIENT)
  expect(await seriousViolations(page)).toEqual([])

  await app.menu('File', 'New')
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect(count).toContainText('Nothing to count yet')

  await app.open(examplePath('one-sided-9x10'))
  await expect(count).toContainText('At least', PATIENT)
  await expect(count).toContainText('Solve counts them all.', PATIENT)
})

test('a puzzle past a limit is refused in place', { tag: '@long' }, async ({ app }) => {
  // Each of 130 pieces of two cells far apart fits some 50,000 ways.
  const pieces = box(13, 10).map(([x, y]) => ({
    name: `${x} ${y}`,
    cells: [[0, 0], [x + 11, y + 1]], // prettier-ignore
  }))
  const page = await start(app, { board: { cells: box(120, 120) }, pieces })
  const count = page.getByRole('region', { name: 'Live count' })
  await expect(count.getByRole('alert')).toContainText('more than 4,000,000 placements', PATIENT)
})

test('a group is marked, labelled and swept, and a click chooses a variant', async ({ app }) => {
  const page = await start(app, { board: { cells: box(3, 3) }, pieces: dominoes })
  const stage = stageOf(page, 'square')
  const sweep = page.getByRole('region', { name: 'Sweep' })
  await unfold(page, 'Sweep')
  await sweep.getByRole('button', { name: 'New group' }).click()
  await stage.drag([[0, 1], [2, 1]]) // prettier-ignore
  const labels = sweep.getByLabel('Labels of group 1')
  await labels.fill('1..4')
  await page.keyboard.press('Enter')
  await expect(sweep.getByRole('alert')).toContainText('4 labels for 3 cells')
  await expect(labels).toHaveValue('1..4')
  await labels.fill('West, Middle, East')
  await page.keyboard.press('Enter')
  expect(await saved(app)).toMatchObject({
    sweep: [[[0, 1], [1, 1], [2, 1]]], // prettier-ignore
    cellLabels: [{ text: 'West' }, { text: 'Middle' }, { text: 'East' }],
  })
  expect(await seriousViolations(page)).toEqual([])

  await sweep.getByRole('button', { name: 'Count every combination' }).click()
  await expect(sweep).toContainText('3 variants with 2 solutions in all', PATIENT)
  await expect(sweep.getByRole('row', { name: /West/ })).toContainText('impossible')
  await expect(sweep.getByRole('row', { name: /Middle/ })).toContainText('unique')
  expect(await seriousViolations(page)).toEqual([])

  await sweep.getByRole('button', { name: 'Middle' }).click()
  const count = page.getByRole('region', { name: 'Live count' })
  await expect(count).toContainText('with Middle open1 solution', PATIENT)
  await stage.click([2, 1])
  await expect(count).toContainText('with East openNo solution', PATIENT)
  await expect(page.getByText('Edited')).toBeVisible()

  await app.answerFileDialogs(app.path('counts.csv'))
  await sweep.getByRole('button', { name: 'Export the counts as CSV…' }).click()
  await expect(page.getByText('Exported counts.csv')).toBeVisible()
  expect(readFileSync(app.path('counts.csv'), 'utf8')).toContain('"West",0,0\r\n"Middle",2,1')

  await page.getByRole('button', { name: 'Erase', exact: true }).click()
  await stage.click([0, 0])
  await expect(sweep.getByRole('table')).toBeHidden()
})

test('the calendar has 372 days, and a month and a day on its map choose one', async ({ app }) => {
  const page = await app.launch(examplePath('calendar'))
  const sweep = page.getByRole('region', { name: 'Sweep' })
  await sweep.getByRole('button', { name: 'Count every combination' }).click()
  await expect(sweep).toContainText(
    '372 variants with 25,061 solutions in all, from 7 to 216 each.',
    PATIENT,
  )
  expect(await sweep.getByRole('row').count()).toBeLessThan(40)

  const stage = stageOf(page, 'square')
  await stage.click([3, 1])
  await expect(sweep.getByRole('table')).toHaveAttribute('aria-rowcount', '32')
  await stage.click([5, 2])
  await expect(page).toHaveTitle('• calendar.polydance — Polydance')
  await expect(page.getByRole('region', { name: 'Live count' })).toContainText(
    'with Oct 6 open7 solutions',
    PATIENT,
  )
})

test('a long sweep can be stopped', async ({ app }) => {
  const page = await start(app, {
    board: { cells: box(7, 7) },
    pieces: dominoes,
    sweep: [box(7, 7), box(7, 7), box(7, 5)],
  })
  const sweep = page.getByRole('region', { name: 'Sweep' })
  await sweep.getByRole('button', { name: 'Count every combination' }).click()
  await sweep.getByRole('row').nth(1).waitFor(PATIENT)
  await sweep.getByRole('button', { name: 'Stop the sweep' }).click()
  await expect(sweep).toContainText(/Stopped with [\d,]+ of 84,035 counted/)
})
