import { box, seriousViolations, start } from '../../support/app/editor-steps'
import { openExport, saveExport } from '../../support/app/export-steps'
import { button, expectMatches, tiles } from '../../support/app/gallery-steps'
import { expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'

/** A tiling of 4×2, from left to right: `|` is an upright domino, and `=` two that lie flat. */
function tiling(picture: string) {
  let x = 0
  // prettier-ignore
  return [...picture]
    .flatMap((mark) => mark === '|' ? [[[x, 0], [x++, 1]]] : [[[x, 0], [x + 1, 0]], [[x, 1], [(x += 2) - 1, 1]]])
    .map((cells) => ({ piece: 'D', cells }))
}

test('kept solutions are browsed and exported with no search, and let go one at a time', async ({
  app,
}) => {
  const page = await start(app, {
    board: { cells: box(4, 2) },
    pieces: [{ name: 'D', cells: box(2, 1), count: 4 }],
    keptSolutions: ['||||', '==', '=||'].map(tiling),
  })
  await openExport(page, 'Contact sheet', 'SVG')
  expect(String(await saveExport(app, 'kept.svg'))).toContain('>3 kept solutions<')

  await show(page, 'Solutions')
  await button(page, 'Browse 3 kept solutions').click()
  await expectMatches(page, '3 solutions')
  await page.keyboard.press('k')
  await expectMatches(page, '2 solutions')
  await expect(page.getByRole('heading', { name: 'No longer kept' })).toBeVisible()
  expect(await seriousViolations(page)).toEqual([])
  await page.keyboard.press('k')
  await expectMatches(page, '3 solutions')
  await expect(tiles(page).first()).toHaveAttribute('aria-selected', 'true')
  await page.keyboard.press('k')
  await expectMatches(page, '2 solutions')
  await button(page, 'Next solution').click()
  await expect(tiles(page).first()).toHaveAttribute('aria-selected', 'true')
  await app.menu('Edit', 'Undo')
  await expect(tiles(page).nth(1)).toHaveAttribute('aria-selected', 'true')

  await app.menu('Puzzle', 'Kept solutions…')
  await button(page, 'Remove kept solution 1').dblclick()
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2)
})
