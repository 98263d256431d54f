import * as v from 'valibot'

/** The page asks, and the main process answers once the input has passed `schema`. */
export interface Request<Schema extends v.GenericSchema, Result> {
  readonly kind: 'request'
  readonly schema: Schema
  /** Never set: it only carries the type. */
  readonly result?: Result
}

/** The main process tells, and the page listens. */
export interface Announcement<Payload> {
  readonly kind: 'announcement'
  /** Never set: it only carries the type. */
  readonly payload?: Payload
}

/** A request that takes a while. It reports its progress, and the page can stop it. */
export interface Operation<Schema extends v.GenericSchema, Progress, Result> {
  readonly kind: 'operation'
  readonly schema: Schema
  /** Never set: these two only carry the types. */
  readonly progress?: Progress
  readonly result?: Result
}

export type Message =
  | Request<v.GenericSchema, unknown>
  | Operation<v.GenericSchema, unknown, unknown>
  | Announcement<unknown>

/** Declares a request: `request(v.string()).returning<number>()`. */
export function request<Schema extends v.GenericSchema>(
  schema: Schema,
): { returning<Result = void>(): Request<Schema, Result> } {
  return { returning: () => ({ kind: 'request', schema }) }
}

/** Declares an operation: `operation(v.string()).returning<Result, Progress>()`. */
export function operation<Schema extends v.GenericSchema>(
  schema: Schema,
): { returning<Result, Progress = never>(): Operation<Schema, Progress, Result> } {
  return { returning: () => ({ kind: 'operation', schema }) }
}

export function announcement<Payload>(): Announcement<Payload> {
  return { kind: 'announcement' }
}

/** The messages that all operations share. The page gives each operation an id when it starts one. */
export const operationsApi = {
  /** Makes the operation answer at once, with what it has. */
  stop: request(v.number()).returning(),
  onProgress: announcement<{ readonly id: number; readonly progress: unknown }>(),
}

export interface Numbered<Input = unknown> {
  readonly id: number
  readonly input: Input
}

/** How the page starts an operation. It does so through `useOperation`. */
export interface StartOperation<Input, Progress, Result> {
  (numbered: Numbered<Input>): Promise<Result>
  /** Never set: it only carries the type. */
  readonly progress?: Progress
}

/** A failure crosses as its sentence alone, with no stack and no wrapping by Electron. */
export type Reply = { readonly value: unknown } | { readonly error: string }

export function channelOf(group: string, name: string): string {
  return `${group}:${name}`
}

/** A group as the page sees it. Listening returns the function that stops it. */
export type Client<Group> = {
  readonly [Name in keyof Group]: Group[Name] extends Request<infer Schema, infer Result>
    ? (input: v.InferInput<Schema>) => Promise<Result>
    : Group[Name] extends Operation<infer Schema, infer Progress, infer Result>
      ? StartOperation<v.InferInput<Schema>, Progress, Result>
      : (listener: (payload: PayloadOf<Group[Name]>) => void) => () => void
}

export type NamesOf<Group, Kind extends Message['kind']> = {
  [Name in keyof Group]: Group[Name] extends { kind: Kind } ? Name : never
}[keyof Group] &
  string

export type PayloadOf<Each> = Each extends Announcement<infer Payload> ? Payload : never
