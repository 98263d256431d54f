import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { wayNumber, waysAt } from '@shared/features/editor/held-piece'
import { trayOf } from '@shared/features/play/tray'
import { readBookFile } from '@shared/formats/book-file'
import { DEFAULT_STYLE } from '@shared/picture/style'
import { viewOf } from '@shared/picture/view'
import { puzzleOf } from '@shared/puzzle/books/book'
import { placeKey } from '@shared/puzzle/grids/cells'
import { Occupancy } from '@shared/puzzle/rules'
import { paste } from '../../support/app/clipboard'
import {
  balance,
  box,
  chooseGrid,
  saved,
  seriousViolations,
  start,
} from '../../support/app/editor-steps'
import { button } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { drawingView, stageOf } from '../../support/app/stage'

const cellsOf = (words: string) => words.split(' ').map((word) => [...word].map(Number))
const position = (page: Page) => page.getByRole('region', { name: 'Position' })

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
}

/** In the order of the set. */
const SOMA_SOLUTION = [
  '000 010 011',
  '002 102 201 202',
  '110 020 120 220',
  '200 210 211 221',
  '012 112 021 022',
  '212 121 122 222',
  '001 100 101 111',
]

test(
  'the Soma cube is solved by hand, with the mouse and then with keys',
  { tag: '@long' },
  async ({ app }) => {
    const { book } = readBookFile(readFileSync(examplePath('soma'), 'utf8'))
    const puzzle = puzzleOf(book, book.figures[0])
    const [view, room] = [viewOf(puzzle), new Occupancy(puzzle)]
    const page = await app.launch(examplePath('scott'))
    await app.menu('File', 'Puzzles')
    await button(page, 'Soma cube 16 figures').click()
    await show(page, 'Play')
    const stage = stageOf(page, view)
    const tip = page.getByText(/^\w (fits here|does not fit)/)

    for (const [entry, { name: piece, ...shape }] of puzzle.pieces.entries()) {
      const cells = cellsOf(SOMA_SOLUTION[entry])
      const [target, byMouse] = [cells[0], entry < 4]
      if (byMouse) {
        const { x, y, width, height } = trayOf(puzzle, DEFAULT_STYLE).slots[entry].box
        await stage.click({ x: x + width / 2, y: y + height / 2 })
        await stage.hover(target)
        await button(page, 'Tip forward').click()
        await stage.hover(target)
      } else {
        // From wherever it starts, to the lowest layer's first corner, and from there to the cell.
        await press(
          page,
          'p',
          't',
          's',
          'r',
          ...'zz',
          ...Array(2).fill('ArrowUp'),
          ...Array(2).fill('ArrowLeft'),
        )
        await press(
          page,
          ...['ArrowRight', 'ArrowDown', 'x'].flatMap((key, i) => Array(target[i]).fill(key)),
        )
      }
      const ways = waysAt(view.grid, { piece, ...shape }, target, room)
      const wanted = `Way ${wayNumber(ways, { piece, cells }) + 1} of ${ways.length}.`
      for (
        let turns = 0;
        turns <= ways.length && !(await tip.innerText()).includes(wanted);
        turns++
      ) {
        if (byMouse)
          await page.mouse.down({ button: 'right' }).then(() => page.mouse.up({ button: 'right' }))
        else await press(page, 'd')
      }
      await expect(tip).toContainText(wanted)
      if (entry === 0) expect(await seriousViolations(page)).toEqual([])
      await (byMouse ? stage.click(target) : press(page, 'Enter'))
      room.add({ piece, cells })
      await expect(position(page)).toContainText(`${entry + 1} piece`)
    }
    await expect(position(page)).toContainText('Solved')
  },
)

test('squares become a layer of cubes, on which the tools work', async ({ app }) => {
  const pieces = [{ name: 'D', cells: box(2, 1), count: 4 }]
  const page = await start(app, { board: { cells: box(2, 2) }, pieces })
  await chooseGrid(page, 'Cube')
  await expect(balance(page)).toContainText('Board 4 cells · pieces 8 cells')
  await stageOf(page, drawingView('cube', cellsOf('000 110'))).drag(cellsOf('001 101 111 011'))
  await expect(page.getByRole('region', { name: 'Live count' })).toContainText('images, 9.')
  await expect(page.getByRole('application', { name: 'The whole' })).toBeVisible()

  const stage = stageOf(page, drawingView('cube', cellsOf('000 111')))
  await page.getByRole('button', { name: 'D ×4' }).hover()
  await page.mouse.down()
  await stage.hover([0, 0, 0])
  await press(page, 's')
  await page.mouse.up()
  expect(placeKey((await saved(app)).placed[0].cells)).toBe('0,0,0 0,0,1')

  await button(page, 'Add a layer').click()
  await expect(balance(page)).toContainText('Board 12 cells')
  await stage.element.press('a')
  await press(page, 'ControlOrMeta+c')
  await expect(page.getByText('Copied 12 cells')).toBeVisible()
  await paste(app, '###\n###\n\n#..\n#..\n')
  await expect(balance(page)).toContainText('Board 8 cells · pieces 8 cells')

  await button(page, 'Draw a piece…').click()
  const drawing = stageOf(page, drawingView('cube', []), { name: 'Piece' })
  await drawing.drag(cellsOf('000 100 110'))
  await drawing.click([0, 0, 1])
  await button(page, 'Add piece').click()
  const file = await saved(app)
  expect(placeKey(file.pieces[1].cells)).toBe('0,0,0 0,0,1 1,0,0 1,1,0')
  expect(file.board.cells.filter(([, , z]) => z === 1)).toHaveLength(2)
})

test('tans are painted in half squares, or with Shift in quarters', async ({ app }) => {
  const page = await start(app, { grid: 'tan' })
  const stage = stageOf(page, 'tan')
  await stage.click({ x: 0.4, y: 0.1 })
  await page.keyboard.down('Shift')
  await stage.click({ x: 2.4, y: 0.1 })
  await page.keyboard.up('Shift')
  await page.getByLabel('Piece set').selectOption('tangram')
  await expect(balance(page)).toContainText('pieces 64 cells')
  expect(placeKey((await saved(app)).board.cells)).toBe('0,0,0 0,0,3 2,0,0')
})
