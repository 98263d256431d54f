/**
 * An exact cover problem as a matrix of 0s and 1s: each column is an item, each row an option.
 * A header row may name the items or give the size, and a first column may number the rows.
 */
import { packLists } from '../cover/problem'
import { InputError, outcomeOf } from '../input-error'
import { checkLimit, LIMITS } from '../limits'
import { counted } from '../wording'
import { type Line, linesOf, refuseLine, wordsOf } from './lines'
import { type Candidate, FIT, quote } from './reading'
import { listRows } from './typed/lists'
import { DELIMITER, plainCharacters, plainValue, SEPARATOR_LINE } from './typed/marks'
import { isTable, tableRows } from './typed/tables'

/** A spreadsheet's #N/A is a faulty entry, and no comment. */
const COMMENT = /^\s*(#(?![A-Z/0]+[!?]?[,;\t])|%|\/\/)/
const COULD_BE_MATRIX =
  'this could be a 0/1 matrix or a typed board; use --matrix for a matrix, or name the pieces of a board, as in --pieces pentominoes'

function fieldsOf({ text }: Line): string[] {
  const bare = text.replaceAll('"', '')
  if (DELIMITER.test(bare)) return bare.split(DELIMITER).map((field) => plainValue(field.trim()))
  const words = wordsOf(bare)
  return words.length === 1 && /^[01]+$/.test(words[0]) ? [...words[0]] : words.map(plainValue)
}

/** A spreadsheet leaves a field empty for a 0. */
function isEntry(field: string): boolean {
  return field === '0' || field === '1' || field === ''
}

/** A spreadsheet may have lines of words in its first column, above the table. */
function withoutTitle(lines: Line[]): Line[] {
  const isTitle = ({ text }: Line): boolean => /^(?=.*\p{L}{3})[^\t,;]+[\s,;]*$/u.test(text)
  if (lines.length === 0 || !isTitle(lines[0])) return lines
  const top = lines.findIndex((line) => !isTitle(line) && /[^\s,;]/.test(line.text))
  return top > 0 && DELIMITER.test(lines[top].text) ? lines.slice(top) : lines
}

/** The lines that hold rows. NumPy writes the header as a comment, so the last one above is kept. */
function rowsOf(typed: string): { rows: Line[]; comment?: Line } {
  const source = plainCharacters(typed)
  const lines = listRows(source) ?? (isTable(source) ? tableRows(source) : [...linesOf(source)])
  const filled = lines.filter(({ text }) => /[^\s,;]/.test(text) || /^[\s,;]*[,;]/.test(text))
  const start = filled.findIndex(({ text }) => !COMMENT.test(text))
  const comment = filled[start - 1]
  const rows = filled.filter(({ text }) => !COMMENT.test(text) && !SEPARATOR_LINE.test(text))
  return {
    rows: withoutTitle(rows),
    comment: comment && { ...comment, text: comment.text.replace(COMMENT, '') },
  }
}

/** Whether these are the numbers of rows and columns, in either order, or just one of them. */
function isSize(fields: string[], rows: number, columns: number): boolean {
  const sizes = [[rows, columns], [columns, rows], [rows], [columns], [columns, 0]]
  return sizes.some((size) => size.join() === fields.filter((field) => field !== '').join())
}

/** Rising numbers, as in 1 2 3, are a header. Others, as in 1 2 0, are a row with a wrong entry. */
function isFaultyRow(fields: string[]): boolean {
  const numbers = fields.filter(Boolean).map(Number)
  return !numbers.some(Number.isNaN) && numbers.some((number, i) => number <= numbers[i - 1])
}

interface Shape {
  readonly body: Line[]
  readonly names: string[]
  /** 1 when each row starts with its label, else 0. */
  readonly labels: number
}

function shapeOf(source: string): Shape {
  const { rows, comment } = rowsOf(source)
  if (rows.length === 0) throw new InputError('this matrix has no rows')
  const top = fieldsOf(rows[0])
  const hasHeader = rows.length > 1 && !top.slice(1).every(isEntry)
  const hasCount = rows.length > 1 && top.length === 1 && !isEntry(top[0])
  const body = hasHeader || hasCount ? rows.slice(1) : rows
  const [first, last] = [fieldsOf(body[0]), fieldsOf(body[body.length - 1])]
  const width = first.length
  const numbered = (count: number): string[] => Array.from({ length: count }, (_, i) => `c${i}`)

  const hasSize = body !== rows && isSize(top, body.length, width)
  if (hasHeader && !hasSize && !isFaultyRow(top)) {
    const isLabelled = top[0] === '' || (!isEntry(first[0]) && !isEntry(last[0]))
    const labels = Number(isLabelled || top.length === width - 1)
    const names = top.slice(top.length === width ? labels : 0)
    if (names.length !== width - labels) {
      refuseLine(rows[0], `the header has ${counted(top.length, 'name')} for ${width} columns`)
    }
    return { body, names: names.at(-1) === '' ? names.slice(0, -1) : names, labels }
  }
  if (body !== rows && !hasSize) {
    refuseLine(rows[0], `${quote(top.find((field) => !isEntry(field)) ?? '')} is not 0 or 1`)
  }
  const labels = Number(body.length > 1 && !isEntry(first[0]) && !isEntry(last[0]))
  // A separator at the end of every row is not a column.
  const columns = width - labels - Number(body.every(({ text }) => /[,;\t]\s*$/.test(text)))
  const named = comment ? fieldsOf(comment) : []
  const isNamed = named.length === columns && new Set(named).size === columns
  return { body, names: isNamed ? named : numbered(columns), labels }
}

export function readMatrix(source: string): Candidate {
  const { body, names, labels } = shapeOf(source)
  checkLimit(body.length, LIMITS.placements, 'options')
  checkLimit(names.length, LIMITS.placements, 'items')
  if (names.length === 0) throw new InputError('this matrix has no columns')
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new InputError(`the header names two columns ${quote(name)}`)
    seen.add(name)
  }

  const options = body.map((line) => {
    const fields = fieldsOf(line).slice(labels)
    const odd = fields.find((field) => !isEntry(field))
    if (odd !== undefined) refuseLine(line, `${quote(odd)} is not 0 or 1`)
    if (fields.length < names.length || fields.slice(names.length).some(Boolean)) {
      const entries = counted(fields.length, 'entry', 'entries')
      refuseLine(line, `this row has ${entries}, and the matrix ${counted(names.length, 'column')}`)
    }
    return fields.flatMap((field, item) => (field === '1' ? [item] : []))
  })
  const empty = body.find((_, option) => options[option].length === 0)
  const bounds = names.map(() => ({ min: 1, max: 1 }))
  const problem = { bounds, itemCount: names.length, ...packLists(options) }
  return {
    subject: { type: 'cover', cover: { problem, itemNames: names, colourNames: [] } },
    format: 'matrix',
    warnings: empty ? [`line ${empty.number}: a row with no 1 is never chosen`] : [],
    meaning: 'A 0/1 matrix',
    fit: FIT.usual,
  }
}

/** The reading as a matrix, if the text could be one. Nothing in it can prove that it is. */
export function matrixCandidates(source: string): Candidate[] {
  // A board in 1s and blanks has no 0, and pieces are set off from their board by empty lines.
  if (!/0|false/i.test(source) || /[01]\n *\n\s*[01][^\n]*\n *[01]/.test(source)) return []
  const matrix = outcomeOf(() => readMatrix(source))
  return matrix instanceof InputError ? [] : [{ ...matrix, doubt: COULD_BE_MATRIX }]
}
