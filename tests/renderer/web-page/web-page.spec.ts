import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { flipHeld, tipHeld, turnHeld } from '@shared/features/editor/held-piece'
import { readPuzzleFile } from '@shared/formats/puzzle-file'
import { lyingFlat } from '@shared/picture/loose-pieces'
import { viewOf } from '@shared/picture/view'
import { shapeKey } from '@shared/puzzle/grids/cells'
import { centroid } from '@shared/puzzle/grids/points'
import { box, seriousViolations } from '../../support/app/editor-steps'
import {
  button,
  dragIn,
  expect,
  middleOfElement,
  pieceButton,
  pixelAt,
  skipWithoutBrowser,
  solveByHints,
  status,
  swipe,
  tapAt,
  test,
} from '../../support/app/web-page-steps'

skipWithoutBrowser()

const DOMINOES = {
  title: 'Dominoes',
  grid: 'square',
  board: { cells: box(2, 3) },
  pieces: [{ name: 'D', cells: box(2, 1), count: 3 }],
}

/** The shortest row of buttons that turns a piece from the tray into this shape. */
function buttonsToward(puzzle, piece, cells) {
  const view = viewOf({ grid: puzzle.grid, turned: puzzle.turned })
  const moves = {
    Turn: (held) => turnHeld(view.grid, held),
    ...(view.grid.isSolid
      ? { Tip: (held) => tipHeld(view.grid, held, { x: 0, y: 1 }, puzzle.turned) }
      : { Flip: (held) => flipHeld(view.grid, held, puzzle.turned) }),
  }
  const ways = [{ held: { ...piece, cells: lyingFlat(view, piece) }, names: [] }]
  for (const { held, names } of ways) {
    if (shapeKey(held.cells, view.grid) === shapeKey(cells, view.grid)) return names
    for (const [name, move] of Object.entries(moves))
      ways.push({ held: move(held), names: [...names, name] })
  }
}

for (const [name, tag] of [
  ['pentominoes-6x10', []],
  ['hexiamond-rhombus', '@long'],
  ['honeycomb', '@long'],
  ['welded-4x4', '@long'],
]) {
  test(`${name} is solved by touch on a phone`, { tag }, async ({ page, exported }) => {
    const file = `resources/examples/${name}.polydance`
    const puzzle = readPuzzleFile(readFileSync(file, 'utf8'))
    const args = ['out/main/cli.js', 'solve', file, '--json', '--limit', '2', '--up-to', 'none']
    const { pieces } = JSON.parse(execFileSync(process.execPath, args)).solutions.at(-1)
    const { url, html } = exported(['export', file])
    expect(Buffer.byteLength(html)).toBeLessThan(300_000)
    await page.goto(url)
    for (const { name: pieceName, cells } of pieces) {
      await expect(status(page)).not.toHaveText('Solved')
      const piece = puzzle.pieces.find((each) => each.name === pieceName)
      await pieceButton(page, pieceName).tap()
      for (const each of buttonsToward(puzzle, piece, cells)) await button(page, each).tap()
      await dragIn(page, pieceName, centroid(cells.map(viewOf(puzzle).centre)))
    }
    await expect(status(page)).toHaveText('Solved')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    await page.reload()
    await expect(status(page)).toHaveText('Solved')
  })
}

test('a solid is played in layers, and turns to fit where it is dropped', async ({
  page,
  exported,
}) => {
  const cube = [0, 1].flatMap((z) => box(2, 2).map(([x, y]) => [x, y, z]))
  const tripod = {
    name: 'T',
    cells: [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    count: 2,
  }
  const puzzle = { grid: 'cube', board: { cells: cube, optional: [] }, pieces: [tripod] }
  const { centre } = viewOf({ ...puzzle, turned: false })
  await page.goto(exported(puzzle).url)
  await dragIn(page, 'T', centre([1, 1, 1]))
  await expect(status(page)).toHaveText('1 piece laid, 4 cells to cover.')
  await button(page, 'Refit').tap()
  await tapAt(page, centre([1, 1, 1]))
  await expect(status(page)).toHaveText('1 piece laid, 4 cells to cover.')
  // A tripod covers just one of any two opposite corners.
  await dragIn(page, 'T', centre([0, 0, 0]))
  await expect(status(page)).toHaveText('Solved')
  await button(page, 'Undo').tap()
  await button(page, 'Undo').tap()
  await expect(status(page)).toHaveText('1 piece laid, 4 cells to cover.')
})

for (const name of ['soma', 'pyramid-of-55', 'tangram']) {
  test(
    `${name} is solved by hints after a piece of the player's`,
    { tag: '@long' },
    async ({ page, exported }) => {
      const { url, html } = exported(['export', `example:${name}`])
      expect(Buffer.byteLength(html)).toBeLessThan(300_000)
      await page.goto(url)
      for (const key of name === 'tangram' ? ['p'] : ['p', 'd', 'Enter'])
        await page.keyboard.press(key)
      await solveByHints(page, 20)
    },
  )
}

test('a finger lays, turns, moves and takes back a piece, and Undo retraces that', async ({
  page,
  exported,
}) => {
  await page.goto(exported(DOMINOES).url)
  await pieceButton(page, 'D').tap()
  await tapAt(page, { x: 0.9, y: 0.5 })
  await expect(status(page)).toHaveText('1 piece laid, 4 cells to cover.')

  await dragIn(page, 'D', { x: 1, y: 0.1 })
  await expect(status(page)).toContainText('does not fit: it would overlap another piece')
  await swipe(page, [
    await pixelAt(page, { x: 0.5, y: 0.2 }),
    await pixelAt(page, { x: 0.1, y: 1.9 }),
  ])
  await expect(status(page)).toHaveText('2 pieces laid, 2 cells to cover.')

  // A tap turns the chosen piece. Upright, it leaves room for just one more that is upright.
  await tapAt(page, { x: 0.5, y: 1.5 })
  await dragIn(page, 'D', { x: 1.5, y: 2 })
  await dragIn(page, 'D', { x: 0.5, y: 2 })
  await expect(status(page)).toHaveText('Solved')

  await swipe(page, [
    await pixelAt(page, { x: 0.5, y: 0.5 }),
    await middleOfElement(button(page, 'Undo')),
  ])
  await expect(status(page)).toHaveText('2 pieces laid, 2 cells to cover.')
  await button(page, 'Undo').tap()
  await expect(status(page)).toHaveText('Solved')
  await button(page, 'Clear').tap()
  await expect(pieceButton(page, 'D')).toHaveAccessibleName('Piece D ×3')
})

test.describe('on a desktop', () => {
  test.use({
    viewport: { width: 1280, height: 800 },
    hasTouch: false,
    isMobile: false,
    colorScheme: 'dark',
  })

  test('the mouse drags and turns, and the keys do too', async ({ page, exported }) => {
    await page.goto(exported(DOMINOES).url)
    const [from, to] = [
      await middleOfElement(pieceButton(page, 'D')),
      await pixelAt(page, { x: 0.5, y: 1 }),
    ]
    await page.mouse.move(from.x, from.y)
    await page.mouse.down()
    await page.mouse.move(to.x, to.y, { steps: 3 })
    await page.mouse.down({ button: 'right' })
    await page.mouse.up({ button: 'right' })
    await page.mouse.up()
    await expect(status(page)).toHaveText('1 piece laid, 4 cells to cover.')

    const press = async (keys) => {
      for (const key of keys.split(' ')) await page.keyboard.press(key)
    }
    await press('p ArrowRight Enter')
    await expect(status(page)).toHaveText('2 pieces laid, 2 cells to cover.')
    await press('p r ArrowDown ArrowLeft')
    await expect(status(page)).toHaveText('The piece fits here.')
    await press('Enter')
    await expect(status(page)).toHaveText('Solved')
    await press('Control+z')
    await expect(status(page)).toContainText('2 pieces laid')
    await press('h')
    await expect(status(page)).toHaveText('Solved')
    expect(await seriousViolations(page)).toEqual([])
  })
})

test('a calendar opens on today, and another date can be chosen', async ({ page, exported }) => {
  const { url } = exported(['export', 'example:calendar'])
  await page.clock.setFixedTime(new Date(2031, 9, 6, 12))
  await page.goto(url)
  await expect(page.getByText('Leave Oct and 6 open.')).toBeVisible()
  await solveByHints(page, 8)
  await page.getByRole('combobox').last().selectOption({ label: '7' })
  await expect(page.getByText('Leave Oct and 7 open.')).toBeVisible()
  await expect(status(page)).not.toHaveText('Solved')
  await button(page, 'Today').tap()
  await expect(status(page)).toHaveText('Solved')
})

test('a book keeps its words as text, marks what has no solution, and remembers what was solved', async ({
  page,
  exported,
}) => {
  const words = '</title></script><img src=x onerror=alert(1)><!-- & "quoted"'
  const figure = (title, width, height) => ({
    puzzle: { title, board: { cells: box(width, height) } },
  })
  const { url } = exported({
    title: words,
    grid: 'square',
    pieces: DOMINOES.pieces,
    printing: { instructions: `Rules ${words}` },
    figures: [
      { ...figure(`Name ${words}`, 2, 3), note: `Note ${words}` },
      figure('Odd', 5, 1),
      figure('Long', 6, 1),
    ],
  })
  await page.goto(url)
  await expect(page).toHaveTitle(words)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(words)
  await expect(page.getByText(`Rules ${words}`)).toBeVisible()
  await expect(page.getByText(`Note ${words}`)).toBeVisible()
  await solveByHints(page, 3)
  await button(page, 'Next figure').tap()
  await expect(status(page)).toHaveText('This puzzle has no solution.')
  await expect(page.getByText(`Rules ${words}`)).toHaveCount(0)
  await button(page, 'How to play').tap()
  await expect(page.getByText(`Rules ${words}`)).toBeVisible()
  await expect(page.getByText('Take the next piece')).toBeHidden()

  await page.reload()
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('2. Odd')
  await button(page, 'Figures').tap()
  const tiles = page.getByRole('dialog').getByRole('button', { name: /^\d/ })
  await expect(tiles).toHaveText([`1. Name ${words}Solved`, '2. OddNo solution', '3. LongLevel 1'])
  expect(await seriousViolations(page)).toEqual([])
  await tiles.last().tap()
  await solveByHints(page, 3)
  await expect(page.locator('img')).toHaveCount(0)
})

test('it is played in a sandboxed frame, where storage is refused', async ({ page, exported }) => {
  const { html } = exported(['export', 'example:calendar'])
  const blog = `<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
    <iframe sandbox="allow-scripts" src="/page.html" width="340" height="520"></iframe>`
  const server = createServer(({ url }, response) =>
    response.setHeader('Content-Type', 'text/html').end(url === '/' ? blog : html),
  )
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    const frame = page.frameLocator('iframe')
    await expect(frame.locator('body').evaluate(() => localStorage)).rejects.toThrow('sandboxed')
    await button(frame, 'Hint').tap()
    await expect(status(frame)).toHaveText('The hint is outlined.')
    await solveByHints(frame, 7)
  } finally {
    server.close().closeAllConnections()
  }
})

test(
  'a large set is under 300 kB, zooms by a pinch, and is solved by hints',
  { tag: '@long' },
  async ({ page, exported }) => {
    const { url, html } = exported(['export', 'example:octominoes-51x58', '--seconds', '100'])
    expect(Buffer.byteLength(html)).toBeLessThan(300_000)
    await page.goto(url)
    const cellWidth = async () =>
      (await pixelAt(page, { x: 1, y: 0 })).x - (await pixelAt(page, { x: 0, y: 0 })).x
    const before = await cellWidth()
    const at = (x) => ({ x, y: 250 })
    await swipe(page, [at(160), at(80)], [at(200), at(280)])
    expect((await cellWidth()) / before).toBeCloseTo(5, 0)

    await page
      .getByRole('button', { name: /^Piece/ })
      .nth(3)
      .tap()
    await page.touchscreen.tap(180, 180)
    await expect(status(page)).toContainText('1 piece laid')
    await solveByHints(page, 369)
  },
)
