import { InputError, refuse } from '../../input-error'
import { checkLimit, LIMITS } from '../../limits'
import { colourOf } from '../../puzzle/cell-colours'
import type { Cell } from '../../puzzle/grids/grid'
import { type Board, boardCells } from '../../puzzle/puzzle'
import { counted } from '../../wording'
import { atOrigin, extent } from '../at-origin'
import { checkFileSize } from '../file-size'
import { quote } from '../reading'
import type { Space, Spot } from './spaces'
import { type Element, numberAttribute, textOf } from './xml'

/** A `<voxel>` element in our cells. */
export interface Shape extends Board {
  /** Its coloured cells, by the number of their colour, from 1. */
  readonly colours: ReadonlyMap<number, readonly Cell[]>
}

/** Four times as many as BurrTools has room for. */
const MOST_COLOURS_READ = 256

interface Voxel {
  readonly at: Spot
  readonly optional: boolean
  readonly colour: number
}

function occupiedVoxels(element: Element, place: string): Voxel[] {
  const [x, y, z] = ['x', 'y', 'z'].map(
    (axis) => numberAttribute(element, axis, place) ?? refuse(place, `its size ${axis} is missing`),
  )
  const text = textOf(element).replace(/\s+/g, '')
  const stray = /^\d|[^_#+\d]/.exec(text)
  if (stray) refuse(place, `${quote(stray[0])} is not one of the cells _, # and +`)

  const voxels: Voxel[] = []
  let index = 0
  for (const [, empty, mark, colour] of text.matchAll(/(_+)\d*|([#+])(\d*)/g)) {
    if (mark) {
      const at: Spot = [index % x, Math.floor(index / x) % y, Math.floor(index / x / y)]
      voxels.push({ at, optional: mark === '+', colour: Number(colour) })
      checkLimit(voxels.length, LIMITS.boardCells, `cells in ${place}`)
    }
    index += mark ? 1 : empty.length
  }
  if (index !== x * y * z) {
    refuse(place, `its size is ${x}×${y}×${z}, but it has ${counted(index, 'cell')}`)
  }
  return voxels
}

/** Only the occupied cells say whether a shape is flat; its box may be deeper, or stand upright. */
function thinAxisOf(voxels: readonly Voxel[], { thinAxes }: Space): number | undefined {
  return thinAxes?.find((axis) => voxels.every(({ at }) => at[axis] === voxels[0].at[axis]))
}

export function fitsSpace(element: Element, space: Space, place: string): boolean {
  return !space.thinAxes || thinAxisOf(occupiedVoxels(element, place), space) !== undefined
}

export function readShape(element: Element, space: Space, place: string): Shape {
  const voxels = occupiedVoxels(element, place)
  const thin = thinAxisOf(voxels, space)
  if (space.thinAxes && thin === undefined) {
    throw new InputError(
      `${place} has several layers, and Polydance reads only one layer of prisms`,
    )
  }
  const all = voxels.map(({ at }) => {
    const [i, j, k = 0] = at.filter((_, axis) => axis !== thin)
    return (
      space.toCell([i, j, k]) ??
      refuse(place, `it has a cell at ${at.join(', ')}, where no ball can be`)
    )
  })
  const part = (holds: (voxel: Voxel) => boolean): Cell[] =>
    atOrigin(
      all.filter((_, k) => holds(voxels[k])),
      all,
      !space.thinAxes,
    )
  const numbers = new Set(voxels.map(({ colour }) => colour).filter((colour) => colour > 0))
  checkLimit(numbers.size, MOST_COLOURS_READ, `colours in ${place}`)
  return {
    cells: part(({ optional }) => !optional),
    optional: part(({ optional }) => optional),
    colours: new Map([...numbers].map((n) => [n, part(({ colour }) => colour === n)])),
  }
}

/** The smallest box around a shape, and its text, row by row from the front and the bottom. Colours count from 1. */
export function boxOf(
  shape: Board,
  space: Space,
  colours: readonly string[],
): { x: number; y: number; z: number; text: string } {
  const cells = boardCells(shape)
  const all = cells.map(space.fromCell)
  if (all.length === 0) return { x: 1, y: 1, z: 1, text: '_' }
  const [[leftmost, right], [front, back], [bottom, top]] = [0, 1, 2].map((axis) =>
    extent(all, axis),
  )
  const left = leftmost - Math.abs((leftmost + front + bottom) % space.period)
  const [x, y, z] = [right - left + 1, back - front + 1, top - bottom + 1]
  checkFileSize(x * y * z, 'the box that BurrTools needs around cells so far apart')

  const indices = all.map(([i, j, k]) => i - left + x * (j - front + y * (k - bottom)))
  let [text, written] = ['', 0]
  for (const k of [...all.keys()].sort((a, b) => indices[a] - indices[b])) {
    const colour = colourOf(shape, cells[k])
    text += '_'.repeat(indices[k] - written) + (k < shape.cells.length ? '#' : '+')
    if (colour) text += colours.indexOf(colour) + 1
    written = indices[k] + 1
  }
  return { x, y, z, text: text + '_'.repeat(x * y * z - written) }
}
