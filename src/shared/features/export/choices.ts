import type { Puzzle } from '../../puzzle/puzzle'
import { scoredSymmetries } from './captions'
import { DEFAULT_EXPORT_OPTIONS, EXPORT_KINDS, type ExportOptions, type Setting } from './options'

/** Which settings make a difference to this kind of export in this format. */
export function settingsInUse({ what, format, trueSize }: ExportOptions): Set<Setting> {
  const used = new Set(EXPORT_KINDS[what].settings)
  if (format === 'png') used.add('pngSize').delete('trueSize')
  if (format === 'pdf' && what !== 'article') used.add('paper')
  if (format === 'csv') used.add('separator')
  if (trueSize && used.has('trueSize')) used.add('cellSize')
  return used
}

/**
 * The dialog's choices, with every setting that this export does not use put back to its default.
 * So a bad kerf that was typed for a cutting file cannot spoil a contact sheet.
 */
export function applicable(choices: ExportOptions, puzzle: Puzzle): ExportOptions {
  const { what, format } = choices
  const { formats } = EXPORT_KINDS[what]
  const kind = { what, format: formats.includes(format) ? format : formats[0] }
  const used = settingsInUse({ ...choices, ...kind })
  if (!scoredSymmetries(puzzle).some(({ id }) => id === choices.overlay)) used.delete('overlay')
  const settings = Object.entries(choices).filter(([name]) => used.has(name as Setting))
  return { ...DEFAULT_EXPORT_OPTIONS, ...Object.fromEntries(settings), ...kind }
}
