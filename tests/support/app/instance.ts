import { mkdtempSync, readdirSync, realpathSync, rmSync, existsSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { _electron, type ElectronApplication, type Page } from '@playwright/test'
import { EMPTY_WINDOW, IN_CHROMIUM, openInChromium } from './chromium'

export const ROOT = resolve(__dirname, '../../..')

export const newFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'polydance-')))
export const removeFolder = (folder: string) =>
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 })

/**
 * The app with one folder of user data. Starting it takes longer than most tests, so it can be put
 * aside and then shown again as if it were new.
 */
export class Instance {
  electron!: ElectronApplication
  page!: Page
  isRunning = false
  /** What the page threw or logged as an error. */
  onError: (text: string) => void = () => undefined
  private readonly folder = newFolder()
  readonly userData = join(this.folder, 'user-data')
  private first!: { url: string; size: number[] }

  command(file?: string) {
    const { ELECTRON_RUN_AS_NODE, ELECTRON_EXEC_PATH, ...env } = process.env
    if (!ELECTRON_EXEC_PATH) throw new Error('Run these tests with: npm run test:app')
    return {
      executablePath: ELECTRON_EXEC_PATH,
      args: [
        ...(IN_CHROMIUM ? EMPTY_WINDOW : []),
        ROOT,
        `--user-data-dir=${this.userData}`,
        ...(file ? [file] : []),
      ],
      env: env as Record<string, string>,
    }
  }

  async start(file?: string) {
    this.electron = await _electron.launch({ ...this.command(file), chromiumSandbox: false })
    this.isRunning = true
    this.electron.on('close', () => (this.isRunning = false))
    this.page = await this.electron.firstWindow()
    if (IN_CHROMIUM) {
      const page = (this.page = await openInChromium(this.page))
      this.electron.on('close', () => void page.context().browser()?.close())
    }
    this.page.on('pageerror', (error) => this.onError(error.stack ?? error.message))
    this.page.on('console', (line) => line.type() === 'error' && this.onError(line.text()))
    const size = await this.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getContentSize(),
    )
    this.first = { url: '', size }
  }

  /** Clears the stored runs, and leaves the page, which ends all its work. */
  async putAside() {
    const runs = join(this.userData, 'runs')
    const names = existsSync(runs) ? readdirSync(runs) : []
    await this.page.evaluate((names) => window.polydance.search.clear(names), names)
    await this.page.emulateMedia({ colorScheme: null })
    await this.page.mouse.move(0, 0)
    this.first.url = this.page.url()
    await this.load('about:blank')
  }

  /** Loads the page afresh, with no draft or with that of a saved file. */
  async showAgain(file?: string) {
    await this.electron.evaluate(
      ({ BrowserWindow }, [x, y]) => BrowserWindow.getAllWindows()[0].setContentSize(x, y),
      this.first.size,
    )
    for (const name of ['draft.json', 'sets.json'])
      rmSync(join(this.userData, name), { force: true })
    if (file) {
      const draft = { version: 1, path: file, fileName: basename(file), text: '', dirty: false }
      writeFileSync(join(this.userData, 'draft.json'), JSON.stringify(draft))
    }
    await this.load(this.first.url)
  }

  async dispose() {
    if (this.isRunning) await this.electron.close()
    removeFolder(this.folder)
  }

  private load(url: string) {
    return this.electron.evaluate(
      ({ BrowserWindow }, url) => BrowserWindow.getAllWindows()[0].loadURL(url),
      url,
    )
  }
}
