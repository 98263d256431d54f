import { InputError } from '../../input-error'
import { checkLimit } from '../../limits'
import { cellPlace } from '../../puzzle/cell-place'
import { leavingOpen } from '../../puzzle/edits/open-cells'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'

// A *variant* leaves one cell of each group open. Variants are numbered from 0 like the readings of
// an odometer: the last group turns fastest.

interface VariantCount {
  readonly variant: number
  readonly total: bigint
  readonly distinct: bigint
}

/** All that a sweep says of a variant when it only asks whether there is a solution. */
interface VariantVerdict {
  readonly variant: number
  readonly solvable: boolean
}

export type VariantResult = VariantCount | VariantVerdict

/** What a sweep finds out about each variant. */
export const SWEEP_QUESTIONS = ['counts', 'solvable'] as const
export type SweepQuestion = (typeof SWEEP_QUESTIONS)[number]

const MOST_VARIANTS = 100_000

export function variantCount({ sweep }: Puzzle): number {
  return sweep.reduce((product, group) => product * group.length, 1)
}

/** Refuses a puzzle that has nothing to sweep, or too much. */
export function checkSweep(puzzle: Puzzle): void {
  const { sweep } = puzzle
  if (sweep.length === 0) throw new InputError('sweep: there is no group of cells to leave open')
  const empty = sweep.findIndex((group) => group.length === 0)
  if (empty >= 0) throw new InputError(`sweep[${empty}]: the group has no cell to leave open`)
  checkLimit(variantCount(puzzle), MOST_VARIANTS, 'combinations to sweep')
}

/** One cell for each group. Groups that share a cell may both name it. */
export function openCells({ sweep }: Puzzle, variant: number): Cell[] {
  const open: Cell[] = []
  for (let group = sweep.length - 1, rest = variant; group >= 0; group--) {
    const { length } = sweep[group]
    open[group] = sweep[group][rest % length]
    rest = Math.floor(rest / length)
  }
  return open
}

/** The inverse of `openCells`. */
export function variantWith({ sweep }: Puzzle, open: readonly Cell[]): number {
  return sweep.reduce(
    (variant, group, i) => variant * group.length + group.map(cellKey).indexOf(cellKey(open[i])),
    0,
  )
}

/** Names some open cells as `--open` takes them: by label, as in "Jan 1", or else by coordinates. */
export function cellNamer({ cellLabels }: Puzzle): (open: readonly Cell[]) => string {
  const labels = new Map(cellLabels.map(({ cell, text }) => [cellKey(cell), text]))
  return (open) => open.map((cell) => labels.get(cellKey(cell)) || `[${cell.join(', ')}]`).join(' ')
}

/** Names open cells beside a picture, which shows no coordinates: "Jan 1", or "Jan; row 3, column 1". */
export function placeNamer(puzzle: Puzzle): (open: readonly Cell[]) => string {
  const labels = new Map(puzzle.cellLabels.map(({ cell, text }) => [cellKey(cell), text]))
  return (open) => {
    const texts = open.map((cell) => labels.get(cellKey(cell)))
    const names = texts.map((text, i) => text || cellPlace(puzzle, open[i]))
    return names.join(texts.every(Boolean) ? ' ' : '; ')
  }
}

/** Up to this many cells, a variant's name is short enough as it is. */
const MOST_SPELT_OUT = 2

/** As `placeNamer`, for narrow places. With many groups "row 1, column 6; row 4, column 3" is "r1c6 r4c3". */
export function briefNamer(puzzle: Puzzle): (open: readonly Cell[]) => string {
  const nameOf = placeNamer(puzzle)
  if (puzzle.sweep.length <= MOST_SPELT_OUT) return nameOf
  const briefly = (cell: Cell): string => {
    const name = nameOf([cell])
    if (name !== cellPlace(puzzle, cell)) return name
    return name.replace(/(?:, )?(?:(l)ayer|(r)ow|(c)olumn) /g, '$1$2$3')
  }
  return (open) => {
    const names = open.map(briefly)
    return names.join(names.some((name) => name.includes(' ')) ? '; ' : ' ')
  }
}

/**
 * A variant as a puzzle of its own, to be solved, played and drawn. It is named after its open
 * cells, which leave the board but stay in its pictures.
 */
export function variantPuzzle(whole: Puzzle, open: readonly Cell[]): Puzzle {
  const name = placeNamer(whole)(open)
  const left = leavingOpen(whole, open)
  if (!left) throw new InputError(`${name} cannot stay open: a pinned piece lies there`)
  const texts = new Map(whole.cellLabels.map(({ cell, text }) => [cellKey(cell), text]))
  const labels = [...new Map(open.map((cell) => [cellKey(cell), cell]))].map(([key, cell]) => ({
    cell,
    text: texts.get(key) ?? '',
    open: true,
  }))
  return {
    ...left,
    title: whole.title ? `${whole.title}: ${name}` : name,
    cellLabels: [...left.cellLabels, ...labels],
  }
}

/** By group, the cells that can stay open because no pin covers them. */
export function openableCells({ sweep, placed }: Puzzle): Cell[][] {
  const pinned = keySet(placed.flatMap(({ cells }) => cells))
  return sweep.map((group) => group.filter((cell) => !pinned.has(cellKey(cell))))
}

/**
 * For each group the wanted cell or, if that cannot stay open, the first that can. Undefined when
 * the puzzle has no variant at all.
 */
export function nearestVariant(puzzle: Puzzle, wanted: readonly Cell[]): Cell[] | undefined {
  const groups = openableCells(puzzle)
  if (groups.length === 0 || groups.some(({ length }) => length === 0)) return undefined
  return groups.map(
    (cells, group) => cells.find((cell) => cellKey(cell) === wanted[group]?.join()) ?? cells[0],
  )
}

/** Any variant that no pin forbids, and not the `present` one unless it is the only one. */
export function randomVariant(
  puzzle: Puzzle,
  present: readonly Cell[] | undefined,
  random: (bound: number) => number,
): Cell[] {
  const groups = openableCells(puzzle)
  const hasChoice = groups.some((cells) => keySet(cells).size > 1)
  for (;;) {
    const open = groups.map((cells) => cells[random(cells.length)])
    if (!hasChoice || open.join(' ') !== present?.join(' ')) return open
  }
}
