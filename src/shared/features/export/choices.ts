import type { Puzzle } from '../../puzzle/puzzle'
import { scoredSymmetries } from './captions'
import { DEFAULT_EXPORT_OPTIONS, EXPORT_KINDS, type ExportOptions } from './options'

type Setting = Exclude<keyof ExportOptions, 'what' | 'format'>

/** Which settings make a difference to this kind of export in this format. */
export function settingsInUse(options: ExportOptions): Record<Setting, boolean> {
  const { what, format } = options
  const isCuttingFile = what === 'cutting-file'
  const isDrawn = !isCuttingFile && what !== 'table'
  const hasScores = EXPORT_KINDS[what].needsSolution
  const hasSize = isDrawn && what !== 'contact-sheet' && format !== 'png'
  return {
    pngSize: format === 'png',
    palette: isDrawn,
    letters: isDrawn || isCuttingFile,
    transparent: isDrawn,
    caption: hasScores,
    overlay: hasScores,
    paper: format === 'pdf' || what === 'puzzle-sheet',
    trueSize: hasSize,
    cellSize: isCuttingFile || (hasSize && options.trueSize),
    cardsPerPage: what === 'booklet',
    kerf: isCuttingFile,
    clearance: isCuttingFile,
    sheet: isCuttingFile,
    labels: isCuttingFile,
    cellLines: isCuttingFile,
  }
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
  used.overlay &&= scoredSymmetries(puzzle).some(({ id }) => id === choices.overlay)
  const settings = Object.entries(choices).filter(([name]) => used[name as Setting])
  return { ...DEFAULT_EXPORT_OPTIONS, ...Object.fromEntries(settings), ...kind }
}
