import { expect, test } from './harness'

test('a change of title is one undo step', async ({ app }) => {
  const page = await app.launch()
  const title = page.getByRole('textbox', { name: 'Title' })
  await title.fill('Mine')
  await title.press('Enter')
  await expect(page.getByText('Edited')).toBeVisible()
  await page.keyboard.press('ControlOrMeta+z')
  await expect(title).not.toHaveValue('Mine')
})
