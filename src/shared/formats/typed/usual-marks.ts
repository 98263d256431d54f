/** Drawings whose marks usually mean something else, typed again in the marks that the rest reads. */
import { isBlank, isLetter } from './marks'
import type { TextRow } from './text-row'

const IN_EQUALS = /^[=\s._0?,;-]*$/
/** A title, a label or a size. */
const CAPTION = /\p{Lu}\p{Ll}{2}|\p{L} (\p{Ll})(?!\1)\p{Ll}|:|^\s*\d+[ x×]+\d+\s*$/u

/** A row of `=` is a rule or an underline, unless nothing else is drawn. */
function withoutEquals(rows: TextRow[]): TextRow[] {
  if (!rows.every(({ text }) => IN_EQUALS.test(text) || CAPTION.test(text))) return rows
  const isUnderline = ({ text }: TextRow, above = ''): boolean =>
    CAPTION.test(above) && text.trim() === '='.repeat(above.trim().length)
  const drawn = new Set(
    rows.filter(
      (row, i) =>
        row.text.includes('=') && IN_EQUALS.test(row.text) && !isUnderline(row, rows[i - 1]?.text),
    ),
  )
  const hasOtherCells = rows.some(({ text }) => /^[^=]*[._0-]{2}[^=]*$/.test(text))
  if (hasOtherCells && [...drawn].every(({ text }) => /^\s*=+\s*$/.test(text))) return rows
  return rows.map((row) => (drawn.has(row) ? { ...row, text: row.text.replaceAll('=', '#') } : row))
}

/** In `·A·A·B·` the dots part the squares, and a row of them above and below is a frame. */
function withoutDotsBetween(rows: TextRow[]): TextRow[] {
  const dot = rows.map(({ text }) => /([\p{L}\d])([·•.])\1/u.exec(text)?.[2]).find(Boolean)
  if (!dot) return rows
  const drawn = rows.filter(({ text }) => !isBlank(text) && !CAPTION.test(text))
  const lines = drawn.map(({ text }) => [...text.trim()])
  const letters = new Set(lines.flat().filter((mark) => isLetter(mark) && mark !== '0'))
  const parity = [0, 1].find((own) =>
    lines.every((line) => line.every((mark, x) => x % 2 !== own || mark === dot)),
  )
  if (parity === undefined || letters.size < 2) return rows

  const ends = [0, lines.length - 1]
  const isFramed = parity === 0 && ends.every((y) => lines[y].every((mark) => mark === dot))
  const spaced = drawn.map((row, y) => ({
    ...row,
    text: lines[y].map((mark, x) => (x % 2 === parity ? ' ' : mark)).join(''),
  }))
  const captions = rows.filter(({ text }) => CAPTION.test(text))
  return [...captions, ...(isFramed ? spaced.slice(1, -1) : spaced)].sort(
    (a, b) => a.position - b.position,
  )
}

/** Solutions side by side, with tabs or any wide space between them, stand an even step apart. */
function withEvenSteps(rows: TextRow[]): TextRow[] {
  const drawn = rows.filter(({ text }) => !CAPTION.test(text))
  const parts = drawn.map(({ text }) => text.trim().split(/\t| {2,}/))
  const [first = []] = parts
  const isAlike = (own: string[]): boolean =>
    own.length === first.length && own.every(({ length }) => length === first[0].length)
  if (first.length < 2 || first[0].length < 4 || !parts.every(isAlike)) return rows
  const marksAt = (i: number): string =>
    [...new Set(parts.flatMap((own) => [...own[i]]))].sort().join('')
  if (!/\p{L}{3}/u.test(marksAt(0)) || first.some((_, i) => marksAt(i) !== marksAt(0))) return rows
  const texts = new Map(drawn.map((row, y) => [row, parts[y].join('   ')]))
  return rows.map((row) => ({ ...row, text: texts.get(row) ?? row.text }))
}

export function inUsualMarks(rows: TextRow[]): TextRow[] {
  return withEvenSteps(withoutDotsBetween(withoutEquals(rows)))
}
