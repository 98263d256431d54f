import type { Line } from '../lines'
import { DELIMITER, isBlank, isMark, squaresOf } from './marks'

const MOST_TITLE_LINES = 6
/** "6x10", and a row of "=" under a title. */
const SIZE = /^\d+[x×]\d+$/
const UNDERLINE = /^=+$/
const CAPITALISED_WORD = /\p{Lu}(\p{Ll})(?!\1\1)\p{Ll}/u

function columnsOf({ text }: Line): string[] {
  const bare = text.replaceAll('"', '')
  return DELIMITER.test(bare) ? bare.split(DELIMITER).map((field) => field.trim()) : [...bare]
}

/** `boardMarks` are those of the last row, or none when the drawing is in letters. */
function isTitle(line: Line, next: Line, boardMarks: string): boolean {
  const squares = squaresOf(line.text)
  if (UNDERLINE.test(squares.join(''))) return true
  if (SIZE.test(squares.join('')) && !boardMarks.includes('x')) return true
  if (squares.every(isMark)) return false
  if (boardMarks && !/\d/.test(boardMarks) && /^[\d\s]+$/.test(line.text)) return true
  if (boardMarks && !DELIMITER.test(line.text) && CAPITALISED_WORD.test(line.text)) return true

  // The letters of a piece touch one another, and those of a word mostly do not.
  const below = columnsOf(next)
  const own = columnsOf(line)
    .map((mark, x) => ({ mark, x }))
    .filter(({ mark }) => !isBlank(mark))
  const belonging = own.filter(
    ({ mark, x }, i) =>
      [below[x], own[i - 1]?.mark, own[i + 1]?.mark].includes(mark) || boardMarks.includes(mark),
  )
  return 2 * belonging.length < own.length
}

/** Whether a line that we take for a title could pass for the row above `first`. */
function couldBeRow(line: Line, first: Line, inLetters: boolean): boolean {
  if (line.number !== first.number - 1) return false
  if (inLetters && !/\p{Ll}/u.test(line.text)) return true
  return squaresOf(line.text).length === squaresOf(first.text).length
}

/** Parts the lines above a drawing, the first of which is its title, from the drawing itself. */
export function splitTitle(lines: Line[]): { title: string; body: Line[]; warnings: string[] } {
  const drawn = lines.filter(({ text }) => squaresOf(text).length > 0)
  const last = squaresOf(drawn.at(-1)?.text ?? '')
  const boardMarks = last.every(isMark) ? [...new Set(last)].join('') : ''
  const most = Math.min(drawn.length - 1, MOST_TITLE_LINES)
  let count = 0
  while (count < most && isTitle(drawn[count], drawn[count + 1], boardMarks)) count++
  if (count === 0) return { title: '', body: lines, warnings: [] }

  const [nearest, first] = [drawn[count - 1], drawn[count]]
  return {
    title: drawn[0].text.replace(/^[\s"#,;]+|(?<![\s",;])[\s",;]+$/g, ''),
    body: lines.slice(lines.indexOf(first)),
    warnings: couldBeRow(nearest, first, !boardMarks)
      ? [`line ${nearest.number} was read as a title, not as a row of the board`]
      : [],
  }
}
