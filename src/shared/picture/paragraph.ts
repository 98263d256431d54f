import { textLine } from './arrange'
import { directionOf, SHARE_BEFORE_ANCHOR } from './lettering'
import { rounded } from './path'
import type { Box, TextMark } from './picture'
import { wrapText } from './wrap'

/** How some lines of text are set. */
export interface Type {
  readonly size: number
  /** From one line to the next, as a multiple of the size. */
  readonly leading: number
  /** The last line takes all that is left, and is cut short if it must be. */
  readonly mostLines: number
  readonly bold?: boolean
}

/** The lines of a text in a column of this width. The text's own line breaks are kept. */
export function linesOf(text: string | undefined, width: number, type: Type): string[] {
  if (!text?.trim()) return []
  const { size, mostLines } = type
  const paragraphs = text.trim().split(/\r?\n/)
  // Rounded, so that a width which came back from a sheet's size breaks the lines alike.
  const lines = paragraphs.flatMap((each) => wrapText(each, rounded(width / size), mostLines))
  if (lines.length <= mostLines) return lines
  return [...lines.slice(0, mostLines - 1), lines.slice(mostLines - 1).join(' ')]
}

export function heightOf(lines: readonly string[], { size, leading }: Type): number {
  return lines.length * size * leading
}

/** Lines from the top of a column down. Unless centred, each begins on the side that it is read from. */
export function paragraphMarks(
  lines: readonly string[],
  { x, y, width }: Omit<Box, 'height'>,
  { size, leading, bold }: Type,
  fill: string,
  centred = false,
): TextMark[] {
  return lines.flatMap((line, i) => {
    const align = centred ? 'middle' : directionOf(line) === 'rtl' ? 'end' : 'start'
    const at = { x: x + SHARE_BEFORE_ANCHOR[align] * width, y: y + (i + 0.5) * size * leading }
    return line ? textLine(line, width, { at, size, fill, align, bold }) : []
  })
}
