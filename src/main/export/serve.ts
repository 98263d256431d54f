import type { BrowserWindow } from 'electron'
import type { Galleries } from '../gallery/serve'

export function serveExport(_window: BrowserWindow, _galleries: Galleries): void {}
