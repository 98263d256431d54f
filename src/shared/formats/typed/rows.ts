/** From typed lines to rows of marks: takes off the title, quotes, indentation and separators. */
import { checkLimit, LIMITS } from '../../limits'
import { type Line, linesOf, refuseLine } from '../lines'
import { quote } from '../reading'
import { DELIMITER, isBlank } from './marks'
import { splitTitle } from './title'

/** Each character of a row's text is one square. */
export interface TypedRows {
  readonly title: string
  readonly rows: readonly Line[]
  readonly warnings: string[]
}

/** 0 or 1 as a spreadsheet may write it: 1.0, or 1.00E+00. */
const DECIMAL = /^([01])(\.0+)?(e\+?0+)?$/i
/** A forum's fence around code, or a spreadsheet's hint at its separator. */
const WRAPPING = /^\s*(```\w*|\[\/?code\]|sep=.)\s*$/i

function withoutCommonIndent(lines: Line[]): Line[] {
  const drawn = lines.filter(({ text }) => text !== '')
  let indent = 0
  const isShared = (at: number): boolean =>
    /\s/.test(drawn[0]?.text[at] ?? '') && drawn.every(({ text }) => text[at] === drawn[0].text[at])
  while (isShared(indent)) indent++
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }))
}

function fromFields(line: Line): Line {
  const fields = line.text
    .split(DELIMITER)
    .map((field) => field.trim().replace(DECIMAL, '$1') || ' ')
  const long = fields.find((field) => field.length > 1)
  if (long) {
    refuseLine(
      line,
      `${quote(long)} is not one mark; where tabs, commas or semicolons part the squares, they must part them all`,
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

  const { title, body, warnings } = splitTitle(lines)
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
