import type { Page } from '@playwright/test'

/** Under `npm run pictures`, saves the window as a picture of the manual. */
export async function picture(page: Page, name: string, { keepsPointer = false } = {}) {
  if (!process.env.POLYDANCE_PICTURES) return
  if (!keepsPointer) await page.mouse.move(0, 0)
  await page.waitForTimeout(1000)
  await page.screenshot({ path: `docs/images/${name}.png` })
}
