import type { Picture } from '../../picture/picture'
import type { Disassembly } from '../../puzzle/apart/moves'
import type { PlacedPiece, Puzzle } from '../../puzzle/puzzle'
import type { Solution } from '../../puzzle/solution'
import type { ExportOptions } from './options'
import type { PrintedBook } from './printed-book'

/** The solutions to export, fetched as they are needed. Where one is wanted, it is the first. */
export interface SolutionSource {
  readonly count: number
  /** The number that captions give the first solution, if not 1. Null for one that has none. */
  readonly firstNumber?: number | null
  /** Which of the puzzle's solutions these are, for a heading: "9 of 2,339, crossroads = 4". */
  readonly description?: string
  /** Why solutions are missing, if the run could not keep them all. */
  readonly overflow?: string
  /** From `from` up to but not including `to`, counting from 0. */
  at(from: number, to: number): Promise<Solution[]>
}

/** A solution's pieces, and how they come apart. */
export interface Assembly extends Disassembly {
  readonly pieces: readonly PlacedPiece[]
}

export interface ExportJob {
  readonly puzzle: Puzzle
  readonly solutions: SolutionSource
  readonly options: ExportOptions
  /** What a layout prints, in place of the puzzle and its solutions. */
  readonly book?: PrintedBook
  /** What assembly instructions print. */
  readonly assembly?: Assembly
}

/** The pages of a document or the pieces of a text, each made when it is asked for. */
export interface Parts<Part> {
  readonly count: number
  at(index: number): Promise<Part>
}

/** Pictures measured in millimetres, with the top left corner at the origin. */
export interface Pages extends Parts<Picture> {
  /** What could not be done as it was asked for. */
  readonly warnings?: readonly string[]
  /** What the user has to agree to before the file is saved: "Leave out 2 parts". */
  readonly proviso?: string
}

/** The number by which people know the solution at this index. */
export function numberOf({ firstNumber }: SolutionSource, index: number): number {
  return (firstNumber ?? 1) + index
}

/** What to tell whoever exports the solutions of a run that overflowed. */
export function overflowWarning(cause: string): string {
  return `${cause}, so of the later solutions only the most symmetric are exported`
}

/** The job of printing a book in the layout that `options` name. */
export function bookJob(book: PrintedBook, options: ExportOptions): ExportJob {
  const puzzle = { ...book.entries[0].problems[0].puzzle, title: book.title }
  return { puzzle, solutions: listedSolutions([]), options, book }
}

/** Solutions that are already at hand. */
export function listedSolutions(
  solutions: readonly Solution[],
  firstNumber: number | null = 1,
  description?: string,
): SolutionSource {
  return {
    count: solutions.length,
    firstNumber,
    description,
    at: async (from, to) => solutions.slice(from, to),
  }
}
