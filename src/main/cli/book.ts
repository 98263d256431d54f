import { parse } from 'node:path'
import type { ReadOptions } from '@shared/formats/read'
import type { Book } from '@shared/puzzle/books/book'
import { sortByLevel } from '@shared/puzzle/books/edits'
import type { Command } from 'commander'
import {
  addBookOptions,
  type BookFlags,
  checkBookName,
  reportBook,
  SECONDS_PER_FIGURE,
  verdictsOf,
} from './book-output'
import { EXAMPLE_PREFIX } from './examples'
import { addInputOptions, loadBook, naming } from './input'
import { timeLimit } from './numbers'
import { expandPatterns } from './patterns'

interface Flags extends ReadOptions, BookFlags {
  readonly title?: string
  readonly sort?: boolean
}

const EXAMPLES = `
Examples:
  polydance book camel.txt dog.txt --pieces pentominoes --title Animals -o animals.polydance
  polydance book animals.polydance --json
  polydance solve animals.polydance --figure 2`

async function joinFiles(files: string[], flags: Flags): Promise<void> {
  const [first, ...others] = expandPatterns(files)
  const { joinBooks, namedAfter } = await import('@shared/puzzle/books/join')
  const named = (book: Book, file: string): Book =>
    file === '-' ? book : namedAfter(book, parse(file.replace(EXAMPLE_PREFIX, '')).name)
  checkBookName(flags)
  let book = named(await loadBook(first, flags), first)
  // The title of one figure is none for a book of several.
  if (others.length > 0 && book.figures.length === 1) book = { ...book, title: '' }
  for (const file of others) {
    const [soFar, next] = [book, named(await loadBook(file, flags), file)]
    book = await naming(file, async () => joinBooks(soFar, next))
  }
  if (flags.sort)
    book = sortByLevel(
      book,
      (await verdictsOf(book, flags)).map(({ level }) => level),
    )
  await reportBook({ ...book, title: flags.title ?? book.title }, flags)
}

export function addBookCommand(program: Command): void {
  const command = program
    .command('book')
    .description('join puzzles that share their pieces into a book, and grade its figures')
    .argument('<files...>', 'puzzles, books, typed boards or BurrTools files')
    .option('--title <text>', "the book's title")
    .option(
      '--seconds <s>',
      'how long to look for a solution of each figure',
      timeLimit,
      SECONDS_PER_FIGURE,
    )
    .option('--sort', 'put the figures in order of level')
  addBookOptions(addInputOptions(command)).addHelpText('after', EXAMPLES).action(joinFiles)
}
