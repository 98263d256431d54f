/**
 * From lines to rows of squares. People type one character to a square, or part the squares with
 * spaces, tabs or commas, or shift every other row for hexagons.
 */
import { gcd } from '../../gcd'
import { hex } from '../../puzzle/grids/hex'
import { square } from '../../puzzle/grids/square'
import { quote } from '../reading'
import type { Drawing, Row } from './drawing'
import { DELIMITER, isBlank, isGap, plainValue } from './marks'
import { type TextRow, usualStep } from './text-row'

/** One way to part the lines into squares. */
export interface Notation extends Drawing {
  /** Why the text should be refused, unless its areas confirm this way or the user picks it. */
  readonly doubt?: string
  /** Whether it is too far-fetched to show, unless its areas confirm it. */
  readonly isUnlikely?: boolean
}

interface Word {
  readonly mark: string
  /** The column of its last character, since numbers are aligned to the right. */
  readonly column: number
}

const TAB_WIDTH = 8
/** One character, a number, or a name such as P10. */
const FIELD = /^(.|-?\d+|\p{L}\d{1,2})$/u
const SPACED_NUMBER = /^(.|-?\d{1,3})$/u

function rowsOf(lines: readonly TextRow[], marks: string[][]): Row[] {
  const step = usualStep(lines)
  let block = 0
  return lines.map((line, y) => {
    if (y > 0 && line.position > lines[y - 1].position + step) block++
    return { line, marks: marks[y], left: 0, block }
  })
}

function onSquares(lines: readonly TextRow[], marks: string[][]): Notation {
  return { grid: square, rows: rowsOf(lines, marks) }
}

function wordsIn({ text }: TextRow): Word[] {
  // An emoji is one column, although it is two units of a string.
  const narrow = text.replace(/[\u{10000}-\u{10ffff}]/gu, '#')
  const marks = text.match(/\S+/g) ?? []
  return [...narrow.matchAll(/\S+/g)].map(({ 0: word, index }, i) => ({
    mark: plainValue(marks[i]) || ' ',
    column: index + word.length - 1,
  }))
}

function placed(words: readonly Word[], xOf: (column: number) => number): string[] {
  const marks: string[] = []
  for (const { mark, column } of words) marks[xOf(column)] = mark
  return Array.from(marks, (mark = ' ') => mark)
}

/** The step between the columns in which words stand, and the first of those columns. */
function columnsOf(words: readonly Word[][]): { first: number; pitch: number } {
  const columns = words.flat().map(({ column }) => column)
  const first = columns.reduce((a, b) => Math.min(a, b), Infinity)
  return { first, pitch: columns.reduce((a, b) => gcd(b - first, a), 0) || 2 }
}

function inColumns(lines: readonly TextRow[], words: readonly Word[][]): Notation | undefined {
  const { first, pitch } = columnsOf(words)
  const isFull = words.every((row) => row.length === words[0].length)
  const hasLongWords = words.some((row) =>
    row.some(({ mark }) => mark.length > 2 || /\d\d/.test(mark)),
  )
  if (pitch === 1 && !(isFull && (hasLongWords || lines.some(({ text }) => /\S\S/.test(text))))) {
    return undefined
  }
  return onSquares(
    lines,
    words.map((row) =>
      pitch === 1 ? row.map(({ mark }) => mark) : placed(row, (column) => (column - first) / pitch),
    ),
  )
}

/** Hexagons, if the squares of each row stand between those of the row above. */
function inOffsetRows(lines: readonly TextRow[], words: readonly Word[][]): Notation | undefined {
  const { first, pitch: half } = columnsOf(words)
  const rows = rowsOf(lines, [])
  const isOffset = words.every((row, y) => {
    const above = new Set(
      rows[y].block === rows[y - 1]?.block ? words[y - 1].map(({ column }) => column) : [],
    )
    return row.every(({ column }, i) => !above.has(column) && row[i - 1]?.column !== column - half)
  })
  if (!isOffset || lines.length < 2) return undefined
  return {
    grid: hex,
    rows: rows.map((row, y) => ({
      ...row,
      left: -Math.ceil(y / 2),
      marks: placed(words[y], (column) => Math.floor(((column - first) / half + (y % 2)) / 2)),
    })),
  }
}

/** The share of the marks that have their like beside or below them. */
function touching({ rows }: Drawing): number {
  let [all, touched] = [0, 0]
  rows.forEach(({ marks }, y) =>
    marks.forEach((mark, x) => {
      if (isBlank(mark) || (isGap(mark) && mark !== '0')) return
      const around = [marks[x - 1], marks[x + 1], rows[y - 1]?.marks[x], rows[y + 1]?.marks[x]]
      all++
      if (around.includes(mark)) touched++
    }),
  )
  return touched / Math.max(1, all)
}

function inCharacters(lines: readonly TextRow[]): Notation {
  return onSquares(
    lines,
    lines.map(({ text }) => [...text]),
  )
}

/** Spaces are separators when no two marks touch, or when they part numbers. Else they are gaps. */
function fromSpaces(lines: readonly TextRow[]): Notation[] {
  const spaced = lines.find(({ text }) => /\S\s+\S/.test(text))
  const words = lines.map(wordsIn)
  const marks = words.flat().map(({ mark }) => mark)
  if (!spaced || !marks.every((mark) => SPACED_NUMBER.test(mark))) return [inCharacters(lines)]
  const [squares, hexagons] = [inColumns(lines, words), inOffsetRows(lines, words)]

  if (marks.some((mark) => [...mark].length > 1)) {
    // "10 10 11" is three squares, but "11 2 33" may be seven.
    const [characters, numbers] = [inCharacters(lines), squares ?? hexagons]
    const repeats = words.some((row) =>
      row.some(({ mark }, i) => /^-|(\d)(?!\1)\d/.test(mark) && mark === row[i + 1]?.mark),
    )
    const inOnesAndZeros = marks.every((mark) => /^[01]+$/.test(mark))
    if (!numbers || inOnesAndZeros) return [characters]
    if (!repeats && touching(numbers) <= touching(characters)) return [characters]
  }
  const place = `line ${spaced.number}`
  if (hexagons) {
    const doubt = `${place}: the rows are offset, as for hexagons; use --grid hex, or else type gaps as dots`
    return [...(squares ? [squares] : []), { ...hexagons, doubt, isUnlikely: Boolean(squares) }]
  }
  const doubt = `${place}: the spaces could be gaps or separators, as the rows do not line up; type gaps as dots`
  return [squares ?? { ...inCharacters(lines), doubt }]
}

function withoutCommonIndent(lines: readonly TextRow[]): TextRow[] {
  const drawn = lines.filter(({ text }) => text !== '')
  let indent = 0
  const isShared = (at: number): boolean =>
    /\s/.test(drawn[0]?.text[at] ?? '') && drawn.every(({ text }) => text[at] === drawn[0].text[at])
  while (isShared(indent)) indent++
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }))
}

function withTabsAsSpaces(line: TextRow): TextRow {
  const pad = (text: string): string => text + ' '.repeat(TAB_WIDTH - (text.length % TAB_WIDTH))
  return { ...line, text: line.text.split('\t').reduce((text, part) => pad(text) + part) }
}

/** The ways to part these lines into squares, the likeliest first. */
export function notationsOf(typed: readonly TextRow[]): Notation[] {
  const lines = typed.map((line) => ({ ...line, text: line.text.replaceAll('"', '') }))
  const bare = withoutCommonIndent(
    lines.map((line) => ({ ...line, text: line.text.replace(/(?<![\s,;])[\s,;]+$/, '') })),
  )
  const fields = lines.map(({ text }) =>
    text.split(DELIMITER).map((field) => plainValue(field.trim()) || ' '),
  )
  const isOneMark = (field: string): boolean => [...field].length === 1
  const isDelimited =
    bare.some(({ text }) => DELIMITER.test(text)) ||
    (lines.every(({ text }) => /[,;]|\t$/.test(text)) && fields.flat().every(isOneMark))
  if (!isDelimited) {
    // Blanks at the ends are kept only where they pad every row to one length.
    const isPadded = lines.every(
      ({ text }) => text.length === lines[0].text.length && !DELIMITER.test(text),
    )
    return fromSpaces(isPadded ? lines : bare.filter(({ text }) => text !== ''))
  }

  // Where some rows have no separator, 111 is three squares and not a number.
  const areNumbers = fields.every((row) => row.length > 1)
  const isSquare = (field: string): boolean => isOneMark(field) || (areNumbers && FIELD.test(field))
  const y = fields.findIndex((row) => !row.every(isSquare))
  if (y < 0) return [onSquares(lines, fields)]
  const long = fields[y].find((field) => !isSquare(field)) ?? ''
  const doubt = `line ${lines[y].number}: ${quote(long)} is not one mark; where tabs, commas or semicolons part the squares, they must part them all`
  const spaced = bare.filter(({ text }) => text !== '').map(withTabsAsSpaces)
  return [{ ...inCharacters(spaced), doubt, isUnlikely: true }]
}
