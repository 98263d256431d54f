// A solution as JSON, the same in `solve --json` and in an exported table. It is written in parts, so
// that the command line can make the text of each placed piece once and copy it many times.

import type { Grid } from '../puzzle/grids/grid'
import type { PlacedPiece } from '../puzzle/puzzle'
import type { Solution } from '../puzzle/solution'
import { uprightMirrorsOn } from '../puzzle/symmetries'

/** All that comes before the pieces. A table gives each solution its `number`. */
export function solutionOpening(
  { scores, borders }: Omit<Solution, 'pieces'>,
  grid: Grid,
  number?: number,
): string {
  const upright = Object.fromEntries(uprightMirrorsOn(grid).map((id) => [id, scores[id] ?? null]))
  return `${JSON.stringify({ number, ...upright, borders, scores }).slice(0, -1)},"pieces":[`
}

export function pieceJson({ piece, cells }: PlacedPiece): string {
  return JSON.stringify({ name: piece, cells })
}

type Measures = Readonly<Record<string, number | null>>

/** All that comes after the pieces. The measure `pieces` is the length of their list. */
export function solutionClosing(measures: Measures, level?: Solution['level']): string {
  let text = ']'
  for (const id in measures) text += `,"${id}":${measures[id]}`
  return level === undefined ? `${text}}` : `${text},"level":${level}}`
}

export function solutionJson(
  solution: Solution,
  grid: Grid,
  number: number,
  measures: Measures,
): string {
  const pieces = solution.pieces.map(pieceJson).join()
  return (
    solutionOpening(solution, grid, number) + pieces + solutionClosing(measures, solution.level)
  )
}
