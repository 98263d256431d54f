import { type Colour, colourOf } from './cell-colours'
import { cellKey, compareCells, keySet, slide, slideBetween } from './grids/cells'
import type { Cell, Grid, Isometry, Vector } from './grids/grid'
import { gridNamed } from './grids/grids'
import { dot } from './grids/matrices'
import { leading } from './grids/space'
import { boardCells, type Puzzle } from './puzzle'

/** What can be said of a board symmetry without the board. */
export interface SymmetryName {
  /** `hsym`, `vsym`, `zsym`, `mirror45`, `turn180`, `turn90_right` and so on. The identity is `turn0`. */
  readonly id: string
  readonly label: string
  readonly mirrored: boolean
  /** Clockwise as drawn: the angle turned, or the angle from the x axis to the mirror's axis. */
  readonly degrees: number
  /** As on an `Isometry`, but as drawn. */
  readonly axis?: Vector
}

/** A rotation or reflection that keeps each cell's colour, and whether it is required or optional. */
export interface BoardSymmetry extends SymmetryName {
  readonly isometry: Isometry
  apply(cell: Cell): Cell
}

/** The mirrors that reverse x, y and z, as drawn. Symmetry order goes by their scores. */
export const UPRIGHT_MIRRORS: readonly string[] = ['hsym', 'vsym', 'zsym']

/** Those that a board on this grid could have. */
export function uprightMirrorsOn({ isSolid }: Grid): readonly string[] {
  return UPRIGHT_MIRRORS.slice(0, isSolid ? 3 : 2)
}

const TURN_LABELS: Readonly<Record<number, string>> = {
  60: 'Sixth turn',
  90: 'Quarter turn',
  120: 'Third turn',
  180: 'Half turn',
}

const turnLabel = (degrees: number): string => TURN_LABELS[degrees] ?? `Turn by ${degrees}°`

/** An axis is named by where it leads: "up", "front-left", "up-back-right". */
function wordsFor([x, y, z]: Vector): string[] {
  const words = [
    z > 0 && 'up',
    y !== 0 && (y > 0 ? 'front' : 'back'),
    x !== 0 && (x > 0 ? 'right' : 'left'),
  ]
  return words.filter((word) => word !== false)
}

function nameInSpace(isometry: Isometry, own: Vector, turned: boolean): SymmetryName {
  const { mirrored } = isometry
  const drawn: Vector = turned ? [-own[1], own[0], own[2]] : own
  const axis = leading(drawn)
  const degrees = dot(axis, drawn) > 0 ? isometry.degrees : (360 - isometry.degrees) % 360
  const [inId, inLabel] = ['_', '-'].map((mark) => wordsFor(axis).join(mark))
  const named = (id: string, label = id): SymmetryName => ({ id, label, mirrored, degrees, axis })
  const turn = `${turnLabel(degrees)} about the ${inLabel} axis`
  if (!mirrored) return named(`turn${degrees}_${inId}`, turn)
  if (degrees === 180) return named('inversion', 'Mirror in the centre')
  if (degrees > 0) return named(`turn${degrees}_mirror_${inId}`, `${turn}, mirrored`)
  return inId === 'up' ? named('zsym') : named(`mirror_${inId}`, `Mirror facing ${inLabel}`)
}

export function symmetryName(isometry: Isometry, turned: boolean): SymmetryName {
  const { mirrored, degrees } = isometry
  if (isometry.axis) return nameInSpace(isometry, isometry.axis, turned)
  if (!mirrored) return { id: `turn${degrees}`, label: turnLabel(degrees), mirrored, degrees }
  const axis = (degrees + (turned ? 90 : 0)) % 180
  const upright = axis === 90 ? 'hsym' : axis === 0 ? 'vsym' : undefined
  const id = upright ?? `mirror${axis}`
  return { id, label: upright ?? `Mirror at ${axis}°`, mirrored, degrees: axis }
}

/** The sides that an upright mirror swaps. A solid is seen from above, so its vsym swaps front and back. */
export function sidesSwapped({ grid }: Pick<Puzzle, 'grid'>, id: string): string | undefined {
  const vsym = gridNamed(grid).isSolid ? 'front-back' : 'top-bottom'
  return { hsym: 'left-right', vsym, zsym: 'top-bottom' }[id]
}

/** A symmetry's label, but "Left-right mirror" for hsym. */
export function plainLabel(puzzle: Pick<Puzzle, 'grid'>, { id, label }: SymmetryName): string {
  const sides = sidesSwapped(puzzle, id)
  return sides ? `${sides[0].toUpperCase()}${sides.slice(1)} mirror` : label
}

function firstCell(cells: readonly Cell[]): Cell {
  return cells.reduce((first, cell) => (compareCells(cell, first) < 0 ? cell : first))
}

/** The board's symmetries, the identity first. An empty board has only that. */
export function boardSymmetries(
  puzzle: Pick<Puzzle, 'grid' | 'board' | 'turned'>,
): BoardSymmetry[] {
  const grid = gridNamed(puzzle.grid)
  const { cells, optional } = puzzle.board
  const all = boardCells(puzzle.board)
  if (all.length === 0) {
    const [isometry] = grid.isometries
    return [{ ...symmetryName(isometry, false), isometry, apply: (cell) => cell }]
  }
  const [requiredKeys, optionalKeys] = [keySet(cells), keySet(optional)]
  const first = firstCell(all)
  const colourOn = (cell: Cell): Colour => colourOf(puzzle.board, cell)
  return grid.isometries.flatMap((isometry) => {
    const image = firstCell(all.map((cell) => grid.transform(cell, isometry)))
    const by = slideBetween(grid, image, first)
    const apply = (cell: Cell): Cell => slide(grid.transform(cell, isometry), ...by)
    const holds =
      cells.every((cell) => requiredKeys.has(cellKey(apply(cell)))) &&
      optional.every((cell) => optionalKeys.has(cellKey(apply(cell)))) &&
      (!puzzle.board.cellColors || all.every((cell) => colourOn(apply(cell)) === colourOn(cell)))
    return holds ? [{ ...symmetryName(isometry, puzzle.turned), isometry, apply }] : []
  })
}

/** Whether it reflects in a line or a plane, and does nothing else. */
export function isMirror({ mirrored, degrees, axis }: SymmetryName): boolean {
  return mirrored && (!axis || degrees === 0)
}

/**
 * Whether it has a score of its own. The identity has none, and a turn shares its inverse's. A solid's
 * mirrored turns have none either, but for the mirror in its centre.
 */
export function isScored(name: SymmetryName): boolean {
  const { mirrored, degrees } = name
  return mirrored ? isMirror(name) || degrees === 180 : degrees > 0 && degrees <= 180
}

/** Whether it keeps a solid's layers as they are, or only reverses their order. */
export function isUpright({ id, axis }: SymmetryName): boolean {
  return !axis || UPRIGHT_MIRRORS.includes(id)
}

export const UP_TO = ['symmetry', 'rotation', 'none'] as const

/** Which board symmetries make two solutions one. */
export type UpTo = (typeof UP_TO)[number]

export function identifies(upTo: UpTo, { id, mirrored }: SymmetryName): boolean {
  return upTo === 'symmetry' || id === 'turn0' || (upTo === 'rotation' && !mirrored)
}
