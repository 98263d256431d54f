import { csvFile, csvText, type Separator } from '../../formats/csv'
import { printable } from '../../picture/lettering'
import type { Puzzle } from '../../puzzle/puzzle'
import { COLUMNS, columnTexts, overviewOf, standingOf } from './overview'
import {
  cellNamer,
  openCells,
  type SweepQuestion,
  variantCount,
  type VariantResult,
} from './variants'

/** Counts keep all their digits, which JSON.stringify cannot do. */
export function sweepJson(puzzle: Puzzle, results: readonly VariantResult[]): string {
  const lines = results.map((result) => {
    const answer =
      'solvable' in result
        ? `"solvable":${result.solvable}`
        : `"total":${result.total},"distinct":${result.distinct}`
    return `\n{"open":${JSON.stringify(openCells(puzzle, result.variant))},${answer}}`
  })
  return `{"complete":${results.length === variantCount(puzzle)},"variants":[${lines.join(',')}]}\n`
}

/** A row for each variant, with a column for each group's open cell. */
export function sweepCsv(
  puzzle: Puzzle,
  results: readonly VariantResult[],
  question: SweepQuestion,
  separator: Separator,
): string {
  const nameOf = cellNamer(puzzle)
  const header = [
    ...puzzle.sweep.map((_, group) => `open${group + 1}`),
    ...COLUMNS[question].map((heading) => heading.toLowerCase()),
  ]
  const rows = results.map((result) => [
    ...openCells(puzzle, result.variant).map((cell) => csvText(nameOf([cell]))),
    ...('solvable' in result ? columnTexts(result) : [result.total, result.distinct]),
  ])
  return csvFile([header, ...rows], separator)
}

export function sweepText(
  puzzle: Puzzle,
  results: readonly VariantResult[],
  question: SweepQuestion,
): string {
  const nameOf = cellNamer(puzzle)
  const rows = [
    ['Open', ...COLUMNS[question], ''],
    ...results.map((result) => [
      printable(nameOf(openCells(puzzle, result.variant))),
      ...columnTexts(result),
      standingOf(result) ?? '',
    ]),
  ]
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  )
  const padded = (text: string, column: number): string =>
    column === 0 || column === widths.length - 1
      ? text.padEnd(widths[column])
      : text.padStart(widths[column])
  const lines = rows.map((row) => row.map(padded).join('  ').trimEnd())
  const cut = results.length < variantCount(puzzle) ? ' The sweep was cut short.' : ''
  return `${lines.join('\n')}\n\n${overviewOf(results)}${cut}\n`
}
