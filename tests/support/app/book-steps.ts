import type { Page } from '@playwright/test'

export const PATIENT = { timeout: 100_000 }

/** The filmstrip's tiles that are in sight. */
export function tilesOf(page: Page) {
  return page.getByRole('listbox', { name: 'Figures' }).getByRole('option')
}

export function stripOf(page: Page) {
  return page.getByRole('region', { name: 'Book' })
}

/** Fills in the generators' dialog by its labels, and starts it. */
export async function generate(page: Page, type: string, fields: Record<string, number>) {
  await page.getByRole('button', { name: 'Make cards or a ladder…' }).click()
  const dialog = page.getByRole('dialog', { name: 'Make cards or a ladder' })
  await dialog.getByRole('radio', { name: type }).click()
  for (const [label, value] of Object.entries(fields))
    await dialog.getByLabel(label).fill(String(value))
  await dialog.getByRole('button', { name: 'Add to the book' }).click()
  return dialog
}
