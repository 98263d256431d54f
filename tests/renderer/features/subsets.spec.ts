import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { box, seriousViolations, start } from '../../support/app/editor-steps'
import { button, expectMatches, solve, tiles, unfoldChart } from '../../support/app/gallery-steps'
import { expect, test } from '../../support/app/harness'

test('three pentominoes fill a 5×3 box in seven sets, and a click shows one set', async ({
  app,
}) => {
  const optional = (piece: object) => ({ ...piece, count: { min: 0, max: 1 } })
  const pieces = pieceSetNamed('pentominoes').pieces().map(optional)
  const page = await start(app, { board: { cells: box(5, 3) }, pieces })
  await solve(page, 7)
  const sets = page.getByRole('region', { name: 'Pieces used' })
  await expect(sets).toContainText('7 sets')
  await page.getByLabel('Solutions shown').selectOption('All orientations')
  await button(page, 'Just F, P, U 4').click()
  await expectMatches(page, '4 of 28')
  await expect(sets).toContainText('7 sets')
  expect(await seriousViolations(page)).toEqual([])
  await button(page, 'Remove Just F, P, U').click()
  await expectMatches(page, '28 solutions')

  // However much stands above it, the smallest window shows two whole lines of the gallery.
  await app.resize(1024, 700)
  await button(page, 'Keep').click()
  await unfoldChart(page)
  const lines = await tiles(page).evaluateAll((all) => all.map((tile) => tile.offsetTop))
  await expect(tiles(page).nth(lines.findIndex((top) => top > lines[0]))).toBeInViewport({
    ratio: 1,
  })
  await expect(button(page, 'Add filter')).toBeInViewport({ ratio: 1 })
})
