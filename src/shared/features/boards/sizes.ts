// A table of sizes says which *boxes* some pieces fill. A box is one of a grid's presets at some sizes.

import { InputError } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { remembered } from '../../once-per'
import type { Grid, Preset } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import type { Puzzle } from '../../puzzle/puzzle'
import { counted, formatCount } from '../../wording'
import { LARGEST_SIZE, presetCells } from '../editor/presets'
import { withFoundBoard } from './found-board'

export type Size = readonly number[]

export interface SizeWishes {
  /** The preset's label. */
  readonly shape: string
  /** The largest box. */
  readonly max: Size
  /** Whether to allow any number of each piece, whatever its count. */
  readonly anyNumber: boolean
  readonly seconds: number
}

export interface SizeTable {
  /** In the order of `sizesUpTo`. True and false are proven, and null is not known. */
  readonly solvable: readonly (boolean | null)[]
  /** Absent while the search goes on. Boxes that are `too-large` pass a limit of the solver. */
  readonly end?: 'complete' | 'time' | 'stopped' | 'too-large'
}

const MOST_BOXES = 10_000

export function boxPresets(grid: Grid): Preset[] {
  return grid.presets.filter(({ measures }) => measures.length > 1)
}

export function sizeText(size: Size): string {
  return size.join('×')
}

/** The preset with this label or, without one, the first that has so many sizes. */
export function boxPreset(
  puzzle: Pick<Puzzle, 'grid'>,
  { shape, max }: { shape?: string; max: Size },
): Preset {
  const all = boxPresets(gridNamed(puzzle.grid))
  const named = all.filter(({ label }) => label.toLowerCase() === (shape ?? label).toLowerCase())
  if (named.length === 0) {
    const offered = all.map(({ label }) => label.toLowerCase()).join(', ') || 'none'
    const what = shape === undefined ? 'with several sizes' : `called ${JSON.stringify(shape)}`
    throw new InputError(`the ${puzzle.grid} grid has no box ${what}; it has ${offered}`)
  }
  const preset = named.find(({ measures }) => measures.length === max.length)
  if (preset) return preset
  const [{ label, measures }] = named
  const example = measures.map(() => 8).join('x')
  throw new InputError(
    `a ${label.toLowerCase()} on the ${puzzle.grid} grid has ${measures.length} sizes, as in ${example}`,
  )
}

export function checkSizeWishes(puzzle: Puzzle, wishes: SizeWishes): void {
  const { max } = wishes
  if (puzzle.pieces.length === 0) throw new InputError('there are no pieces to fill a box with')
  if (!max.every((size) => Number.isInteger(size) && size >= 1 && size <= LARGEST_SIZE)) {
    throw new InputError(`a size is a whole number from 1 to ${LARGEST_SIZE}`)
  }
  checkLimit(boxCount(max), MOST_BOXES, 'boxes in the table')
  checkLimit(boxPreset(puzzle, wishes).area(max), LIMITS.boardCells, 'cells in the largest box')
}

function boxCount(max: Size): number {
  return max.reduce((product, size) => product * size, 1)
}

/** Every size from 1×1 on. The width changes fastest, then the height. */
export function sizesUpTo(max: Size): Size[] {
  return Array.from({ length: boxCount(max) }, (_, place) =>
    max.map((most, axis) => 1 + (Math.floor(place / boxCount(max.slice(0, axis))) % most)),
  )
}

/** Where a size comes in `sizesUpTo`, or -1. */
export function placeOfSize(max: Size, size: Size): number {
  if (size.some((length, axis) => length > max[axis])) return -1
  return size.reduceRight((place, length, axis) => place * max[axis] + length - 1, 0)
}

/** The puzzle with the pieces that the table is about. They must fill a box, not just pack it well. */
export function withTablePieces(
  puzzle: Puzzle,
  { anyNumber }: Pick<SizeWishes, 'anyNumber'>,
): Puzzle {
  const { fullest: _fullest, ...plain } = puzzle
  if (!anyNumber) return plain
  const pieces = puzzle.pieces.map(({ exactCount: _exactCount, ...piece }) => ({
    ...piece,
    count: { min: 0, max: null },
  }))
  return { ...plain, pieces }
}

export function boxPuzzle(puzzle: Puzzle, wishes: SizeWishes, size: Size): Puzzle {
  const cells = presetCells(gridNamed(puzzle.grid), boxPreset(puzzle, wishes), size)
  return withFoundBoard(withTablePieces(puzzle, wishes), { cells })
}

/** The places of the boxes of least area among those that are known to be solvable. */
export function smallestBoxes(preset: Preset, max: Size, { solvable }: SizeTable): number[] {
  const areas = sizesUpTo(max).map((size, place) =>
    solvable[place] ? preset.area(size) : Infinity,
  )
  const least = Math.min(...areas)
  return least < Infinity ? [...areas.keys()].filter((place) => areas[place] === least) : []
}

/** "18 of 256 boxes can be filled. The smallest is 10×5." */
export function sizesInWords(preset: Preset, max: Size, table: SizeTable): string {
  const { solvable } = table
  const sizes = sizesUpTo(max)
  const open = sizes.filter((_, place) => solvable[place] === null)
  const filled = formatCount(solvable.filter(Boolean).length)
  const unknown = open.length > 0 ? `, and ${counted(open.length, 'is', 'are')} not known` : ''
  const counts = `${filled} of ${counted(sizes.length, 'box', 'boxes')} can be filled${unknown}.`
  const smallest = smallestBoxes(preset, max, table).map((place) => sizes[place])
  if (smallest.length === 0) return counts
  // One name is enough for a box that lies in several ways.
  const names = new Map<string, string>()
  for (const size of smallest) remembered(names, [...size].sort().join(), () => sizeText(size))
  const isSure = open.every((size) => preset.area(size) >= preset.area(smallest[0]))
  const verb = `${isSure ? '' : 'so far '}${names.size > 1 ? 'are' : 'is'}`
  return `${counts} The smallest ${verb} ${[...names.values()].join(', ')}.`
}
