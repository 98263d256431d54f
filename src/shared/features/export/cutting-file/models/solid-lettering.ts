import { fittedText } from '../../../../picture/lettering'
import type { TextMark } from '../../../../picture/picture'
import type { Vector } from '../../../../puzzle/grids/grid'
import { dot, minus } from '../../../../puzzle/grids/matrices'
import { cheapest, TOLERANCE } from '../../../../puzzle/grids/plane'
import { writtenOn } from './flat'
import { type Body, ENGRAVING_DEPTH, facing, scaled, UP, unit } from './model'

/** In the order of choice. */
// prettier-ignore
const SIDES: readonly Vector[] = [UP, [0, 1, 0], [1, 0, 0], [-1, 0, 0], [0, -1, 0], [0, 0, -1]]

/** A piece as it lies on the plate. */
export interface Solid {
  /** Of its cells, in millimetres. */
  readonly centres: readonly Vector[]
  readonly cellSize: number
  /** From a cell's centre to its surface, and the width of the edges that are cut off. */
  readonly radius: number
  readonly bevel: number
  readonly colour: string
}

/** Words for a cell, which is known by its place in `centres`. */
export interface CellText {
  readonly cell: number
  readonly text: string
}

/** The text about the origin, in millimetres. `room` is a radius in cells. */
export function sizedText(text: string, room: number, cellSize: number): TextMark {
  const mark = fittedText(text, { at: { x: 0, y: 0 }, radius: room }, '#000000')
  return { ...mark, size: mark.size * cellSize }
}

/** The steps from a centre to those of the cells that touch its cell. */
export function stepsFrom(centre: Vector, { centres, cellSize }: Solid): Vector[] {
  return centres
    .map((other) => minus(other, centre))
    .filter((step) => Math.abs(Math.hypot(...step) / cellSize - 1) < TOLERANCE)
}

/**
 * The body with each text cut into a side of its cell that is clear of the other cells and texts.
 * `room` is the radius of a text, and `sag` how far the surface falls away within it, both in cells.
 */
export function lettered(
  body: Body,
  solid: Solid,
  texts: readonly CellText[],
  { room, sag }: { room: number; sag: number },
): Body {
  const { centres, cellSize, radius, colour } = solid
  const [removed, fromAbove] = [[...body.removed], [...body.fromAbove]]
  const blocked = new Map<number, Vector[]>()
  for (const { cell, text: words } of texts) {
    const centre = centres[cell]
    const taken = blocked.get(cell) ?? stepsFrom(centre, solid).map(unit)
    // A neighbour that is 60° or more from a side is not in its way.
    const crowding = (side: Vector): number => Math.max(0.5, ...taken.map((way) => dot(way, side)))
    const side = cheapest(SIDES, crowding)
    if (crowding(side) > 0.9) continue
    blocked.set(cell, [...taken, side])
    const text = sizedText(words, (room * 2 * radius) / cellSize, cellSize)
    const frame = facing(minus(centre, scaled(side, -radius)), side)
    const depth = Math.min(ENGRAVING_DEPTH, radius / 6) + sag * 2 * radius
    removed.push({ type: 'lettering', text, frame, bottom: -depth, top: radius / 10 })
    const at = { x: centre[0], y: centre[1] }
    if (side === UP) fromAbove.push(writtenOn(colour, { ...text, at }))
  }
  return { ...body, removed, fromAbove }
}
