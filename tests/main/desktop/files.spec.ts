import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { paste } from '../../support/app/clipboard'
import { type App, expect, test } from '../../support/app/harness'

const cells = [
  [0, 0],
  [1, 0],
]
const DOMINO = { title: 'Domino', grid: 'square', board: { cells }, pieces: [{ name: 'D', cells }] }

const TWO_PROBLEMS = `<puzzle version="2"><gridType type="0"/>
  <shapes><voxel x="2" y="1" z="1">##</voxel><voxel x="2" y="2" z="1">####</voxel></shapes>
  <problems>
    <problem name="Small"><shapes><shape id="0"/></shapes><result id="0"/></problem>
    <problem name="Large"><shapes><shape id="0" count="2"/></shapes><result id="1"/></problem>
  </problems></puzzle>`

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'))

async function saveAs(app: App, name: string) {
  await app.answerFileDialogs(app.path(name))
  await app.menu('File', 'Save As…')
}

test('a file named as the last argument is edited and saved in place', async ({ app }) => {
  const path = app.write('mon carré.polydance', { ...DOMINO, author: 'kept' })
  const page = await app.launch(path)
  await expect(page).toHaveTitle('mon carré.polydance — Polydance')
  await app.title.fill('Still being typed')
  await page.keyboard.press('ControlOrMeta+s')
  await expect.poll(() => readJson(path).title).toBe('Still being typed')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  expect(readJson(path).author).toBe('kept')
})

test('Save As adds the extension, and the file joins the recent ones', async ({ app }) => {
  const page = await app.launch()
  await saveAs(app, 'mine')
  await expect(page).toHaveTitle('mine.polydance — Polydance')
  await app.menu('File', 'New')
  await expect(page).toHaveTitle('Untitled — Polydance')
  await app.menu('File', 'Open Recent', `mine.polydance — ${app.folder}`)
  await expect(app.title).toHaveValue("Scott's puzzle")

  await saveAs(app, 'mine')
  await expect(page.getByRole('alert')).toContainText('mine.polydance already exists')
})

test('a copy in another format leaves the document unsaved', async ({ app }) => {
  const page = await app.launch(app.write('domino.polydance', DOMINO))
  await app.retitle('Changed')
  await saveAs(app, 'domino.xmpuzzle')
  await expect(page.getByText('Saved a copy as domino.xmpuzzle.')).toBeVisible()
  expect(gunzipSync(readFileSync(app.path('domino.xmpuzzle'))).toString()).toContain('<voxel')
  await saveAs(app, 'domino.dlx')
  await expect(page.getByText('Saved a copy as domino.dlx.')).toBeVisible()
  await expect(page).toHaveTitle('• domino.polydance — Polydance')

  await app.open(app.path('domino.dlx'))
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect(page.getByText('0 secondary items · 1 option')).toBeVisible()
})

test('changes are discarded only when the user says so', async ({ app }) => {
  const path = app.write('domino.polydance', DOMINO)
  const page = await app.launch(path)
  const question = page.getByRole('dialog', { name: 'Save your changes?' })
  await app.retitle('Precious')
  await app.menu('File', 'New')
  await question.getByRole('button', { name: 'Cancel' }).click()
  await expect(app.title).toHaveValue('Precious')

  await app.menu('File', 'New')
  await question.getByRole('button', { name: 'Save' }).click()
  await expect(page).toHaveTitle('Untitled — Polydance')
  expect(readJson(path).title).toBe('Precious')

  await app.retitle('Homeless')
  await app.answerFileDialogs(null)
  await app.menu('File', 'New')
  await question.getByRole('button', { name: 'Save' }).click()
  await expect(page).toHaveTitle('• Homeless — Polydance')
})

test('a bad file or a failed save says why, and leaves the document as it was', async ({ app }) => {
  const page = await app.launch()
  await app.retitle('Precious')
  const path = app.write('bad.polydance', { ...DOMINO, pieces: [{ name: 'D' }] })
  await app.open(path)
  await expect(page.getByRole('alert')).toHaveText(`${path}: pieces[0].cells is missing`)
  await page.getByRole('button', { name: 'Dismiss' }).click()

  await saveAs(app, 'no folder/mine.polydance')
  await expect(page.getByRole('alert')).toContainText('its folder does not exist')
  await expect(page).toHaveTitle('• Precious — Polydance')
})

test('a BurrTools file offers its problems, and Save never overwrites it', async ({ app }) => {
  const path = app.write('two.xmpuzzle', TWO_PROBLEMS)
  const page = await app.launch(path)
  await page.getByRole('button', { name: 'Large' }).click()
  await app.retitle('Changed')
  await app.answerFileDialogs(app.path('two.polydance'))
  await app.menu('File', 'Save')
  await expect(page).toHaveTitle('two.polydance — Polydance')
  expect(readJson(app.path('two.polydance')).board.cells).toHaveLength(4)
  expect(readFileSync(path, 'utf8')).toBe(TWO_PROBLEMS)
})

test('a dropped file opens', async ({ app }) => {
  const page = await app.launch()
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], 'dropped.polydance'))
      return transfer
    },
    readFileSync(app.write('domino.polydance', DOMINO), 'utf8'),
  )
  await page.dispatchEvent('main', 'dragover', { dataTransfer })
  await expect(page.getByText('Drop to open')).toBeVisible()
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await expect(app.title).toHaveValue('Domino')
  await expect(page.getByText('Drop to open')).toBeHidden()
})

test('a pasted board changes the board alone, as one undo step, unless it goes into a field', async ({
  app,
}) => {
  const path = app.write('domino.polydance', DOMINO)
  const page = await app.launch(path)
  await app.title.fill('')
  await paste(app, '###')
  await expect(app.title).toHaveValue('###')
  await app.title.press('Escape')

  await paste(app, '###\n#.#\n###\n')
  await expect(page).toHaveTitle('• domino.polydance — Polydance')
  await app.menu('File', 'Save')
  await expect.poll(() => readJson(path).board.cells).toHaveLength(8)
  expect(readJson(path)).toMatchObject({ title: 'Domino', pieces: DOMINO.pieces })
  await app.menu('Edit', 'Undo')
  await expect(page.getByRole('region', { name: 'Balance' })).toContainText('Board 2 cells')

  await paste(app, readFileSync(path, 'utf8'))
  await expect(page.getByRole('dialog', { name: 'Save your changes?' })).toBeVisible()
})

test(
  'a second start hands its file to the window that is open',
  { tag: '@long' },
  async ({ app }) => {
    await app.launch()
    await app.launchAgain(app.write('domino.polydance', DOMINO))
    await expect(app.title).toHaveValue('Domino')
  },
)
