import { oncePer, remembered } from '../../once-per'
import type { Cell, Grid, Isometry, Vector } from './grid'

/** How a piece may move: turn and flip, turn only, or slide only. A solid's flip is its mirror image. */
export type Moves = 'free' | 'rotate' | 'fixed'

export function cellKey(cell: Cell): string {
  return cell.join(',')
}

export function keySet(cells: readonly Cell[]): Set<string> {
  return new Set(cells.map(cellKey))
}

/** Reading order: by row, then along it. Sliding cells does not change their order. */
export function compareCells(a: Cell, b: Cell): number {
  return a[1] - b[1] || a[0] - b[0] || (a[2] ?? 0) - (b[2] ?? 0)
}

export function sortCells(cells: readonly Cell[]): Cell[] {
  return [...cells].sort(compareCells)
}

/** Equal for two lists of the same cells, in whatever order. */
export function placeKey(cells: readonly Cell[]): string {
  return sortCells(cells).join(' ')
}

/** Only the cell of a solid may be given a `dz`. */
export function slide(cell: Cell, dx: number, dy: number, dz = 0): Cell {
  const [x, y] = [cell[0] + dx, cell[1] + dy]
  return cell.length > 2 ? [x, y, cell[2] + dz] : [x, y]
}

/** A cell's z, which is 0 on a flat grid. */
export function layerOf(grid: Grid, cell: Cell): number {
  return grid.isSolid ? cell[2] : 0
}

/** The slide that brings one cell to the lattice point of another. */
export function slideBetween(grid: Grid, from: Cell, to: Cell): Vector {
  return [to[0] - from[0], to[1] - from[1], layerOf(grid, to) - layerOf(grid, from)]
}

/** The cells in reading order, slid so that the first is at the origin. */
export function normalise(cells: readonly Cell[], grid: Grid): Cell[] {
  const sorted = sortCells(cells)
  const [x, y, z] = sorted[0] ?? []
  const dz = grid.isSolid ? -z : 0
  return sorted.map((cell) => slide(cell, -x, -y, dz))
}

/** Equal for two lists of cells exactly when one slides onto the other. */
export function shapeKey(cells: readonly Cell[], grid: Grid): string {
  return normalise(cells, grid).join(' ')
}

export function transformShape(grid: Grid, cells: readonly Cell[], isometry: Isometry): Cell[] {
  return normalise(
    cells.map((cell) => grid.transform(cell, isometry)),
    grid,
  )
}

/** The moves of a piece unless it is given others: all that a hand can do with it. */
export function usualMoves(grid: Grid): Moves {
  return grid.isSolid ? 'rotate' : 'free'
}

/** What these moves allow to any piece, or to the piece on these cells. */
export function allowedIsometries(
  grid: Grid,
  moves: Moves,
  cells?: readonly Cell[],
): readonly Isometry[] {
  if (moves === 'fixed') return grid.isometries.slice(0, 1)
  if (moves === 'free' || (cells && grid.turnsOver?.(cells))) return grid.isometries
  return grid.isometries.filter(({ mirrored }) => !mirrored)
}

type Orientations = ReadonlyMap<string, readonly Cell[]>

/** Every edit asks again about the same pieces, of which there may be thousands. */
const knownOrientations = oncePer<readonly Cell[], Map<string, Orientations>>(() => new Map())

/** The different normalised shapes that these moves make of a piece, by their shape keys. */
export function orientations(grid: Grid, cells: readonly Cell[], moves: Moves): Orientations {
  return remembered(knownOrientations(cells), `${grid.name} ${moves}`, () => {
    const shapes = allowedIsometries(grid, moves, cells).map((each) =>
      transformShape(grid, cells, each),
    )
    return new Map(shapes.map((shape) => [shape.join(' '), shape]))
  })
}

/** Each way for a piece to cover one of these cells. */
export function placesCovering(
  grid: Grid,
  { cells, moves }: { readonly cells: readonly Cell[]; readonly moves: Moves },
  targets: readonly Cell[],
): Cell[][] {
  return [...orientations(grid, cells, moves).values()].flatMap((shape) => {
    const slides = targets.flatMap((target) =>
      shape
        .filter((cell) => grid.isSolid || cell[2] === target[2])
        .map((cell) => slideBetween(grid, cell, target)),
    )
    const distinct = new Map(slides.map((by) => [String(by), by]))
    return [...distinct.values()].map((by) => shape.map((cell) => slide(cell, ...by)))
  })
}

/** Equal for two pieces exactly when these moves make one of the other. */
export function formKey(grid: Grid, cells: readonly Cell[], moves: Moves): string {
  return [...orientations(grid, cells, moves).keys()].sort()[0]
}

/** The cells, parted into connected regions. */
export function regions(grid: Grid, cells: readonly Cell[]): Cell[][] {
  const left = keySet(cells)
  const found: Cell[][] = []
  for (const start of cells) {
    if (!left.delete(cellKey(start))) continue
    const region = [start]
    for (const cell of region) {
      region.push(...grid.neighbours(cell).filter((next) => left.delete(cellKey(next))))
    }
    found.push(region)
  }
  return found
}

/** How many joins lead from these cells to others. */
export function perimeterOf(grid: Grid, cells: readonly Cell[]): number {
  const own = keySet(cells)
  return cells.flatMap(grid.neighbours).filter((next) => !own.has(cellKey(next))).length
}
