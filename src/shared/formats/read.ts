import { InputError } from '../input-error'
import { puzzleOf } from '../puzzle/books/book'
import type { Puzzle } from '../puzzle/puzzle'
import { decodeText, startsWith } from './decode'
import { fencedCode } from './fence'
import { checkFileSize } from './file-size'
import { withoutTrailingCommas } from './json-syntax'
import { readPlainText } from './plain-text'
import { checkPuzzle, misspeltFields, readEnvelope } from './puzzle-file'
import { notRecognised, type Reading, type ReadOptions } from './reading'

export { ChoiceNeeded, type Reading, type ReadOptions } from './reading'

const GZIP_MARK = [0x1f, 0x8b]
/** The opening of JSON, or a "format" field, so that a damaged puzzle file is refused as JSON. */
const JSON_SIGN = /^\s*(\{\s*(["'}/]|\w+\s*:|$)|\[\s*(\{\s*"|\]))|^[^|]*"format"\s*:/
const XML_SIGN = /^\s*<(\?xml|!|puzzle|html|svg)/i
/** A block of text after `key: |`, a list after `key:`, or a document that starts with `---`. */
const YAML_SIGN = /^ *[\w-]+: *([|>][-+]?\n|\n *- +(["'[{|]|\w+:|\w\w))|^---\n[\w-]+:/m
const SIGN_CHARACTERS = 4096

/** Whether JSON was meant as a puzzle file, though it may lack its envelope. */
function isOurs(json: string): boolean {
  const hasField = (name: string): boolean => json.includes(`"${name}"`)
  return /polydance/i.test(json) || ['grid', 'board', 'cells', 'pieces'].every(hasField)
}

async function puzzleReading(puzzle: Puzzle): Promise<Reading> {
  const hasKept = puzzle.keptSolutions.length > 0
  const ofKept = hasKept ? (await import('../puzzle/edits/kept-fit')).keptWarnings(puzzle) : []
  return {
    subject: { type: 'puzzle', puzzle },
    format: 'polydance',
    warnings: [...misspeltFields(puzzle), ...ofKept],
  }
}

async function readJson(text: string, figure?: number): Promise<Reading> {
  if (!isOurs(text)) throw notRecognised("another program's JSON")
  const { isBook, fields } = readEnvelope(withoutTrailingCommas(text))
  if (!isBook && figure === undefined) return puzzleReading(checkPuzzle(fields))
  const { placeOfNumber, plainBook, readBook } = await import('./book-file')
  const read = isBook ? readBook(fields) : plainBook(checkPuzzle(fields))
  const { book } = read
  const place = figure === undefined ? 0 : placeOfNumber(read, figure)
  const reading = await puzzleReading(puzzleOf(book, book.figures[place]))
  return { ...reading, book, place, warnings: [...read.warnings, ...reading.warnings] }
}

async function readXml(text: string, problem?: number): Promise<Reading> {
  if (!text.includes('<puzzle')) throw notRecognised("a web page or another program's XML")
  const { readBurrTools } = await import('./burrtools/read')
  const { puzzle, warnings } = readBurrTools(text, problem)
  return { subject: { type: 'puzzle', puzzle }, format: 'xmpuzzle', warnings }
}

async function readText(text: string, options: ReadOptions): Promise<Reading[]> {
  const head = text.trimStart().slice(0, SIGN_CHARACTERS)
  if (head === '') throw new InputError('the file is empty')
  if (XML_SIGN.test(head)) return [await readXml(text, options.problem ?? options.figure)]
  if (JSON_SIGN.test(head)) return [await readJson(text, options.figure)]
  if (YAML_SIGN.test(head)) throw notRecognised('YAML')
  return readPlainText(text, options)
}

/** Of a post, only its code is read. A line above a drawing is still its title. */
async function readPost(text: string, options: ReadOptions): Promise<Reading[]> {
  const fenced = fencedCode(text)
  if (!fenced) return readText(text, options)
  return (await readText(fenced.code, options)).map((reading) => {
    const { subject, format } = reading
    if (format !== 'typed' || subject.type !== 'puzzle') return { ...reading, fenced: true }
    const puzzle = { ...subject.puzzle, title: fenced.title || subject.puzzle.title }
    return { ...reading, subject: { type: 'puzzle', puzzle } }
  })
}

/** Refuses an option that the file has no use for, which would otherwise be ignored in silence. */
function checkOptions(
  { pieces, grid, matrix, onlyPieces, problem = 1, figure = 1 }: ReadOptions,
  { format }: Reading,
): void {
  const actual = format === 'matrix' ? 'a matrix' : `a .${format} file`
  if ((pieces ?? grid) !== undefined && format !== 'typed' && !onlyPieces) {
    const flag = pieces === undefined ? '--grid' : '--pieces'
    throw new InputError(`${flag} is for typed boards, and this is ${actual}`)
  }
  if (matrix && format !== 'matrix') {
    throw new InputError(`--matrix is for 0/1 matrices, and this is ${actual}`)
  }
  if (figure !== 1 && format !== 'polydance' && format !== 'xmpuzzle') {
    throw new InputError(`there is no figure ${figure}; the file has only one`)
  }
  if (problem !== 1 && format !== 'xmpuzzle') {
    throw new InputError(`there is no problem ${problem}; the file has only one`)
  }
}

/**
 * The ways to read a file of any format that we know, the best first. The format is recognised from
 * the content, and only plain text can have more than one reading. The readers of the rarer formats
 * load when they are needed, to keep the command line's start quick.
 */
export async function readingsOf(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading[]> {
  checkFileSize(bytes.length)
  const content = startsWith(bytes, ...GZIP_MARK) ? (await import('./gzip')).gunzip(bytes) : bytes
  const { text, warnings } = decodeText(content)
  const readings = await readPost(text, options)
  checkOptions(options, readings[0])
  return readings.map((each) => ({ ...each, warnings: [...warnings, ...each.warnings] }))
}

/** The best reading of a file. One that only the user could choose is refused. */
export async function readSubject(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const [best] = await readingsOf(bytes, options)
  if (best.doubt) throw new InputError(best.doubt)
  return best
}
