import { boardsApi } from './boards'
import { booksApi } from './books'
import { cluesApi } from './clues'
import { documentApi } from './document'
import { examplesApi } from './examples'
import { exportApi } from './export'
import { galleryApi } from './gallery'
import { liveCountApi } from './live-count'
import { menuApi } from './menu'
import { type Client, operationsApi } from './messages'
import { ownSetsApi } from './own-sets'
import { playApi } from './play'
import { searchApi } from './search'
import { sizesApi } from './sizes'
import { sweepApi } from './sweep'

/**
 * Every message between the page and the main process, in one group for each feature. The preload
 * makes a named function of each, the page calls it as `bridge.group.name`, and the main process
 * answers with `serve`. No message from the page holds a path.
 */
export const API = {
  document: documentApi,
  examples: examplesApi,
  menu: menuApi,
  operations: operationsApi,
  boards: boardsApi,
  books: booksApi,
  clues: cluesApi,
  export: exportApi,
  gallery: galleryApi,
  liveCount: liveCountApi,
  ownSets: ownSetsApi,
  play: playApi,
  search: searchApi,
  sizes: sizesApi,
  sweep: sweepApi,
}

export type Api = typeof API
export type Bridge = { readonly [Group in keyof Api]: Client<Api[Group]> }
