// What the commands that make a book share: judging its figures, printing the list, and writing it.

import { extname } from 'node:path'
import { type FigureVerdict, verdictInWords } from '@shared/features/books/verdict'
import { InputError } from '@shared/input-error'
import { type Book, figureName } from '@shared/puzzle/books/book'
import { counted, formatCount } from '@shared/wording'
import type { Command } from 'commander'
import { workerCount } from './numbers'
import { withWorkers } from './terminal'

export interface BookFlags {
  readonly output?: string
  readonly json?: boolean
  readonly workers?: number
  readonly seconds?: number
}

export const SECONDS_PER_FIGURE = 60
const ENDINGS = ['.polydance']

export function addBookOptions(command: Command): Command {
  return command
    .option('-o, --output <file>', `the book to write: ${ENDINGS.join(' or ')}`)
    .option('--json', 'print one JSON object')
    .option('--workers <n>', 'default: all cores', workerCount)
}

/** To be called before any long work. */
export function checkBookName({ output }: Pick<BookFlags, 'output'>): void {
  if (output === undefined || ENDINGS.includes(extname(output).toLowerCase())) return
  throw new InputError(`${output}: the name must end in ${ENDINGS.join(' or ')}`)
}

/** Ctrl-C ends the process. */
export async function verdictsOf(
  book: Book,
  { workers, seconds = SECONDS_PER_FIGURE }: BookFlags,
): Promise<FigureVerdict[]> {
  const { judgeFigures } = await import('../features/books/judge')
  const verdicts: FigureVerdict[] = []
  await withWorkers(
    workers,
    () => `${formatCount(verdicts.length)} of ${counted(book.figures.length, 'figure')} solved`,
    async (pool, signal) => {
      for await (const verdict of judgeFigures(book, pool, { seconds, signal }))
        verdicts.push(verdict)
    },
  ).catch((error: unknown) => (process.exitCode ? process.exit() : Promise.reject(error)))
  return verdicts
}

export async function writeBook(book: Book, { output }: BookFlags): Promise<void> {
  if (output === undefined) return
  const { writeBookFile } = await import('@shared/formats/book-file')
  const { writeAtomically } = await import('../runtime/files/write-atomically')
  await writeAtomically(output, writeBookFile(book))
}

/** Writes the book if that is asked for, and lists its figures. */
export async function reportBook(book: Book, flags: BookFlags, reason?: string): Promise<void> {
  const verdicts = await verdictsOf(book, flags)
  await writeBook(book, flags)
  if (flags.json) {
    const figures = verdicts.map(({ solvable, level = null, reason: cause }, place) => {
      const { title } = book.figures[place].puzzle
      return { number: place + 1, title, solvable, level, reason: cause }
    })
    return void process.stdout.write(`${JSON.stringify({ figures, reason })}\n`)
  }
  const lines = verdicts.map((verdict, place) => {
    const name = figureName(book.figures[place], place)
    return `${place + 1}. ${name}: ${verdictInWords(verdict)}. ${verdict.reason ?? ''}`.trimEnd()
  })
  process.stdout.write(`${lines.join('\n')}\n`)
}
