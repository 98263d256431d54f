import { remembered } from '../../once-per'
import { colourOf } from '../../puzzle/cell-colours'
import { cellKey, keySet } from '../../puzzle/grids/cells'
import type { Cell, Vector } from '../../puzzle/grids/grid'
import { TOLERANCE } from '../../puzzle/grids/plane'
import { cellInk, hidesOutline, isDark, mix } from '../colours'
import { linePath, polygonPath } from '../path'
import type { Mark, PathMark } from '../picture'
import { inksOf, OUTLINE_WIDTH } from '../style'
import { backToFront, type Rectangle, withPart } from './back-to-front'
import { type Body, type CellShape, centreIn, type Scene } from './body'
import type { Camera } from './camera'

/** A cube's face that is turned to the eye, or a part of one. */
interface Face extends Rectangle {
  readonly body: Body
  readonly cell: Cell
  readonly centre: Vector
  /** Whether the body's surface ends or bends at each of the `SIDES`. */
  readonly edges: readonly boolean[]
}

/** On a face: along the next axis and the one after, from the middle. */
type OnFace = readonly [u: number, v: number]
type Line = readonly [OnFace, OnFace]

const AXES = [0, 1, 2]
// prettier-ignore
const SIDES: readonly OnFace[] = [[0, -1], [1, 0], [0, 1], [-1, 0]]
const SIDE_LINES = SIDES.map(([u, v]): Line => [
  [(u + v) / 2, (v + u) / 2],
  [(u - v) / 2, (v - u) / 2],
])
const HATCHING = [-0.25, 0, 0.25]
  .flatMap((at): Line[] => [
    [
      [-0.5, at + 0.125],
      [at + 0.125, -0.5],
    ],
    [
      [0.5, at - 0.125],
      [at - 0.125, 0.5],
    ],
  ])
  .concat([
    [
      [-0.5, -0.375],
      [-0.375, -0.5],
    ],
    [
      [0.5, 0.375],
      [0.375, 0.5],
    ],
  ])
const GRAIN = [-0.41, -0.27, -0.2, -0.03, 0.09, 0.26, 0.37]
/** Half the width of a cell's colour on a piece. */
const PATCH = 0.36
/** A line of a face's own colour closes the hairline between it and the next. */
const OVERLAP = 0.03
const GLASS_OPACITY = 0.16

const sideTo = ({ toward }: Camera, axis: number): number => (toward[axis] > 0 ? 1 : -1)

function stepped(cell: readonly number[], axis: number, out: number, [u, v]: OnFace): number[] {
  return AXES.map((i) => cell[i] + [out, u, v][(i - axis + 3) % 3])
}

/** Those faces that no neighbour covers. */
function facesOf({ grid, bodies, camera }: Scene): Face[] {
  const axes = AXES.filter((axis) => Math.abs(camera.toward[axis]) > TOLERANCE)
  const lyingAlike = new Map<string, Set<string>>()
  const solidBeside = ({ shift = [0, 0, 0] }: Body): Set<string> =>
    remembered(lyingAlike, String(shift), () => new Set<string>())
  for (const body of bodies.filter(({ empty }) => empty !== 'glass')) {
    const solid = solidBeside(body)
    for (const cell of body.cells) solid.add(cellKey(cell))
  }
  return bodies.flatMap((body) => {
    const [own, solid] = [keySet(body.cells), solidBeside(body)]
    return body.cells.flatMap((cell) =>
      axes.flatMap((axis): Face | [] => {
        const out = sideTo(camera, axis)
        const isCovered = (side: OnFace): boolean => {
          const before = cellKey(stepped(cell, axis, out, side))
          return own.has(before) || solid.has(before)
        }
        if (isCovered([0, 0])) return []
        const centre = centreIn(grid, body, cell)
        const [low, high] = [-0.5, 0.5].map((to) => stepped(centre, axis, out / 2, [to, to]))
        const edges = SIDES.map(
          (side) => !own.has(cellKey(stepped(cell, axis, 0, side))) || isCovered(side),
        )
        return { axis, low, high, body, cell, centre, edges }
      }),
    )
  })
}

/** What is left on a face, which may be cut, of an upright line or rectangle. */
function pathOn(face: Face, points: readonly OnFace[], camera: Camera): string {
  const { axis, centre, low, high } = face
  const places = points.map((point) => withPart(stepped(centre, axis, 0, point), axis, low[axis]))
  const isOff = AXES.some(
    (i) =>
      places.every((place) => place[i] < low[i] - TOLERANCE) ||
      places.every((place) => place[i] > high[i] + TOLERANCE),
  )
  if (isOff) return ''
  const drawn = places.map((place) =>
    camera.project(place.map((value, i) => Math.max(low[i], Math.min(high[i], value)))),
  )
  return points.length > 2 ? polygonPath(drawn) : linePath(drawn)
}

function squareOf(half: number): OnFace[] {
  // prettier-ignore
  return [[-half, -half], [half, -half], [half, half], [-half, half]]
}

function lit(colour: string, axis: number, { camera, style }: Scene): string {
  if (style.palette === 'outline') return colour
  const facing = sideTo(camera, axis) * camera.light[axis]
  return facing > 0.6
    ? mix(colour, '#ffffff', 0.45 * (facing - 0.6))
    : mix(colour, '#000000', 0.36 * (0.6 - facing))
}

/** Lines along the body's longest side, which a face across that side does not show. */
function grainOf({ cells }: Body, axis: number): Line[] {
  const lengths = AXES.map((i) => new Set(cells.map((cell) => cell[i])).size)
  const along = (lengths.indexOf(Math.max(...lengths)) - axis + 3) % 3
  if (along === 0) return []
  return GRAIN.map((at) =>
    along === 1
      ? [
          [-0.5, at],
          [0.5, at],
        ]
      : [
          [at, -0.5],
          [at, 0.5],
        ],
  )
}

/** One body's faces in one plane: what fills them, and the lines that go over every fill. */
function surfaceMarks(faces: readonly Face[], scene: Scene): [PathMark[], PathMark[]] {
  const { camera, style } = scene
  const [{ body, axis }] = faces
  const inks = inksOf(style)
  const drawn = (shapes: (face: Face) => readonly (readonly OnFace[])[]): PathMark => ({
    type: 'path',
    path: faces.flatMap((face) => shapes(face).map((each) => pathOn(face, each, camera))).join(''),
  })
  const sides = (isEdge: boolean): PathMark =>
    drawn(({ edges }) => SIDE_LINES.filter((_, side) => edges[side] === isEdge))
  const [surface, fill] = [drawn(() => [squareOf(0.5)]), lit(body.fill, axis, scene)]
  const isGlass = body.empty === 'glass'
  const fills: PathMark[] = [
    isGlass
      ? { ...surface, fill, opacity: GLASS_OPACITY }
      : { ...surface, fill, stroke: fill, strokeWidth: OVERLAP },
    ...Object.keys(body.cellColors ?? {}).map((colour) => ({
      ...drawn(({ cell }) =>
        colourOf(body, cell) === colour.toLowerCase() ? [squareOf(body.empty ? 0.5 : PATCH)] : [],
      ),
      fill: lit(cellInk(colour, style), axis, scene),
      opacity: isGlass ? 2 * GLASS_OPACITY : undefined,
    })),
  ]
  if (body.empty === 'optional') {
    fills.push({ ...drawn(() => HATCHING), stroke: inks.hatch, strokeWidth: 0.022 })
  }
  if (body.empty) {
    const pen = { stroke: inks.hatch, strokeWidth: 0.025, opacity: isGlass ? 0.5 : undefined }
    const rim = isGlass
      ? { stroke: inks.hatch, strokeWidth: 0.03 }
      : { stroke: inks.boardOutline, strokeWidth: 0.8 * OUTLINE_WIDTH }
    return [[...fills, { ...sides(false), ...pen }], [{ ...sides(true), ...rim }]]
  }
  if (style.finish === 'wood' && style.palette !== 'outline') {
    const grain = grainOf(body, axis)
    fills.push({ ...drawn(() => grain), stroke: mix(fill, '#000000', 0.16), strokeWidth: 0.014 })
  }
  if (body.divided) {
    const ink = isDark(body.fill) ? '#ffffff' : inks.pieceOutline
    fills.push({ ...sides(false), stroke: mix(fill, ink, 0.4), strokeWidth: 0.03 })
  }
  const isPale = hidesOutline(body.fill) || (style.finish === 'silhouette' && isDark(body.fill))
  const stroke = isPale ? '#d3d6e0' : inks.pieceOutline
  return [fills, [{ ...sides(true), stroke, strokeWidth: 0.9 * OUTLINE_WIDTH }]]
}

function cubeMarks(scene: Scene): Mark[] {
  return backToFront(facesOf(scene), scene.camera.toward).flatMap((plane) => {
    const byBody = new Map<Body, Face[]>()
    for (const face of plane) remembered(byBody, face.body, (): Face[] => []).push(face)
    const surfaces = [...byBody.values()].map((faces) => surfaceMarks(faces, scene))
    return [0, 1]
      .flatMap((coat) => surfaces.flatMap((each) => each[coat]))
      .filter(({ path }) => path)
  })
}

export const CUBES: CellShape = {
  marks: cubeMarks,
  spots: (centre, camera) =>
    AXES.map((axis) => {
      const onFace = (point: OnFace): number[] =>
        stepped(centre, axis, 0.51 * sideTo(camera, axis), point)
      const [place, rim] = [onFace([0, 0]), squareOf(0.25).map(onFace)]
      return { place, rim, at: camera.project(place), radius: 0.55 * Math.abs(camera.toward[axis]) }
    })
      .filter(({ radius }) => radius > 0.2)
      .sort((a, b) => b.radius - a.radius),
  hides(centre, place, { toward }) {
    // The ray is inside the cube where it is between all three pairs of faces.
    let [enters, leaves] = [0, Infinity]
    for (const axis of AXES) {
      const middle = (centre[axis] - place[axis]) / (toward[axis] || TOLERANCE)
      const half = 0.5 / Math.abs(toward[axis] || TOLERANCE)
      enters = Math.max(enters, middle - half)
      leaves = Math.min(leaves, middle + half)
    }
    return enters < leaves
  },
  reach: (direction) => direction.reduce((sum, part) => sum + Math.abs(part), 0) / 2,
}
