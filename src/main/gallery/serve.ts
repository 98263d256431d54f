import type { BrowserWindow } from 'electron'
import type { Searches } from '../search/serve'

export type Galleries = object

export function serveGallery(_window: BrowserWindow, _searches: Searches): Galleries {
  return {}
}
