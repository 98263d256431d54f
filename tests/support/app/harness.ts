import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test as base } from '@playwright/test'
import { IN_CHROMIUM } from './chromium'
import { Instance, newFolder, removeFolder, ROOT } from './instance'

export { expect }

/** Where a test leaves its running app for the next. */
interface Shelf {
  spare?: Instance
}

/**
 * The real, built app, and a folder for the test's files. A test of the page gets the app that the
 * test before it left, with a fresh page, unless either of them reaches behind the page.
 */
export class App {
  readonly folder = newFolder()
  /** What the page threw or logged as an error. Any of it fails the test. */
  readonly errors: string[] = []
  private known: Instance | undefined
  private isReusable = true

  constructor(private readonly shelf?: Shelf) {}

  private get instance() {
    return (this.known ??= new Instance())
  }

  get page() {
    return this.instance.page
  }

  get electron() {
    this.isReusable = false
    return this.instance.electron
  }

  get userData() {
    this.isReusable = false
    return this.instance.userData
  }

  /** Starts the app, perhaps on a file. After `quit` or `kill` it starts with the same user data. */
  async launch(file?: string) {
    await this.launchToWelcome(file)
    const welcome = this.page.getByRole('region', { name: 'Welcome' })
    if (await welcome.isVisible()) await this.page.keyboard.press('Escape')
    return this.page
  }

  /** As `launch`, but the welcome of a first start stays. */
  async launchToWelcome(file?: string) {
    const { shelf } = this
    const isPlain = !file || file.endsWith('.polydance')
    if (shelf?.spare && !this.known && isPlain) [this.known, shelf.spare] = [shelf.spare, undefined]
    this.noteFile(file)
    this.instance.onError = (text) => this.errors.push(text)
    await (this.instance.isRunning ? this.instance.showAgain(file) : this.instance.start(file))
    await this.title.or(this.page.getByRole('dialog')).first().waitFor()
    return this.page
  }

  /** Starts the app once more while it runs, and waits for that second process to end. */
  async launchAgain(file: string) {
    const { executablePath, args, env } = this.instance.command(file)
    await promisify(execFile)(executablePath, ['--no-sandbox', ...args], { env })
  }

  /** The main process keeps a checkpoint open, and would show its results to the next test. */
  private noteFile(path?: string | null) {
    if (path?.endsWith('.run')) this.isReusable = false
  }

  /** The field that holds the document's title. */
  get title() {
    return this.page.getByRole('textbox', { name: 'Title', exact: true })
  }

  /** The simplest edit there is. */
  async retitle(title: string) {
    await this.title.fill(title)
    await this.title.press('Enter')
  }

  /** Opens a file by the menu. */
  async open(path: string) {
    await this.answerFileDialogs(path)
    await this.menu('File', 'Open…')
  }

  /** Quits as the menu does. */
  async quit() {
    await this.instance.electron.close()
  }

  /** Ends the app with no chance to save anything. */
  async kill() {
    const closed = this.instance.electron.waitForEvent('close')
    process.kill(await this.instance.electron.evaluate(() => process.pid), 'SIGKILL')
    await closed
  }

  /** A path in the test's folder. */
  path(name: string) {
    return join(this.folder, name)
  }

  /** Writes a file in the test's folder. An object is written as the body of a puzzle file. */
  write(name: string, content: string | Uint8Array | object) {
    const raw = typeof content === 'string' || content instanceof Uint8Array
    const data = raw ? content : JSON.stringify({ format: 'polydance', version: 1, ...content })
    writeFileSync(this.path(name), data)
    return this.path(name)
  }

  /** Makes the native Open and Save dialogs answer with this path, or be cancelled. */
  async answerFileDialogs(path: string | null) {
    this.noteFile(path)
    await this.instance.electron.evaluate(({ dialog }, path) => {
      const canceled = path === null
      dialog.showOpenDialog = async () => ({ canceled, filePaths: canceled ? [] : [path] })
      dialog.showSaveDialog = async () => ({ canceled, filePath: path ?? '' })
    }, path)
  }

  /** Clicks an item of the native menu, once it is there and enabled: `menu('File', 'Save')`. */
  async menu(...labels: string[]) {
    const click = () =>
      this.instance.electron.evaluate(({ Menu }, labels) => {
        let items = Menu.getApplicationMenu()?.items
        let item
        for (const label of labels) {
          item = items?.find((each) => each.label.replace('&', '') === label)
          items = item?.submenu?.items
        }
        if (item?.enabled) item.click()
        return item?.enabled
      }, labels)
    await expect.poll(click, { message: `the menu item ${labels.join(' > ')}` }).toBe(true)
  }

  /** Gives the page this size, or as much of it as the screen has room for. */
  async resize(width: number, height: number) {
    if (IN_CHROMIUM) return this.page.setViewportSize({ width, height })
    const given = await this.instance.electron.evaluate(
      ({ BrowserWindow, screen }, wanted) => {
        const [window] = BrowserWindow.getAllWindows()
        const room = screen.getPrimaryDisplay().workAreaSize
        const [outer, inner] = [window.getSize(), window.getContentSize()]
        const [x, y] = [room.width, room.height].map((most, axis) =>
          Math.min(wanted[axis], most - (outer[axis] - inner[axis])),
        )
        window.setContentSize(x, y)
        return x
      },
      [width, height],
    )
    // On X11 a window that would fill the screen is made one pixel smaller.
    await this.page.waitForFunction((width) => Math.abs(innerWidth - width) <= 1, given)
  }

  async dispose(hasPassed = false) {
    const { known, shelf } = this
    if (known?.isRunning && shelf && hasPassed && this.isReusable) {
      await this.answerFileDialogs(null)
      await known.putAside()
      await shelf.spare?.dispose()
      shelf.spare = known
    } else await known?.dispose()
    removeFolder(this.folder)
  }
}

export function examplePath(name: string) {
  return join(ROOT, 'resources/examples', `${name}.polydance`)
}

/** Gives each test an `app` that is not yet started: `const page = await app.launch()`. */
export const test = base.extend<{ app: App }, { shelf: Shelf }>({
  shelf: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern for other fixtures.
    async ({}, use) => {
      const shelf: Shelf = {}
      await use(shelf)
      await shelf.spare?.dispose()
    },
    { scope: 'worker' },
  ],
  app: async ({ shelf }, use, { file }) => {
    const isOfPage = file.startsWith(join(ROOT, 'tests/renderer')) && !IN_CHROMIUM
    const app = new App(isOfPage ? shelf : undefined)
    await use(app)
    await app.dispose(test.info().status === 'passed')
    expect(app.errors).toEqual([])
  },
})
