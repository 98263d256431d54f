import { csvFile, csvRecord, csvText } from '../../formats/csv'
import { solutionJson } from '../../formats/solution-json'
import { gridNamed } from '../../puzzle/grids/grids'
import { hasLevel, LEVEL, measuresOf, measuresOn } from '../../puzzle/measures'
import type { PlacedPiece } from '../../puzzle/puzzle'
import type { Solution } from '../../puzzle/solution'
import { uprightMirrorsOn } from '../../puzzle/symmetries'
import { scoredSymmetries } from './captions'
import { type ExportJob, numberOf, type Parts } from './job'

const ROWS_PER_PART = 100
const JSON_VERSION = 1

interface Notation {
  readonly opening: string
  row(solution: Solution, index: number): string
  readonly closing: string
}

/** Written out, because joining nested arrays takes most of a large table's time. */
function pieceText({ piece, cells }: PlacedPiece): string {
  let text = `${piece}:`
  for (const [x, y, o] of cells) text += o === undefined ? ` ${x},${y}` : ` ${x},${y},${o}`
  return text
}

function csv({ puzzle, solutions, options: { separator } }: ExportJob): Notation {
  const ids = [
    ...new Set([
      ...uprightMirrorsOn(gridNamed(puzzle.grid)),
      ...scoredSymmetries(puzzle).map(({ id }) => id),
    ]),
  ]
  const measures = measuresOn(gridNamed(puzzle.grid)).map(({ id }) => id)
  const hasLevels = hasLevel(gridNamed(puzzle.grid))
  if (hasLevels) measures.push(LEVEL.id)

  return {
    opening: csvFile([['solution', ...ids, 'borders', 'pieces', ...measures]], separator),
    row: ({ scores, borders, pieces, level }, index) =>
      csvRecord(
        [
          numberOf(solutions, index),
          ...ids.map((id) => scores[id] ?? ''),
          borders,
          csvText(pieces.map(pieceText).join('; ')),
          ...Object.values(measuresOf(puzzle, pieces)).map((value) => value ?? ''),
          ...(hasLevels ? [level === null ? 'unknown' : (level ?? '')] : []),
        ],
        separator,
      ),
    closing: '',
  }
}

/** One solution to a line, as `solve --json` gives it, with its number and its measures. */
function json({ puzzle, solutions }: ExportJob): Notation {
  const { title, grid } = puzzle
  const { overflow } = solutions
  const envelope = { format: 'polydance-solutions', version: JSON_VERSION, title, grid, overflow }
  return {
    opening: `${JSON.stringify(envelope).slice(0, -1)},"solutions":[`,
    row: (solution, index) =>
      `${index > 0 ? ',' : ''}\n${solutionJson(solution, gridNamed(puzzle.grid), numberOf(solutions, index), measuresOf(puzzle, solution.pieces))}`,
    closing: '\n]}\n',
  }
}

/** The solutions and their scores as CSV or JSON, in parts to be joined. */
export function tableParts(job: ExportJob): Parts<string> {
  const { solutions, options } = job
  const { opening, row, closing } = options.format === 'csv' ? csv(job) : json(job)
  const count = Math.max(1, Math.ceil(solutions.count / ROWS_PER_PART))
  return {
    count,
    async at(part) {
      const from = part * ROWS_PER_PART
      const batch = await solutions.at(from, Math.min(from + ROWS_PER_PART, solutions.count))
      const rows = batch.map((solution, i) => row(solution, from + i)).join('')
      return `${part === 0 ? opening : ''}${rows}${part === count - 1 ? closing : ''}`
    },
  }
}
