/**
 * Neither Knuth's text nor a typed board announces itself, and some texts are both: the lines `##`
 * and `##` are a board, and an item with one option. This is where we decide.
 */
import { optionCount } from '../cover/problem'
import { InputError } from '../input-error'
import { readKnuthText } from './knuth/read'
import { linesOf, wordsOf } from './lines'
import type { Reading } from './reading'
import { isMark, squaresOf } from './typed/marks'

/** The words of the first lines that have any. */
type Sample = readonly (readonly string[])[]

const SAMPLE_LINES = 50
/** The top of a frame, whose sides would otherwise pass as comments. */
const FRAME = /^\+-[-+]*$/

function sampleOf(source: string): Sample {
  const sample: string[][] = []
  for (const { text } of linesOf(source)) {
    const words = wordsOf(text)
    if (words.length > 0 && sample.push(words) === SAMPLE_LINES) break
  }
  return sample
}

function inMarks(sample: Sample): boolean {
  return sample.every((words) => words.every((word) => squaresOf(word).every(isMark)))
}

function isOneWordRepeated(sample: Sample): boolean {
  return sample.length > 1 && sample.every((words) => words.join(' ') === sample[0][0])
}

/** Whether the text, valid or not, was more likely meant as a drawing than as a cover problem. */
function looksDrawn(sample: Sample): boolean {
  const [first = [], ...others] = sample
  const words = sample.flat()
  if (FRAME.test(first.join(' '))) return true
  if (words.some((word) => word.startsWith('|')) || /\d\|/.test(first.join())) return false
  const isTerse = (line: readonly string[]): boolean => line.every((word) => word.length === 1)
  const repeating = sample.filter((line) => new Set(line).size < line.length)
  if (inMarks(sample)) {
    // Items do have names such as 00 and 01, but then there are several, each once in a line.
    const hasSymbols = words.some((word) => /[^\da-z]/i.test(word))
    return hasSymbols || repeating.length > 0 || (first.length === 1 && !isTerse(words))
  }
  // One line that repeats an item is a slip, but two are a drawing.
  if (repeating.filter(isTerse).length >= 2) return true
  if (isTerse(words)) return false
  if (isOneWordRepeated(sample)) return /^\p{Lu}+$|^(.)\1|[,;]/u.test(first[0])
  if (words.length === sample.length && first[0].length > 1) return true
  const items = new Set(first)
  const named = others.flat().some((word) => items.has(word.split(':')[0]))
  // A title such as "# Two boxes" may share a word with the board below it.
  return others.length > 0 && (!named || (items.has('#') && inMarks(others)))
}

/** Without a bar to show what the text is, a refusal says what we took it for. */
function readUnmarked(source: string): ReturnType<typeof readKnuthText> {
  try {
    return readKnuthText(source)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(
      `${error.message} (this is not a puzzle file or a typed board, so it was read as an exact cover problem)`,
    )
  }
}

function asCover(source: string, sample: Sample): Reading {
  const hasBar = source.includes('|')
  const { cover, warnings } = hasBar ? readKnuthText(source) : readUnmarked(source)
  if (optionCount(cover.problem) === 0) {
    // Any one line is an item line, but only a bar or terse names show that it was meant as one.
    if (!hasBar && !cover.itemNames.every((name) => /^(\w\w?|[a-z]*\d\w*)$/i.test(name))) {
      throw new InputError(
        'this is not a puzzle file or a typed board, and as an exact cover problem it has no options',
      )
    }
    warnings.push('this exact cover problem has items but no options')
  }
  if (inMarks(sample)) {
    warnings.push('this was read as an exact cover problem; if it is a board, type its cells as #')
  }
  return { subject: { type: 'cover', cover }, format: 'dlx', warnings }
}

async function asTyped(source: string, sample: Sample, pieces?: string): Promise<Reading> {
  const { readTypedBoard } = await import('./typed/read')
  const { puzzle, warnings } = readTypedBoard(source, pieces)
  if (pieces === undefined && isOneWordRepeated(sample) && !inMarks(sample)) {
    warnings.push(
      'this was read as a solved puzzle; if it is an exact cover problem, put a line with | above it',
    )
  }
  return { subject: { type: 'puzzle', puzzle }, format: 'typed', warnings }
}

/** Naming `pieces` settles any doubt in favour of a board. */
export async function readPlainText(source: string, pieces?: string): Promise<Reading> {
  const sample = sampleOf(source)
  const isBoard = looksDrawn(sample) || (pieces !== undefined && inMarks(sample.slice(-2)))
  return isBoard ? asTyped(source, sample, pieces) : asCover(source, sample)
}
