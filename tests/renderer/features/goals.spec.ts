import { box, start } from '../../support/app/editor-steps'
import { openExport, saveExport } from '../../support/app/export-steps'
import { button, expectMatches, matches } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { LONG, outcome, press } from '../../support/app/search-steps'

test(
  'each goal gives its own kind of result, and the window says which',
  { tag: '@long' },
  async ({ app }) => {
    let page = await app.launch()
    const kind = () => page.getByRole('region', { name: 'Kind of result' })
    const goal = () => page.getByRole('combobox', { name: 'Goal' })
    await goal().selectOption('A few')
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText('12 distinct solutions a few, not all')
    await expect(kind()).toHaveText('A few solutions, not all.')
    await expectMatches(page, '12 solutions')

    await goal().selectOption('Most symmetric')
    await press(page, 'Solve')
    const best = 'The 24 most symmetric solutions hsym 36, vsym 30 of 51 · proven'
    await expect(outcome(page)).toHaveText(best)
    await expectMatches(page, '24 solutions')
    await app.quit()

    page = await app.launch()
    await expect(outcome(page)).toHaveText(best)
    await expect(goal()).toHaveValue('best')
    await goal().selectOption('All solutions')
    await press(page, 'Solve')
    await expect(outcome(page)).toContainText('65 distinct solutions')
    await expectMatches(page, '65 solutions')
    await expect(kind()).toBeHidden()
  },
)

test(
  'a listing that would never end says so, shows what it has, and offers the other goals',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch(examplePath('hexominoes-11x19-plus-1'))
    await press(page, 'Solve')
    const kind = page.getByRole('region', { name: 'Kind of result' })
    await expect(kind).toContainText('would take far too long', LONG)
    await expect(page.getByText('Too long to finish')).toBeVisible()
    await expect(matches(page)).toHaveText(/^[1-9]/, LONG)
    await kind.getByRole('button', { name: 'A few' }).click()
    await expect(outcome(page)).toHaveText('12 distinct solutions a few, not all', LONG)
  },
)

test(
  'the best packing so far is shown as unproven, kept and exported, and outlasts quitting',
  { tag: '@long' },
  async ({ app }) => {
    // prettier-ignore
    const cells = [[0, 0], [0, 1], [1, 1], [1, 2], [2, 2]]
    let page = await start(app, {
      version: 2,
      fullest: true,
      board: { cells: [], optional: box(17, 17) },
      pieces: [{ name: 'W', cells, count: { min: 0, max: null } }],
    })
    const kind = () => page.getByRole('region', { name: 'Kind of result' })
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(
      /^Best so far: 2\d\d cells covered by \d\d pieces not yet proven · searching/,
      LONG,
    )
    await expect(page.getByText('Looking for a fuller packing')).toBeVisible()
    await press(page, 'Pause')
    await expect(outcome(page)).toContainText('search paused')
    const paused = String(await outcome(page).textContent())
    await expectMatches(page, '1 solution')
    await expect(kind()).toHaveText('The best packing so far, not yet proven.')
    await openExport(page, 'Solution', 'SVG')
    expect(String(await saveExport(app, 'best.svg'))).toContain('best so far, not proven')
    await button(page, 'Keep').click()
    await expect(page.getByText('Edited')).toBeVisible()
    await app.menu('File', 'Save')
    await expect(page.getByText('Edited')).toBeHidden()
    await app.quit()

    page = await app.launch(app.path('design.polydance'))
    await expect(outcome(page)).toHaveText(paused)
    await page.getByRole('radio', { name: 'Solutions' }).click()
    await button(page, 'Kept').click()
    await expectMatches(page, '1 solution')
    await press(page, 'Resume')
    await expect(outcome(page)).toContainText('not yet proven · searching')
    await app.menu('Search', 'Stored runs…')
    await expect(page.getByRole('dialog')).toContainText(/2\d\d cells covered so far\s*Unfinished/)
  },
)
