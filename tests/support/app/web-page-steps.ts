// Exported web pages, in the system's Chromium.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { test as base, expect } from '@playwright/test'
import { newFolder, removeFolder, ROOT } from './instance'

export { expect }

const BROWSER = process.env.POLYDANCE_BROWSER
/** In pixels: how far above the finger a piece from the tray rides. */
const ABOVE_FINGER = 44

export const test = base.extend({
  launchOptions: [{ executablePath: BROWSER }, { scope: 'worker' }],
  viewport: { width: 360, height: 640 },
  hasTouch: true,
  isMobile: true,
  /** Exports a puzzle, or whatever a command makes, and gives the file's address and text. */
  // eslint-disable-next-line no-empty-pattern
  exported: async ({}, use) => {
    const folder = newFolder()
    await use((source, name = 'page.html') => {
      const [input, output] = [join(folder, 'in.polydance'), join(folder, name)]
      if (!Array.isArray(source)) {
        writeFileSync(input, JSON.stringify({ format: 'polydance', version: 3, ...source }))
      }
      const args = Array.isArray(source) ? source : ['export', input]
      execFileSync(process.execPath, [join(ROOT, 'out/main/cli.js'), ...args, '-o', output], {
        stdio: 'pipe',
      })
      return { url: pathToFileURL(output).href, html: readFileSync(output, 'utf8') }
    })
    removeFolder(folder)
  },
  /** It fails the test by any error, and by any request but for a page. */
  page: async ({ page }, use) => {
    const faults: string[] = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (line) => line.type() === 'error' && faults.push(line.text()))
    page.on('request', (asked) => asked.isNavigationRequest() || faults.push(asked.url()))
    await use(page)
    expect(faults).toEqual([])
  },
})

export function skipWithoutBrowser() {
  test.skip(!BROWSER, 'Install Chromium, or name a browser in POLYDANCE_CHROMIUM')
}

export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const pieceButton = (page, name) =>
  page.getByRole('button', { name: new RegExp(`^Piece ${name}( |$)`) })
export const status = (page) => page.getByRole('status')

/** The pixel at a point of the board's picture. */
export function pixelAt(page, point) {
  return page
    .getByRole('application')
    .locator('svg')
    .first()
    .evaluate((svg, at) => {
      const { x, y } = new DOMPoint(at.x, at.y).matrixTransform(svg.getScreenCTM())
      return { x, y }
    }, point)
}

export async function middleOfElement(locator) {
  await locator.scrollIntoViewIfNeeded()
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/** Real touches: each finger goes from one pixel to another. */
export async function swipe(page, ...fingers) {
  const session = await page.context().newCDPSession(page)
  const send = (type, share) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: (type === 'touchEnd' ? [] : fingers).map(([from, to], id) => ({
        x: from.x + share * (to.x - from.x),
        y: from.y + share * (to.y - from.y),
        id,
      })),
    })
  await send('touchStart', 0)
  for (const share of [0.5, 1]) await send('touchMove', share)
  await send('touchEnd', 1)
  await session.detach()
}

/** Drags a piece from the tray, so that its middle comes to a point of the board's picture. */
export async function dragIn(page, name, point) {
  const { x, y } = await pixelAt(page, point)
  await swipe(page, [await middleOfElement(pieceButton(page, name)), { x, y: y + ABOVE_FINGER }])
}

export async function tapAt(page, point) {
  const { x, y } = await pixelAt(page, point)
  await page.touchscreen.tap(x, y)
}

/** Presses Hint so many times, as fast as can be, and expects that to solve the figure. */
export async function solveByHints(page, presses) {
  await button(page, 'Hint').evaluate((hint, count) => {
    for (let i = 0; i < count; i++) hint.click()
  }, presses)
  await expect(status(page)).toHaveText('Solved', { timeout: 60_000 })
}
