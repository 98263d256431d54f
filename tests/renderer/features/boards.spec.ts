import { pieceSetNamed } from '@shared/puzzle/sets/sets'
import { balance, saved, seriousViolations, start } from '../../support/app/editor-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { press } from '../../support/app/search-steps'

const PATIENT = { timeout: 100_000 }

const liveCount = (page) => page.getByRole('region', { name: 'Live count' })
const dialogOf = (page) => page.getByRole('dialog', { name: 'Find a board' })

test(
  'a board with two mirrors and one solution is found and taken',
  { tag: '@long' },
  async ({ app }) => {
    const page = await start(app, { pieces: pieceSetNamed('pentominoes').pieces() })
    await press(page, 'Find a board…')
    const dialog = dialogOf(page)
    await dialog.getByLabel('Left-right mirror').check()
    await dialog.getByLabel('Top-bottom mirror').check()
    await dialog.getByRole('radio', { name: 'Exactly one' }).click()
    const first = dialog.getByRole('button', { name: 'Take board 1', exact: true })
    await expect(first).toBeVisible(PATIENT)
    await press(page, 'Stop')
    await expect(dialog).toContainText('Click one to take it')
    expect(await seriousViolations(page)).toEqual([])
    await first.click()
    await expect(liveCount(page)).toContainText(/(?<!\d)1 solution/, PATIENT)

    const { cells } = (await saved(app)).board
    const [right, bottom] = [0, 1].map((axis) => Math.max(...cells.map((cell) => cell[axis])))
    expect(cells.map(([x, y]) => [right - x, y]).sort()).toEqual([...cells].sort())
    expect(cells.map(([x, y]) => [x, bottom - y]).sort()).toEqual([...cells].sort())
    await app.menu('Edit', 'Undo')
    await expect(balance(page)).toContainText('Board 0 cells')
  },
)

test('moving one cell is suggested for the mutilated chessboard', async ({ app }) => {
  const page = await app.launch(examplePath('mutilated-chessboard'))
  await expect(liveCount(page)).toContainText('No solution', PATIENT)
  await press(page, 'Suggest changes…')
  await dialogOf(page).getByRole('button', { name: 'Take board 1: Move 1 cell' }).click(PATIENT)
  await expect(liveCount(page)).toContainText(/\d solutions/, PATIENT)
})

test('no rectangle is offered for the hexominoes, and impossible wishes are explained', async ({
  app,
}) => {
  const page = await start(app, { pieces: pieceSetNamed('hexominoes').pieces() })
  const sizes = page.getByRole('group', { name: 'Suggested sizes' })
  await expect(sizes).toContainText('Impossible: 15 × 14, 21 × 10, 30 × 7, 35 × 6', PATIENT)
  await expect(sizes.getByRole('button').first()).toContainText('spare')
  await press(page, 'Find a board…')
  await dialogOf(page).getByLabel('Quarter turn').check()
  await expect(dialogOf(page)).toContainText('No connected board with the area', PATIENT)
})
