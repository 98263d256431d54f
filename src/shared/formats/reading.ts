import { InputError } from '../input-error'
import type { Book } from '../puzzle/books/book'
import type { Subject } from '../solver/search/subject'
import type { NamedPieces } from './named-pieces'

export const TYPED_GRIDS = ['square', 'hex', 'cube', 'ball'] as const

export interface ReadOptions {
  /** For a typed board: its pieces, or words for them such as "some of the pentominoes". */
  readonly pieces?: string | NamedPieces
  /** Whether only the pieces are wanted, so that a drawing needs no board. */
  readonly onlyPieces?: boolean
  /** Which problem of a BurrTools file to read, from 1. */
  readonly problem?: number
  /** Which figure of a book to read, from 1. A BurrTools file's figures are its problems. */
  readonly figure?: number
  /** The grid of a typed drawing. */
  readonly grid?: (typeof TYPED_GRIDS)[number]
  /** Whether the text is a 0/1 matrix. Left out, a text that could be one is in doubt. */
  readonly matrix?: boolean
  /** The pieces that a typed board will get, unless it shows its own. */
  readonly atHand?: NamedPieces
}

export interface Reading {
  /** Of a book, the figure that was asked for, with any open cells still on its board. */
  readonly subject: Subject
  /** For a book, or where a figure was asked for: all that the file holds, and the place of the figure that is the subject. */
  readonly book?: Book
  readonly place?: number
  readonly format: 'polydance' | 'dlx' | 'xmpuzzle' | 'typed' | 'matrix'
  /** Sentences on whatever was left out, or could have been meant otherwise. */
  readonly warnings: string[]
  /** What a text was taken for, to tell this reading from its others: "A board and its pieces". */
  readonly meaning?: string
  /** Why the user has to confirm this reading. Where nobody can be asked, this is the error message. */
  readonly doubt?: string
  /** Whether it stood in a code fence, so that saving over its file would lose the text around. */
  readonly fenced?: boolean
}

/** How well a reading fits its text. */
export const FIT = {
  /** Dropped, unless the areas confirm it. */
  unlikely: 0,
  /** Less common than another reading, but worth showing. */
  possible: 1,
  /** What such a text commonly means. */
  usual: 2,
  /** The board has exactly the area of the pieces. */
  confirmed: 3,
} as const

/** One way to read a text that does not say what it is. */
export interface Candidate extends Reading {
  readonly meaning: string
  readonly fit: number
}

/** The refusal of a format that we do not read. `likeness` is what it looks like, such as YAML. */
export function notRecognised(likeness?: string): InputError {
  return new InputError(
    `the format is not recognised${likeness ? ` (it looks like ${likeness})` : ''}; Polydance ` +
      'reads puzzle files (.polydance), exact cover problems (.dlx), BurrTools files (.xmpuzzle), ' +
      'typed boards and 0/1 matrices',
  )
}

/** The file holds several problems. Read it again with `problem` set. */
export class ChoiceNeeded extends InputError {
  /** `choices` are the problems' names, in order. */
  constructor(readonly choices: string[]) {
    const list = choices.map((choice, i) => `${i + 1} ${quote(choice)}`).join(', ')
    super(`there are ${choices.length} problems, so choose one with --problem: ${list}`)
  }
}

/** A word from a file, made short and safe enough for a one-line message. */
export function quote(word: string): string {
  return JSON.stringify(word.length > 40 ? `${word.slice(0, 40)}…` : word)
}
