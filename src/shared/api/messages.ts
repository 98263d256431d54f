import type * as v from 'valibot'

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

export type Message = Request<v.GenericSchema, unknown> | Announcement<unknown>

/** Declares a request: `request(v.string()).returning<number>()`. */
export function request<Schema extends v.GenericSchema>(
  schema: Schema,
): { returning<Result = void>(): Request<Schema, Result> } {
  return { returning: () => ({ kind: 'request', schema }) }
}

export function announcement<Payload>(): Announcement<Payload> {
  return { kind: 'announcement' }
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
    : (listener: (payload: PayloadOf<Group[Name]>) => void) => () => void
}

/** A group as the main process implements it: a function for each request. */
export type Handlers<Group> = {
  readonly [Name in NamesOf<Group, 'request'>]: Group[Name] extends Request<
    infer Schema,
    infer Result
  >
    ? (input: v.InferOutput<Schema>) => Result | Promise<Result>
    : never
}

export type NamesOf<Group, Kind extends Message['kind']> = {
  [Name in keyof Group]: Group[Name] extends { kind: Kind } ? Name : never
}[keyof Group] &
  string

export type PayloadOf<Each> = Each extends Announcement<infer Payload> ? Payload : never
