import * as v from 'valibot'
import type { NamedCover } from '../cover/problem'
import { checkBook } from '../formats/book-file'
import { checkPuzzle } from '../formats/puzzle-file'
import type { Book } from '../puzzle/books/book'
import type { Puzzle } from '../puzzle/puzzle'
import { amount } from '../schemas'
import type { Subject } from '../solver/search/subject'

const numbers = v.instance(Int32Array)
const names = v.array(v.string())

/** Whether every index of a cover problem points at something. */
function holdsTogether({ problem, itemNames, colourNames }: NamedCover): boolean {
  const { bounds, itemCount, starts, entries, colours } = problem
  return (
    itemNames.length === itemCount &&
    bounds.length <= itemCount &&
    starts[0] === 0 &&
    starts.at(-1) === entries.length &&
    starts.every((start, k) => k === 0 || start >= starts[k - 1]) &&
    entries.every((item) => item >= 0 && item < itemCount) &&
    (!colours ||
      (colours.length === entries.length &&
        colours.every((colour) => colour >= 0 && colour <= colourNames.length)))
  )
}

const coverShape: v.GenericSchema<NamedCover> = v.object({
  problem: v.object({
    bounds: v.array(v.object({ min: amount, max: v.number() })),
    itemCount: amount,
    starts: numbers,
    entries: numbers,
    colours: v.optional(numbers),
  }),
  itemNames: names,
  colourNames: names,
  diagram: v.optional(v.object({ columns: amount, rows: amount, items: names, mark: v.string() })),
})

/** A puzzle from the page passes the same checks as one from a file. */
export const puzzleSchema = v.pipe(
  v.custom<Puzzle>((data) => typeof data === 'object'),
  v.transform((data) => checkPuzzle(data)),
)

export const bookSchema = v.pipe(
  v.custom<Book>((data) => typeof data === 'object'),
  v.transform((data) => checkBook(data)),
)

export const coverSchema = v.pipe(coverShape, v.check(holdsTogether))

export const subjectSchema: v.GenericSchema<Subject> = v.variant('type', [
  v.strictObject({ type: v.literal('puzzle'), puzzle: puzzleSchema }),
  v.strictObject({ type: v.literal('cover'), cover: coverSchema }),
])
