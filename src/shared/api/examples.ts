import * as v from 'valibot'
import type { Puzzle } from '../puzzle/puzzle'
import { request } from './messages'

export interface Example {
  /** Its file's name, without the extension. */
  readonly name: string
  readonly puzzle: Puzzle
}

export const examplesApi = {
  list: request(v.void()).returning<Example[]>(),
}
