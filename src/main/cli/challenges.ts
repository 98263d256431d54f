import { parse } from 'node:path'
import { solutionDrawer } from '@shared/formats/solution-text'
import type { Challenge, Puzzle } from '@shared/puzzle/puzzle'
import { counted } from '@shared/wording'
import type { Command } from 'commander'
import { bookOptions, checkBookName, printBook, withPrintingFlags } from './book-output'
import { addLookOptions, type LookFlags } from './export-options'
import {
  addInputOptions,
  addOpenOption,
  countingNumber,
  type InputFlags,
  loadPuzzle,
  naming,
  printWarnings,
} from './input'
import { seedNumber, workerCount } from './numbers'
import { withWorkers } from './terminal'

interface Flags extends InputFlags, LookFlags {
  readonly cards: number
  readonly seed: number
  readonly workers?: number
  readonly json?: boolean
  readonly output?: string
}

const EXAMPLES = `
Every card has exactly one solution. The same seed gives the same cards.

Examples:
  polydance challenges example:pentominoes-6x10 --cards 20 -o booklet.pdf
  polydance challenges example:scott --cards 18 --layout cards --style beads -o deck.pdf
  polydance challenges example:scott --cards 10 --seed 7 -o with-cards.polydance`

/** Undefined after Ctrl-C. */
async function dealt(
  puzzle: Puzzle,
  { cards, seed, workers }: Flags,
): Promise<{ cards: Challenge[]; reason?: string } | undefined> {
  const { makeDeck } = await import('../features/challenges/make-deck')
  let share = 0
  const onProgress = (done: number): void => void (share = done)
  return withWorkers(
    workers,
    () => `Making cards: ${Math.floor(100 * share)}%`,
    (pool, signal) =>
      makeDeck(puzzle, cards, pool, { seed, signal, onProgress }).catch((error) =>
        signal.aborted ? undefined : Promise.reject(error),
      ),
  )
}

async function deckText(puzzle: Puzzle, cards: readonly Challenge[]): Promise<string> {
  const { reasoningInWords, workInWords } = await import('@shared/features/challenges/wording')
  const draw = solutionDrawer(puzzle)
  const texts = cards.map((card, i) => {
    const facts = [`level ${card.level}`, workInWords(card), reasoningInWords(card)]
    return [`Card ${i + 1}: ${facts.join(', ')}`, ...draw(card.placed), ''].join('\n')
  })
  return texts.join('\n')
}

async function makeChallenges(file: string, flags: Flags): Promise<void> {
  const { deckFor } = await import('@shared/puzzle/edits/deck')
  const { output } = flags
  checkBookName(flags)
  const options = bookOptions(flags)
  const given = await loadPuzzle(file, flags, 'pieces to pin')
  const made = await naming(file, () => dealt(given, flags))
  if (!made) return
  const { cards, reason } = made
  const puzzle = { ...given, deck: deckFor(given, cards) }
  if (reason) printWarnings(file, [reason])

  if (output && options) {
    const title = puzzle.title || (file === '-' ? '' : parse(file).name)
    const { book } = (await import('@shared/formats/book-file')).plainBook({ ...puzzle, title })
    // The first figure is the whole puzzle, which is no card.
    const deck = await withPrintingFlags({ ...book, figures: book.figures.slice(1) }, flags)
    const verdicts = cards.map(({ level, solution }) => ({
      solvable: true,
      level,
      answer: solution,
    }))
    await printBook(deck, options, { output }, verdicts)
  } else if (output) {
    const { writePuzzleFile } = await import('@shared/formats/puzzle-file')
    const { writeAtomically } = await import('../runtime/files/write-atomically')
    await writeAtomically(output, writePuzzleFile(puzzle))
  }
  if (flags.json) {
    const challenges = cards.map((card, i) => ({ number: i + 1, ...card }))
    process.stdout.write(`${JSON.stringify({ challenges, reason })}\n`)
  } else if (output === undefined) process.stdout.write(await deckText(puzzle, cards))
  else if (!process.exitCode) process.stdout.write(`${counted(cards.length, 'card')} written\n`)
}

export function addChallengesCommand(program: Command): void {
  const command = program
    .command('challenges')
    .description('make a graded deck of cards, each with one solution')
    .argument('<file>', 'a puzzle, or - for standard input')
    .requiredOption('--cards <n>', 'how many', countingNumber)
    .option('--seed <n>', 'another seed gives other cards', seedNumber, 1)
    .option('--workers <n>', 'default: all cores', workerCount)
    .option('--json', 'print one JSON object')
    .option(
      '-o, --output <file>',
      'a .pdf booklet, an .html page, or the .polydance puzzle with its cards',
    )
  addLookOptions(addOpenOption(addInputOptions(command)))
    .addHelpText('after', EXAMPLES)
    .action(makeChallenges)
}
