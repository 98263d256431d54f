import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import axe from 'axe-core'
import { type App, expect } from './harness'

const FILE = 'design.polydance'

export function box(width: number, height: number) {
  return Array.from({ length: width * height }, (_, i) => [i % width, Math.floor(i / width)])
}

/** Starts the app on a puzzle that is empty but for these fields. */
export async function start(app: App, fields: object) {
  const blank = { title: 'Design', grid: 'square', board: { cells: [] }, pieces: [] }
  const page = await app.launch(app.write(FILE, { ...blank, ...fields }))
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Design')
  return page
}

/** Saves the edited puzzle, and reads its file. */
export async function saved(app: App) {
  await app.menu('File', 'Save')
  await expect(app.page.getByText('Edited')).toBeHidden()
  return JSON.parse(readFileSync(app.path(FILE), 'utf8'))
}

export async function chooseGrid(page: Page, label: string) {
  await page.getByTitle('Choose the grid').click()
  await page.getByRole('menuitemradio', { name: label, exact: true }).click()
}

/** Takes a tool from the toolbar, or from its menu. */
export async function chooseTool(page: Page, name: string) {
  const toolbar = page.getByRole('group', { name: 'Drawing tools' }).last()
  await toolbar.getByRole('button', { name: 'More tools' }).click()
  const item = page.getByRole('menuitemradio', { name, exact: true })
  await item.or(toolbar.getByRole('button', { name, exact: true })).click()
  await expect(page.getByRole('menu')).toBeHidden()
}

export async function chooseSymmetry(page: Page, name: string) {
  await page.getByRole('button', { name: /^Symmetry o/ }).click()
  await page.getByRole('menuitemradio', { name, exact: true }).click()
}

export function unfold(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true, expanded: false }).click()
}

export function balance(page: Page) {
  return page.getByRole('region', { name: 'Balance' })
}

export async function seriousViolations(page: Page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
