import type { Separator } from '@shared/formats/csv'
import type { ReadOptions } from '@shared/formats/read'
import { counted, formatCount } from '@shared/wording'
import { type Command, Option } from 'commander'
import { separatorOption } from './export-options'
import { countingNumber, loadPuzzle, naming } from './input'
import { workerCount } from './numbers'
import { withWorkers } from './terminal'

interface Flags extends ReadOptions {
  readonly json?: boolean
  readonly csv?: boolean
  readonly separator: Separator
  readonly solvable?: boolean
  readonly workers?: number
}

const EXAMPLES = `
The puzzle file's "sweep" field lists the groups. One cell of each stays open.

Examples:
  polydance sweep calendar.polydance
  polydance sweep calendar.polydance --solvable
  polydance sweep calendar.polydance --json > counts.json
  polydance sweep calendar.polydance --csv > counts.csv`

async function sweep(file: string, flags: Flags): Promise<void> {
  const { countVariants } = await import('../features/sweep/count-variants')
  const { sweepCsv, sweepJson, sweepText } = await import('@shared/features/sweep/report')
  const { variantCount } = await import('@shared/features/sweep/variants')
  const puzzle = await loadPuzzle(file, { ...flags, open: false }, 'cells to sweep')
  const question = flags.solvable ? 'solvable' : 'counts'
  let done = 0
  const counts = await naming(file, () =>
    withWorkers(
      flags.workers,
      () => `${formatCount(done)} of ${counted(variantCount(puzzle), 'variant')} settled`,
      (pool, signal) => countVariants(puzzle, pool, { question, signal, onResult: () => done++ }),
    ),
  )
  const write = flags.csv ? sweepCsv : flags.json ? sweepJson : sweepText
  process.stdout.write(write(puzzle, counts, question, flags.separator))
}

export function addSweepCommand(program: Command): void {
  program
    .command('sweep')
    .description('count the solutions for every way of leaving cells open, as in a calendar')
    .argument('<file>', 'a puzzle file, or - for standard input')
    .option(
      '--figure <n>',
      'which figure of a book, from 1; the first unless given',
      countingNumber,
    )
    .option('--solvable', 'only say whether each variant has a solution, which is quicker')
    .option('--json', 'print one JSON object')
    .addOption(new Option('--csv', 'print the table as CSV').conflicts('json'))
    .addOption(separatorOption())
    .option('--workers <n>', 'default: all cores', workerCount)
    .addHelpText('after', EXAMPLES)
    .action(sweep)
}
