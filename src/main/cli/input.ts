import { existsSync } from 'node:fs'
import type { NamedPieces } from '@shared/formats/named-pieces'
import { type Reading, type ReadOptions, readSubject } from '@shared/formats/read'
import { TYPED_GRIDS } from '@shared/formats/reading'
import { readingSummary } from '@shared/formats/reading-summary'
import { InputError, outcomeOf } from '@shared/input-error'
import type { Book } from '@shared/puzzle/books/book'
import type { Puzzle } from '@shared/puzzle/puzzle'
import type { Subject } from '@shared/solver/search/subject'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { readBytes, readStream } from '../runtime/files/read-bytes'
import { EXAMPLE_PREFIX, readExample } from './examples'

/** Parses an argument that counts from 1. */
export function countingNumber(text: string): number {
  if (!/^0*[1-9]\d{0,14}$/.test(text)) {
    throw new InvalidArgumentError('It must be a whole number from 1.')
  }
  return Number(text)
}

export function addInputOptions(command: Command): Command {
  return command
    .option(
      '--pieces <set>',
      'pieces for a typed board: a set such as pentominoes, or a file; "some of" or "any number of" may come first',
    )
    .addOption(new Option('--grid <grid>', 'the grid of a typed drawing').choices(TYPED_GRIDS))
    .option('--matrix', 'the file is a 0/1 matrix: columns are items, rows are options')
    .option('--problem <n>', 'which problem of a BurrTools file, from 1', countingNumber)
    .option(
      '--figure <n>',
      'which figure of a book, from 1; the first unless given',
      countingNumber,
    )
}

export interface InputFlags extends ReadOptions {
  /** The labels of the cells that a sweep's variant leaves open. False leaves none, whatever the file says. */
  readonly open?: string | false
}

export function addOpenOption(command: Command): Command {
  return command.option('--open <labels>', 'one variant of a sweep, by its open cells: Oct,6')
}

async function variantNamed(subject: Subject, labels: string): Promise<Subject> {
  const { openCellsNamed } = await import('@shared/features/sweep/named-variant')
  const { variantPuzzle } = await import('@shared/features/sweep/variants')
  return naming('--open', async () => {
    if (subject.type !== 'puzzle') throw new InputError('an exact cover problem has no cells')
    const { puzzle } = subject
    return { type: 'puzzle', puzzle: variantPuzzle(puzzle, openCellsNamed(puzzle, labels)) }
  })
}

function nameOf(file: string): string {
  return file === '-' ? 'standard input' : file
}

export function refusal(file: string, sentence: string, cause?: Error): InputError {
  return new InputError(`${nameOf(file)}: ${sentence}`, { cause })
}

/** Does some work on a file's content, and puts the file's name before any refusal. */
export async function naming<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof InputError ? refusal(file, error.message, error) : error
  }
}

export function printWarnings(file: string, warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`${nameOf(file)}: warning: ${warning}\n`)
}

/** The bytes of a file, of standard input for `-`, or of a bundled example for `example:NAME`. */
export function readInput(file: string): Promise<Uint8Array> {
  if (file.startsWith(EXAMPLE_PREFIX)) return readExample(file)
  return file === '-' ? readStream(process.stdin) : readBytes(file)
}

/** Says how a drawing was read, since no reader can be sure of one, and then what was in doubt. */
function printReading(
  file: string,
  summary: string | undefined,
  warnings: readonly string[],
): void {
  if (summary) process.stderr.write(`${nameOf(file)}: read as ${summary}\n`)
  printWarnings(file, warnings)
}

async function piecesInFile(file: string, grid: ReadOptions['grid']): Promise<NamedPieces> {
  const reading = await readSubject(await readInput(file), { grid, onlyPieces: true })
  const { subject, book, warnings } = reading
  if (subject.type !== 'puzzle' || subject.puzzle.pieces.length === 0) {
    throw new InputError('there are no pieces in this file')
  }
  printReading(file, readingSummary(reading), warnings)
  const { pieces } = book ?? subject.puzzle
  return { name: `the pieces of ${file}`, grid: subject.puzzle.grid, pieces }
}

/** Reads the file that `--pieces` names, unless that is the name of a set. */
async function withPiecesRead<Options extends ReadOptions>(options: Options): Promise<Options> {
  const words = options.pieces
  if (typeof words !== 'string') return options
  const { piecesNamed, splitQuantity } = await import('@shared/formats/named-pieces')
  const { name, recount } = splitQuantity(words)
  const isPath = /[./\\:]/.test(name) || existsSync(name)
  if (!isPath || !(outcomeOf(() => piecesNamed(name)) instanceof InputError)) return options
  const pieces = await naming(`--pieces ${name}`, () => piecesInFile(name, options.grid))
  return { ...options, pieces: recount(pieces) }
}

function checkHasPieces(format: Reading['format'], { pieces }: Pick<Puzzle, 'pieces'>): void {
  if (format === 'typed' && pieces.length === 0) {
    throw new InputError('this typed board needs pieces; name a set, as in --pieces pentominoes')
  }
}

export async function loadSubject(
  file: string,
  flags: InputFlags,
  onRead?: (reading: Reading) => void,
): Promise<Subject> {
  const options = await withPiecesRead(flags)
  return naming(file, async () => {
    const reading = await readSubject(await readInput(file), options)
    const { subject, format, warnings, book, place = 0 } = reading
    if (subject.type === 'puzzle') checkHasPieces(format, subject.puzzle)
    const variant = typeof options.open === 'string' && (await variantNamed(subject, options.open))
    printReading(file, readingSummary(reading), warnings)
    onRead?.(reading)
    if (variant) return variant
    if (options.open === false || !book?.figures[place].open) return subject
    const { posedPuzzle } = await import('@shared/features/books/posed')
    return { type: 'puzzle', puzzle: posedPuzzle(book, book.figures[place]) }
  })
}

/** Every figure of a file, or just the one that `--figure` names. */
export async function loadBook(file: string, flags: ReadOptions): Promise<Book> {
  const options = await withPiecesRead(flags)
  return naming(file, async () => {
    const { readWholeBook } = await import('@shared/formats/whole-book')
    const { book, format, warnings, summary } = await readWholeBook(await readInput(file), options)
    checkHasPieces(format, book)
    printReading(file, summary, warnings)
    return book
  })
}

/** For a command that needs a puzzle. `lacking` completes "an exact cover problem has no …". */
export async function loadPuzzle(
  file: string,
  options: InputFlags,
  lacking: string,
): Promise<Puzzle> {
  const subject = await loadSubject(file, options)
  if (subject.type === 'puzzle') return subject.puzzle
  throw refusal(file, `an exact cover problem has no ${lacking}`)
}
