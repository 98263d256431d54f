/**
 * Neither Knuth's text nor a typed board announces itself, and some texts are both: the lines `##`
 * and `##` are a board, and an item with one option. This is where we decide.
 */
import { optionCount } from '../cover/problem'
import { InputError } from '../input-error'
import { readKnuthText } from './knuth/read'
import { linesOf, wordsOf } from './lines'
import type { Reading } from './reading'
import { isMark } from './typed/marks'

const SAMPLE_LINES = 50

/** The words of the first lines that have any. */
function sampleOf(source: string): string[][] {
  const sample: string[][] = []
  for (const { text } of linesOf(source)) {
    const words = wordsOf(text)
    if (words.length > 0 && sample.push(words) === SAMPLE_LINES) break
  }
  return sample
}

function inMarks(sample: string[][]): boolean {
  return sample.every((words) =>
    words.every((word) => [...word.replace(/[,;"]/g, '')].every(isMark)),
  )
}

/** Whether the text, be it a valid cover problem or not, was more likely meant as a picture. */
function looksDrawn(sample: string[][]): boolean {
  const [first, ...others] = sample
  const all = sample.flat()
  if (all.some((word) => word.includes('|'))) return false
  // An item comes once in a line. One line that repeats it is a slip, but two are a drawing.
  const repeating = sample.filter((words) => new Set(words).size < words.length).length
  if (repeating >= 2 && sample[sample.length - 1].every((word) => word.length === 1)) return true
  if (inMarks(sample)) {
    return (
      repeating > 0 ||
      all.some((word) => /[^\da-z]/i.test(word)) ||
      (first.length === 1 && all.some((word) => word.length > 1))
    )
  }
  if (first.length === 1 && /^[^a-z]*(.)[,;]?\1[^a-z]*$/.test(first[0].slice(0, 100))) return true
  // Options name items of the first line. Lone letters that do not are still no picture.
  const terse = all.every((word) => word.length === 1)
  return others.length > 0 && !terse && !sharesWord(first, others)
}

function sharesWord(first: string[], others: string[][]): boolean {
  const names = new Set(first)
  return others.some((words) => words.some((word) => names.has(word.split(':')[0])))
}

function asCover(source: string, sample: string[][]): Reading {
  const { cover, warnings } = readKnuthText(source)
  const hasBar = source.includes('|')
  if (optionCount(cover.problem) === 0) {
    // Any one line of words is an item line, but only a bar or terse names show that it was meant so.
    if (!hasBar && !cover.itemNames.every((name) => /^(\w\w?|\w*\d\w*)$/.test(name))) {
      throw new InputError(
        'this is not a puzzle file or a typed board, and as an exact cover problem it has no options',
      )
    }
    warnings.push('this exact cover problem has items but no options')
  }
  if (inMarks(sample)) {
    warnings.push(
      'this was read as an exact cover problem, but could be a typed board; if so, give --pieces or type its cells as #',
    )
  }
  return { subject: { type: 'cover', cover }, format: 'dlx', warnings }
}

async function asTyped(source: string, pieces?: string): Promise<Reading> {
  const { readTypedBoard } = await import('./typed/read')
  const { puzzle, warnings } = readTypedBoard(source, pieces)
  return { subject: { type: 'puzzle', puzzle }, format: 'typed', warnings }
}

/** The likelier reading, or else the other. When both fail, the likelier one says why. */
async function firstThatReads(
  likely: () => Promise<Reading>,
  other: () => Promise<Reading | undefined>,
): Promise<Reading> {
  try {
    return await likely()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const reading = await other().catch((second) => {
      if (!(second instanceof InputError)) throw second
    })
    if (reading) return reading
    throw error
  }
}

export async function readPlainText(source: string, pieces?: string): Promise<Reading> {
  const sample = sampleOf(source)
  const cover = async (): Promise<Reading> => asCover(source, sample)
  const typed = (): Promise<Reading> => asTyped(source, pieces)
  if (pieces !== undefined) return typed()
  if (looksDrawn(sample)) return firstThatReads(typed, cover)
  // A faulty cover problem must not pass as a picture in letters, so only marks get a second try.
  return firstThatReads(cover, async () => (inMarks(sample.slice(-2)) ? typed() : undefined))
}
