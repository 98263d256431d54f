export const CELL_MARKS = '#XxOo*1■█'
export const GAP_MARKS = '._-0□'
export const OPTIONAL_MARKS = '?+'
/** Spaces can part squares too, but they can also be gaps. */
export const DELIMITER = /[\t,;]/

export function isBlank(text: string): boolean {
  return text.trim() === ''
}

export function isMark(character: string): boolean {
  return (CELL_MARKS + GAP_MARKS + OPTIONAL_MARKS).includes(character)
}

/** Letters and digits name the pieces of a solved puzzle. */
export function isLetter(character: string): boolean {
  return /[\p{L}\d]/u.test(character)
}

/** The characters of a line, without separators and quotes. */
export function squaresOf(text: string): string[] {
  return [...text.replace(/[\s,;"]/g, '')]
}
