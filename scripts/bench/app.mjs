// Times the gallery and the editor in the real, built app:
//   npm run build && npm run bench:app [-- --fallback-runtime]
// A time runs from an event in the page to the first frame that shows its result.
/* global document, requestAnimationFrame */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { _electron } from '@playwright/test'
import { lacksDisplay } from '../setup/linux.mjs'
import { ROOT, run } from '../setup/run.mjs'
import { findRuntime } from '../setup/runtime.mjs'

const PATIENCE_MILLISECONDS = 10 * 60_000

function dominoes(side) {
  const cells = Array.from({ length: side ** 2 }, (_, i) => [i % side, Math.floor(i / side)])
  const pieces = [{ name: 'D', cells: cells.slice(0, 2), count: { min: 0, max: null } }]
  return { format: 'polydance', version: 1, grid: 'square', board: { cells }, pieces }
}

function report(name, value, unit) {
  console.log(`  ${name.padEnd(44)}${value.toFixed(0).padStart(7)} ${unit}`)
}

/** Opens a puzzle in a fresh app, for the length of `use`. */
async function withApp(puzzle, use) {
  const folder = mkdtempSync(join(tmpdir(), 'polydance-bench-'))
  const file = join(folder, 'bench.polydance')
  writeFileSync(file, JSON.stringify(puzzle))
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const app = await _electron.launch({
    executablePath: findRuntime({ mayFallBack: true }),
    args: [ROOT, `--user-data-dir=${join(folder, 'user-data')}`, file],
    env,
  })
  try {
    const page = await app.firstWindow()
    page.setDefaultTimeout(PATIENCE_MILLISECONDS)
    await page.getByText(`Board ${puzzle.board.cells.length.toLocaleString('en')} cells`).waitFor()
    await app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].setContentSize(1440, 900),
    )
    await use(page, app, file)
  } finally {
    await app.close()
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

async function solve(page) {
  await page.getByRole('button', { name: 'Solve', exact: true }).click()
  const started = performance.now()
  const outcome = page.getByRole('status').filter({ hasText: 'complete' })
  const [count] = (await outcome.innerText()).match(/[\d,]+/)
  const milliseconds = performance.now() - started
  await page.getByRole('heading', { name: `${count} solutions` }).waitFor()
  console.log(`${count} distinct solutions`)
  return milliseconds
}

/** The same search on the command line. Its time comes first, so the solutions are left unread. */
function commandLineMilliseconds(file) {
  const args = ['out/main/cli.js', 'solve', file, '--json', '--checkpoint', `${file}.run`]
  const { stdout } = spawnSync(process.execPath, args, { cwd: ROOT, maxBuffer: 1000 })
  return 1000 * /"searchSeconds":([\d.]+)/.exec(stdout)[1]
}

/** Sets a field, clicks a button or scrolls a list, and waits until every tile is painted. */
function timeToTiles(control, value) {
  return control.evaluate(async (element, value) => {
    const frame = () => new Promise(requestAnimationFrame)
    const started = performance.now()
    if (element.matches('button')) element.click()
    else if (element.matches('[role=listbox]')) element.scrollTop = value * element.scrollHeight
    else Object.assign(element, { value }).dispatchEvent(new Event('change'))
    do await frame()
    while (document.querySelector('[role=listbox][aria-busy=true], [role=option][aria-busy=true]'))
    await frame()
    return performance.now() - started
  }, value)
}

async function reportMemory(page, app) {
  const list = page.getByRole('listbox')
  for (let jump = 1; jump <= 20; jump++) await timeToTiles(list, jump / 20)
  const debug = await page.context().newCDPSession(page)
  await debug.send('HeapProfiler.collectGarbage')
  report(
    "the page's heap, after 20 jumps",
    (await debug.send('Runtime.getHeapUsage')).usedSize / 1e6,
    'MB',
  )
  const processes = await app.evaluate(({ app }) => app.getAppMetrics())
  for (const [type, name] of Object.entries({ Tab: 'renderer', Browser: 'main' })) {
    const { memory } = processes.find((each) => each.type === type)
    report(`the ${name} process`, memory.workingSetSize / 1e3, 'MB')
  }
}

/** Types a least hsym into the form of filters, and gives the button that adds that filter. */
async function typeLeastScore(page, score) {
  await page.getByRole('button', { name: 'Add filter' }).click()
  await page.getByLabel('Score at least').fill(score)
  await page.keyboard.press('Tab')
  return page.getByRole('form', { name: 'Score', exact: true }).getByRole('button', { name: 'Add' })
}

async function reportQueries(page) {
  const field = (name) => page.getByLabel(name, { exact: true })
  const chip = page.getByRole('button', { name: 'Perfectly symmetric' })
  const steps = [
    ['sort by vsym', field('Sort'), 'vsym'],
    ['sort by the half turn', field('Sort'), 'turn180'],
    ['sort by order found', field('Sort'), 'found'],
    ['sort by symmetry order', field('Sort'), 'symmetry'],
    ['filter hsym ≥ 64', () => typeLeastScore(page, '64')],
    ['and perfectly symmetric', chip],
    ['perfectly symmetric alone', page.getByRole('button', { name: 'Remove hsym' })],
    ['no filter', chip],
    ['scroll to the middle', page.getByRole('listbox'), 0.5],
    ['scroll to the end', page.getByRole('listbox'), 1],
  ]
  for (const [name, control, value] of steps) {
    const ready = typeof control === 'function' ? await control() : control
    report(name, await timeToTiles(ready, value), 'ms')
  }
}

async function reportAllOrientations(page, app) {
  const time = await timeToTiles(page.getByLabel('Solutions shown'), 'none')
  console.log(
    `${await page.getByRole('heading', { name: /^[\d,]+ solutions$/ }).innerText()} in all orientations`,
  )
  report('first page', time, 'ms')
  await reportMemory(page, app)
}

/** Erases a zigzag and paints it back, while the page notes the time of every frame. */
async function reportPainting(page) {
  const stage = page.getByRole('application', { name: 'Board' })
  const { x, y, width, height } = await stage.boundingBox()
  console.log('Painting on a 100×100 board')
  for (const tool of ['Erase', 'Paint']) {
    await page.getByRole('button', { name: tool, exact: true }).click()
    await page.mouse.move(x + 0.25 * width, y + 0.25 * height)
    await page.mouse.down()
    const frames = await page.evaluateHandle(() => {
      const times = []
      const note = (time) => times.push(time) && requestAnimationFrame(note)
      requestAnimationFrame(note)
      return times
    })
    for (let leg = 1; leg <= 4; leg++) {
      const [across, down] = [leg % 2 ? 0.75 : 0.25, 0.25 + leg / 8]
      await page.mouse.move(x + across * width, y + down * height, { steps: 30 })
    }
    const times = await frames.jsonValue()
    await page.mouse.up()
    const gaps = times.slice(1).map((time, i) => time - times[i])
    gaps.sort((a, b) => a - b)
    report(`${tool}: median frame`, gaps[gaps.length >> 1], 'ms')
    report(`${tool}: 95th percentile`, gaps[Math.floor(0.95 * gaps.length)], 'ms')
  }
}

if (lacksDisplay()) {
  run('xvfb-run', ['-a', '-s', '-screen 0 1600x1100x24', ...process.argv])
} else {
  await withApp(dominoes(6), async (page, app) => {
    await solve(page)
    await reportMemory(page, app)
  })
  await withApp(dominoes(8), async (page, app, file) => {
    report('the search, in the app', await solve(page), 'ms')
    report('the search, on the command line', commandLineMilliseconds(file), 'ms')
    await reportQueries(page)
    await reportMemory(page, app)
    await reportAllOrientations(page, app)
  })
  await withApp(dominoes(100), reportPainting)
}
