import type { Cell, Grid, Vector } from '../../puzzle/grids/grid'
import { isRound } from '../beads'
import { isDark } from '../colours'
import { fittedText } from '../lettering'
import type { Box, Mark, Picture } from '../picture'
import { pinMarks } from '../signs'
import type { Spot } from '../spots'
import { inksOf, type PictureStyle } from '../style'
import { boxAround, type View } from '../view'
import { BALLS } from './balls'
import { type Body, type CellShape, centresOf, type Scene } from './body'
import { type Angle, type Camera, cameraAt, FROM_A_CORNER } from './camera'
import { CUBES } from './cubes'

const MARGIN = 0.15

function shapeOf(grid: Grid, style: PictureStyle): CellShape {
  return isRound(grid, style) ? BALLS : CUBES
}

/** The spots on a body that none of the cells with these centres hides: one to a cell, the clearest first. */
function spotsInSight(body: Body, centres: readonly Vector[], scene: Scene): Spot[] {
  const { grid, camera, style } = scene
  const shape = shapeOf(grid, style)
  const isHidden = (place: readonly number[]): boolean =>
    centres.some((other) => shape.hides(other, place, camera))
  return centresOf(grid, [body])
    .flatMap((centre) => shape.spots(centre, camera).find(({ place }) => !isHidden(place)) ?? [])
    .map((spot) => ({ spot, flaws: spot.rim.filter(isHidden).length - spot.radius }))
    .sort((a, b) => a.flaws - b.flaws)
    .map(({ spot }) => spot)
}

function badgeMarks(scene: Scene): Mark[] {
  const { grid, bodies, style } = scene
  const bearers = bodies.filter(({ name, pinned }) => pinned || (style.letters && name))
  if (bearers.length === 0) return []
  const centres = centresOf(
    grid,
    bodies.filter(({ empty }) => empty !== 'glass'),
  )
  return bearers.flatMap((body) => {
    const ink = isDark(body.fill) ? '#ffffff' : inksOf(style).pieceOutline
    const spots = spotsInSight(body, centres, scene)
    const name = style.letters ? body.name : undefined
    const [forName, forPin] = [spots.at(0), spots.at(name ? 1 : 0)]
    return [
      ...(name && forName ? [fittedText(name, forName, ink)] : []),
      ...(body.pinned && forPin ? pinMarks(forPin, ink) : []),
    ]
  })
}

function boundsSeen(shape: CellShape, centres: readonly Vector[], camera: Camera): Box {
  const axes = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ].map(camera.project)
  const [across, down] = (['x', 'y'] as const).map((part) =>
    shape.reach(axes.map((axis) => axis[part])),
  )
  const { x, y, width, height } = boxAround(centres.map(camera.project), MARGIN)
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down }
}

/** The bounds that `bodiesPicture` would have. */
export function bodiesBounds(
  { grid, turned }: View,
  bodies: readonly Pick<Body, 'cells' | 'shift'>[],
  style: PictureStyle,
  angle: Angle = FROM_A_CORNER,
): Box {
  return boundsSeen(shapeOf(grid, style), centresOf(grid, bodies), cameraAt(angle, turned))
}

/** Things in space, seen from a corner or from any other angle. */
export function bodiesPicture(
  view: View,
  bodies: readonly Body[],
  style: PictureStyle,
  angle: Angle = FROM_A_CORNER,
): Picture {
  const scene = { grid: view.grid, bodies, camera: cameraAt(angle, view.turned), style }
  return {
    bounds: bodiesBounds(view, bodies, style, angle),
    marks: [...shapeOf(view.grid, style).marks(scene), ...badgeMarks(scene)],
  }
}

/** How many of a piece's cells the others hide, as it is seen from a corner. */
export function hiddenCount(
  { grid, turned }: View,
  cells: readonly Cell[],
  style: PictureStyle,
): number {
  const body = { cells, fill: '' }
  const scene = { grid, bodies: [body], camera: cameraAt(FROM_A_CORNER, turned), style }
  return cells.length - spotsInSight(body, centresOf(grid, [body]), scene).length
}
