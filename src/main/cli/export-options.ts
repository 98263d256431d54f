// The flags that say how an export looks.

import { USUAL_BEVEL } from '@shared/features/export/cutting-file/models/bevel'
import {
  checkExportOptions,
  DEFAULT_EXPORT_OPTIONS as DEFAULTS,
  EXPORT_KINDS,
  type ExportFormat,
  type ExportKind,
  type ExportOptions,
  type Layout,
  LAYOUTS,
  PAPER_NAMES,
} from '@shared/features/export/options'
import { SEPARATORS } from '@shared/formats/csv'
import type { Size } from '@shared/picture/arrange'
import { FINISHES, PALETTES, SOLID_VIEWS } from '@shared/picture/style'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { countingNumber } from './input'

export type LookFlags = Partial<Omit<ExportOptions, 'what' | 'format' | 'trueSize'>> & {
  readonly layout?: Layout
  readonly trayFigure?: number
  readonly title?: string
  readonly instructions?: string
  /** The name of a file. */
  readonly cover?: string
}

function millimetres(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) {
    throw new InvalidArgumentError('It must be a number of millimetres, such as 0.2.')
  }
  return Number(text)
}

/** An option that takes one of these words, in any letter case. */
function choice(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).choices(words).argParser((text) => {
    if (words.includes(text.toLowerCase())) return text.toLowerCase()
    throw new InvalidArgumentError(`It must be one of ${words.join(', ')}.`)
  })
}

export function separatorOption(): Option {
  return choice('--separator <name>', 'between the fields of CSV', SEPARATORS).default(
    DEFAULTS.separator,
  )
}

function sheetSize(text: string): Size {
  const [, width, height] = /^(\d*\.?\d+)\s*[x×]\s*(\d*\.?\d+)$/i.exec(text) ?? []
  if (height) return { width: Number(width), height: Number(height) }
  throw new InvalidArgumentError('It must be a width and a height in millimetres, such as 300x200.')
}

/** The flags that every command takes which can print. */
export function addLookOptions(command: Command): Command {
  command.optionsGroup('A printed book:')
  const hasTitle = command.options.some(({ long }) => long === '--title')
  if (!hasTitle) command.option('--title <text>', 'the book’s title')
  return command
    .addOption(choice('--layout <name>', 'a booklet unless given', LAYOUTS))
    .option('--figures <list>', 'only these, as in 1-6,9')
    .option('--instructions <text>', 'in place of the usual rules')
    .option('--cover <file>', 'a PNG or JPEG for a booklet’s cover')
    .option(
      '--cards-per-page <n>',
      'the most figures on a page',
      countingNumber,
      DEFAULTS.cardsPerPage,
    )
    .option('--no-answers', 'leave out the answers')
    .optionsGroup('How it looks:')
    .addOption(
      choice('--style <name>', 'what the pieces look like', FINISHES).default(DEFAULTS.style),
    )
    .addOption(
      choice('--palette <name>', 'how pieces are filled', PALETTES).default(DEFAULTS.palette),
    )
    .option('--letters', 'write each piece’s name on it')
    .addOption(choice('--paper <size>', 'for PDF and sheets', PAPER_NAMES).default(DEFAULTS.paper))
    .option('--cell-size <mm>', 'print cells at this true size', millimetres)
    .option('--columns <n>', 'of a contact sheet or an article’s figure', countingNumber)
    .option('--tray', 'draw solutions, or an article’s figures, in a tray')
}

export function solidOption(): Option {
  return choice('--solid <view>', 'how a solid’s solution is shown', SOLID_VIEWS).default(
    DEFAULTS.solid,
  )
}

export function addCuttingFileOptions(command: Command): Command {
  return command
    .optionsGroup(
      `A cutting file or model (its cells are ${DEFAULTS.cellSize} mm without --cell-size):`,
    )
    .option('--kerf <mm>', 'the width of the cut', millimetres, DEFAULTS.kerf)
    .option(
      '--clearance <mm>',
      `the play between pieces (default: ${DEFAULTS.clearance}, or in a model ${DEFAULTS.printClearance})`,
      millimetres,
    )
    .option(
      '--bevel <mm>',
      `cut off a model’s edges (default: ${USUAL_BEVEL}, or less on small pieces)`,
      millimetres,
    )
    .option('--thickness <mm>', 'of the models of flat pieces', millimetres, DEFAULTS.thickness)
    .option('--no-tray', 'make only the pieces')
    .option('--tray-figure <n>', 'make the tray of this figure of the book', countingNumber)
    .option('--sheet <WxH>', 'nest the parts on sheets or plates of this size, in mm', sheetSize)
    .option('--cell-lines', 'engrave the lines between cells')
    .option('--no-labels', 'do not engrave the cells’ labels')
}

export function exportOptionsFrom(
  flags: LookFlags,
  what: ExportKind,
  format: ExportFormat,
): ExportOptions {
  const trueSize = flags.cellSize !== undefined && format !== 'png'
  const tray = flags.tray === true && EXPORT_KINDS[what].settings.includes('tray')
  const made = {
    makesTray: flags.tray !== false,
    printClearance: flags.clearance ?? DEFAULTS.printClearance,
  }
  // A puzzle sheet needs the layers, to show the hidden cells.
  const solid = (EXPORT_KINDS[what].settings.includes('solid') && flags.solid) || DEFAULTS.solid
  return checkExportOptions({ ...DEFAULTS, ...flags, ...made, solid, what, format, trueSize, tray })
}
