import { readFileSync } from 'node:fs'
import { readBookFile } from '@shared/formats/book-file'
import { PATIENT, tilesOf } from '../../support/app/book-steps'
import { seriousViolations, unfold } from '../../support/app/editor-steps'
import { openExport, saveExport } from '../../support/app/export-steps'
import { button, expectMatches, solve } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'

test('a day of the calendar is solved, kept, exported and played, and the file stays whole', async ({
  app,
}) => {
  const original = readFileSync(examplePath('calendar'), 'utf8')
  const path = app.write('calendar.polydance', original)
  const page = await app.launch(path)
  const [month, day] = [1, 2].map((group) => page.getByLabel(`Open cell of group ${group}`).first())
  await solve(page, 64)
  await month.selectOption({ label: 'Oct' })
  await day.selectOption({ label: '6' })
  await expectMatches(page, '7 solutions')
  expect(await seriousViolations(page)).toEqual([])

  await button(page, 'Keep').click()
  await app.menu('File', 'Save')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  const [{ puzzle, open }] = readBookFile(readFileSync(path, 'utf8')).book.figures
  const [whole] = readBookFile(original).book.figures
  expect([puzzle.keptSolutions.length, { ...puzzle, keptSolutions: [] }]).toEqual([1, whole.puzzle])
  expect(open).toEqual([puzzle.sweep[0][9], puzzle.sweep[1][5]])
  await app.menu('Puzzle', 'Kept solutions…')
  await expect(page.getByText('Fits Oct 6')).toBeVisible()
  await button(page, 'Close').click()

  const dialog = await openExport(page, 'Solution', 'SVG')
  await dialog.getByLabel('Open cell of group 1').selectOption({ label: 'Dec' })
  const svg = String(await saveExport(app, 'answer.svg'))
  expect(svg.match(/(?<=>)[^<>]+(?=<\/text>)/g)).toEqual([
    'Calendar: Dec 6',
    'Solution 1',
    'Dec',
    '6',
  ])

  await show(page, 'Play')
  const position = page.getByRole('region', { name: 'Position' })
  await expect(position).toContainText('41 cells to cover')
  await button(page, 'Hint').click()
  await expect(position).toContainText('1 piece laid')
  await day.selectOption({ label: '7' })
  await expect(position).toContainText('0 pieces laid')
  await page.getByLabel('Leave open').uncheck()
  await expect(position).toContainText('43 cells to cover')
})

test('a day joins the book, is changed with its cells open, and gets its stored run back', async ({
  app,
}) => {
  const page = await app.launch(examplePath('calendar'))
  const month = page.getByLabel('Open cell of group 1')
  await solve(page, 64)
  await button(page, 'Add to book').click()
  await show(page, 'Design')
  await month.selectOption({ label: 'Oct' })
  await expect(tilesOf(page)).toHaveText([/Calendar/, /Jan 1/])
  await unfold(page, 'Board shape')
  await button(page, 'Suggest changes…').click()
  await expect(page.getByRole('group', { name: 'Boards' })).toContainText(
    'No change is needed',
    PATIENT,
  )
  await button(page, 'Close').click()

  await page
    .getByRole('group', { name: 'Suggested sizes' })
    .getByRole('button', { name: /7 × 7/ })
    .click()
  await expect(page.getByRole('region', { name: 'Live count' })).toContainText(
    /Oct 1 open.*\d solutions/,
    PATIENT,
  )

  await app.menu('Search', 'Stored runs…')
  await page
    .getByRole('button', { name: /^Open.*Calendar: Jan 1/ })
    .first()
    .click()
  await expect(page.getByLabel('Figure’s name')).toHaveAttribute('placeholder', 'Jan 1')
  await expectMatches(page, '64 solutions')
  await expect(tilesOf(page)).toHaveCount(2)
})
