import { LIMITS } from '../../limits'

/** Room for the largest board with wide margins and separators. */
export const MOST_CHARACTERS = 100 * LIMITS.boardCells

const CELL_MARKS = '#XxOo*1■█'
const GAP_MARKS = '._-0□·⬛⬜❌'
const OPTIONAL_MARKS = '?+'
/** Spaces can part squares too, but they can also be gaps. */
export const DELIMITER = /[\t,;]/
/** The line in which a spreadsheet names its separator: `sep=;`. */
export const SEPARATOR_LINE = /^\s*sep=.\s*$/i

/** A number as programs print it: 1.0, 1. or 1.20E+01. */
const DECIMAL = /^-?\d+(\.0*|(\.\d*)?e\+?\d\d?)$/i
const WORDS: Readonly<Record<string, string>> = { true: '1', false: '0', none: '', null: '' }

export function isBlank(text: string): boolean {
  return text.trim() === ''
}

/** Whether it has a meaning of its own: a cell, a gap or an optional cell. */
export function isMark(mark: string): boolean {
  return mark.length === 1 && (CELL_MARKS + GAP_MARKS + OPTIONAL_MARKS).includes(mark)
}

/** Programs print a negative number for a square that is off the board. */
export function isGap(mark: string): boolean {
  return isBlank(mark) || (mark.length === 1 ? GAP_MARKS.includes(mark) : /^-\d+$/.test(mark))
}

export function isOptional(mark: string): boolean {
  return mark.length === 1 && OPTIONAL_MARKS.includes(mark)
}

export function isEmoji(mark: string): boolean {
  return /\p{Emoji_Presentation}/u.test(mark)
}

/** Letters, numbers and coloured emoji name the pieces of a solved puzzle. */
export function isLetter(mark: string): boolean {
  return /^[\p{L}\d]/u.test(mark) || (isEmoji(mark) && !isGap(mark))
}

/** Whether people draw squares with it. Brackets, bars and the lines of a frame are not. */
export function isDrawable(mark: string): boolean {
  const isSymbol = /^[%@&$~•\p{So}]$/u.test(mark) && !/[─-╿\ufffd]/.test(mark)
  return isGap(mark) || isMark(mark) || isLetter(mark) || isSymbol
}

/** The characters of a line, without separators and quotes. */
export function squaresOf(text: string): string[] {
  return [...text.replace(/[\s,;"]/g, '')]
}

/** A value that a program printed, as a person would type it: 1 for 1.0 or True. */
export function plainValue(field: string): string {
  if (field.length < 2) return field
  if (DECIMAL.test(field) && Number.isInteger(Number(field))) return String(Number(field))
  return Object.hasOwn(WORDS, field.toLowerCase()) ? WORDS[field.toLowerCase()] : field
}

/**
 * One character to a square: without the invisible parts of emoji, and with wide letters narrow.
 * Among coloured emoji a black square is the background, but with no colour it is a cell.
 */
export function plainCharacters(text: string): string {
  const plain = text
    .replace(/\ufe0e|\ufe0f|\u20e3|\u200b/g, '')
    .replace(/[\u00a0\u3000\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
  const hasColour = /(?![⬛⬜❌])\p{Emoji_Presentation}/u.test(plain)
  return hasColour ? plain : plain.replaceAll('⬛', '■')
}
