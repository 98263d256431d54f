/**
 * Rows as programs hold or print them: `[[1, 1], [1, 0]]`, NumPy's `array([[1. 1.] [1. 0.]])`,
 * C's `{{1, 1}, {1, 0}}`, or a list of texts such as `["##", "#."]`.
 */
import { areLabels } from './labels'
import type { TextRow } from './text-row'
import { MOST_TITLE_LINES } from './title'

const OPENING = /^\s*([\w ]+(\[\w*\])*\s*=\s*)?([\w.]+\s*)?[[({]/
/** A list with no list in it. */
const INNERMOST = /[[({]([^[\](){}]*)[\])}]/g
/** What may stand between those lists, beside brackets and commas. */
const FILLING = /\bdtype=[\w.']+|\b[\w. ]{1,40}[=(]|(#|\/\/).*/g
const VALUE = /"[^"]*"|'[^']*'|[^\s,]+/g
const QUOTED = /^(["'])(.*)\1$/
/** What makes a list in C#, Java, Rust or Kotlin: `new int[]`, `vec!` or `listOf`. */
const CONSTRUCTOR = /\bnew\b[\w <>]{0,40}(\[,*\])*|\b\w{1,40}!?(?=[[({])|\[,*\]/g
/** The start of a list of lists, up to its first value. */
const NESTED = /[[({]\s*[[({]\s*(["'\d-]|true|false)/i
const CODE_CHARACTERS = 2000

interface List {
  readonly number: number
  /** Whether it is the first of its list of lists. */
  readonly isFirst: boolean
  readonly values: string[]
}

function listsOf(source: string): List[] | undefined {
  const lists: List[] = []
  let [end, number] = [0, 1]
  const linesIn = (text: string): number => text.split('\n').length - 1
  const isFilling = (text: string): boolean => /^[\s,;[\](){}]*$/.test(text.replace(FILLING, ''))
  for (const { 0: whole, 1: inside, index } of source.matchAll(INNERMOST)) {
    const between = source.slice(end, index)
    if (!isFilling(between + whole[0])) return undefined
    number += linesIn(between)
    const isFirst = /[\])}=]|\n\s*\n/.test(between)
    lists.push({ number, isFirst, values: inside.match(VALUE) ?? [] })
    number += linesIn(whole)
    end = index + whole.length
  }
  return lists.length > 0 && isFilling(source.slice(end)) ? lists : undefined
}

/** Pairs such as [0, 2] are the places of cells, and not a drawing two wide. */
function areCoordinates(lists: List[]): boolean {
  const pairs = lists.map(({ values }) => values.join())
  return (
    pairs.length > 2 &&
    pairs.every((pair) => /^-?\d+,-?\d+$/.test(pair)) &&
    pairs.some((pair) => /[2-9]/.test(pair)) &&
    pairs.some((pair) => /\b0/.test(pair))
  )
}

/** The lists of a text that has nothing else, but for comments and the names of variables. */
function bareLists(source: string): List[] | undefined {
  const bare = source.replace(/^([ \t]*((#|\/\/) .*)?\n)+/, (above) => above.replace(/./g, ''))
  if (!OPENING.test(bare.trimStart().slice(0, 200))) return undefined
  return listsOf(bare.replace(/(\[\w*\])+(?=\s*=)/g, ''))
}

/** The lists of lists below a few lines of source code, in whatever language. */
function listsInCode(source: string): List[] | undefined {
  const blanked = (code: string): string =>
    code.replace(CONSTRUCTOR, (word) => ' '.repeat(word.length))
  const start = blanked(source.slice(0, CODE_CHARACTERS)).search(NESTED)
  if (start < 0) return undefined
  const above = source.slice(0, start).split('\n')
  const code = above.filter((line) => /[^\s[({]/.test(line))
  const hasWord = (line: string): boolean => /(\p{L})(?!\1)\p{L}|=/u.test(line)
  if (code.length > MOST_TITLE_LINES || !code.every(hasWord)) return undefined
  return listsOf('\n'.repeat(above.length - 1) + blanked(source.slice(start)))
}

/** The rows of a text of lists, with tabs between their squares. */
export function listRows(source: string): TextRow[] | undefined {
  const lists = bareLists(source) ?? listsInCode(source)
  if (!lists || areCoordinates(lists)) return undefined

  const unquoted = (value: string): string => QUOTED.exec(value)?.[2] ?? value
  const isRow = (value: string): boolean => QUOTED.test(value) && !/^.(.?|-?\d\d?).$/u.test(value)
  const textsAreRows =
    lists.some(({ values }) => values.some(isRow)) &&
    !areLabels(lists.flatMap(({ values }) => values.map(unquoted)))
  let position = 0
  return lists.flatMap(({ number, isFirst, values }) => {
    const texts = values.map(unquoted)
    if (isFirst || textsAreRows) position++
    const rows = textsAreRows ? texts : [texts.map((text) => text || ' ').join('\t')]
    return rows.map((text) => ({ number, text, position: position++ }))
  })
}
