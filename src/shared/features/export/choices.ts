import { gridNamed } from '../../puzzle/grids/grids'
import type { Puzzle } from '../../puzzle/puzzle'
import { scoredSymmetries } from './captions'
import {
  DEFAULT_EXPORT_OPTIONS,
  EXPORT_KINDS,
  type ExportFormat,
  type ExportKind,
  type ExportOptions,
  isModel,
  type Setting,
} from './options'

/** The formats of this kind of export that can hold the puzzle. A solid cannot be cut from a sheet. */
export function formatsFor(what: ExportKind, { grid }: Puzzle): readonly ExportFormat[] {
  const { formats } = EXPORT_KINDS[what]
  return what === 'cutting-file' && gridNamed(grid).isSolid ? formats.filter(isModel) : formats
}

/** Which settings make a difference to this kind of export in this format. */
export function settingsInUse(
  { what, format, trueSize, makesTray, solid }: ExportOptions,
  { grid }: Puzzle,
): Set<Setting> {
  const used = new Set(EXPORT_KINDS[what].settings)
  if (format === 'png') used.add('pngSize').delete('trueSize')
  if (format === 'pdf' && what !== 'article') used.add('paper')
  if (format === 'csv') used.add('separator')
  if (trueSize && used.has('trueSize')) used.add('cellSize')
  if (!gridNamed(grid).isSolid) used.delete('solid')
  // A symmetry is marked on the layers.
  if (used.has('solid') && (solid === 'whole' || solid === 'apart')) used.delete('overlay')
  if (used.has('solid') && solid === 'apart') used.delete('tray')
  if (what !== 'cutting-file') return used
  if (!makesTray) used.delete('labels')
  if (!isModel(format)) return used.add('kerf').add('clearance')
  if (gridNamed(grid).isSolid) used.delete('cellLines')
  else used.add('thickness')
  return used.add('printClearance').add('bevel')
}

/**
 * The dialog's choices, with every setting that this export does not use put back to its default.
 * So a bad kerf that was typed for a cutting file cannot spoil a contact sheet.
 */
export function applicable(choices: ExportOptions, puzzle: Puzzle): ExportOptions {
  const { what, format } = choices
  const formats = formatsFor(what, puzzle)
  const kind = { what, format: formats.includes(format) ? format : formats[0] }
  const used = settingsInUse({ ...choices, ...kind }, puzzle)
  if (!scoredSymmetries(puzzle).some(({ id }) => id === choices.overlay)) used.delete('overlay')
  const settings = Object.entries(choices).filter(([name]) => used.has(name as Setting))
  return { ...DEFAULT_EXPORT_OPTIONS, ...Object.fromEntries(settings), ...kind }
}
