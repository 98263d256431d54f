// A solution as JSON, the same in `solve --json` and in an exported table. It is written in parts, so
// that the command line can make the text of each placed piece once and copy it many times.

import type { PlacedPiece } from '../puzzle/puzzle'
import type { Solution } from '../puzzle/solution'

/** All that comes before the pieces. A table gives each solution its `number`. */
export function solutionOpening(
  { scores, borders }: Omit<Solution, 'pieces'>,
  number?: number,
): string {
  const { hsym = null, vsym = null } = scores
  return `${JSON.stringify({ number, hsym, vsym, borders, scores }).slice(0, -1)},"pieces":[`
}

export function pieceJson({ piece, cells }: PlacedPiece): string {
  return JSON.stringify({ name: piece, cells })
}

type Measures = Readonly<Record<string, number | null>>

/** All that comes after the pieces. The measure `pieces` is the length of their list. */
export function solutionClosing(measures: Measures): string {
  let text = ']'
  for (const id in measures) text += `,"${id}":${measures[id]}`
  return `${text}}`
}

export function solutionJson(solution: Solution, number: number, measures: Measures): string {
  const pieces = solution.pieces.map(pieceJson).join()
  return solutionOpening(solution, number) + pieces + solutionClosing(measures)
}
