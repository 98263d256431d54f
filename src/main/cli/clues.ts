import { extname } from 'node:path'
import type { Clues } from '@shared/features/clues/clues'
import type { ReadOptions } from '@shared/formats/read'
import { InputError } from '@shared/input-error'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { counted, formatCount } from '@shared/wording'
import type { Command } from 'commander'
import { bestSolutions } from './best-solutions'
import { addInputOptions, countingNumber, loadPuzzle, naming, refusal } from './input'
import { timeLimit } from './numbers'
import { withWorkers } from './terminal'

interface Flags extends ReadOptions {
  readonly output: string
  readonly solution: number
  readonly seconds: number
}

/** Finding the solution may take this share of the time. Of the rest, this share is for finding pins. */
const SHARE_FOR_SOLUTION = 0.5
const SHARE_FOR_CLUES = 0.95

const EXAMPLES = `
Of the smallest sets of pins, it writes the one that leaves DLX the most work.

Examples:
  polydance clues scott.polydance -o puzzle.polydance
  polydance clues scott.polydance --solution 12 -o puzzle.polydance
  polydance export puzzle.polydance --puzzle-sheet -o puzzle.pdf`

async function cluesFor(puzzle: Puzzle, { solution, seconds }: Flags): Promise<Clues> {
  const { findClues } = await import('../features/clues/find-clues')
  const { progressOf } = await import('@shared/features/clues/clues')
  const found = await bestSolutions(puzzle, solution, SHARE_FOR_SOLUTION * seconds)
  if (found.length < solution) {
    const has = counted(found.length, 'distinct solution')
    throw new InputError(`there is no solution ${formatCount(solution)}; the puzzle has ${has}`)
  }
  const left = Math.max(0, seconds - process.uptime())
  let soFar: Clues | undefined
  return withWorkers(
    undefined,
    () => progressOf(soFar),
    (pool, signal) =>
      findClues(puzzle, found[solution - 1].pieces, pool, {
        signal,
        seconds: SHARE_FOR_CLUES * left,
        rankingSeconds: (1 - SHARE_FOR_CLUES) * left,
        onProgress: (clues) => (soFar = clues),
      }),
  )
}

async function writeClues(file: string, flags: Flags): Promise<void> {
  const { verdictOn, withClues } = await import('@shared/features/clues/clues')
  const { writePuzzleFile } = await import('@shared/formats/puzzle-file')
  const { writeAtomically } = await import('../runtime/files/write-atomically')
  if (extname(flags.output).toLowerCase() !== '.polydance') {
    throw new InputError(`${flags.output}: the name must end in .polydance`)
  }
  const puzzle = await loadPuzzle(file, flags, 'pieces to pin')
  const clues = await naming(file, () => cluesFor(puzzle, flags))
  // After Ctrl-C the exit status is set, and no file is wanted.
  if (process.exitCode) return
  const [best] = clues.alternatives
  const verdict = verdictOn(clues)
  if (!best) throw clues.proven ? refusal(file, verdict) : new Error(verdict)
  await writeAtomically(flags.output, writePuzzleFile(withClues(puzzle, best.pins)))
  process.stdout.write(`${verdict}\n`)
}

export function addCluesCommand(program: Command): void {
  const command = program
    .command('clues')
    .description('pin the fewest pieces that make one solution the only one')
    .argument('<file>', 'the puzzle, or - for standard input')
    .requiredOption('-o, --output <out>', 'the .polydance file to write')
    .option('--solution <n>', 'which solution, from 1 in symmetry order', countingNumber, 1)
    .option(
      '--seconds <n>',
      'the longest that it may take; it then settles for the fewest found',
      timeLimit,
      300,
    )
  addInputOptions(command).addHelpText('after', EXAMPLES).action(writeClues)
}
