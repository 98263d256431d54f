import { readFileSync, writeFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { chooseGrid, seriousViolations } from '../../support/app/editor-steps'
import { expectMatches } from '../../support/app/gallery-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import {
  chooseEngine,
  LONG,
  outcome,
  percentDone,
  polydance,
  press,
  searchPast,
  storedFiles,
  workers,
} from '../../support/app/search-steps'
import { stageOf } from '../../support/app/stage'

const SCOTT = '65 distinct solutions 520 in all · search complete'

async function eraseCorner(page: Page) {
  await page.getByRole('radio', { name: 'Design' }).click()
  await stageOf(page, 'square').drag([[0, 0]], 'right')
}

async function expectAccessible(page: Page) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    expect(await seriousViolations(page)).toEqual([])
  }
}

test(
  'Scott’s puzzle has 65 solutions, which go stale, come back and are stored',
  { tag: '@long' },
  async ({ app }) => {
    let page = await app.launch()
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(SCOTT)
    await expect(page.getByRole('radio', { name: 'Solutions' })).toBeChecked()
    expect(await workers(app)).not.toEqual([])

    await app.retitle('Renamed')
    await expect(outcome(page)).toHaveText(SCOTT)
    await eraseCorner(page)
    await expect(outcome(page)).toContainText('Out of date')
    await press(page, 'Undo')
    await expect(outcome(page)).toHaveText(SCOTT)
    await press(page, 'Redo')
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(/^No solution The areas differ/)
    await press(page, 'Undo')
    await expect(outcome(page)).toHaveText(SCOTT)

    await app.kill()
    page = await app.launch()
    await expect(outcome(page)).toContainText(/65 distinct|No solution/)
    await app.menu('Search', 'Stored runs…')
    const runs = page.getByRole('dialog').getByRole('listitem')
    await expect(runs).toHaveText([
      /Renamed.*59 cells.*No solution\s*Finished.*\d kB/,
      /Scott.*60 cells.*65 solutions\s*Finished.*\d kB/,
    ])
    await expect(runs.locator('canvas')).toHaveCount(2)
    await expectAccessible(page)

    await press(page, 'Close')
    await chooseGrid(page, 'Hex')
    for (const answer of ['Cancel', 'Discard']) {
      await expect(page.getByRole('button', { name: 'Hex grid' })).toBeVisible()
      await app.menu('Search', 'Stored runs…')
      await press(page, "Open Scott's puzzle")
      await press(page, answer)
    }
    await expect(outcome(page)).toHaveText(SCOTT)
    await app.retitle('Unsaved')
    await app.menu('Search', 'Stored runs…')
    await press(page, "Open Scott's puzzle")
    await expect(page.getByRole('dialog')).toBeHidden()
    await expect(app.title).toHaveValue('Unsaved')

    await app.menu('Search', 'Stored runs…')
    await page.getByRole('button', { name: 'Clear Renamed' }).dblclick()
    await expect(page.getByRole('dialog')).toContainText('Clear the marked run')
    expect(storedFiles(app).filter((name) => name.endsWith('.run'))).toHaveLength(2)
    await page.getByRole('button', { name: 'Clear it' }).dblclick()
    await expect(runs).toHaveCount(1)
    await press(page, 'Clear all…')
    await press(page, 'Clear all')
    await expect(page.getByText('No runs are stored.')).toBeVisible()
    await press(page, 'Close')
    await expect(outcome(page)).toContainText('Not solved yet')
    expect(storedFiles(app)).toEqual([])
  },
)

test(
  'a finished search opens again by itself, and a damaged one is redone',
  { tag: '@long' },
  async ({ app }) => {
    let page = await app.launch()
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(SCOTT)
    await app.quit()
    const [file] = storedFiles(app)
    const finished = readFileSync(file)

    page = await app.launch()
    await expect(outcome(page)).toHaveText(SCOTT)
    await press(page, 'Solve')
    await app.quit()
    expect(readFileSync(file).equals(finished)).toBe(true)

    writeFileSync(file, 'something else')
    page = await app.launch()
    await expect(outcome(page)).toContainText('Not solved yet')
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(SCOTT)
    await expect(page.getByText(/not a Polydance checkpoint; the file is kept as/)).toBeVisible()
    await app.quit()

    writeFileSync(file, Buffer.from(finished).fill(1, finished.length - 9, finished.length - 8))
    page = await app.launch()
    await expect(page.getByText(/is damaged at byte.*the damaged file is kept as/)).toBeVisible()
    await press(page, 'Resume')
    await expect(outcome(page)).toHaveText(SCOTT)
  },
)

test(
  'a long search tells its time, outlasts edits, pauses, resumes and stops',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch(examplePath('one-sided-9x10'))
    await chooseEngine(page, 'DLX')
    await press(page, 'Solve')
    await expect(page.getByText(/about \d+ (hours|days) left/)).toBeVisible(LONG)
    await expect(outcome(page)).toHaveText(/^[1-9].* · searching$/, LONG)
    await eraseCorner(page)
    await expect(outcome(page)).toHaveText(/Out of date.*searching/)
    await chooseEngine(page, 'Automatic')
    await press(page, 'Solve')
    await expect(outcome(page)).toContainText('No solution')
    await press(page, 'Undo')
    await press(page, 'Resume')
    await press(page, 'Redo')
    await expect(outcome(page)).toContainText('No solution')
    await expect(page.getByText('Searching another version')).toBeVisible()
    await press(page, 'Undo')

    await press(page, 'Pause')
    await expect(outcome(page)).toContainText('search paused')
    await expectAccessible(page)
    const paused = await percentDone(page)
    await press(page, 'Resume')
    await searchPast(page, paused)
    await press(page, 'Stop')
    await expect(outcome(page)).toHaveText(/^[1-9].* · search stopped$/)
    await expect(page.getByLabel('Search progress')).toBeHidden()

    await chooseEngine(page, 'DLX')
    await press(page, 'Solve')
    await expect(outcome(page)).toContainText('searching')
    await app.open(examplePath('scott'))
    await expect(outcome(page)).toContainText('Not solved yet')
    await expect(page.getByLabel('Search progress')).toBeHidden()
    await app.open(examplePath('one-sided-9x10'))
    await expect(outcome(page)).toHaveText(/^[1-9].* · search paused$/)
  },
)

test(
  'on a full disk the count is still exact, and the window says what is lost',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch()
    await app.electron.evaluate(() => {
      const files = process.mainModule?.require('node:fs')
      files.writeSync = () => {
        throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
      }
    })
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(`${SCOTT} · not saved`)
    await expect(page.getByText(/cannot be saved.*the disk is full/)).toBeVisible()
  },
)

test(
  'merged shards and other checkpoints open with their results, unchanged',
  { tag: '@long' },
  async ({ app }) => {
    const solve = (name: string, ...flags: string[]) => {
      polydance('solve', examplePath('scott'), '--checkpoint', app.path(name), ...flags)
      return app.path(name)
    }
    const shards = [1, 2].map((i) => solve(`${i}.run`, '--shard', `${i}/2`))
    const merged = app.path('merged.run')
    polydance('merge', ...shards, '-o', merged)
    const before = readFileSync(merged)

    const page = await app.launch(merged)
    await expect(outcome(page)).toHaveText(SCOTT)
    await expect(page.getByRole('radio', { name: 'Solutions' })).toBeChecked()
    await app.retitle('Mine')
    await app.answerFileDialogs(app.path('mine.polydance'))
    await app.menu('File', 'Save')
    await expect(page.getByText('Edited')).toBeHidden()
    expect(readFileSync(app.path('mine.polydance'), 'utf8')).toContain('"Mine"')
    expect(readFileSync(merged).equals(before)).toBe(true)

    await app.open(shards[0])
    await expect(outcome(page)).toContainText('only shard 1/2')
    await app.open(solve('top.run', '--top', '3', '--up-to', 'rotation'))
    await expect(outcome(page)).toHaveText(
      /^130 distinct.*up to rotation · the file holds the top 3/,
    )
    await expectMatches(page, '3 solutions')
    await expect(page.getByRole('region', { name: 'Kind of result' })).toHaveText(
      'The 3 most symmetric solutions, proven.',
    )
    await expect(page.getByText('found are stored')).toBeHidden()
    await app.open(solve('count.run', '--count'))
    await expect(outcome(page)).toHaveText(`${SCOTT} · the file holds only counts`)
    await app.open(app.write('torn.run', before.subarray(0, 100)))
    await expect(page.getByText('torn.run: this checkpoint is empty')).toBeVisible()
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText(SCOTT)
  },
)

test(
  'ten queens in Knuth’s format give the paper’s count, nodes and updates',
  { tag: '@long' },
  async ({ app }) => {
    const page = await app.launch()
    await app.open(app.write('queens.dlx', polydance('queens', '10')))
    await expect(page.getByText('An exact cover problem')).toBeVisible()
    await press(page, 'Solve')
    await expect(outcome(page)).toHaveText('724 solutions search complete')
    await expect(page.getByRole('article').first().getByRole('listitem')).toHaveCount(10)
    await press(page, 'Next page')
    await expect(page.getByRole('article').first()).toContainText('Solution 25')
    await page.getByLabel('Page', { exact: true }).fill('31')
    await page.keyboard.press('Enter')
    await expect(page.getByRole('article')).toHaveCount(4)
    await expectAccessible(page)

    await press(page, 'Search details')
    const details = page.getByRole('dialog')
    await expect(details.getByRole('definition')).toHaveText(['DLX', '11,578', '198,264', /\d s/])
    await expect(details.getByRole('row').last()).toHaveText(/^10\s*724/)
    await expectAccessible(page)
    await press(page, 'Stored runs…')
    await expect(page.getByRole('dialog').getByRole('listitem')).toContainText(
      'Exact cover problem',
    )
    await press(page, 'Close')
    await app.menu('File', 'New')
    await expect(outcome(page)).toContainText('Not solved yet')
    await app.menu('Search', 'Stored runs…')
    await press(page, 'Open Exact cover problem')
    await expect(outcome(page)).toHaveText('724 solutions search complete')
  },
)
