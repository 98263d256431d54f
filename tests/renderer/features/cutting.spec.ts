import type { Page } from '@playwright/test'
import { presetCells } from '@shared/features/editor/presets'
import { layerOf } from '@shared/puzzle/grids/cells'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { middleOf } from '@shared/puzzle/grids/plane'
import {
  balance,
  box,
  chooseTool,
  saved,
  seriousViolations,
  start,
} from '../../support/app/editor-steps'
import { button, solve, moreAction } from '../../support/app/gallery-steps'
import { expect, test } from '../../support/app/harness'
import { drawingView, stageOf } from '../../support/app/stage'

const PATIENT = { timeout: 100_000 }
const liveCount = (page: Page) => page.getByRole('region', { name: 'Live count' })

async function expectPieces(page: Page, ...names: string[]) {
  const tiles = page.getByRole('group', { name: 'Pieces', exact: true }).getByRole('button')
  await expect(tiles).toHaveText(names)
}

test('a board is coloured and cut into pieces, and a solution is cut anew', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 3) } })
  const stage = stageOf(page, 'square')
  await chooseTool(page, 'Brush the board into pieces')
  await stage.drag([[0, 0], [3, 0]]) // prettier-ignore
  await expect(liveCount(page)).toContainText('8 cells are in no piece yet')
  await stage.drag([[0, 1], [0, 2], [2, 2]]) // prettier-ignore
  await stage.drag([[1, 1], [3, 1], [3, 2]]) // prettier-ignore
  await expectPieces(page, 'A ×1', 'B ×2')
  await expect(liveCount(page)).toContainText(
    '1 solutionExact. With turned and mirrored images, 4.',
    PATIENT,
  )
  expect(await seriousViolations(page)).toEqual([])

  await page.keyboard.press('k')
  await stage.click({ x: 2, y: 0.5 })
  await expectPieces(page, 'A ×2', 'B ×2')
  await button(page, 'Undo').click()
  await stage.click({ x: 1, y: 0.5 })
  await expectPieces(page, 'A ×1', 'B ×2', 'C ×1')
  await button(page, 'Undo').click()

  await solve(page, 1)
  await moreAction(page, 'Reopen as a cutting')
  await stage.drag([[1, 1]], 'right')
  await expect(balance(page)).toContainText('Board 12 cells · pieces 11 cells')
})

test('on every grid, one stroke of the knife makes a puzzle', { tag: '@long' }, async ({ app }) => {
  const page = await app.launch()
  for (const grid of GRIDS) {
    const cells = presetCells(
      grid,
      grid.presets[0],
      [3, 2, 2].slice(0, grid.presets[0].measures.length),
    )
    const puzzle = { title: grid.label, grid: grid.name, board: { cells }, pieces: [] }
    await app.open(app.write(`${grid.name}.polydance`, puzzle))
    await expect(app.title).toHaveValue(grid.label)
    await chooseTool(page, 'Cut the board into pieces')
    const view = drawingView(grid.name, cells)
    const { x, y } = middleOf(
      view.grid,
      cells.filter((cell) => layerOf(grid, cell) === 0),
    )
    await stageOf(page, view).drag([-2.4, 2.4].map((dy) => ({ x: x + 0.1, y: y + dy })))
    await expect(balance(page)).toContainText(`pieces ${cells.length} cells`)
    await expect(liveCount(page)).toContainText(/\d solution/, PATIENT)
    await button(page, 'Undo').click()
  }
})

test('a selection becomes a piece, and separate shapes become several', async ({ app }) => {
  const page = await start(app, { board: { cells: box(4, 3) } })
  await chooseTool(page, 'Select and move')
  await stageOf(page, 'square').drag([[0, 0], [1, 1]]) // prettier-ignore
  await button(page, 'Make it a piece').click()

  await button(page, 'Draw a piece…').click()
  const drawing = stageOf(page, 'square', { name: 'Piece' })
  await drawing.drag([[0, 0], [2, 0]]) // prettier-ignore
  await drawing.drag([[4, 0], [4, 2]]) // prettier-ignore
  await drawing.drag([[0, 2], [1, 2]]) // prettier-ignore
  await expect(button(page, 'Add as one piece')).toBeVisible()
  await button(page, 'Add 3 pieces').click()
  await expectPieces(page, 'A ×1', 'B ×2', 'C ×1')
  expect((await saved(app)).pieces[0].cells).toEqual(box(2, 2))
})
