import { join } from 'node:path'
import { app, BrowserWindow } from 'electron'

void app.whenReady().then(() => {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    useContentSize: true,
    webPreferences: { preload: join(__dirname, '../preload/index.js'), spellcheck: false },
  })
  void window.loadFile(join(__dirname, '../renderer/index.html'))
})
