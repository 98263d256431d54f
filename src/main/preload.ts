import { API } from '@shared/api/api'
import { channelOf, type Message, type Reply } from '@shared/api/messages'
import { contextBridge, ipcRenderer } from 'electron'

function asker(channel: string): (input: unknown) => Promise<unknown> {
  return async (input) => {
    const reply: Reply = await ipcRenderer.invoke(channel, input)
    if ('error' in reply) throw new Error(reply.error)
    return reply.value
  }
}

function subscriber(channel: string): (listener: (payload: unknown) => void) => () => void {
  return (listener) => {
    // Electron's event would hand the page ipcRenderer itself, so only the payload is passed on.
    const relay = (_: unknown, payload: unknown): void => listener(payload)
    ipcRenderer.on(channel, relay)
    return () => void ipcRenderer.removeListener(channel, relay)
  }
}

function client(group: string, messages: Record<string, Message>): object {
  return Object.fromEntries(
    Object.entries(messages).map(([name, { kind }]) => [
      name,
      (kind === 'announcement' ? subscriber : asker)(channelOf(group, name)),
    ]),
  )
}

contextBridge.exposeInMainWorld(
  'polydance',
  Object.fromEntries(Object.entries(API).map(([group, each]) => [group, client(group, each)])),
)
