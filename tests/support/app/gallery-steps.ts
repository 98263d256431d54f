import type { Page } from '@playwright/test'
import type { Cell, Point } from '@shared/puzzle/grids/grid'
import { balance, start } from './editor-steps'
import { type App, expect } from './harness'
import { stageOf } from './stage'

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

export function solutionList(page: Page) {
  return page.getByRole('listbox', { name: 'Solutions' })
}

export function tiles(page: Page) {
  return solutionList(page).getByRole('option')
}

export function matches(page: Page) {
  return page.getByRole('region', { name: 'Gallery' }).getByRole('heading', { name: /^\d/ })
}

/** Waits for the count of matches to read like "86 of 124,519", or with all matching "65 solutions". */
export async function expectMatches(page: Page, text: string | RegExp) {
  await expect(matches(page)).toHaveText(text)
}

/** Opens the section of the heat map, which a small window has folded. */
export async function unfoldChart(page: Page) {
  const heading = page.getByRole('button', { name: /^(Symmetry|Chart)$/ })
  if ((await heading.getAttribute('aria-expanded')) !== 'true') await heading.click()
}

/** Chooses from the menu at the end of the solution's bar. */
export async function moreAction(page: Page, name: string) {
  await button(page, 'More actions').click()
  await page.getByRole('menuitem', { name }).click()
}

export async function addFilter(
  page: Page,
  form: string,
  fill: () => Promise<unknown>,
  action = 'Add',
) {
  await button(page, 'Add filter').click()
  await fill()
  const fields = page.getByRole('form', { name: form, exact: true })
  await fields.getByRole('button', { name: action }).click()
}

/** Presses Solve, and waits until the gallery holds all the distinct solutions. */
export async function solve(page: Page, distinct: number) {
  const count = distinct.toLocaleString('en')
  await button(page, 'Solve').click()
  await expect(page.getByRole('status')).toContainText(`${count} distinct solution`)
  await expectMatches(page, `${count} solution${distinct === 1 ? '' : 's'}`)
}

export async function type(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

const rows = (count: number, row: (y: number) => (Cell | Point)[]) =>
  Array.from({ length: count }, (_, y) => row(y))

/** For each grid: a board as strokes of the mouse, a set of pieces, and what comes of them. */
// prettier-ignore
export const DRAWN_PUZZLES = {
  square: {
    strokes: rows(3, (y) => [[0, y], [3, y]]),
    cells: 12, set: 'Trominoes', distinct: 9, symmetric: 6,
  },
  triangle: {
    strokes: rows(3, (y) => [[0, y, 0], [3, y, 1]]),
    cells: 24, set: 'Tetriamonds', distinct: 43, symmetric: 11,
  },
  hex: {
    strokes: rows(3, (y) => [[0, y], [2, y]]),
    cells: 9, set: 'Trihexes', distinct: 4, symmetric: 2,
  },
  stick: {
    strokes: [
      ...rows(3, (y) => [{ x: 0.05, y }, { x: 1.95, y }]),
      ...rows(3, (x) => [{ x, y: 0.05 }, { x, y: 1.95 }]),
    ],
    cells: 12, set: 'Tristicks', distinct: 10, symmetric: 6,
  },
}
export type GridName = keyof typeof DRAWN_PUZZLES

/** Starts the app, draws a board with the mouse, allows any number of each piece, and solves. */
export async function drawAndSolve(app: App, grid: GridName) {
  const { strokes, cells, set, distinct } = DRAWN_PUZZLES[grid]
  const page = await start(app, { grid })
  for (const stroke of strokes) await stageOf(page, grid).drag(stroke)
  await expect(balance(page)).toContainText(`Board ${cells} cells`)
  await page.getByLabel('Piece set').selectOption(set)
  await button(page, 'Settings for all pieces').click()
  await page.getByLabel('Kind of count').selectOption('Any number')
  await solve(page, distinct)
  return page
}

/** After `drawAndSolve`, leaves only the perfectly symmetric solutions. */
export async function filterBySymmetry(page: Page, grid: GridName) {
  const { distinct, symmetric } = DRAWN_PUZZLES[grid]
  await button(page, 'Perfectly symmetric').click()
  await expectMatches(page, `${symmetric} of ${distinct}`)
}
