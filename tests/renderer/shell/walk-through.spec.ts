// The steps of docs/guide/walk-through.md. Under `npm run pictures` it takes their pictures too.

import { readFileSync } from 'node:fs'
import { bookItem, generate, PATIENT, stripOf, tilesOf } from '../../support/app/book-steps'
import { balance, chooseTool } from '../../support/app/editor-steps'
import { exportDialog, openExport, saveExport } from '../../support/app/export-steps'
import { expect, test } from '../../support/app/harness'
import { picture } from '../../support/app/pictures'
import { press } from '../../support/app/search-steps'
import { stageOf } from '../../support/app/stage'
import { answersIn } from '../../support/read-book'
import { readCutSvg, readDxf, readPdf, sizeOf } from '../../support/read-exports'

// prettier-ignore
const STROKES = [
  [[0, 1], [0, 0], [3, 0]],
  [[4, 0], [5, 0], [5, 2]],
  [[1, 1], [2, 1], [2, 2], [3, 2]],
  [[3, 1], [4, 1], [4, 3], [5, 3]],
  [[0, 2], [1, 2], [1, 3], [3, 3]],
  [[0, 3], [0, 5], [1, 5], [1, 4]],
  [[2, 5], [2, 4], [3, 4]],
  [[3, 5], [5, 5], [5, 4], [4, 4]],
]

test(
  'a puzzle goes from an empty window to its booklet and cutting file',
  { tag: ['@long', '@pictures'] },
  async ({ app }) => {
    const page = await app.launch()
    await app.resize(1200, 760)
    const fill = async (label, value) => {
      await page.getByLabel(label, { exact: true }).fill(value)
      await page.keyboard.press('Tab')
    }
    const liveCount = page.getByRole('region', { name: 'Live count' })

    await app.menu('File', 'New')
    await expect(balance(page)).toContainText('Board 0 cells')
    await app.retitle('Pebble')
    await fill('Width', '6')
    await fill('Height', '6')
    await press(page, 'Make board')
    await chooseTool(page, 'Brush the board into pieces')
    for (const stroke of STROKES) await stageOf(page, 'square').drag(stroke)
    await expect(balance(page)).toContainText('Board 36 cells · pieces 36 cells')
    await expect(liveCount).toContainText('Exact', PATIENT)
    await picture(page, 'walk-cut')

    await press(page, 'Find a board…')
    await page.getByLabel('Left-right mirror', { exact: true }).check()
    await page.getByLabel('Top-bottom mirror', { exact: true }).check()
    await expect(page.getByRole('dialog')).toContainText('30 boards found', PATIENT)
    await picture(page, 'walk-boards')
    await press(page, 'Take board 2')
    await expect(liveCount).toContainText('Exact', PATIENT)

    await generate(page, 'Challenge cards', { 'Number of cards': 12 })
    await expect(stripOf(page)).toContainText('2 of 13', PATIENT)
    await tilesOf(page).first().click()
    await (await bookItem(page, 'Remove the figure')).click()
    await expect(tilesOf(page).nth(3)).toContainText('Level 2', PATIENT)
    await expect(page.getByRole('button', { name: 'Paint', pressed: true })).toBeVisible()
    await picture(page, 'walk-cards')

    await press(page, 'Print…')
    await expect(exportDialog(page)).toContainText('Page 1 of')
    await picture(page, 'walk-booklet')
    const booklet = readPdf(await saveExport(app, 'booklet.pdf'))
    expect(answersIn(booklet)).toHaveLength(12)

    const dialog = await openExport(page, 'Cut or 3-D print')
    await dialog.getByLabel('Clearance').fill('0.2')
    await dialog.getByLabel('Engrave cell lines').check()
    await dialog.getByLabel('Nest on a sheet').check()
    await fill('Sheet height', '100')
    await expect(dialog.getByRole('alert')).toContainText('more than the sheet, so it is left out')
    await fill('Sheet height', '200')
    await expect(dialog.getByRole('alert')).toBeHidden()
    await picture(page, 'walk-cutting-file')
    const { svg, layers } = readCutSvg(await saveExport(app, 'laser.svg'))
    expect([svg.width, svg.height, ...Object.keys(layers)]).toEqual([
      '300mm',
      '200mm',
      'engraving',
      'pieces',
      'tray',
    ])
    expect(layers.pieces.shapes.map(([loop]) => sizeOf(loop))).toContainEqual([29.95, 29.95])
    await openExport(page, 'DXF')
    const { lines } = readDxf(await saveExport(app, 'laser.dxf'))
    expect(lines.filter(({ layer }) => layer === 'PIECES')).toHaveLength(STROKES.length)

    await app.answerFileDialogs(app.path('pebble.polydance'))
    await app.menu('File', 'Save')
    await expect(page.getByText('Edited')).toBeHidden()
    expect(JSON.parse(readFileSync(app.path('pebble.polydance'), 'utf8')).figures).toHaveLength(12)
  },
)
