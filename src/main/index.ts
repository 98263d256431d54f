import { messageOf } from '@shared/input-error'
import { app, dialog } from 'electron'
import { serve, serveOperations } from './desktop/bridge'
import { recoverFromCrashes } from './desktop/crashes'
import { DocumentFiles } from './desktop/document-files'
import { draftFile, shelveDraft } from './desktop/draft'
import { fileArgument } from './desktop/file-argument'
import { serveAids } from './desktop/handlers/aids'
import { serveExport } from './desktop/handlers/export'
import { serveGallery } from './desktop/handlers/gallery'
import { serveOwnSets } from './desktop/handlers/own-sets'
import { serveSearch } from './desktop/handlers/search'
import { serveSizes } from './desktop/handlers/sizes'
import { serveSweep } from './desktop/handlers/sweep'
import { lockDown } from './desktop/lock-down'
import { serveMenu } from './desktop/menu'
import { declarePageScheme, PAGE_URL, servePage } from './desktop/page'
import { RecentFiles } from './desktop/recent-files'
import { Settings } from './desktop/settings'
import { utilityPool } from './desktop/utility-pool'
import { createWindow } from './desktop/window'
import { examples } from './features/examples'

/** Opens the window, and returns the way to show a file in it. */
function start(): (path: string | undefined) => void {
  lockDown()
  servePage()
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() })

  const settings = new Settings(app.getPath('userData'))
  const draft = draftFile(app.getPath('userData'))
  const recent = new RecentFiles(settings)
  const window = createWindow(settings)

  const files = new DocumentFiles(window, recent, draft)
  files.warnAtStart(settings.file.takeWarning())
  process.on('unhandledRejection', (error) => {
    console.error(error)
    files.reportFailure(messageOf(error))
  })
  serveMenu(window, recent, (path) => void files.offer(path))
  serve(window, 'examples', { list: examples })
  serveOwnSets(window)
  serveOperations(window)

  const pool = utilityPool()
  const runs = serveSearch(window, pool)
  serveExport(window, serveGallery(window, runs, pool), pool)
  serveAids(window, pool)
  serveSizes(window, pool)
  serveSweep(window, pool)

  // Quitting asks no question, since the draft brings the document back. So it must be on the disk.
  app.once('will-quit', (event) => {
    event.preventDefault()
    void Promise.all([draft.flushed(), settings.file.flushed(), runs.close()]).then(() => {
      pool.close()
      setImmediate(() => app.quit())
    })
  })
  recoverFromCrashes(window, async () => {
    const path = await shelveDraft(draft, app.getPath('userData'))
    files.warnAtStart(path && `The document that was open is kept as ${path}`)
  })
  void window.loadURL(PAGE_URL)

  return (path) => {
    if (window.isMinimized()) window.restore()
    window.focus()
    if (path) void files.offer(path)
  }
}

// Two instances would overwrite each other's draft, so a second one hands its file to the first.
if (app.requestSingleInstanceLock({ path: fileArgument() })) {
  declarePageScheme()
  const started = app.whenReady().then(start)
  started.catch((error: unknown) => {
    dialog.showErrorBox('Polydance cannot start', messageOf(error))
    app.exit(1)
  })
  const open = (path: string | undefined): void => void started.then((show) => show(path))
  open(fileArgument())
  app.on('second-instance', (_event, _args, _folder, data) => {
    const { path } = Object(data) as { path?: unknown }
    open(typeof path === 'string' ? path : undefined)
  })
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open(path)
  })
  app.on('window-all-closed', () => app.quit())
} else {
  app.quit()
}
