// The flags that say how an export looks.

import {
  checkExportOptions,
  DEFAULT_EXPORT_OPTIONS as DEFAULTS,
  type ExportFormat,
  type ExportKind,
  type ExportOptions,
  PAPER_NAMES,
} from '@shared/features/export/options'
import type { Size } from '@shared/picture/arrange'
import { PALETTES } from '@shared/picture/style'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { countingNumber } from './input'

export type LookFlags = Partial<Omit<ExportOptions, 'what' | 'format' | 'trueSize'>>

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

function sheetSize(text: string): Size {
  const [, width, height] = /^(\d*\.?\d+)\s*[x×]\s*(\d*\.?\d+)$/i.exec(text) ?? []
  if (height) return { width: Number(width), height: Number(height) }
  throw new InvalidArgumentError('It must be a width and a height in millimetres, such as 300x200.')
}

/** The flags that every command takes which can print. */
export function addLookOptions(command: Command): Command {
  return command
    .optionsGroup('How it looks:')
    .addOption(
      choice('--palette <name>', 'how pieces are filled', PALETTES).default(DEFAULTS.palette),
    )
    .option('--letters', 'write each piece’s name on it')
    .addOption(choice('--paper <size>', 'for PDF and sheets', PAPER_NAMES).default(DEFAULTS.paper))
    .option('--cell-size <mm>', 'print cells at this true size', millimetres)
    .option('--cards-per-page <n>', 'in a booklet', countingNumber, DEFAULTS.cardsPerPage)
}

export function addCuttingFileOptions(command: Command): Command {
  return command
    .optionsGroup(`A cutting file (its cells are ${DEFAULTS.cellSize} mm without --cell-size):`)
    .option('--kerf <mm>', 'the width of the cut', millimetres, DEFAULTS.kerf)
    .option('--clearance <mm>', 'the play between pieces', millimetres, DEFAULTS.clearance)
    .option('--sheet <WxH>', 'nest the parts on sheets of this size, in mm', sheetSize)
    .option('--cell-lines', 'engrave the lines between cells')
    .option('--no-labels', 'do not engrave the cells’ labels')
}

export function exportOptionsFrom(
  flags: LookFlags,
  what: ExportKind,
  format: ExportFormat,
): ExportOptions {
  const trueSize = flags.cellSize !== undefined && format !== 'png'
  return checkExportOptions({ ...DEFAULTS, ...flags, what, format, trueSize })
}
