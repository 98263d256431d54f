import type { Line } from '../lines'

/** A line that holds one row of a drawing, or a caption. */
export interface TextRow extends Line {
  /** Goes up by one from row to row, and by more where a blank line or a caption parts them. */
  readonly position: number
}

/** How far one row is from the next: 2 in a text that has a blank line after every row. */
export function usualStep(rows: readonly TextRow[]): number {
  const steps = rows.slice(1).map((row, i) => row.position - rows[i].position)
  return steps.length > 1 ? steps.reduce((a, b) => Math.min(a, b)) : 1
}

/** The rows that pass a test, in groups that no blank line, caption or other row divides. */
export function blocksOf(rows: readonly TextRow[], test: (row: TextRow) => boolean): TextRow[][] {
  const blocks: TextRow[][] = []
  rows.filter(test).forEach((row, i, kept) => {
    if (row.position !== kept[i - 1]?.position + 1) blocks.push([])
    blocks[blocks.length - 1].push(row)
  })
  return blocks
}
