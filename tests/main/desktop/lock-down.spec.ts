import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bookOf } from '@shared/puzzle/books/book'
import { emptyPuzzle } from '@shared/puzzle/puzzle'
import { expect, test } from '../../support/app/harness'

const content = { book: bookOf(emptyPuzzle('square')), place: 0 }

test('the page has named functions, and nothing of Node or Electron', async ({ app }) => {
  const page = await app.launch()
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
    'undefined',
    'undefined',
  ])
  expect(await page.evaluate(() => Object.keys(window.polydance.menu))).toEqual([
    'show',
    'onChosen',
  ])
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied')
})

test('a malformed message is refused, and none can name a path', async ({ app }) => {
  const page = await app.launch()
  const path = app.path('planted.polydance')
  const refusal = (name: string, input: unknown) =>
    page.evaluate(
      ([name, input]) => window.polydance.document[name](input).catch((error) => error.message),
      [name, input],
    )
  const malformed = 'document:save: the message is malformed'
  expect(await refusal('save', 'nonsense')).toBe(malformed)
  expect(await refusal('save', { content, name: '', ticket: path })).toBe(malformed)
  expect(await refusal('save', { content, name: '', ticket: null, path })).toBe(malformed)
  expect(await refusal('save', { content, name: '', ticket: 7 })).toBe('that file was never opened')
  expect(await refusal('choose', path)).toBe('document:choose: the message is malformed')
  const broken = { book: { ...content.book, figures: [{ puzzle: {} }] }, place: 0 }
  expect(await refusal('save', { content: broken, name: '', ticket: null })).toBe(
    'figure 1 cannot be read: board is missing',
  )
  expect(existsSync(path)).toBe(false)
})

test('a message from any other window is refused', { tag: '@long' }, async ({ app }) => {
  await app.launch()
  const refusal = await app.electron.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } })
      await other.loadURL('data:text/html,other')
      const script = 'polydance.examples.list().catch((error) => error.message)'
      return other.webContents.executeJavaScript(script).finally(() => other.destroy())
    },
    join(__dirname, '../../../out/preload/index.js'),
  )
  expect(refusal).toBe('examples:list: the sender is not allowed')
})

test('a navigation and a new window are refused', { tag: '@long' }, async ({ app }) => {
  const page = await app.launch()
  const home = page.url()
  expect(await page.evaluate((url) => window.open(url) === null, home)).toBe(true)
  expect(app.electron.windows()).toHaveLength(1)

  const prevented = await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    return new Promise((resolve) => {
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented))
      void webContents.executeJavaScript('location.href = "elsewhere.html"')
    })
  })
  expect(prevented).toBe(true)
  expect(await page.evaluate(() => location.href)).toBe(home)
})

test('the page can load no file and run no script of its own making', async ({ app }) => {
  const page = await app.launch()
  const url = pathToFileURL(app.write('private.txt', 'private')).href
  expect(await page.evaluate((url) => fetch(url).catch(() => 'refused'), url)).toBe('refused')
  const ran = await page.evaluate(() => {
    const script = document.createElement('script')
    script.textContent = 'window.ran = true'
    document.head.append(script)
    return 'ran' in window
  })
  expect(ran).toBe(false)
  await expect.poll(() => app.errors.join()).toContain('inline script')
  app.errors.length = 0
})
