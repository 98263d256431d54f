// The scenes of the manual's screenshots, apart from the walk-through's.

import { addFilter, button, expectMatches } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { picture } from '../../support/app/pictures'
import { show } from '../../support/app/play-steps'
import { LONG, outcome } from '../../support/app/search-steps'
import { stageOf } from '../../support/app/stage'

test.describe('the manual shows', { tag: '@pictures' }, () => {
  test.skip(!process.env.POLYDANCE_PICTURES, 'Only `npm run pictures` needs these.')

  async function open(app, name, [width, height] = [1200, 760]) {
    const page = await app.launch(examplePath(name))
    await app.resize(width, height)
    return page
  }

  async function takeHints(page, count) {
    await show(page, 'Play')
    for (let i = 0; i < count; i++) {
      await button(page, 'Hint').click()
      await page.waitForTimeout(1000)
    }
  }

  test('an answer for the beads', async ({ app }) => {
    const page = await open(app, 'beads-5x11')
    await page.keyboard.press('t')
    // prettier-ignore
    const strokes = [[[0, 1], [0, 0], [3, 0]], [[0, 2], [0, 4], [2, 4]], [[1, 1], [1, 3], [2, 3], [2, 2]]]
    for (const stroke of strokes) await stageOf(page, 'square').drag(stroke)
    await button(page, 'Whole answer').click()
    await expect(page.getByText('Here is a solution.')).toBeVisible(LONG)
    await picture(page, 'stuck')
  })

  test("Scott's puzzle in Design, Play and the dance", async ({ app }) => {
    const page = await open(app, 'scott')
    await expect(page.getByRole('region', { name: 'Live count' })).toContainText('65', LONG)
    await picture(page, 'design')
    await takeHints(page, 5)
    await picture(page, 'play')
    await show(page, 'Dance')
    for (let i = 0; i < 5; i++) await button(page, 'Step').click()
    await picture(page, 'dance')
  })

  test('the Soma cube in Play', async ({ app }) => {
    const page = await open(app, 'soma')
    await takeHints(page, 3)
    await page.keyboard.press('p')
    await page.keyboard.press('d')
    await expect(page.getByText(/^\w (fits here|does not fit)/)).toBeVisible()
    await picture(page, 'solids', { keepsPointer: true })
  })

  test('the rectangles of the Y pentomino', async ({ app }) => {
    const page = await open(app, 'y-15x15')
    await app.menu('Puzzle', 'Table of sizes…')
    await page.getByLabel('Any number of each piece').check()
    await expect(page.getByRole('dialog')).toContainText('boxes can be filled.', LONG)
    await expect(page.getByRole('group', { name: 'Sizes', exact: true })).toHaveAttribute(
      'aria-busy',
      'false',
      LONG,
    )
    await picture(page, 'sizes')
  })

  test("the gallery of O'Beirne's hexagon", async ({ app }) => {
    const page = await open(app, 'obeirne-hexagon', [1440, 900])
    await button(page, 'Solve').click()
    await expect(outcome(page)).toContainText('search complete', LONG)
    await addFilter(page, 'Score', () => page.getByLabel('Score at least').fill('48'))
    await expectMatches(page, '86 of 124,519')
    await page.getByRole('button', { name: /^hsym 52/ }).click()
    await picture(page, 'gallery')
  })
})
