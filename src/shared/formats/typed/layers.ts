/**
 * A solid is typed as its layers, each seen from above and the lowest first. Blank lines divide them:
 *
 *     ##
 *     ##
 *
 *     #.
 */
import { ball } from '../../puzzle/grids/ball'
import type { Grid } from '../../puzzle/grids/grid'
import { square } from '../../puzzle/grids/square'
import type { Row } from './drawing'
import { isBlank, squaresOf } from './marks'
import { type Notation, notationsOf } from './notations'
import { blocksOf, type TextRow } from './text-row'

/** Balls that are typed with spaces between them may stand half a step further right in each layer. */
function withoutHalfSteps(layers: TextRow[][]): TextRow[][] {
  const isShifted = layers.every((rows, z) =>
    rows.every(({ text }) => text.startsWith(' '.repeat(z)) && !/\S\S/.test(text)),
  )
  if (!isShifted) return layers
  return layers.map((rows, z) => rows.map((row) => ({ ...row, text: row.text.slice(z) })))
}

/** Cubes' layers may also stand side by side at even steps, as solutions are printed. */
function fromSideBySide(rows: readonly Row[]): readonly Row[] {
  const width = rows.reduce((most, { marks }) => Math.max(most, marks.length), 0)
  const isEmpty = (x: number): boolean => rows.every(({ marks }) => isBlank(marks[x] ?? ''))
  const starts = [...Array(width).keys()].filter((x) => !isEmpty(x) && isEmpty(x - 1))
  const step = starts[1] - starts[0]
  if (starts.length < 2 || starts.some((x, z) => x !== starts[0] + z * step)) return rows
  if (width > starts[0] + starts.length * step) return rows
  return starts.flatMap((x, block) =>
    rows.map((row) => ({ ...row, block, marks: row.marks.slice(x, x + step) })),
  )
}

/** The lines as a drawing on a solid grid, whose blocks are its layers. */
export function inLayers(lines: readonly TextRow[], grid: Grid): Notation {
  const typed = blocksOf(lines, ({ text }) => squaresOf(text).length > 0)
  const layers = grid === ball ? withoutHalfSteps(typed) : typed
  const [notation] = notationsOf(layers.flat())
  const blocks = layers.flatMap((rows, z) => rows.map(() => z))
  const rows = notation.rows.map((row, y) => ({ ...row, block: blocks[y] }))
  const doubt =
    notation.grid === square
      ? notation.doubt
      : `line ${lines[0].number}: the rows are offset; type each layer as squares, with dots for gaps`
  return { grid, doubt, rows: layers.length === 1 && grid !== ball ? fromSideBySide(rows) : rows }
}
