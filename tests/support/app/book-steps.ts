import type { Page } from '@playwright/test'

export const PATIENT = { timeout: 100_000 }

/** The filmstrip's tiles that are in sight. */
export function tilesOf(page: Page) {
  return page.getByRole('listbox', { name: 'Figures' }).getByRole('option')
}

export function stripOf(page: Page) {
  return page.getByRole('region', { name: 'Book' })
}

/** Opens the filmstrip's menu, and finds one of its items. */
export async function bookItem(page: Page, name: string) {
  await page.getByRole('button', { name: 'More for the book' }).click()
  return page.getByRole('menuitem', { name, exact: true })
}

/** Fills in the generators' dialog by its labels, and starts it. */
export async function generate(page: Page, type: string, fields: Record<string, number>) {
  await page.getByRole('button', { name: /^(Make cards or a ladder…|More for the book)$/ }).click()
  const item = page.getByRole('menuitem', { name: 'Make cards or a ladder…' })
  const dialog = page.getByRole('dialog', { name: 'Make cards or a ladder' })
  await dialog.or(item).waitFor()
  if (!(await dialog.isVisible())) await item.click()
  await dialog.getByRole('radio', { name: type }).click()
  for (const [label, value] of Object.entries(fields))
    await dialog.getByLabel(label).fill(String(value))
  await dialog.getByRole('button', { name: 'Add to the book' }).click()
  return dialog
}
