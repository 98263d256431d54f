import { readFileSync } from 'node:fs'
import { IN_CHROMIUM } from '../../support/app/chromium'
import { paste } from '../../support/app/clipboard'
import { examplePath, expect, test } from '../../support/app/harness'

test('the window says how it read a drawing, and offers the other readings', async ({ app }) => {
  const page = await app.launch()
  const balance = page.getByRole('region', { name: 'Balance' })
  const said = page.getByRole('alert').first()
  const others = page.getByRole('button', { name: 'Other readings…' })
  const dialog = page.getByRole('dialog', { name: 'Which is meant?' })

  await paste(app, 'UUXIIIII..\nUXXX......\nUUX.......\nPP........\nPP........\nP.........')
  await expect(said).toContainText('Read as a part-filled board: 60 cells, 12 pieces, 4 pinned.')

  await paste(app, '####   ###   ##\n##           #')
  await expect(said).toContainText('Read as a board and its pieces: 6 cells, 2 pieces.')
  await expect(others).toBeHidden()

  await paste(app, 'aab\naXb\nccb')
  await expect(balance).toContainText('Board 9 cells')
  await others.click()
  await dialog.getByRole('button', { name: 'X as a hole' }).click()
  await expect(balance).toContainText('Board 8 cells')
  await app.menu('Edit', 'Undo')
  await expect(balance).toContainText('Board 6 cells')

  await app.open(app.write('corners.txt', 'XAAX\nBBAX\nBCCC\n'))
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect(said).toContainText('Read as a solved puzzle, X as a hole: 9 cells, 3 pieces.')
  await others.click()
  await dialog.getByRole('button', { name: 'X as a piece' }).click()
  await expect(balance).toContainText('Board 12 cells')
})

test('an opened matrix is asked about once, and comes back at the next start', async ({ app }) => {
  let page = await app.launch(app.write('matrix.csv', '1,1,0\n0,0,1\n1,0,0\n0,1,1\n'))
  await page.getByRole('button', { name: 'A 0/1 matrix' }).click()
  await expect(page.getByText('3 primary items')).toBeVisible()
  await page.getByRole('button', { name: 'Solve' }).click()
  await expect(page.getByRole('status')).toContainText('2 solutions')
  await app.quit()
  page = await app.launch()
  await expect(
    page.getByText('3 primary items').or(page.getByText('2 solutions')).first(),
  ).toBeVisible()
  await expect(page.getByRole('dialog')).toBeHidden()
})

test('one refusal replaces the last, and Save leaves a post with a puzzle in it alone', async ({
  app,
}) => {
  const page = await app.launch()
  await paste(app, 'shape: |\n  oooo\n')
  await expect(page.getByRole('alert')).toContainText('YAML')
  await paste(app, '{"name": "x"}')
  await expect(page.getByRole('alert')).toHaveText(/not recognised.*JSON/)

  const post = `Try this:\n\`\`\`\n${readFileSync(examplePath('dudeney'), 'utf8')}\`\`\`\n`
  await app.open(app.write('post.md', post))
  await expect(app.title).toHaveValue(/Dudeney/)
  await app.answerFileDialogs(app.path('own.polydance'))
  await app.menu('File', 'Save')
  await expect(page).toHaveTitle('own.polydance — Polydance')
  expect(readFileSync(app.path('post.md'), 'utf8')).toBe(post)
})

test('Ctrl+A selects the cells, and Copy gives them as a typed board', async ({ app }) => {
  test.skip(IN_CHROMIUM, 'the page has a clipboard of its own')
  const page = await app.launch()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.press('ControlOrMeta+c')
  const half = '########\n'.repeat(3)
  await expect
    .poll(async () =>
      (await app.electron.evaluate(({ clipboard }) => clipboard.readText())).replaceAll('\r', ''),
    )
    .toBe(`${half}###..###\n###..###\n${half}`)
})
