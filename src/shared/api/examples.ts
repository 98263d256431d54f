import * as v from 'valibot'
import type { Book } from '../puzzle/books/book'
import type { Puzzle } from '../puzzle/puzzle'
import { request } from './messages'

export interface Example {
  /** Its file's name, without the extension. */
  readonly name: string
  readonly book: Book
  /** That of its first figure. */
  readonly puzzle: Puzzle
}

export const examplesApi = {
  list: request(v.void()).returning<Example[]>(),
}
