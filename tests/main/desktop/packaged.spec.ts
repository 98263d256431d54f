import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { openExport, saveExport, solveForExport } from '../../support/app/export-steps'
import { examplePath, expect, test } from '../../support/app/harness'
import { press, workers } from '../../support/app/search-steps'

const runtime = process.env.ELECTRON_EXEC_PATH
test.afterEach(() => void (process.env.ELECTRON_EXEC_PATH = runtime))

test(
  'the packaged app starts from its archive, solves with the kernel and exports',
  { tag: '@long' },
  async ({ app }) => {
    test.skip(process.platform !== 'linux', 'The test build is for Linux.')
    test.slow()
    execFileSync(process.execPath, [
      join(__dirname, '../../support/app/test-build.mjs'),
      runtime,
      app.path('dist'),
    ])
    const unpacked = app.path('dist/linux-unpacked')
    process.env.ELECTRON_EXEC_PATH = join(unpacked, 'polydance-test-build')

    const page = await app.launch(examplePath('scott'))
    expect(await app.electron.evaluate(({ app }) => [app.isPackaged, app.getAppPath()])).toEqual([
      true,
      join(unpacked, 'resources/app.asar'),
    ])
    await solveForExport(app)
    await expect(page.getByRole('status')).toContainText('65 distinct solutions')
    expect(await workers(app)).not.toEqual([])
    await press(page, 'Search details')
    await expect(page.getByRole('dialog')).toContainText(/bitset|scan/i)
    await press(page, 'Close')

    for (const [format, opening] of Object.entries({ SVG: '<svg', PNG: '\x89PNG', PDF: '%PDF' })) {
      await openExport(page, format)
      const file = await saveExport(app, `scott.${format.toLowerCase()}`)
      expect(file.toString('latin1', 0, 4)).toBe(opening)
    }
    await openExport(page, 'Cut or 3-D print', '3MF')
    expect((await saveExport(app, 'scott.3mf')).toString('latin1', 0, 2)).toBe('PK')
    const notices = readFileSync(join(unpacked, 'resources/licences/renderer/NOTICES.txt'), 'utf8')
    expect(notices).toContain('SIL OPEN FONT LICENSE')
  },
)
