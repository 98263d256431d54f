import { InputError, outcomeOf, refuse } from '../input-error'
import type { Book } from '../puzzle/books/book'
import { joinBooks } from '../puzzle/books/join'
import { plainBook } from './book-file'
import { ChoiceNeeded, type Reading, type ReadOptions, readSubject } from './read'
import { quote } from './reading'
import { readingSummary } from './reading-summary'

export interface WholeBook extends Pick<Reading, 'format' | 'warnings'> {
  readonly book: Book
  /** What a drawing was taken for. */
  readonly summary?: string
}

/** All the figures of what was read, with the cards of a deck among them. */
export function bookIn({ book, subject, format, warnings }: Reading): WholeBook {
  if (book) return { book, format, warnings }
  if (subject.type !== 'puzzle') {
    throw new InputError('an exact cover problem has no board or pieces for a book')
  }
  const plain = plainBook(subject.puzzle)
  return { book: plain.book, format, warnings: [...warnings, ...plain.warnings] }
}

function refusalOf(error: unknown): string {
  if (error instanceof InputError) return error.message
  throw error
}

/** The problems of a BurrTools file as one book. A problem that cannot be read is named and left out. */
async function joinProblems(
  bytes: Uint8Array,
  options: ReadOptions,
  names: readonly string[],
): Promise<WholeBook> {
  let book: Book | undefined
  const warnings: string[] = []
  for (const [i, name] of names.entries()) {
    const label = `problem ${i + 1} (${quote(name)})`
    const read = await readSubject(bytes, { ...options, problem: i + 1 }).then(bookIn, refusalOf)
    if (typeof read === 'string') {
      warnings.push(`${label} cannot be read: ${read}`)
      continue
    }
    const joined: Book | InputError = outcomeOf(() =>
      book ? joinBooks(book, read.book) : read.book,
    )
    if (joined instanceof InputError) refuse(label, joined.message)
    book = { ...joined, title: '' }
  }
  if (!book) throw new InputError(warnings[0])
  return { book, format: 'xmpuzzle', warnings }
}

/** Every figure of a file of any format, or just the one that `options` name. */
export async function readWholeBook(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<WholeBook> {
  try {
    const reading = await readSubject(bytes, options)
    const { book, ...rest } = bookIn(reading)
    const figures = options.figure === undefined ? book.figures : [book.figures[reading.place ?? 0]]
    return { ...rest, book: { ...book, figures }, summary: readingSummary(reading) }
  } catch (error) {
    if (!(error instanceof ChoiceNeeded)) throw error
    return joinProblems(bytes, options, error.choices)
  }
}
