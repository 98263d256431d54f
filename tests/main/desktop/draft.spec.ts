import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type App, examplePath, expect, test } from '../../support/app/harness'

const draftPath = (app: App) => join(app.userData, 'draft.json')
const draftText = (app: App) =>
  existsSync(draftPath(app)) ? readFileSync(draftPath(app), 'utf8') : ''

function copyOfExample(app: App, name: string) {
  return app.write(`${name}.polydance`, readFileSync(examplePath(name)))
}

test('unsaved changes come back after a crash, still tied to their file', async ({ app }) => {
  const path = copyOfExample(app, 'dudeney')
  await app.launch(path)
  await app.retitle('Precious')
  await expect.poll(() => draftText(app)).toContain('Precious')
  await app.kill()

  const page = await app.launch()
  await expect(page).toHaveTitle('• dudeney.polydance — Polydance')
  await app.menu('File', 'Save')
  await expect.poll(() => readFileSync(path, 'utf8')).toContain('Precious')
})

test(
  'a file opened at the start does not silently replace unsaved changes',
  { tag: '@long' },
  async ({ app }) => {
    await app.launch()
    await app.retitle('Precious')
    await app.quit()
    const page = await app.launch(examplePath('calendar'))
    await page.getByRole('button', { name: 'Cancel' }).click()
    await expect(app.title).toHaveValue('Precious')
  },
)

test(
  'the last document is read from its file again, or from the draft if that is gone',
  { tag: '@long' },
  async ({ app }) => {
    const path = copyOfExample(app, 'dudeney')
    await app.launch(path)
    await app.quit()
    cpSync(examplePath('calendar'), path)
    await app.launch()
    await expect(app.title).toHaveValue('Calendar')
    await app.quit()

    rmSync(path)
    const page = await app.launch()
    await expect(app.title).toHaveValue('Calendar')
    await expect(page.getByText('Edited')).toBeVisible()
  },
)

test('an exact cover problem comes back too', async ({ app }) => {
  await app.launch(app.write('tiny.dlx', 'A B | C\nA C\nB\n'))
  await app.quit()
  const page = await app.launch()
  await expect(page.getByText('2 primary items · 1 secondary item · 2 options')).toBeVisible()
})

test('settings and a draft of version 1 are read', async ({ app }) => {
  for (const name of ['settings', 'draft']) {
    cpSync(
      join(__dirname, `../../fixtures/app/${name}-v1.json`),
      join(app.userData, `${name}.json`),
    )
  }
  const page = await app.launch()
  await expect(page).toHaveTitle('• Half done — Polydance')
  expect(await page.evaluate(() => outerWidth - Math.min(1100, screen.availWidth))).toBe(0)
  await app.menu('File', 'Open Recent', 'gone.polydance — /nowhere')
  await expect(page.getByRole('alert')).toContainText('there is no such file')
})

for (const [what, content] of [
  ['of a later version', '{"version":2}'],
  [
    'whose puzzle is damaged',
    JSON.stringify({ version: 1, text: '{"format', fileName: null, path: null, dirty: true }),
  ],
]) {
  test(`a draft ${what} is set aside, over no earlier one, and the window says where`, async ({
    app,
  }) => {
    mkdirSync(app.userData)
    writeFileSync(draftPath(app), content)
    writeFileSync(`${draftPath(app)}.unreadable`, 'earlier')
    const page = await app.launch(examplePath('dudeney'))
    await expect(page.getByRole('alert')).toContainText(`${draftPath(app)}.unreadable-2`)
    expect(readFileSync(`${draftPath(app)}.unreadable-2`, 'utf8')).toBe(content)
    expect(readFileSync(`${draftPath(app)}.unreadable`, 'utf8')).toBe('earlier')
  })
}

test(
  'a page that crashes comes back with the changes, but the third time the user is asked',
  { tag: '@long' },
  async ({ app }) => {
    await app.launch()
    await app.retitle('Precious')
    await expect.poll(() => draftText(app)).toContain('Precious')
    await app.electron.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false })
    })
    const crash = () =>
      app.electron.evaluate(async ({ BrowserWindow }) => {
        const { webContents } = BrowserWindow.getAllWindows()[0]
        const reloaded = new Promise((resolve) => webContents.once('did-finish-load', resolve))
        process.kill(webContents.getOSProcessId(), 'SIGKILL')
        await reloaded
      })
    const inPage = (code: string) => () =>
      app.electron.evaluate(
        ({ BrowserWindow }, code) =>
          BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(code),
        code,
      )
    for (const title of ['• Precious', '• Precious', "Scott's puzzle"]) {
      await crash()
      await expect.poll(inPage('document.title')).toBe(`${title} — Polydance`)
    }
    const recovered = join(app.userData, 'recovered.polydance')
    expect(await inPage('document.body.innerText')()).toContain(recovered)
    expect(JSON.parse(readFileSync(recovered, 'utf8')).title).toBe('Precious')
  },
)
