/** From typed lines to rows of marks: takes off the title, quotes, indentation and separators. */
import { checkLimit, LIMITS } from '../../limits'
import { type Line, linesOf, refuseLine } from '../lines'
import { isBlank, isMark, squaresOf } from './marks'

/** Each character of a row's text is one square. */
export interface TypedRows {
  readonly title: string
  readonly rows: readonly Line[]
  readonly warnings: string[]
}

const MOST_TITLE_LINES = 6
const DELIMITER = /[\t,;]/
/** A forum's fence around code, or a spreadsheet's hint at its separator. */
const WRAPPING = /^\s*(```\w*|\[\/?code\]|sep=.)\s*$/i

/** Letters of a piece touch one another, and those of a word mostly do not. */
function isTitle(line: Line, next: Line, marksInUse: string): boolean {
  const [own, below] = [squaresOf(line.text), squaresOf(next.text)]
  if (/^\d+[x×]\d+$/.test(own.join('')) && !marksInUse.includes('x')) return true
  if (own.every(isMark)) return false
  if (/\p{Lu}\p{Ll}{2}/u.test(line.text) && !/(\p{L})\1\1/u.test(line.text) && marksInUse)
    return true
  if (own.every((each) => each === '=')) return true
  const belonging = own.filter(
    (each, i) =>
      each === own[i - 1] || each === own[i + 1] || each === below[i] || marksInUse.includes(each),
  )
  return 2 * belonging.length < own.length
}

function splitTitle(lines: Line[], warnings: string[]): { title: string; body: Line[] } {
  const last = squaresOf(lines[lines.length - 1].text)
  const marksInUse = last.every(isMark) ? [...new Set(last)].join('') : ''
  const isEmpty = ({ text }: Line): boolean => squaresOf(text).length === 0
  let start = 0
  while (
    start < Math.min(lines.length - 1, MOST_TITLE_LINES) &&
    (isEmpty(lines[start]) || isTitle(lines[start], lines[start + 1], marksInUse))
  ) {
    start++
  }
  const above = lines.slice(0, start).filter((line) => !isEmpty(line))
  const nearest = above.at(-1)
  if (
    nearest?.number === lines[start].number - 1 &&
    squaresOf(nearest.text).length === squaresOf(lines[start].text).length
  ) {
    warnings.push(`line ${nearest.number} was read as a title, not as a row of the board`)
  }
  const title = above[0]?.text.replace(/^[\s"#,;]+/, '').replace(/(?<![\s",;])[\s",;]+$/, '') ?? ''
  return { title, body: lines.slice(start) }
}

function withoutCommonIndent(lines: Line[]): Line[] {
  const drawn = lines.filter(({ text }) => text !== '')
  let indent = 0
  const isShared = (at: number): boolean =>
    /\s/.test(drawn[0]?.text[at] ?? '') && drawn.every(({ text }) => text[at] === drawn[0].text[at])
  while (isShared(indent)) indent++
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }))
}

function fromFields(line: Line): Line {
  const fields = line.text.split(DELIMITER).map((field) => field.trim() || ' ')
  if (fields.some((field) => field.length > 1)) {
    refuseLine(
      line,
      'tabs, commas or semicolons part only some of the squares, so the columns are unclear',
    )
  }
  return { ...line, text: fields.join('') }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b)
}

/** Spaces are separators when no two marks touch and all stand in columns. Else they are gaps. */
function fromSpaced(lines: Line[]): Line[] {
  const spaced = lines.find(({ text }) => /\S\s+\S/.test(text))
  if (!spaced || lines.some(({ text }) => /\S\S/.test(text))) return lines
  const pitch = lines
    .flatMap(({ text }) => [...text.matchAll(/\S/g)].map(({ index }) => index))
    .reduce(greatestCommonDivisor)
  if (pitch === 1) {
    refuseLine(
      spaced,
      'the spaces could be gaps or separators, as the rows do not line up; type gaps as dots',
    )
  }
  return lines.map((line) => ({
    ...line,
    text: [...line.text].filter((_, i) => i % pitch === 0).join(''),
  }))
}

function layoutWarnings(rows: Line[]): string[] {
  const warnings: string[] = []
  const steps = rows.slice(1).map((row, i) => row.number - rows[i].number)
  const blankAfter = steps.findIndex((step) => step > 1)
  if (blankAfter >= 0 && (steps.length === 1 || steps.some((step) => step !== steps[0]))) {
    warnings.push(
      `line ${rows[blankAfter].number + 1} is blank and was skipped; for an empty row, type dots`,
    )
  }
  const indent = ({ text }: Line): number => text.length - text.trimStart().length
  const shifted = rows.find((row) => indent(row) !== indent(rows[0]))
  const sameWidth = rows.every(({ text }) => text.trim().length === rows[0].text.trim().length)
  if (shifted && sameWidth && rows.some(({ text }) => /[._□-]/.test(text))) {
    warnings.push(
      `line ${shifted.number} is indented unlike the first row; its blanks were read as gaps`,
    )
  }
  return warnings
}

export function readRows(source: string): TypedRows {
  const lines: Line[] = []
  for (const line of linesOf(source)) {
    // A spreadsheet's empty row, of separators alone, is a row of gaps.
    if ((isBlank(line.text) && !line.text.includes('\t')) || WRAPPING.test(line.text)) continue
    checkLimit(lines.push(line), LIMITS.boardCells, 'rows')
  }
  if (lines.length === 0) return { title: '', rows: [], warnings: [] }

  const warnings: string[] = []
  const { title, body } = splitTitle(lines, warnings)
  const bare = withoutCommonIndent(
    body.map((line) => ({
      ...line,
      text: line.text.replaceAll('"', '').replace(/(?<![\s,;])[\s,;]+$/, ''),
    })),
  )
  const delimited = bare.some(({ text }) => DELIMITER.test(text))
  const rows = delimited ? bare.map(fromFields) : fromSpaced(bare.filter(({ text }) => text !== ''))
  return { title, rows, warnings: [...warnings, ...layoutWarnings(rows)] }
}
