// A *cutting* divides some of the board into regions, each of which is one copy of a piece. What is
// in no region is uncut, and is no piece.

import type { Join } from '../../../puzzle/borders'
import { cellKey, keySet, placeKey, regions as connectedParts } from '../../../puzzle/grids/cells'
import type { Cell } from '../../../puzzle/grids/grid'
import { gridNamed } from '../../../puzzle/grids/grids'
import { boardCells, type Cutting, type Puzzle } from '../../../puzzle/puzzle'
import { isOnBoard } from '../../../puzzle/rules'

export type Region = readonly Cell[]

export const UNCUT: Cutting = { regions: [], slits: [] }

/** What the cells fall into, when neighbours with a slit between them do not hold together. */
function partsOf(puzzle: Puzzle, cells: readonly Cell[], slits: readonly Join[]): Region[] {
  const grid = gridNamed(puzzle.grid)
  const severed = new Set(slits.map(placeKey))
  const neighbours = (cell: Cell): Cell[] =>
    grid.neighbours(cell).filter((next) => !severed.has(placeKey([cell, next])))
  return connectedParts({ ...grid, neighbours }, cells)
}

/** Finds the region that a cell is in. */
function regionFinder(regions: readonly Region[]): (cell: Cell) => Region | undefined {
  const owners = new Map(
    regions.flatMap((region) => region.map((cell) => [cellKey(cell), region] as const)),
  )
  return (cell) => owners.get(cellKey(cell))
}

/** A slit that has become a border is no longer needed. */
function cuttingOf(regions: readonly Region[], slits: readonly Join[]): Cutting {
  const regionOf = regionFinder(regions)
  return { regions, slits: slits.filter(([a, b]) => regionOf(a) === regionOf(b)) }
}

export function uncutCells({ board }: Puzzle, { regions }: Cutting): Cell[] {
  const taken = keySet(regions.flat())
  return boardCells(board).filter((cell) => !taken.has(cellKey(cell)))
}

/** Takes cells out of their regions. A region that falls apart becomes several. */
export function uncolour(
  puzzle: Puzzle,
  { regions, slits }: Cutting,
  cells: readonly Cell[],
): Cutting {
  const gone = keySet(cells)
  const remains = regions.flatMap((region) => {
    const left = region.filter((cell) => !gone.has(cellKey(cell)))
    return left.length === region.length ? [region] : partsOf(puzzle, left, slits)
  })
  return cuttingOf(remains, slits)
}

/**
 * A stroke of the brush. One that starts in a region and leaves it extends that region. Any other
 * makes a new one, also inside an old one.
 */
export function colour(puzzle: Puzzle, cutting: Cutting, stroke: readonly Cell[]): Cutting {
  const cells = stroke.filter((cell) => isOnBoard(puzzle, cell))
  if (cells.length === 0) return cutting
  const regionOf = regionFinder(cutting.regions)
  const home = regionOf(cells[0])
  const grown = home && cells.some((cell) => regionOf(cell) !== home) ? [...home, ...cells] : cells
  const brushed = keySet(cells)
  const slits = cutting.slits.filter((slit) => !slit.every((cell) => brushed.has(cellKey(cell))))
  const { regions } = uncolour(puzzle, cutting, grown)
  return cuttingOf([...regions, ...partsOf(puzzle, grown, slits)], slits)
}

/** Cuts through these joins. All the parts of whatever falls apart, even if uncut, are regions. */
export function cut(puzzle: Puzzle, cutting: Cutting, joins: readonly Join[]): Cutting {
  const uncut = partsOf(puzzle, uncutCells(puzzle, cutting), [])
  const areaOf = regionFinder([...cutting.regions, ...uncut])
  const inside = joins.filter(([a, b]) => areaOf(a) && areaOf(a) === areaOf(b))
  const touched = new Set(inside.map(([cell]) => areaOf(cell)))
  const slits = [
    ...new Map([...cutting.slits, ...inside].map((slit) => [placeKey(slit), slit])).values(),
  ]
  const split = (area: Region): Region[] =>
    touched.has(area) ? partsOf(puzzle, area, slits) : [area]
  const fresh = uncut.map(split).filter(({ length }) => length > 1)
  return cuttingOf([...cutting.regions.flatMap(split), ...fresh.flat()], slits)
}

/** Closes the slits on these joins, and makes one region of any two that meet at one. */
export function mend(cutting: Cutting, joins: readonly Join[]): Cutting {
  let { regions } = cutting
  for (const join of joins) {
    const [a, b] = join.map(regionFinder(regions))
    if (!a || !b || a === b) continue
    regions = regions.filter((each) => each !== b).map((each) => (each === a ? [...a, ...b] : each))
  }
  const closed = new Set(joins.map(placeKey))
  return { regions, slits: cutting.slits.filter((slit) => !closed.has(placeKey(slit))) }
}
