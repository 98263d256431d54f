import { extname } from 'node:path'
import type { ReadOptions } from '@shared/formats/read'
import { InputError } from '@shared/input-error'
import type { Book } from '@shared/puzzle/books/book'
import type { Command } from 'commander'
import { addInputOptions, loadSubject, naming, printWarnings } from './input'

async function convert(file: string, options: ReadOptions & { output: string }): Promise<void> {
  const { WRITTEN_FORMATS, writeSubject, writingWarnings } = await import('@shared/formats/write')
  const { writeAtomically } = await import('../runtime/files/write-atomically')
  const { output } = options
  const format = WRITTEN_FORMATS.find((each) => `.${each}` === extname(output).toLowerCase())
  if (!format) throw new InputError(`${output}: the name must end in .polydance, .dlx or .xmpuzzle`)
  let book: Book | undefined
  const subject = await loadSubject(file, options, (reading) => (book = reading.book))
  const whole = options.figure === undefined ? book : undefined
  if (whole && format === 'polydance') {
    return writeAtomically(output, (await import('@shared/formats/book-file')).writeBookFile(whole))
  }
  await writeAtomically(output, await naming(file, () => writeSubject(subject, format)))
  const ofBook = whole ? ["it holds only the book's first figure; --figure chooses another"] : []
  printWarnings(output, [...writingWarnings(subject, format), ...ofBook])
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description("write a puzzle as a puzzle file, as Knuth's text or for BurrTools")
    .argument('<file>', 'the file to read, or - for standard input')
    .requiredOption('-o, --output <out>', 'the file to write: .polydance, .dlx or .xmpuzzle')
  addInputOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  polydance convert board.txt --pieces pentominoes -o board.polydance',
    )
    .action(convert)
}
