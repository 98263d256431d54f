// A book as the layouts see it. `printedBook` in features/books makes one.

import type { Cell } from '../../puzzle/grids/grid'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import { counted } from '../../wording'

/** One figure, as something to solve. */
export interface Problem {
  readonly puzzle: Puzzle
  /** The figure's place in the book, from 0. */
  readonly place: number
  /** What its answer is found by: "7", or "7B" for the second set of pieces on a shape card. */
  readonly label: string
  /** Null if that is not known. */
  readonly solvable: boolean | null
  readonly answer?: readonly PlacedPiece[]
  /** For a figure such as a calendar, of which a web page offers every variant and not just `open`. */
  readonly choice?: {
    readonly whole: Puzzle
    readonly open: readonly Cell[]
    /** Unlike the entry's, it names no variant. */
    readonly title: string
  }
}

/** One board in print. It poses one problem, or on a shape card one for each set of pieces. */
export interface Entry {
  readonly number: number
  /** These two may be empty. */
  readonly title: string
  readonly note: string
  readonly level?: number
  readonly problems: readonly Problem[]
}

export interface PrintedBook {
  readonly title: string
  /** The user's own, in place of those that the rules give. */
  readonly instructions?: string
  /** A PNG or JPEG as a data URL. */
  readonly cover?: string
  /** At least one. */
  readonly entries: readonly Entry[]
  /** On the figures that have no answer. */
  readonly warnings: readonly string[]
}

export function problemsOf({ entries }: Pick<PrintedBook, 'entries'>): Problem[] {
  return entries.flatMap(({ problems }) => problems)
}

/** What the user has to agree to before a book with such figures is saved. */
export function unsolvedProviso(book: PrintedBook): string | undefined {
  const unsolved = problemsOf(book).filter(({ answer }) => !answer).length
  return unsolved > 0 ? `Include ${counted(unsolved, 'unsolved figure')}` : undefined
}
