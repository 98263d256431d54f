/**
 * A board whose cells are typed as their labels, as a calendar's are:
 *
 *     Mon Tue Wed
 *       1   2   3   4
 */
import type { Cell } from '../../puzzle/grids/grid'
import { atOrigin } from '../at-origin'
import { FIT } from '../reading'
import type { Interpretation } from './interpretation'
import { DELIMITER, squaresOf } from './marks'
import { blocksOf, type TextRow } from './text-row'

const LONGEST_LABEL = 'September'.length + 1
/** Labels are told from other words by counting from 1 at least this far. */
const LEAST_NUMBERS = 6
const MONTHS = 12
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)/i

interface Label {
  readonly text: string
  readonly cell: Cell
}

/** Other words, such as `.`, `##` or `XXX`, stand for squares that are off the board. */
function isLabel(word: string): boolean {
  return /[\p{L}\d]/u.test(word) && !/^(x+|0+|-\d+)$/i.test(word)
}

/** Whether the words are short, count from 1, and nearly all differ. Spanish has Mar twice. */
export function areLabels(words: readonly string[]): boolean {
  const labels = words.filter(isLabel)
  const numbers = labels.filter((label) => /^\d+$/.test(label)).map(Number)
  return (
    numbers.length >= LEAST_NUMBERS &&
    numbers.sort((a, b) => a - b).every((number, i) => number === i + 1) &&
    labels.every(({ length }) => length <= LONGEST_LABEL) &&
    new Set(labels).size >= 0.9 * labels.length
  )
}

function wordsIn({ text }: TextRow): string[] {
  const words = DELIMITER.test(text) ? text.split(DELIMITER) : text.trim().split(/\s+/)
  return words.map((word) => word.replaceAll('"', '').trim())
}

/** The x of each word. Words follow one another, unless a wide space leaves out some columns. */
function columnsOf(rows: readonly TextRow[]): number[][] {
  const spans = rows.map(({ text }) =>
    [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => [index, index + word.length]),
  )
  const middle = ([start, end]: number[]): number => (start + end) / 2
  const longest = spans.reduce((a, b) => (b.length >= a.length ? b : a))
  const first = middle(longest[0])
  const pitch = (middle(longest[longest.length - 1]) - first) / (longest.length - 1)
  return rows.map((row, y) => {
    if (DELIMITER.test(row.text)) return wordsIn(row).map((_, x) => x)
    let x = -1
    return spans[y].map((span, i) => {
      const space = span[0] - (spans[y][i - 1]?.[1] ?? 0)
      return (x = Math.max(x + 1, space >= pitch ? Math.round((middle(span) - first) / pitch) : 0))
    })
  })
}

/** Months, days and weekdays: the stretches of one sort of label, if there are two or three. */
function groupsOf(labels: readonly Label[]): Cell[][] {
  const sortOf = ({ text }: Label): number => (/^\d+$/.test(text) ? 0 : WEEKDAY.test(text) ? 1 : 2)
  const groups: Cell[][] = []
  const isEnglish = labels.filter((label) => sortOf(label) === 1).length === 7
  const sorts = labels.map((label) => (isEnglish ? sortOf(label) : Math.sign(sortOf(label))))
  labels.forEach(({ cell }, i) => {
    if (sorts[i] !== sorts[i - 1]) groups.push([])
    groups[groups.length - 1].push(cell)
  })
  return [2, 3].includes(groups.length) && groups.every(({ length }) => length > 1) ? groups : []
}

/** The rows without a title that stands right above the months. */
function withoutTitle(rows: TextRow[]): TextRow[] {
  const words = rows.slice(1).flatMap(wordsIn).filter(isLabel)
  const leading = words.findIndex((word) => /^\d+$/.test(word) || WEEKDAY.test(word))
  const isWeek = rows.length > 0 && wordsIn(rows[0]).some((word) => WEEKDAY.test(word))
  return leading === MONTHS && !isWeek ? rows.slice(1) : rows
}

/** The board of labels among the rows, if they have one, and the rows that it takes up. */
export function labelledBoard(
  all: readonly TextRow[],
): { rows: TextRow[]; interpretation: Interpretation } | undefined {
  const blocks = blocksOf(all, ({ text }) => squaresOf(text).length > 0)
  const own = blocks.map(withoutTitle).findIndex((block) => areLabels(block.flatMap(wordsIn)))
  if (own < 0) return undefined
  const hasMonthsAbove = blocks[own - 1]?.flatMap(wordsIn).filter(isLabel).length === MONTHS
  const rows = [...(hasMonthsAbove ? blocks[own - 1] : []), ...withoutTitle(blocks[own])]
  if (rows.length < 2 || rows.every((row) => wordsIn(row).length === 1)) return undefined

  const columns = columnsOf(rows)
  const typed = rows.flatMap((row, y) =>
    wordsIn(row).flatMap((text, i): Label[] =>
      isLabel(text) ? [{ text, cell: [columns[y][i], y] }] : [],
    ),
  )
  const cells = atOrigin(typed.map(({ cell }) => cell))
  const cellLabels = typed.map(({ text }, i) => ({ cell: cells[i], text }))
  const interpretation = {
    meaning: 'A board of labelled cells',
    fit: FIT.usual,
    board: { cells, optional: [] },
    cellLabels,
    sweep: groupsOf(cellLabels),
  }
  return { rows, interpretation }
}
