import type { SizeTable } from '@shared/features/boards/sizes'
import type { Separator } from '@shared/formats/csv'
import type { ReadOptions } from '@shared/formats/read'
import { counted, formatCount } from '@shared/wording'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { separatorOption } from './export-options'
import { addInputOptions, loadPuzzle, naming, printWarnings } from './input'
import { timeLimit, workerCount } from './numbers'
import { withWorkers } from './terminal'

interface Flags extends ReadOptions {
  readonly max: readonly number[]
  readonly shape?: string
  readonly anyNumber?: boolean
  readonly seconds: number
  readonly workers?: number
  readonly json?: boolean
  readonly csv?: boolean
  readonly separator: Separator
}

const EXAMPLES = `
Examples:
  polydance sizes example:pentominoes-6x10 --max 20x6
  polydance sizes example:y-15x15 --any-number --max 16x16`

const SHORTFALLS: Readonly<Record<string, string>> = {
  time: 'the time ran out before every box was settled; --seconds allows more',
  'too-large': 'some boxes have too many placements to be searched',
}

function sizeOf(text: string): number[] {
  if (/^\d{1,9}([x×]\d{1,9}){1,2}$/i.test(text)) return text.split(/[x×]/i).map(Number)
  throw new InvalidArgumentError('It must be WxH or WxHxD, as in 16x16.')
}

async function listSizes(file: string, flags: Flags): Promise<void> {
  const { findSizes } = await import('../features/boards/find-sizes')
  const { boxPreset } = await import('@shared/features/boards/sizes')
  const { sizesCsv, sizesJson, sizesText } = await import('@shared/features/boards/sizes-report')
  const { max, anyNumber = false, seconds } = flags
  const puzzle = await loadPuzzle(file, { ...flags, open: false }, 'pieces to fill a box with')
  const preset = await naming(file, async () => boxPreset(puzzle, flags))
  const wishes = { shape: preset.label, max, anyNumber, seconds }

  let table: SizeTable = { solvable: [] }
  const onProgress = (soFar: SizeTable): void => void (table = soFar)
  const line = (): string => {
    const settled = table.solvable.filter((each) => each !== null).length
    return `${formatCount(settled)} of ${counted(table.solvable.length, 'box', 'boxes')} settled`
  }
  table = await naming(file, () =>
    withWorkers(
      flags.workers,
      line,
      (pool, signal) => findSizes(puzzle, wishes, pool, { signal, onProgress }),
      true,
    ),
  )
  const shortfall = SHORTFALLS[table.end ?? '']
  if (shortfall) printWarnings(file, [shortfall])
  const write = flags.csv ? sizesCsv : flags.json ? sizesJson : sizesText
  process.stdout.write(write(preset, max, table, flags.separator))
}

export function addSizesCommand(program: Command): void {
  const command = program
    .command('sizes')
    .description('find which boxes a puzzle’s pieces fill')
    .argument('<file>', 'a puzzle, or - for standard input')
    .requiredOption('--max <size>', 'the largest box: WxH, or WxHxD on a solid grid', sizeOf)
    .option('--shape <name>', 'one of the grid’s boards, such as rhombus; the first unless given')
    .option('--any-number', 'allow any number of each piece, whatever its count')
    .option('--seconds <s>', 'stop then, with what was found', timeLimit, 60)
    .option('--workers <n>', 'default: all cores', workerCount)
    .option('--json', 'print one JSON object')
    .addOption(new Option('--csv', 'print a row for each box').conflicts('json'))
    .addOption(separatorOption())
  addInputOptions(command).addHelpText('after', EXAMPLES).action(listSizes)
}
