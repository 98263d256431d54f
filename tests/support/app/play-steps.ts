import type { Page } from '@playwright/test'
import { presetCells } from '@shared/features/editor/presets'
import type { Grid } from '@shared/puzzle/grids/grid'
import { type App, expect } from './harness'

export function show(page: Page, view: string) {
  return page.getByRole('radio', { name: view, exact: true }).click()
}

/** Opens a small board of this grid, to be filled with any number of two-celled pieces. */
export async function openPairs(app: App, grid: Grid) {
  const all = presetCells(
    grid,
    grid.presets[0],
    [2, 2, 2].slice(0, grid.presets[0].measures.length),
  )
  const cells = all.slice(0, all.length - (all.length % 2))
  const pair = cells.slice(0, 2)
  const pieces = [{ name: 'D', cells: pair, count: { min: 0, max: null } }]
  const puzzle = { title: grid.label, grid: grid.name, board: { cells }, pieces }
  await app.open(app.write(`${grid.name}.polydance`, puzzle))
  await expect(app.title).toHaveValue(grid.label)
  return cells
}
