import { documentApi } from './api/document'
import { examplesApi } from './api/examples'
import { menuApi } from './api/menu'
import { cluesApi } from './api/clues'
import { exportApi } from './api/export'
import { galleryApi } from './api/gallery'
import { liveCountApi } from './api/live-count'
import { playApi } from './api/play'
import { searchApi } from './api/search'
import { sweepApi } from './api/sweep'
import type { Client } from './api/messages'

/**
 * Every message between the page and the main process, in one group for each feature. The preload
 * makes a named function of each, the page calls it as `bridge.group.name`, and the main process
 * answers with `serve`. No message from the page holds a path.
 */
export const API = {
  document: documentApi,
  examples: examplesApi,
  menu: menuApi,
  clues: cluesApi,
  export: exportApi,
  gallery: galleryApi,
  liveCount: liveCountApi,
  play: playApi,
  search: searchApi,
  sweep: sweepApi,
}

export type Api = typeof API
export type Bridge = { readonly [Group in keyof Api]: Client<Api[Group]> }
