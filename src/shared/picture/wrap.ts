import { DIRECTION_MARKS, directionOf, printable, textWidth } from './lettering'

/** Chinese and Japanese have no spaces, so a line may end after any letter and its punctuation. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}'
const WORD = new RegExp(`[${UNSPACED}][ー、。，！？」』）]* *|[^ ${UNSPACED}]+ *`, 'gu')
const LETTER = /\P{M}\p{M}*/gu

/**
 * The text in lines no wider than `width`, which is a multiple of the text's size. The last of
 * `mostLines` takes all that is left.
 */
export function wrapText(text: string, width: number, mostLines: number): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd()) <= width
  const words = printable(text).match(WORD) ?? []
  const lines = ['']
  for (const part of words.flatMap((word) => (fits(word) ? word : (word.match(LETTER) ?? [])))) {
    const last = lines.length - 1
    if (lines.length === mostLines || !lines[last] || fits(lines[last] + part)) lines[last] += part
    else lines.push(part)
  }
  // A line of a Hebrew title runs leftward even if it begins with an English word.
  const direction = directionOf(text)
  return lines.map(
    (line) => (directionOf(line) === direction ? '' : DIRECTION_MARKS[direction]) + line.trim(),
  )
}
