import { API, type Api } from '@shared/api/api'
import {
  channelOf,
  type Message,
  type NamesOf,
  type Numbered,
  type Operation,
  type PayloadOf,
  type Reply,
  type Request,
} from '@shared/api/messages'
import { InputError, messageOf } from '@shared/input-error'
import { type BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron'
import * as v from 'valibot'
import { PAGE_URL } from './page'

function isFromPage(window: BrowserWindow, { sender, senderFrame }: IpcMainInvokeEvent): boolean {
  return (
    !window.isDestroyed() &&
    sender === window.webContents &&
    senderFrame?.parent === null &&
    senderFrame.url === PAGE_URL
  )
}

const REPORT_MILLISECONDS = 200

/** The operations that are under way, by their ids. */
const underWay = new Map<number, AbortController>()

/** What an operation's handler gets besides its input. */
export interface OperationControl<Progress> {
  readonly signal: AbortSignal
  /** May be called at any rate. A few times a second the latest is sent, or called for what to send. */
  onProgress(progress: Progress | (() => Progress)): void
}

/** A group as the main process implements it: a function for each request and operation. */
type Handlers<Group> = {
  readonly [Name in NamesOf<Group, 'request' | 'operation'>]: Group[Name] extends Request<
    infer Schema,
    infer Result
  >
    ? (input: v.InferOutput<Schema>) => Result | Promise<Result>
    : Group[Name] extends Operation<infer Schema, infer Progress, infer Result>
      ? (input: v.InferOutput<Schema>, control: OperationControl<Progress>) => Promise<Result>
      : never
}

type Handler = (input: unknown, control?: OperationControl<unknown>) => unknown

async function operate(
  window: BrowserWindow,
  handle: Handler,
  { id, input }: Numbered,
): Promise<unknown> {
  const controller = new AbortController()
  const { signal } = controller
  let unsent: unknown
  const timer = setInterval(() => {
    const progress: unknown = typeof unsent === 'function' ? unsent() : unsent
    if (progress !== undefined) announce(window, 'operations', 'onProgress', { id, progress })
    unsent = undefined
  }, REPORT_MILLISECONDS)
  underWay.set(id, controller)
  try {
    return await handle(input, { signal, onProgress: (progress) => (unsent = progress) })
  } catch (error) {
    throw error === signal.reason ? new InputError('it was stopped') : error
  } finally {
    clearInterval(timer)
    // A page that has been loaded again may have given the id to another operation.
    if (underWay.get(id) === controller) underWay.delete(id)
  }
}

/** Lets the page stop its operations, and stops them all once the page is gone. */
export function serveOperations(window: BrowserWindow): void {
  const stopAll = (): void => underWay.forEach((controller) => controller.abort())
  window.on('closed', stopAll).webContents.on('did-start-loading', stopAll)
  serve(window, 'operations', { stop: (id) => underWay.get(id)?.abort() })
}

/** Answers a group's messages. A handler sees only input from our page that fits its schema. */
export function serve<Group extends keyof Api>(
  window: BrowserWindow,
  group: Group,
  handlers: Handlers<Api[Group]>,
): void {
  for (const [name, message] of Object.entries<Message>(API[group])) {
    if (message.kind === 'announcement') continue
    const channel = channelOf(group, name)
    const handle = (handlers as Record<string, Handler>)[name]
    const isOperation = message.kind === 'operation'
    const schema = isOperation
      ? v.strictObject({ id: v.number(), input: message.schema })
      : message.schema
    ipcMain.handle(channel, async (event, input: unknown): Promise<Reply> => {
      if (!isFromPage(window, event)) return { error: `${channel}: the sender is not allowed` }
      try {
        const checked = v.safeParse(schema, input, { abortEarly: true })
        if (!checked.success) return { error: `${channel}: the message is malformed` }
        const { output } = checked
        return {
          value: await (isOperation ? operate(window, handle, output as Numbered) : handle(output)),
        }
      } catch (error) {
        if (!(error instanceof InputError)) console.error(error)
        return { error: messageOf(error) }
      }
    })
  }
}

export function announce<Group extends keyof Api, Name extends NamesOf<Api[Group], 'announcement'>>(
  window: BrowserWindow,
  group: Group,
  name: Name,
  payload: PayloadOf<Api[Group][Name]>,
): void {
  if (!window.isDestroyed()) window.webContents.send(channelOf(group, name), payload)
}
