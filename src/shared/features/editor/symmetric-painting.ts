import { slide } from '../../puzzle/grids/cells'
import type { Cell, Grid, Isometry, Vector } from '../../puzzle/grids/grid'
import {
  cellsNear,
  distanceInSpace,
  meanPlace,
  roundedSlide,
  slidPlace,
  transformPlace,
} from '../../puzzle/grids/places'
import { cellsAround, corners, flipOf, TOLERANCE } from '../../puzzle/grids/plane'
import { plainLabel, symmetryName, UPRIGHT_MIRRORS } from '../../puzzle/symmetries'

/** A group of isometries by which every stroke is repeated. */
export interface PaintingMode {
  readonly label: string
  readonly isometries: readonly Isometry[]
}

/** A mode set up about a centre. */
export interface Kaleidoscope extends PaintingMode {
  readonly centre: Vector
  images(cell: Cell): Cell[]
}

/** The modes that a grid allows. The first repeats nothing. */
export function paintingModes(grid: Grid, turned: boolean): PaintingMode[] {
  const inPlane = grid.isometries.filter(({ axis }) => !axis)
  const turns = inPlane.filter(({ mirrored }) => !mirrored)
  const turnsBy = (step: number): Isometry[] => turns.filter(({ degrees }) => degrees % step === 0)
  const mirrors = [flipOf(grid, 'left-right', turned), flipOf(grid, 'top-bottom', turned)]
  const single = UPRIGHT_MIRRORS.flatMap((id) => {
    const mirror = grid.isometries.find((each) => symmetryName(each, turned).id === id)
    if (!mirror) return []
    const label = plainLabel({ grid: grid.name }, symmetryName(mirror, turned))
    return { label, isometries: [turns[0], mirror] }
  })
  return [
    { label: 'No symmetry', isometries: [turns[0]] },
    ...single,
    {
      label: grid.isSolid ? 'Both upright mirrors' : 'Both mirrors',
      isometries: [...turnsBy(180), ...mirrors],
    },
    ...turns
      .filter(({ degrees }) => degrees > 0 && 360 % degrees === 0)
      .reverse()
      .map(({ degrees }) => ({
        label: `${360 / degrees}-fold turn`,
        isometries: turnsBy(degrees),
      })),
    ...(grid.isSolid ? [{ label: 'All within each layer', isometries: inPlane }] : []),
    { label: 'All mirrors and turns', isometries: grid.isometries },
  ]
}

/** Places round a cell at which symmetries can meet: centres, corners, and halfway between cells. */
export function centresRound(grid: Grid, cell: Cell): Vector[] {
  const own = grid.place(cell)
  if (grid.isSolid) {
    // The middle of four balls that touch each other lies on quarters of a slide.
    const steps = [0, 0.25, 0.5, 0.75]
    return steps.flatMap((z) =>
      steps.flatMap((y) => steps.map((x) => slidPlace(grid, own, [x, y, z]))),
    )
  }
  const ends = corners(grid, cell).map(({ x, y }): Vector => [x, y, 0])
  const between = cellsAround(grid, cell, 1).map((other) => meanPlace([own, grid.place(other)]))
  return [own, ...ends, ...between]
}

/** The mode set up about exactly this centre, if all its isometries keep the grid there. */
export function kaleidoscopeAt(
  grid: Grid,
  mode: PaintingMode,
  centre: Vector,
): Kaleidoscope | undefined {
  const slides: Vector[] = []
  for (const isometry of mode.isometries) {
    const { by, gap } = roundedSlide(grid, transformPlace(grid, centre, isometry), centre)
    if (gap > TOLERANCE) return undefined
    slides.push(by)
  }
  return {
    ...mode,
    centre,
    images: (cell) => slides.map((by, i) => slide(grid.transform(cell, mode.isometries[i]), ...by)),
  }
}

/** Sets a mode up about the closest place to `near` at which it can be. */
export function kaleidoscope(grid: Grid, mode: PaintingMode, near: Vector): Kaleidoscope {
  const candidates = cellsNear(grid, near, 1)
    .flatMap((cell) => centresRound(grid, cell))
    .map((centre) => ({ centre, gap: distanceInSpace(centre, near) }))
    .sort((a, b) => a.gap - b.gap)
  for (const { centre } of candidates) {
    const mirrors = kaleidoscopeAt(grid, mode, centre)
    if (mirrors) return mirrors
  }
  throw new Error('a lattice point suits every mode, and some are among the candidates')
}
