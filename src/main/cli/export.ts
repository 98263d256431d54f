import { extname, parse } from 'node:path'
import { checkAssembly } from '@shared/features/export/assembly-sheets'
import { checkOverlay } from '@shared/features/export/captions'
import { listedSolutions, type SolutionSource } from '@shared/features/export/job'
import {
  DEFAULT_EXPORT_OPTIONS as DEFAULTS,
  EXPORT_FORMATS,
  EXPORT_KINDS,
  type ExportFormat,
  type ExportKind,
  type ExportOptions,
  isModel,
  takesBook,
} from '@shared/features/export/options'
import type { Reading } from '@shared/formats/read'
import { InputError } from '@shared/input-error'
import { takeApart } from '@shared/puzzle/apart/moves'
import { type Figure, puzzleOf } from '@shared/puzzle/books/book'
import type { Puzzle } from '@shared/puzzle/puzzle'
import { counted, formatCount } from '@shared/wording'
import { type Command, Option } from 'commander'
import { anySolution, bestSolutions } from './best-solutions'
import { printBook, withPrintingFlags } from './book-output'
import {
  addCuttingFileOptions,
  addLookOptions,
  separatorOption,
  solidOption,
  exportOptionsFrom,
  type LookFlags,
} from './export-options'
import {
  addInputOptions,
  addOpenOption,
  countingNumber,
  type InputFlags,
  loadBook,
  loadSubject,
  naming,
} from './input'
import { timeLimit } from './numbers'
import { whereOption } from './where'

interface Flags extends InputFlags, LookFlags {
  readonly output: string
  readonly solution?: number
  readonly top?: number
  readonly where?: readonly string[]
  readonly seconds?: number
  readonly all?: boolean
  readonly assembly?: boolean
  readonly puzzleSheet?: boolean
  readonly booklet?: boolean
  readonly cuttingFile?: boolean
}

const EXAMPLES = `
Examples:
  polydance export example:scott -o best.png --overlay hsym
  polydance export example:scott -o third.svg --solution 3 --palette outline --letters
  polydance export example:scott -o sheet.pdf --top 40 --paper letter
  polydance export example:scott -o three.pdf --all --where 'colours<=3'
  polydance export example:scott -o handout.pdf --puzzle-sheet
  polydance export burr.xmpuzzle -o steps.pdf --assembly --where 'level>0'
  polydance export example:scott -o shop.png --style wood --tray --no-caption
  polydance export animals.polydance -o class.pdf --layout worksheet --figures 1-4
  polydance export example:scott -o laser.svg --cutting-file --cell-size 20 --kerf 0.2
  polydance export example:calendar -o laser.dxf --clearance 0.1 --cell-lines --sheet 300x200
  polydance export example:calendar -o print.3mf --cell-size 20 --thickness 4
  polydance export example:calendar -o play.html
  polydance export example:calendar -o answer.svg --open Oct,6
  polydance export example:scott -o scores.csv`

function formatOf(output: string): ExportFormat {
  const format = EXPORT_FORMATS.find((each) => `.${each}` === extname(output).toLowerCase())
  if (format) return format
  const endings = EXPORT_FORMATS.map((each) => `.${each}`).join(', ')
  throw new InputError(`${output}: the name must end in one of ${endings}`)
}

function kindOf(flags: Flags, format: ExportFormat): ExportKind {
  if (flags.assembly) return 'assembly'
  if (flags.cuttingFile || format === 'dxf' || isModel(format)) return 'cutting-file'
  if (flags.booklet || flags.layout) return flags.layout ?? 'booklet'
  if (flags.puzzleSheet) return 'puzzle-sheet'
  if (format === 'html') return 'web-page'
  if (EXPORT_KINDS.table.formats.includes(format)) return 'table'
  return flags.top || flags.all ? 'contact-sheet' : 'solution'
}

async function chosenMatches(
  puzzle: Puzzle,
  tests: readonly string[],
  isMany: boolean,
  { top, solution: number = 1, seconds }: Flags,
): Promise<SolutionSource> {
  const { matchingSolutions } = await import('./many-solutions')
  const matches = await matchingSolutions(puzzle, tests, top, seconds)
  if (matches.count === 0) throw new InputError(`no solution has ${tests.join(', ')}`)
  if (isMany) return matches
  if (number <= matches.count) return listedSolutions(await matches.at(number - 1, number), number)
  const passing = counted(matches.count, 'distinct solution matches', 'distinct solutions match')
  throw new InputError(`there is no solution ${formatCount(number)}; ${passing}`)
}

async function chosenSolutions(
  puzzle: Puzzle,
  { what, format }: ExportOptions,
  flags: Flags,
): Promise<SolutionSource> {
  if (what === 'cutting-file') return listedSolutions([])
  const isMany = what === 'contact-sheet' || (what === 'table' && !flags.solution)
  if (flags.where) return chosenMatches(puzzle, flags.where, isMany, flags)
  if (isMany) {
    return (await import('./many-solutions')).manySolutions(puzzle, flags.top, flags.seconds)
  }
  if (what === 'puzzle-sheet') {
    // Only a PDF has a page for the answer.
    if (format !== 'pdf') return listedSolutions([])
    if (!flags.solution) return listedSolutions(await anySolution(puzzle, flags.seconds))
  }
  const number = flags.solution ?? 1
  const found = await bestSolutions(puzzle, number, flags.seconds)
  if (flags.solution && found.length < flags.solution) {
    throw new InputError(
      `there is no solution ${formatCount(flags.solution)}; ` +
        `the puzzle has ${counted(found.length, 'distinct solution')}`,
    )
  }
  return listedSolutions(found.slice(number - 1), number)
}

function titleFor(file: string, own: string): string {
  return own || (file === '-' ? '' : parse(file).name)
}

/** The puzzle that was read, in the tray of the figure with this number. */
async function inTray(puzzle: Puzzle, reading: Reading, number: number): Promise<Puzzle> {
  const { book } = (await import('@shared/formats/whole-book')).bookIn(reading)
  const figure = book.figures[number - 1]
  if (!figure) {
    throw new InputError(
      `there is no figure ${formatCount(number)} to make the tray of; the file has ${counted(book.figures.length, 'figure')}`,
    )
  }
  const { inTrayOf } = await import('@shared/features/export/cutting-file/tray-figure')
  return inTrayOf([puzzle], puzzleOf(book, figure), puzzle.title)
}

async function exportBook(file: string, options: ExportOptions, flags: Flags): Promise<void> {
  const isPage = options.what === 'web-page'
  if (isPage && (flags.solution || flags.top || flags.all || flags.where)) {
    throw new InputError(
      'a web page takes any solution, and cannot be used with --solution, --top, --all or --where',
    )
  }
  if (flags.solution || flags.top || flags.all || flags.puzzleSheet) {
    throw new InputError(
      '--layout prints a book, and cannot be used with --solution, --top, --all or --puzzle-sheet',
    )
  }
  const book = await withPrintingFlags(await loadBook(file, flags), flags)
  const { openCellsNamed } = await import('@shared/features/sweep/named-variant')
  const { open: labels } = flags
  // A figure that has its own open cells, such as a card for one day, keeps them.
  const opened = (figure: Figure): Figure =>
    !labels || figure.open
      ? figure
      : { ...figure, open: openCellsNamed(puzzleOf(book, figure), labels) }
  let figures = await naming('--open', async () => book.figures.map(opened))
  if (isPage && labels) {
    // The page would otherwise open on today's date.
    const { posedPuzzle } = await import('@shared/features/books/posed')
    figures = figures.map(({ open, ...figure }) => ({
      ...figure,
      puzzle: { ...posedPuzzle(book, { ...figure, open }), title: figure.puzzle.title },
    }))
  }
  await printBook({ ...book, figures, title: titleFor(file, book.title) }, options, flags)
}

async function exportFile(file: string, flags: Flags): Promise<void> {
  const format = formatOf(flags.output)
  const what = kindOf(flags, format)
  const options = await naming(flags.output, async () => exportOptionsFrom(flags, what, format))
  if (takesBook(what)) return exportBook(file, options, flags)
  // One tray serves every variant, so it has all the cells.
  const open = what === 'cutting-file' ? false : flags.open
  let reading: Reading | undefined
  const subject = await loadSubject(file, { ...flags, open }, (read) => (reading = read))
  const job = await naming(file, async () => {
    if (subject.type !== 'puzzle') {
      throw new InputError('an exact cover problem has no picture; list its solutions with solve')
    }
    let puzzle = { ...subject.puzzle, title: titleFor(file, flags.title ?? subject.puzzle.title) }
    if (what === 'cutting-file' && flags.trayFigure && reading) {
      puzzle = await inTray(puzzle, reading, flags.trayFigure)
    }
    // Before the search, which may be long.
    checkOverlay(puzzle, options.overlay)
    if (what === 'assembly') checkAssembly(puzzle)
    const solutions = await chosenSolutions(puzzle, options, flags)
    if (solutions.count === 0 && EXPORT_KINDS[what].needsSolution && puzzle.sweep.length > 0) {
      throw new InputError(
        'there is no solution to draw on the whole board; choose the cells to leave open with --open',
      )
    }
    if (what !== 'assembly' || solutions.count === 0) return { puzzle, solutions, options }
    const [{ pieces }] = await solutions.at(0, 1)
    const assembly = { pieces, ...takeApart(pieces.map(({ cells }) => cells)) }
    return { puzzle, solutions, options, assembly }
  })
  await (await import('./write-export')).writeExport(job, file, flags.output)
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description(
      'write solutions as pictures or a table, or the puzzle as sheets, a web page, a cutting file or a 3-D model',
    )
    .argument('<file>', 'a puzzle, or - for standard input')
    .requiredOption(
      '-o, --output <file>',
      'ending in .svg, .png, .pdf, .dxf, .stl, .3mf, .html, .csv or .json',
    )
  addOpenOption(addInputOptions(command))
    .optionsGroup('What to export (by default the first solution, or in a table all):')
    .addOption(
      new Option('--solution <n>', 'the Nth in symmetry order, from 1').argParser(countingNumber),
    )
    .addOption(
      new Option('--top <n>', 'the first N, as a contact sheet or a table')
        .argParser(countingNumber)
        .conflicts('solution'),
    )
    .addOption(new Option('--all', 'all of them, likewise').conflicts(['solution', 'top']))
    .addOption(
      new Option(
        '--puzzle-sheet',
        'the board and loose pieces; in a PDF, then the answer',
      ).conflicts(['top', 'all']),
    )
    .addOption(
      new Option('--cutting-file', 'the pieces and a tray, as SVG or DXF in millimetres').conflicts(
        ['solution', 'top', 'all', 'puzzleSheet'],
      ),
    )
    .addOption(
      new Option(
        '--booklet',
        'the book’s figures and their answers, as PDF; see --layout',
      ).conflicts(['solution', 'top', 'all', 'puzzleSheet', 'cuttingFile']),
    )
    .addOption(
      new Option('--assembly', 'the moves that put a solution on cubes together, as PDF').conflicts(
        ['top', 'all', 'puzzleSheet', 'cuttingFile', 'booklet', 'layout'],
      ),
    )
    .addOption(whereOption().conflicts(['cuttingFile', 'booklet', 'layout']))
    .option('--seconds <s>', 'stop searching then, and take the best found', timeLimit)
  addLookOptions(command)
    .option('--transparent', 'leave out the white background')
    .option('--no-caption', 'leave out the title, numbers and scores')
    .option('--overlay <symmetry>', 'show what breaks hsym, vsym, mirror45, turn180, …')
    .addOption(solidOption())
    .option('--png-size <pixels>', 'a PNG’s longer side', countingNumber, DEFAULTS.pngSize)
    .addOption(separatorOption())
  addCuttingFileOptions(command).addHelpText('after', EXAMPLES).action(exportFile)
}
