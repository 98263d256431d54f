// Measures of a solution. Unlike scores, they need no symmetry of the board. They are those of the
// table below; two that a report has no need to list, the number of pieces and the contacts; and the
// level, which can take seconds and so is worked out on the pool, only when it is asked for.

import { oncePer } from '../once-per'
import { cellKey } from './grids/cells'
import type { Grid } from './grids/grid'
import { gridNamed } from './grids/grids'
import { kindsOf } from './kinds'
import { Measurer } from './measurer'
import { boardCells, type PlacedPiece, type Puzzle } from './puzzle'

/** A number that is the same in every orientation of a solution. */
export interface Measure {
  readonly id: string
  readonly label: string
  /** Whether it takes a search, and so is never a heat map's axis unless the user asks. */
  readonly isCostly?: boolean
  isOn(grid: Grid): boolean
  /** Null if `mostWork` was not enough to be sure. */
  of(measurer: Measurer, mostWork?: number): number | null
}

const isTiling = (grid: Grid): boolean => grid.drawnAs === 'tiles' && !grid.isSolid

const MEASURES: readonly Measure[] = [
  { id: 'crossroads', label: 'Crossroads', isOn: isTiling, of: (each) => each.crossroads() },
  { id: 'inner', label: 'Inner pieces', isOn: isTiling, of: (each) => each.innerPieces() },
  {
    id: 'colours',
    label: 'Colours',
    isCostly: true,
    isOn: () => true,
    of: (each, work) => each.colours(work),
  },
]

export const PIECE_COUNT = { id: 'pieces', label: 'Pieces' } as const

/** See `apart/search.ts`. The label keeps it apart from a figure's level, which is its difficulty. */
export const LEVEL = { id: 'level', label: 'Moves to take apart' } as const

export function hasLevel(grid: Grid): boolean {
  return grid.name === 'cube'
}

/** A report gives null for a measure that takes more than this, which is a tenth of a second. */
const WORK_FOR_REPORT = 1e7

export function measuresOn(grid: Grid): readonly Measure[] {
  return MEASURES.filter(({ isOn }) => isOn(grid))
}

/** The id of the measure of contact between two kinds, by their places in `kindsOf`. */
export function contactId(one: number, other: number): string {
  return `contact(${Math.min(one, other)},${Math.max(one, other)})`
}

/** The inverse of `contactId`. Undefined for any other id. */
export function kindsInContact(id: string): [number, number] | undefined {
  const found = /^contact\((\d+),(\d+)\)$/.exec(id)
  return found ? [Number(found[1]), Number(found[2])] : undefined
}

/** By id, each measure in the table, of the solution that a measurer holds. */
export function reportedMeasures(measurer: Measurer): Record<string, number | null> {
  const values: Record<string, number | null> = {}
  for (const { id, of } of measuresOn(measurer.grid)) values[id] = of(measurer, WORK_FOR_REPORT)
  return values
}

const measurerOf = oncePer(
  ({ grid, board }: Puzzle) => new Measurer(gridNamed(grid), boardCells(board)),
)

function holding(puzzle: Puzzle, pieces: readonly PlacedPiece[]): Measurer {
  const measurer = measurerOf(puzzle)
  const { owners, numbers } = measurer
  owners.fill(0)
  pieces.forEach(({ cells }, piece) => {
    for (const cell of cells) owners[numbers.get(cellKey(cell)) ?? -1] = piece + 1
  })
  measurer.pieceCount = pieces.length
  return measurer
}

export function measuresOf(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
): Record<string, number | null> {
  return reportedMeasures(holding(puzzle, pieces))
}

export const kindsByName = oncePer((puzzle: Puzzle): ReadonlyMap<string, number> => {
  const named = kindsOf(puzzle).flatMap(({ entries }, kind) =>
    entries.map((entry) => [puzzle.pieces[entry].name, kind] as const),
  )
  return new Map(named)
})

/** Any one measure, by its id. */
export function measureOf(
  puzzle: Puzzle,
  pieces: readonly PlacedPiece[],
  id: string,
): number | null {
  if (id === PIECE_COUNT.id) return pieces.length
  const measurer = holding(puzzle, pieces)
  const pair = kindsInContact(id)
  if (!pair) return MEASURES.find((each) => each.id === id)?.of(measurer, WORK_FOR_REPORT) ?? null
  const kinds = pieces.map(({ piece }) => kindsByName(puzzle).get(piece) ?? -1)
  return measurer.contact(Int32Array.from([-1, ...kinds]), ...pair)
}
