import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { box, saved, seriousViolations, start } from '../../support/app/editor-steps'
import { button } from '../../support/app/gallery-steps'
import { type App, expect, test } from '../../support/app/harness'

const FIXTURE = join(__dirname, '../../fixtures/app/sets-v1.json')
const setsPath = (app: App) => join(app.userData, 'sets.json')
const stored = (path: string) => JSON.parse(readFileSync(path, 'utf8'))

test('sets of version 1 are in the menu of their grid, and one more joins them', async ({
  app,
}) => {
  cpSync(FIXTURE, setsPath(app))
  const page = await start(app, { pieces: [{ name: 'Slab', cells: box(3, 2) }] })
  const menu = page.getByLabel('Piece set')
  const own = menu.locator('optgroup[label="Your sets"] option')
  await expect(own).toHaveText(['Corners'])
  await menu.selectOption('Save or manage your sets…')
  expect(await seriousViolations(page)).toEqual([])
  await page.getByLabel('Name of the set').fill('<b>Mine</b>')
  await page.keyboard.press('Enter')
  await expect(own).toHaveText(['<b>Mine</b>', 'Corners'])
  expect(stored(setsPath(app)).sets.slice(1)).toEqual(stored(FIXTURE).sets)

  await menu.selectOption('own:Corners')
  await app.menu('Puzzle', 'Save or manage your sets…')
  await button(page, 'Add to the pieces').first().click()
  expect((await saved(app)).pieces).toMatchObject([
    { name: 'V', count: 2, moves: 'rotate', color: '#3366cc' },
    { name: 'D', count: { min: 0, max: null } },
    { name: 'Slab' },
  ])

  await app.menu('Puzzle', 'Save or manage your sets…')
  await button(page, 'Delete <b>Mine</b>').click()
  await button(page, 'Delete for good').click()
  await expect.poll(() => stored(setsPath(app))).toEqual(stored(FIXTURE))
})

test(
  'damaged sets and settings are kept aside, and the window says where',
  { tag: '@long' },
  async ({ app }) => {
    mkdirSync(app.userData)
    const damaged = readFileSync(FIXTURE, 'utf8').replace('[0,1]]', '[0]]')
    writeFileSync(setsPath(app), damaged)
    writeFileSync(join(app.userData, 'settings.json'), '{')
    const page = await app.launch()
    await expect(page.getByRole('alert')).toContainText([
      'settings.json.unreadable',
      'sets.json.unreadable',
    ])
    expect(readFileSync(`${setsPath(app)}.unreadable`, 'utf8')).toBe(damaged)
  },
)
