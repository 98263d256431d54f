import { InputError } from '../../input-error'
import { oncePer, remembered } from '../../once-per'
import { placeKey } from '../../puzzle/grids/cells'
import type { Cell, Grid, Isometry, Vector } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { minus, multiply } from '../../puzzle/grids/matrices'
import { cellsNear, plus } from '../../puzzle/grids/places'
import { cellsAround, corners, midpoint } from '../../puzzle/grids/plane'
import { inWholeUnits, type Unit, unitsWith } from '../../puzzle/grids/units'
import type { Puzzle } from '../../puzzle/puzzle'
import { symmetryName } from '../../puzzle/symmetries'
import {
  centresRound,
  type Kaleidoscope,
  kaleidoscope,
  kaleidoscopeAt,
} from '../editor/symmetric-painting'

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

/** A unit with all its images. A symmetric board is made of orbits. */
export interface Orbit {
  readonly unit: Unit
  readonly cells: readonly Cell[]
  /** Where they lie, seen from the centre. */
  readonly offsets: readonly Vector[]
}

/** The grid's units as orbits about one centre, worked out as they are reached. */
export class Orbits {
  private readonly byUnit = new Map<string, Orbit>()

  constructor(
    private readonly grid: Grid,
    readonly mirrors: Kaleidoscope,
  ) {}

  /** Those with a cell whose coordinates are within `reach` of the centre's. */
  near(reach: number): Orbit[] {
    return [...new Set(this.holding(cellsNear(this.grid, this.mirrors.centre, reach)))]
  }

  readonly neighbours = oncePer(({ unit }: Orbit): readonly Orbit[] =>
    this.holding(unit.flatMap(this.grid.neighbours)),
  )

  private holding(cells: readonly Cell[]): Orbit[] {
    return cells.flatMap((cell) => unitsWith(this.grid, cell)).map((unit) => this.of(unit))
  }

  private of(unit: Unit): Orbit {
    return remembered(this.byUnit, placeKey(unit), () => {
      const { centre, images } = this.mirrors
      const byCell = unit.map(images)
      // A half square and its mirror image can overlap, and then only the whole square is symmetric.
      const cells = inWholeUnits(this.grid, byCell.flat())
      const offsets = cells.map((cell) => minus(this.grid.place(cell), centre))
      const orbit = { unit, cells, offsets }
      byCell[0].forEach((_, i) => this.byUnit.set(placeKey(byCell.map((own) => own[i])), orbit))
      return orbit
    })
  }
}

/** The centres, corners and middles of sides of the cells at the origin, and the points between cells. */
function pointsInPlane(grid: Grid): Vector[] {
  return grid.cellsAt(0, 0).flatMap((cell) => {
    const [centre, ends] = [grid.centre(cell), corners(grid, cell)]
    const sides = ends.map((end, i) => midpoint(end, ends[(i + 1) % ends.length]))
    const between = cellsAround(grid, cell, 1).map((next) => midpoint(centre, grid.centre(next)))
    return [...ends, ...sides, ...between].map(({ x, y }): Vector => [x, y, 0])
  })
}

/** One for each place where the group's centre can lie: in a cell, on a corner or on a side. */
export function orbitsAboutEachCentre(grid: Grid, isometries: readonly Isometry[]): Orbits[] {
  const mode = { label: '', isometries }
  const all = grid.isSolid
    ? centresRound(grid, [0, 0, 0]).flatMap((centre) => kaleidoscopeAt(grid, mode, centre) ?? [])
    : pointsInPlane(grid).map((near) => kaleidoscope(grid, mode, near))
  const distinct = new Map<string, Kaleidoscope>()
  for (const mirrors of all) {
    // Centres that a slide takes to each other give the same boards.
    const [origin] = cellsNear(grid, plus(mirrors.centre, [0.013, 0.007, 0]), 0)
    const offset = minus(mirrors.centre, grid.place(origin))
    distinct.set(offset.map((length) => Math.round(997 * length)).join(), mirrors)
  }
  return [...distinct.values()].map((mirrors) => new Orbits(grid, mirrors))
}
