import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { balance } from '../../support/app/editor-steps'
import { examplePath, expect, test } from '../../support/app/harness'

const isInstalled = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0
/** The X server's numbers for the keys that the US layout has these letters on. */
const KEY = { ctrl: 37, e: 26, s: 39, z: 52 }

test.describe('under a layout without Latin letters', () => {
  test.skip(!['Xvfb', 'setxkbmap', 'xdotool'].every(isInstalled), 'needs Xvfb and xdotool')

  // A display of their own, so that the layout of whoever runs the tests stays as it is.
  const usualDisplay = process.env.DISPLAY
  let server
  test.beforeEach(async () => {
    server = spawn('Xvfb', ['-displayfd', '1', '-noreset', '-screen', '0', '1600x1100x24'])
    process.env.DISPLAY = `:${String(await once(server.stdout, 'data')).trim()}`
  })
  test.afterEach(async ({ app }) => {
    await app.quit()
    server.kill()
    process.env.DISPLAY = usualDisplay
  })

  function press(...keys: number[]) {
    const [down, up] = [keys, keys.toReversed()].map((codes) => codes.map(String))
    execFileSync('xdotool', ['keydown', ...down, 'keyup', ...up])
  }

  for (const [layout, letterOnE] of [
    ['ru', 'у'],
    ['gr', 'ε'],
  ]) {
    test(`the shortcuts work by the place of their keys: ${layout}`, async ({ app }) => {
      const path = app.write('scott.polydance', readFileSync(examplePath('scott')))
      const page = await app.launch(path)
      // The first key moves the server to xdotool's keyboard, which is the one that needs the layout.
      execFileSync('xdotool', ['mousemove', '700', '500', 'key', String(KEY.ctrl)])
      execFileSync('setxkbmap', [layout])
      await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].focus())

      await app.title.fill('')
      press(KEY.e)
      await expect(app.title).toHaveValue(letterOnE)
      await app.title.press('Enter')
      await app.title.blur()
      press(KEY.ctrl, KEY.s)
      await expect.poll(() => JSON.parse(readFileSync(path, 'utf8')).title).toBe(letterOnE)
      press(KEY.ctrl, KEY.z)
      await expect(app.title).toHaveValue("Scott's puzzle")
      press(KEY.e)
      await expect(page.getByText('Drag to erase.')).toBeVisible()
    })
  }
})

test(
  "the menu's Select All takes a field's text, or else the cells in view",
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch()
    const selectAll = () => app.menu('Edit', 'Select All')
    await app.title.press('ArrowRight')
    await selectAll()
    const selected = (field) => field.value.slice(field.selectionStart, field.selectionEnd)
    await expect.poll(() => app.title.evaluate(selected)).toBe("Scott's puzzle")

    const selectTool = page.getByRole('button', { name: 'Select and move', pressed: true })
    await page.getByRole('button', { name: 'Draw a piece…' }).click()
    await selectAll()
    await expect(page.getByRole('dialog').locator(selectTool)).toBeVisible()
    await page.getByRole('button', { name: 'Close' }).click()
    await expect(selectTool).toBeHidden()

    await page.getByRole('application', { name: 'Board' }).focus()
    await selectAll()
    await expect(selectTool).toBeVisible()
    await page.keyboard.press('Delete')
    await expect(balance(page)).toContainText('Board 0 cells')
  },
)
