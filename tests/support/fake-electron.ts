// As much of Electron as carries messages between the page and `DocumentFiles`.

import { EventEmitter } from 'node:events'
import { tmpdir } from 'node:os'

const handlers = new Map()
const announcements = new EventEmitter()
let caller

/** The requests that have no answer yet. */
export const requests = new Set<Promise<unknown>>()

/** Forgets the page before, and returns a stand-in for a `BrowserWindow` that shows this address. */
export function newWindow(url: string) {
  announcements.removeAllListeners()
  const webContents = { send: (channel, payload) => announcements.emit(channel, {}, payload) }
  caller = { sender: webContents, senderFrame: { parent: null, url } }
  return { webContents, isDestroyed: () => false, setDocumentEdited() {} }
}

export const ipcMain = { handle: (channel, handler) => handlers.set(channel, handler) }

export const ipcRenderer = {
  on: (channel, listener) => announcements.on(channel, listener),
  removeListener: (channel, listener) => announcements.off(channel, listener),
  invoke(channel, input) {
    const reply = handlers.get(channel)(caller, structuredClone(input))
    requests.add(reply)
    return reply.then(structuredClone).finally(() => requests.delete(reply))
  },
}

export const contextBridge = {
  exposeInMainWorld(name, bridge) {
    Object.assign(globalThis, { window: { [name]: bridge }, document: { title: '' } })
  },
}

export const clipboard = { readText: () => '' }

export const app = { getPath: tmpdir }

/** Set `savePath` to what the user types in the Save dialog, or to null for Cancel. */
export const dialog = {
  savePath: null as string | null,
  showSaveDialog: async () => ({ canceled: !dialog.savePath, filePath: dialog.savePath }),
}
