/** Rows between bars: a Markdown table, or a drawing in a frame. */
import { linesOf } from '../lines'
import { isBlank } from './marks'
import type { TextRow } from './text-row'
import { MOST_TITLE_LINES } from './title'

const BARRED = /^\s*\|.*\|\s*$/
/** `|---|:-:|` or `+--+--+`. */
const RULE = /^(?=.*(--|\+-|-\+|:-|==))[\s|+:=-]+$/
/** The line under a Markdown table's header, which needs only one dash to a column. */
const UNDER_HEADER = /^(?=.*\|)(?=.*-)[\s|:-]+$/

/** Box-drawing characters as `|`, `-` and, for corners and junctions, `+`. */
export function inAscii(text: string): string {
  return text.replace(/[│┃║]/g, '|').replace(/[─━═]/g, '-').replace(/[─-╿]/g, '+')
}

/**
 * Whether the text, below any title, is all rules and rows between bars. In Knuth's text a bar
 * starts a comment, but there other lines follow.
 */
export function isTable(source: string): boolean {
  let [above, rows, hasRule] = [0, 0, false]
  for (const line of linesOf(source)) {
    const text = inAscii(line.text)
    if (isBlank(text)) continue
    if (RULE.test(text)) hasRule ||= /[|+]|^\s*-+\s*$/.test(text)
    else if (BARRED.test(text) || (hasRule && /\||^[\s+]+$/.test(text))) rows++
    else if (rows > 0 || ++above > MOST_TITLE_LINES) return false
  }
  return rows > 1 || (rows === 1 && hasRule)
}

/** The lines of a table, without its rules, and with tabs for the bars that part its squares. */
export function tableRows(source: string): TextRow[] {
  const lines = [...linesOf(source)].map((line) => ({ ...line, text: inAscii(line.text) }))
  const start = lines.findIndex(({ text }) => text.includes('|'))
  const hasHeader = UNDER_HEADER.test(lines[start + 1]?.text ?? '')
  // Markdown demands a header, so a table that needs none has an empty one.
  const isEmptyHeader = (i: number): boolean =>
    hasHeader && i === start && /^[\s|]*$/.test(lines[i].text)
  const kept = lines.filter(
    ({ text }, i) => !RULE.test(text) && !(hasHeader && i === start + 1) && !isEmptyHeader(i),
  )
  const inside = (text: string): string => text.replace(/^\s*\||\|\s*$/g, '')
  const fields = kept.flatMap(({ text }) => (text.includes('|') ? [inside(text).split('|')] : []))
  // Where bars are the walls between pieces, some fields hold several squares.
  const partsSquares =
    fields.some((row) => row.length > 1) && !/\S +\S/.test(fields.flat().join('\n'))
  return kept.map(({ number, text }, position) => ({
    number,
    position,
    text: text.includes('|') ? inside(text).replaceAll('|', partsSquares ? '\t' : ' ') : text,
  }))
}
