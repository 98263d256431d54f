import { inflateRawSync } from 'node:zlib'
import { readWebBook } from '@shared/features/web-page/book-json'
import { openExport, saveExport } from '../../support/app/export-steps'
import { expect, test } from '../../support/app/harness'

test('the export dialog saves a web page with the user’s words and an answer', async ({ app }) => {
  const page = await app.launch()
  const dialog = await openExport(page, 'Web page', 'Words')
  await expect(dialog.getByLabel('Instructions')).toHaveValue(/^Cover the board/)
  await dialog.getByLabel('Instructions').fill('Leave the middle empty.')
  await dialog.getByLabel('Instructions').blur()
  await expect(dialog.getByRole('button', { name: 'Save HTML…' })).toBeEnabled()
  const [, packed] = /<script id="book"[^>]*>([^<]*)/.exec(
    String(await saveExport(app, 'scott.html')),
  )
  const book = readWebBook(String(inflateRawSync(Buffer.from(packed, 'base64'))))
  expect([book.title, book.instructions]).toEqual(["Scott's puzzle", 'Leave the middle empty.'])
  expect(book.figures[0].answer).toHaveLength(12)
})
