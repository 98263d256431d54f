import { documentApi } from './api/document'
import { examplesApi } from './api/examples'
import { menuApi } from './api/menu'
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
}

export type Api = typeof API
export type Bridge = { readonly [Group in keyof Api]: Client<Api[Group]> }
