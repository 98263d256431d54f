// What the commands that make a book share: judging its figures, printing the list, and writing it.

import { extname } from 'node:path'
import { type FigureVerdict, verdictInWords } from '@shared/features/books/verdict'
import { bookJob } from '@shared/features/export/job'
import type { ExportOptions } from '@shared/features/export/options'
import { InputError } from '@shared/input-error'
import { type Book, figureName } from '@shared/puzzle/books/book'
import { withPrinting } from '@shared/puzzle/books/words'
import { counted, formatCount } from '@shared/wording'
import type { Command } from 'commander'
import { readBytes } from '../runtime/files/read-bytes'
import { addLookOptions, exportOptionsFrom, type LookFlags } from './export-options'
import { naming } from './input'
import { workerCount } from './numbers'
import { withWorkers } from './terminal'

export interface BookFlags extends LookFlags {
  readonly output?: string
  readonly json?: boolean
  readonly workers?: number
  readonly seconds?: number
}

export const SECONDS_PER_FIGURE = 60
const ENDINGS = ['.polydance', '.pdf', '.html']
const ENDINGS_IN_WORDS = '.polydance, .pdf or .html'

export function addBookOptions(command: Command): Command {
  command
    .option('-o, --output <file>', `the book to write: ${ENDINGS_IN_WORDS}`)
    .option('--json', 'print one JSON object')
    .option('--workers <n>', 'default: all cores', workerCount)
  return addLookOptions(command).optionsGroup('Options:')
}

const endingOf = (name: string): string => extname(name).toLowerCase()

/** Undefined unless the output is a printed book or a web page. */
export function bookOptions(flags: BookFlags): ExportOptions | undefined {
  const ending = endingOf(flags.output ?? '')
  if (ending === '.html') return exportOptionsFrom(flags, flags.layout ?? 'web-page', 'html')
  return ending === '.pdf' ? exportOptionsFrom(flags, flags.layout ?? 'booklet', 'pdf') : undefined
}

/** To be called before any long work. */
export function checkBookName(flags: BookFlags): void {
  const { output } = flags
  if (output === undefined) return
  if (!ENDINGS.includes(endingOf(output))) {
    throw new InputError(`${output}: the name must end in ${ENDINGS_IN_WORDS}`)
  }
  bookOptions(flags)
}

/** The book with the title, the instructions and the cover picture that the flags give. */
export async function withPrintingFlags(
  book: Book,
  { title, instructions, cover }: LookFlags,
): Promise<Book> {
  const titled = title === undefined ? book : { ...book, title }
  const worded =
    instructions === undefined ? titled : withPrinting(titled, 'instructions', instructions)
  if (cover === undefined) return worded
  const { coverUrl } = await import('../features/export/image-bytes')
  return withPrinting(
    worded,
    'cover',
    await naming(cover, async () => coverUrl(await readBytes(cover))),
  )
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

/** Prints the figures that `options` choose, or makes a web page of them. */
export async function printBook(
  given: Book,
  options: ExportOptions,
  flags: BookFlags & { readonly output: string },
  known?: readonly FigureVerdict[],
): Promise<void> {
  const { placesToPrint, printedBook } = await import('@shared/features/books/printed')
  const { output } = flags
  const { withVariants } = await import('@shared/features/books/first-variant')
  const book = options.what === 'web-page' ? withVariants(given) : given
  const isUnjudged = (place: number): boolean =>
    !known || book.figures[place] !== given.figures[place]
  const places = placesToPrint(book, options.figures).filter(isUnjudged)
  const verdicts = [...(known ?? [])]
  if (places.length > 0) {
    const found = await verdictsOf(
      { ...book, figures: places.map((place) => book.figures[place]) },
      flags,
    )
    places.forEach((place, i) => (verdicts[place] = found[i]))
  }
  const job = bookJob(printedBook(book, verdicts, options.figures), options)
  await (await import('./write-export')).writeExport(job, output, output)
}

export async function writeBook(
  plain: Book,
  flags: BookFlags,
  verdicts?: readonly FigureVerdict[],
): Promise<void> {
  const { output } = flags
  if (output === undefined) return
  const book = await withPrintingFlags(plain, flags)
  const options = bookOptions(flags)
  if (options) return printBook(book, options, { ...flags, output }, verdicts)
  const { writeBookFile } = await import('@shared/formats/book-file')
  const { writeAtomically } = await import('../runtime/files/write-atomically')
  await writeAtomically(output, writeBookFile(book))
}

/** Writes the book if that is asked for, and lists its figures. */
export async function reportBook(book: Book, flags: BookFlags, reason?: string): Promise<void> {
  const verdicts = await verdictsOf(book, flags)
  await writeBook(book, flags, verdicts)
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
