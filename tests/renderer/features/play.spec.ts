import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { trayOf } from '@shared/features/play/tray'
import { readPuzzleFile } from '@shared/formats/puzzle-file'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { GRIDS } from '@shared/puzzle/grids/grids'
import { box, seriousViolations, start } from '../../support/app/editor-steps'
import { expect, test } from '../../support/app/harness'
import { openPairs, show } from '../../support/app/play-steps'
import { stageOf } from '../../support/app/stage'

const position = (page: Page) => page.getByRole('region', { name: 'Position' })
const help = (page: Page) => page.getByRole('region', { name: 'Help' })
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
}

/** The middle of the first loose piece of the puzzle in this file. */
function loosePiece(path: string) {
  const { slots } = trayOf(readPuzzleFile(readFileSync(path, 'utf8')), DEFAULT_STYLE)
  const { x, y, width, height } = slots[0].box
  return { x: x + width / 2, y: y + height / 2 }
}

test('dominoes are laid by mouse and by keys, with a history of their own', async ({ app }) => {
  const page = await start(app, {
    board: { cells: box(4, 2) },
    pieces: [{ name: 'D', cells: box(2, 1), count: 4, moves: 'rotate' }],
    placed: [{ piece: 'D', cells: box(1, 2) }],
  })
  await app.retitle('Dominoes')
  await show(page, 'Play')
  const [stage, loose] = [stageOf(page, 'square'), loosePiece(app.path('design.polydance'))]

  await stage.drag([loose, { x: 1, y: 0.5 }])
  await expect(page.getByText('it would overlap another piece')).toBeVisible()
  await expect(button(page, 'Flip')).toBeDisabled()
  await stage.click({ x: 2.1, y: 0.6 })
  const listed = page.getByRole('button', { name: 'D ×4' })
  for (const letGoOver of [() => app.title.hover(), () => stage.hover({ x: 3, y: 1.5 })]) {
    await expect(position(page)).toContainText('1 piece laid')
    await listed.hover()
    await page.mouse.down()
    await stage.hover({ x: 3, y: 1.5 })
    await letGoOver()
    await page.mouse.up()
  }
  await expect(position(page)).toContainText('2 pieces laid, 2 cells to cover')
  await button(page, 'Can it be finished?').click()
  await expect(help(page)).toContainText('cannot be finished')

  await stage.drag([
    [3, 1],
    [2, 1],
  ])
  await press(page, 'c')
  await expect(help(page)).toContainText('This position can be finished')
  await stage.drag([[1, 1], loose])
  await expect(position(page)).toContainText('1 piece laid')
  await press(page, 'ControlOrMeta+z')
  await show(page, 'Design')
  await show(page, 'Play')
  await expect(position(page)).toContainText('2 pieces laid')

  await press(page, 'p', 'r', 'ArrowRight')
  await expect(page.getByText('D fits here')).toBeVisible()
  await press(page, 'Enter')
  await expect(position(page)).toContainText('Solved')
  expect(await seriousViolations(page)).toEqual([])
  await press(page, 'Delete')
  await expect(position(page)).toContainText('2 pieces laid')

  await button(page, 'Start again').click()
  await app.menu('Edit', 'Undo')
  await expect(position(page)).toContainText('2 pieces laid')
  await press(page, ...Array(12).fill('ControlOrMeta+z'), 'ControlOrMeta+Shift+z')
  await expect(position(page)).toContainText('1 piece laid')
  await expect(app.title).toHaveValue('Dominoes')

  await show(page, 'Design')
  await press(page, 'ControlOrMeta+z')
  await expect(app.title).toHaveValue('Design')
  await press(page, 'b')
  await stage.click([4, 0])
  await show(page, 'Play')
  await expect(position(page)).toContainText('0 pieces laid, 7 cells to cover')
})

test(
  'hints solve a puzzle on every grid, and a laid piece can be dragged away',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch()
    for (const grid of GRIDS) {
      const cells = await openPairs(app, grid)
      await show(page, 'Play')
      for (let laid = 1; laid <= cells.length / 2; laid++) {
        await button(page, 'Hint').click()
        await expect(position(page)).toContainText(`${laid} piece`)
      }
      await expect(position(page)).toContainText('Solved')
      const stage = stageOf(
        page,
        viewOf({ grid: grid.name, turned: false, board: { cells, optional: [] } }),
      )
      await stage.drag([cells[0], { x: -2, y: -2 }])
      await expect(position(page)).toContainText('2 cells to cover')
    }
  },
)

test('the named buttons keep to one row, and work on the last piece laid', async ({ app }) => {
  const screw = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]] // prettier-ignore
  const page = await start(app, {
    grid: 'cube',
    board: { cells: box(2, 2).flatMap(([x, y]) => [0, 1].map((z) => [x, y, z])) },
    pieces: [{ name: 'S', cells: screw, count: 2, moves: 'free' }],
  })
  await app.resize(1024, 700)
  await show(page, 'Play')
  const buttons = page.getByRole('group', { name: 'The piece in the hand' }).getByRole('button')
  await expect(buttons).toHaveText(['Take', 'Turn', 'Tip forward', 'Tip right', 'Flip', 'Next way', 'Take back']) // prettier-ignore
  const tops = await buttons.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top))
  expect(new Set(tops).size).toBe(1)

  await button(page, 'Hint').click()
  await button(page, 'Next way').click()
  await expect(page.getByText(/S fits here. Way \d/)).toBeVisible()
  await button(page, 'Take back').click()
  await expect(position(page)).toContainText('0 pieces laid')
})

test('a long search says so, and the next move stops it', async ({ app }) => {
  const page = await start(app, { board: { cells: box(36, 21) } })
  await page.getByLabel('Piece set').selectOption('more')
  await page.getByRole('spinbutton', { name: 'Cells in a piece' }).fill('7')
  await button(page, 'Use this set').click()
  await show(page, 'Play')
  await press(page, 'p', 'Enter')
  await expect(position(page)).toContainText('1 piece laid')
  await press(page, 'c')
  await expect(help(page)).toContainText('This is taking a while')
  await press(page, 'ControlOrMeta+z')
  await expect(help(page)).not.toContainText('This is taking a while')
})
