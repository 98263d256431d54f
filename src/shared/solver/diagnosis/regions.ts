import type { Bounds } from '../../cover/problem'
import { cellPlace } from '../../puzzle/cell-place'
import type { Puzzle } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import type { Layout } from '../placements/layout'
import type { Remainder } from '../placements/remainder'
import type { Diagnosis } from './diagnosis'

/** The free cells, in groups such that no placement has cells in two. */
function separateRegions(layout: Layout, { cells, placements }: Remainder): number[][] {
  const { starts, entries } = layout
  const parents = Int32Array.from(layout.cells, (_, cell) => cell)
  const rootOf = (cell: number): number => {
    while (parents[cell] !== cell) cell = parents[cell] = parents[parents[cell]]
    return cell
  }
  let groups = cells.length
  for (let i = 0; i < placements.length && groups > 1; i++) {
    const root = rootOf(entries[starts[placements[i]]])
    for (let k = starts[placements[i]] + 1; k < starts[placements[i] + 1]; k++) {
      const other = rootOf(entries[k])
      if (other !== root) groups--
      parents[other] = root
    }
  }
  const regions = new Map<number, number[]>(cells.map((cell) => [rootOf(cell), []]))
  for (const cell of cells) regions.get(rootOf(cell))?.push(cell)
  return [...regions.values()]
}

/** Bit n is set when some of the pieces have n cells together, for n up to `limit`. */
function reachableAreas(layout: Layout, bounds: readonly Bounds[], limit: number): bigint {
  let areas = 1n
  layout.kinds.forEach(({ size }, kind) => {
    // Bundles of 1, 2, 4… copies make up every number of them.
    for (let left = bounds[kind].max, bundle = 1; left > 0; left -= bundle, bundle *= 2) {
      areas = BigInt.asUintN(limit + 1, areas | (areas << BigInt(Math.min(bundle, left) * size)))
    }
  })
  return areas
}

/** Looks for a region, or the whole board, whose area no choice of pieces adds up to. */
export function unfillableRegion(
  puzzle: Puzzle,
  layout: Layout,
  remainder: Remainder,
  bounds: readonly Bounds[],
): Diagnosis | undefined {
  const areas = reachableAreas(layout, bounds, remainder.cells.length)
  const regions = separateRegions(layout, remainder).sort((a, b) => a.length - b.length)
  const unfillable = regions.find((region) => {
    const spare = region.filter((cell) => layout.isOptional[cell]).length
    return BigInt.asUintN(spare + 1, areas >> BigInt(region.length - spare)) === 0n
  })
  if (!unfillable) return undefined
  const size = counted(unfillable.length, 'cell')
  if (regions.length === 1) {
    return {
      cause: 'area',
      message: `No choice of pieces adds up to the area to fill, ${size}.`,
      cells: [],
    }
  }
  const cells = unfillable.map((cell) => layout.cells[cell])
  const message = `The region of ${size} at ${cellPlace(puzzle, cells[0])} cannot be filled: no choice of pieces has that area.`
  return { cause: 'region', message, cells }
}
