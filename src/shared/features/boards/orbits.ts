import { InputError } from '../../input-error'
import { oncePer } from '../../once-per'
import { cellKey } from '../../puzzle/grids/cells'
import type { Cell, Grid, Isometry, Point } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { multiply } from '../../puzzle/grids/matrices'
import { cellsAround, corners, midpoint } from '../../puzzle/grids/plane'
import type { Puzzle } from '../../puzzle/puzzle'
import { symmetryName } from '../../puzzle/symmetries'
import { type Kaleidoscope, kaleidoscope } from '../editor/symmetric-painting'

/** The isometries that the named ones make together, the identity first. */
export function groupNamed(
  puzzle: Pick<Puzzle, 'grid' | 'turned'>,
  ids: readonly string[],
): Isometry[] {
  const { isometries } = gridNamed(puzzle.grid)
  const known = isometries.map((each) => symmetryName(each, puzzle.turned).id)
  const unknown = ids.find((id) => !known.includes(id))
  if (unknown !== undefined) {
    throw new InputError(
      `the ${puzzle.grid} grid has no symmetry ${JSON.stringify(unknown)}; it has ${known.slice(1).join(', ')}`,
    )
  }
  const group = new Set([isometries[0]])
  for (const { matrix } of group) {
    for (const id of ids) {
      const product = multiply(matrix, isometries[known.indexOf(id)].matrix)
      const found = isometries.find((each) => each.matrix.every((n, i) => n === product[i]))
      if (found) group.add(found)
    }
  }
  return [...group]
}

/** A cell with all its images. A symmetric board has all of an orbit or none. */
export interface Orbit {
  readonly cells: readonly Cell[]
  /** Where they lie, seen from the centre. */
  readonly offsets: readonly Point[]
}

/** The grid's cells as orbits about one centre, worked out as they are reached. */
export class Orbits {
  private readonly byCell = new Map<string, Orbit>()

  constructor(
    private readonly grid: Grid,
    private readonly mirrors: Kaleidoscope,
  ) {}

  /** Those with a cell whose x and y are within `reach` of the centre's. */
  near(reach: number): Orbit[] {
    const { grid, mirrors } = this
    const cells = cellsAround(grid, grid.cellAt(mirrors.centre), reach)
    return [...new Set(cells.map((cell) => this.of(cell)))]
  }

  readonly neighbours = oncePer((orbit: Orbit): readonly Orbit[] =>
    this.grid.neighbours(orbit.cells[0]).map((cell) => this.of(cell)),
  )

  private of(cell: Cell): Orbit {
    const known = this.byCell.get(cellKey(cell))
    if (known) return known
    const { centre, images } = this.mirrors
    const cells = [...new Map(images(cell).map((each) => [cellKey(each), each])).values()]
    const offsets = cells
      .map(this.grid.centre)
      .map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }))
    const orbit = { cells, offsets }
    for (const each of cells) this.byCell.set(cellKey(each), orbit)
    return orbit
  }
}

/** One for each place where the group's centre can lie: in a cell, on a corner or on a side. */
export function orbitsAboutEachCentre(grid: Grid, isometries: readonly Isometry[]): Orbits[] {
  const points = grid.cellsAt(0, 0).flatMap((cell) => {
    const [centre, ends] = [grid.centre(cell), corners(grid, cell)]
    const sides = ends.map((end, i) => midpoint(end, ends[(i + 1) % ends.length]))
    const between = cellsAround(grid, cell, 1).map((next) => midpoint(centre, grid.centre(next)))
    return [...ends, ...sides, ...between]
  })
  const distinct = new Map<string, Kaleidoscope>()
  for (const point of points) {
    const mirrors = kaleidoscope(grid, { label: '', isometries }, point)
    // Centres that a slide takes to each other give the same boards.
    const [x, y] = grid.cellAt({ x: mirrors.centre.x + 0.013, y: mirrors.centre.y + 0.007 })
    const origin = grid.centre(grid.cellsAt(x, y)[0])
    const offset = [mirrors.centre.x - origin.x, mirrors.centre.y - origin.y]
    distinct.set(offset.map((length) => Math.round(997 * length)).join(), mirrors)
  }
  return [...distinct.values()].map((mirrors) => new Orbits(grid, mirrors))
}
