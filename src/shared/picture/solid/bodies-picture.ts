import type { Cell, Grid, Vector } from '../../puzzle/grids/grid'
import { isRound } from '../beads'
import { isDark } from '../colours'
import { fittedText } from '../lettering'
import type { Box, Mark, Picture } from '../picture'
import { pinMarks } from '../signs'
import { inksOf, type PictureStyle } from '../style'
import { boxAround, type View } from '../view'
import { BALLS } from './balls'
import { type Body, type CellShape, centresOf, type Scene, type SpotInSpace } from './body'
import { type Angle, type Camera, cameraAt, FROM_A_CORNER } from './camera'
import { CUBES } from './cubes'

const MARGIN = 0.15

function shapeOf(grid: Grid, style: PictureStyle): CellShape {
  return isRound(grid, style) ? BALLS : CUBES
}

type IsHidden = (place: readonly number[]) => boolean

/** Whether any body but one of glass lies between a place and the eye. */
function hiddenIn({ grid, bodies, camera, style }: Scene): IsHidden {
  const shape = shapeOf(grid, style)
  const centres = centresOf(
    grid,
    bodies.filter(({ empty }) => empty !== 'glass'),
  )
  return (place) => centres.some((centre) => shape.hides(centre, place, camera))
}

/** The spots on a body that can be seen, at most one to a cell. */
function spotsInSight(
  body: Body,
  { grid, camera, style }: Scene,
  isHidden: IsHidden,
): SpotInSpace[] {
  const { spots } = shapeOf(grid, style)
  return centresOf(grid, [body]).flatMap(
    (centre) => spots(centre, camera).find(({ place }) => !isHidden(place)) ?? [],
  )
}

function badgeMarks(scene: Scene): Mark[] {
  const { bodies, style } = scene
  const bearers = bodies.filter(({ name, pinned }) => pinned || (style.letters && name))
  if (bearers.length === 0) return []
  const isHidden = hiddenIn(scene)
  const flawsOf = ({ rim, radius }: SpotInSpace): number => rim.filter(isHidden).length - radius
  return bearers.flatMap((body) => {
    const ink = isDark(body.fill) ? '#ffffff' : inksOf(style).pieceOutline
    const spots = spotsInSight(body, scene, isHidden).sort((a, b) => flawsOf(a) - flawsOf(b))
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
  return cells.length - spotsInSight(body, scene, hiddenIn(scene)).length
}
