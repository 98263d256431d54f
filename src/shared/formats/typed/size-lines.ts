/**
 * Input for programs often gives the size of each shape above it, and the number of pieces:
 *
 *     2
 *     2 3
 *     AAA
 *     A
 *     1 2
 *     BB
 */
import { isGap, squaresOf } from './marks'
import type { TextRow } from './text-row'

/** "6 10", "6x10" or "6 10 12". */
export const SIZE = /^\s*(\d+)(?:\s*[x×,]\s*|\s+)(\d+)(?:\s+\d+)?[\s,]*$/
const COUNT = /^\s*\d{1,3}\s*$/
const MOST_ROWS = 200

/** Whether the lines from `start` on begin with a shape of this size, in one mark. */
function hasShape(lines: readonly TextRow[], start: number, [rows, columns]: number[]): boolean {
  if (!(rows > 0 && rows <= MOST_ROWS && start + rows <= lines.length)) return false
  const own = lines.slice(start, start + rows)
  const next = lines[start + rows]
  const isWhole =
    !next ||
    next.position > own[rows - 1].position + 1 ||
    [SIZE, COUNT].some((form) => form.test(next.text))
  const squares = own.map(({ text }) => squaresOf(text))
  const marks = new Set(squares.flat().filter((mark) => !isGap(mark)))
  const widths = [squares, own.map(({ text }) => text.trimEnd())].map((all) =>
    Math.max(...all.map(({ length }) => length)),
  )
  const isOneBlock = own[rows - 1].position - own[0].position === rows - 1
  const holdsSize = !marks.has('1') && own.some(({ text }) => SIZE.test(text))
  return isWhole && isOneBlock && !holdsSize && marks.size === 1 && widths.includes(columns)
}

/**
 * The lines that give the size of the shape below them, where several do. `counts` are the other
 * lines of numbers that belong to no such shape: the size of the box, or how many pieces follow.
 */
export function sizeLines(lines: readonly TextRow[]): { sizes: Set<TextRow>; counts: TextRow[] } {
  const [sizes, counts] = [new Set<TextRow>(), [] as TextRow[]]
  for (let i = 0; i < lines.length; i++) {
    const { text } = lines[i]
    const [, first, second] = (SIZE.exec(text) ?? []).map(Number)
    const size = [
      [first, second],
      [second, first],
    ].find((each) => hasShape(lines, i + 1, each))
    if (size) {
      sizes.add(lines[i])
      i += size[0]
    } else if (COUNT.test(text) ? !/^\s*[01]+\s*$/.test(text) : i < 2 && SIZE.test(text)) {
      counts.push(lines[i])
    }
  }
  return sizes.size > 1 ? { sizes, counts } : { sizes: new Set(), counts: [] }
}
