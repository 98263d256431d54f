import { solutionPicture } from '@shared/picture/solution-picture'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { PNG } from 'pngjs'
import { balance, saved, start } from '../../support/app/editor-steps'
import { openExport, saveExport, solveForExport } from '../../support/app/export-steps'
import { expect, test } from '../../support/app/harness'
import { outcome, press, workers } from '../../support/app/search-steps'
import { stageOf } from '../../support/app/stage'

const three = <Stroke>(stroke: (i: number) => Stroke) => [0, 1, 2].map(stroke)
const rowsOfFour = three((y) => [
  [0, y],
  [3, y],
])
const rhombus = three((y) => [
  [0, y, 0],
  [2, y, 1],
])
const lattice = [
  ...three((y) => [
    { x: 0.1, y },
    { x: 1.9, y },
  ]),
  ...three((x) => [
    { x, y: 0.1 },
    { x, y: 1.9 },
  ]),
]

/** An image with no caption is 160 mm along its longer side, with a margin of 5 mm. */
function colourAt(png: PNG, puzzle, cell) {
  const { bounds } = solutionPicture(puzzle, [], DEFAULT_STYLE)
  const scale =
    (Math.max(png.width, png.height) * 150) / 160 / Math.max(bounds.width, bounds.height)
  const centre = viewOf(puzzle).centre(cell)
  const x = Math.round(png.width / 2 + (centre.x - bounds.x - bounds.width / 2) * scale)
  const y = Math.round(png.height / 2 + (centre.y - bounds.y - bounds.height / 2) * scale)
  return png.data.readUint32BE(4 * (y * png.width + x))
}

for (const { grid, strokes, cells } of [
  { grid: 'square', strokes: rowsOfFour, cells: 12 },
  { grid: 'triangle', strokes: rhombus, cells: 18 },
  { grid: 'hex', strokes: rowsOfFour, cells: 12 },
  { grid: 'stick', strokes: lattice, cells: 12 },
]) {
  const tag = grid === 'square' ? [] : '@long'
  test(
    `on the ${grid} grid a board is drawn, solved, filtered by symmetry and exported`,
    { tag },
    async ({ app }) => {
      const page = await start(app, { grid })
      for (const stroke of strokes) await stageOf(page, grid).drag(stroke)
      await expect(balance(page)).toContainText(`Board ${cells} cells`)
      await page.getByLabel('Piece set').selectOption('more')
      await page.getByRole('spinbutton', { name: 'Cells in a piece' }).fill('3')
      await press(page, 'Use this set')
      await press(page, 'Settings for all pieces')
      await page.getByLabel('Kind of count').selectOption('From')
      await page.getByLabel('Most copies').fill('6')
      await page.keyboard.press('Enter')
      const { board } = await saved(app)
      const puzzle = { ...emptyPuzzle(grid), board: { ...board, optional: [] } }

      await solveForExport(app)
      expect(await workers(app)).not.toEqual([])
      const distinct = parseInt(await outcome(page).innerText())
      await press(page, 'Add filter')
      await page.getByRole('form', { name: 'Perfect' }).getByRole('button', { name: 'Add' }).click()

      await openExport(page, 'Table', 'JSON')
      const { solutions } = JSON.parse(String(await saveExport(app, 'symmetric.json')))
      expect(solutions.length).toBeGreaterThan(0)
      expect(solutions.length).toBeLessThan(distinct)
      for (const { scores, borders } of solutions) expect(Object.values(scores)).toContain(borders)

      const dialog = await openExport(page, 'Solution')
      await dialog.getByLabel('Captions').uncheck()
      await dialog.getByLabel('Longer side').fill('400')
      await dialog.getByLabel('Transparent background').check()
      const png = PNG.sync.read(await saveExport(app, 'first.png'))
      expect([Math.max(png.width, png.height), png.data[3]]).toEqual([400, 0])

      // Each piece of the first solution is one opaque colour, and not all are the same.
      const colours = solutions[0].pieces.map(({ cells }) => {
        const [colour, ...others] = new Set(cells.map((cell) => colourAt(png, puzzle, cell)))
        expect([colour & 0xff, others]).toEqual([255, []])
        return colour
      })
      expect(colours).toHaveLength(cells / 3)
      expect(new Set(colours).size).toBeGreaterThan(1)
    },
  )
}
