// The commands that make figures for a set of pieces: subsets, ladder and shapes.

import { checkLimit } from '@shared/limits'
import { type Book, MOST_FIGURES } from '@shared/puzzle/books/book'
import { counted } from '@shared/wording'
import { InputError } from '@shared/input-error'
import type { Command } from 'commander'
import type { GeneratorWishes } from '../features/books/generate'
import { addBookOptions, type BookFlags, checkBookName, reportBook, writeBook } from './book-output'
import {
  addInputOptions,
  addOpenOption,
  countingNumber,
  type InputFlags,
  loadBook,
  loadPuzzle,
  naming,
  printWarnings,
} from './input'
import { seedNumber } from './numbers'
import { withWorkers } from './terminal'

type Flags = InputFlags & BookFlags

async function subsets(file: string, flags: Flags & { size?: number }): Promise<void> {
  const { findSubsets } = await import('../features/books/subsets')
  const { choiceFigure, namesIn } = await import('@shared/features/books/choices')
  checkBookName(flags)
  const puzzle = await loadPuzzle(file, flags, 'pieces to choose from')
  const { subsets: found, complete } = await naming(file, () =>
    withWorkers(
      flags.workers,
      () => 'Looking at every solution',
      (pool, signal) => findSubsets(puzzle, flags.size, pool, signal),
    ),
  )
  if (!complete) return
  if (flags.output !== undefined) {
    const { title, grid, pieces } = puzzle
    await naming(file, async () => {
      if (found.length === 0)
        throw new InputError('no choice of pieces fills the board, so there is no book to write')
      checkLimit(found.length, MOST_FIGURES, 'figures')
    })
    const figures = found.map(({ choice }) => choiceFigure(pieces, puzzle, choice))
    await writeBook({ title, grid, pieces, figures }, flags)
  }
  const listed = found.map(({ choice, total }) => ({ pieces: namesIn(puzzle, choice), total }))
  const lines = listed.map(
    ({ pieces, total }) => `${pieces.join(' ')}: ${counted(total, 'solution')}`,
  )
  const text = [
    ...lines,
    counted(found.length, 'choice of pieces fills', 'choices of pieces fill') + ' the board.',
  ].join('\n')
  process.stdout.write(`${flags.json ? JSON.stringify({ subsets: listed }) : text}\n`)
}

async function generate(file: string, wishes: GeneratorWishes, flags: Flags): Promise<void> {
  const { generateFigures } = await import('../features/books/generate')
  checkBookName(flags)
  const { grid, pieces } = await loadBook(file, flags)
  let share = 0
  const onProgress = (done: number): void => void (share = done)
  const made = await naming(file, () =>
    withWorkers(
      1,
      () => `Making figures: ${Math.floor(100 * share)}%`,
      (pool, signal) =>
        generateFigures({ grid, pieces }, wishes, pool, { signal, onProgress }).catch((error) =>
          signal.aborted ? undefined : Promise.reject(error),
        ),
    ),
  )
  if (!made) return
  if (made.reason) printWarnings(file, [made.reason])
  const book: Book = { title: '', grid, pieces, figures: made.figures }
  await reportBook(book, flags, made.reason)
}

function addGenerator(
  program: Command,
  name: string,
  description: string,
  example: string,
): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<file>', 'a puzzle with the pieces, or - for standard input')
    .addHelpText('after', `\nExample:\n  polydance ${name} ${example}`)
  return addBookOptions(addInputOptions(command))
}

export function addGeneratorCommands(program: Command): void {
  const seed = ['--seed <n>', 'another seed gives other figures', seedNumber, 1] as const
  addOpenOption(
    addGenerator(
      program,
      'subsets',
      'list the choices of pieces that fill the board',
      'box.txt --pieces pentominoes --size 3 -o threes.polydance',
    ),
  )
    .option('--size <n>', 'only choices of n pieces', countingNumber)
    .action(subsets)
  addGenerator(
    program,
    'ladder',
    'make figures that each add one piece and one column',
    'example:scott --from 3 -o ladder.polydance',
  )
    .option('--from <n>', 'the pieces on the first rung', countingNumber, 3)
    .option('--to <n>', 'the pieces on the last rung; all unless given', countingNumber)
    .option(...seed)
    .action((file, flags) => generate(file, { ...flags, type: 'ladder' }, flags))
  addGenerator(
    program,
    'shapes',
    'make cards that each show one shape, and several sets of pieces that fill it',
    'example:scott --cards 12 --size 4 --sets 6 -o cards.polydance',
  )
    .requiredOption('--cards <n>', 'how many', countingNumber)
    .option('--size <n>', 'the pieces in each set', countingNumber, 4)
    .option('--sets <n>', 'the sets on each card', countingNumber, 4)
    .option(...seed)
    .action((file, flags) => generate(file, { ...flags, type: 'shapes' }, flags))
}
