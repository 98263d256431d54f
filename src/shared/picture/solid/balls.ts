import { colourOf } from '../../puzzle/cell-colours'
import { cellKey, compareCells, keySet } from '../../puzzle/grids/cells'
import type { Vector } from '../../puzzle/grids/grid'
import { dot, minus } from '../../puzzle/grids/matrices'
import { between } from '../../puzzle/grids/points'
import { ballMarks, linkMarks } from '../beads'
import { cellInk } from '../colours'
import { circlePath, linePath } from '../path'
import type { Mark } from '../picture'
import { inksOf } from '../style'
import { type Body, type CellShape, centreIn, type Scene } from './body'

/** Balls are drawn a little small, so that the links between them show. */
const RADIUS = 0.44
const PATCH = 0.6

interface Part {
  /** Toward the eye. Balls of one size hide each other in the order of their centres. */
  readonly nearness: number
  readonly marks: readonly Mark[]
}

function ballsOf(body: Body, { grid, camera, style }: Scene): Part[] {
  const inks = inksOf(style)
  return body.cells.map((cell) => {
    const centre = centreIn(grid, body, cell)
    const [at, nearness] = [camera.project(centre), dot(centre, camera.toward)]
    const colour = colourOf(body, cell)
    const ink = colour && cellInk(colour, style)
    const disc = (share: number): string => circlePath(at, share * RADIUS)
    const pen = { type: 'path', path: disc(1), stroke: inks.hatch, strokeWidth: 0.025 } as const
    if (body.empty === 'glass') {
      return { nearness, marks: [{ ...pen, fill: ink ?? body.fill, opacity: 0.3 }] }
    }
    if (body.empty === 'optional') {
      const dashed = { ...pen, stroke: inks.boardOutline, dash: [0.06, 0.078] }
      return { nearness, marks: [{ ...dashed, fill: ink ?? inks.paper }] }
    }
    const fill = (body.empty && ink) || body.fill
    const marks = ballMarks([{ at, radius: RADIUS }], fill, inks.pieceOutline)
    if (ink && !body.empty) marks.push({ type: 'path', path: disc(PATCH), fill: ink })
    return { nearness, marks }
  })
}

/** A link comes out of the farther ball's surface, and the nearer ball covers its other end. */
function linksOf(body: Body, { grid, camera, style }: Scene): Part[] {
  const own = keySet(body.empty ? [] : body.cells)
  const nearness = (place: Vector): number => dot(place, camera.toward)
  return body.cells.flatMap((cell) =>
    grid
      .neighbours(cell)
      .filter((next) => compareCells(cell, next) < 0 && own.has(cellKey(next)))
      .map((next) => {
        const [far, near] = [cell, next]
          .map((each) => centreIn(grid, body, each))
          .sort((a, b) => nearness(a) - nearness(b))
        const [from, to] = [far, near].map(camera.project)
        const path = linePath([between(from, to, RADIUS), between(to, from, RADIUS)])
        return {
          nearness: (nearness(far) + nearness(near)) / 2,
          marks: linkMarks(path, RADIUS, body.fill, inksOf(style).pieceOutline),
        }
      }),
  )
}

export const BALLS: CellShape = {
  marks: (scene) =>
    [linksOf, ballsOf]
      .flatMap((partsOf) => scene.bodies.flatMap((body) => partsOf(body, scene)))
      .sort((a, b) => a.nearness - b.nearness)
      .flatMap(({ marks }) => marks),
  spots: (centre, camera) => [
    { place: centre, rim: [], at: camera.project(centre), radius: RADIUS },
  ],
  hides(centre, place, { toward }) {
    const step = minus(centre, place)
    const along = dot(step, toward)
    // A ball that only comes near the middle would still cover a part of a letter.
    return along > 0 && dot(step, step) - along ** 2 < (1.4 * RADIUS) ** 2
  },
  reach: () => RADIUS,
}
