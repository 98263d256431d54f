import { shadeOf } from '../../../../picture/colours'
import { circlePath, linePath, polygonPath } from '../../../../picture/path'
import type { TextMark } from '../../../../picture/picture'
import type { Point, Vector } from '../../../../puzzle/grids/grid'
import { minus } from '../../../../puzzle/grids/matrices'
import { TOLERANCE } from '../../../../puzzle/grids/plane'
import type { Loop } from '../cut-lines'
import { face, pocketFace, slab } from './flat'
import {
  type Body,
  ENGRAVING_DEPTH,
  facing,
  type Mark,
  scaled,
  type Shape,
  SPUN_SIDES,
  TRAY,
  unit,
  UP,
} from './model'
import { type CellText, lettered, type Solid, stepsFrom } from './solid-lettering'

/**
 * A neck's radius, as a share of the ball's. In cells it is at most 0.24, while another ball is 0.36
 * from the neck's axis and another piece's neck has its axis 0.70 away. At a half, the necks of one
 * ball would touch each other.
 */
const NECK = 0.48
/** A dimple's depth, as a share of the ball's radius. The necks pass over the tray, which is lower. */
const DIMPLE = 0.4
/** The corners of a tray or a footprint are rounded with so many sides to a full turn. */
const ROUNDING_SIDES = 24

function flat([x, y]: Vector): Point {
  return { x, y }
}

/** From the foot of a ball about the origin, `steps` of the way round to its top. */
function arc(radius: number, steps: number): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / SPUN_SIDES
    return {
      x: 2 * step === SPUN_SIDES ? 0 : radius * Math.sin(angle),
      y: -radius * Math.cos(angle),
    }
  })
}

/** The smallest convex loop round some points, by Andrew's monotone chain. */
function convexLoop(points: readonly Point[]): Loop {
  const sorted = [...points].sort((a, b) =>
    Math.abs(a.x - b.x) > TOLERANCE ? a.x - b.x : a.y - b.y,
  )
  const turnsRight = (a: Point, b: Point, c: Point): boolean =>
    (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x) > TOLERANCE
  return [sorted, [...sorted].reverse()].flatMap((along) => {
    const chain: Point[] = []
    for (const point of along) {
      while (
        chain.length > 1 &&
        !turnsRight(chain[chain.length - 2], chain[chain.length - 1], point)
      )
        chain.pop()
      chain.push(point)
    }
    return chain.slice(0, -1)
  })
}

/** A convex loop that holds a circle round each centre. */
function loopRound(centres: readonly Vector[], radius: number): Loop {
  const step = (2 * Math.PI) / ROUNDING_SIDES
  const reach = radius / Math.cos(step / 2)
  return convexLoop(
    centres.flatMap(([x, y]) =>
      Array.from({ length: ROUNDING_SIDES }, (_, i) => ({
        x: x + reach * Math.cos((i + 0.5) * step),
        y: y + reach * Math.sin((i + 0.5) * step),
      })),
    ),
  )
}

/** The lowest balls lose a `bevel` of their height, which leaves a flat that sticks to the plate. */
export function ballPiece(loose: Solid, texts: readonly CellText[]): Body {
  const { cellSize, radius, bevel, colour } = loose
  const centres = loose.centres.map(([x, y, z]): Vector => [x, y, z + radius - bevel])
  const solid = { ...loose, centres }
  const ball = arc(radius, SPUN_SIDES / 2)
  // A neck's ends are well inside its balls, where they meet no other neck's.
  const [width, start, end] = [NECK * radius, 0.8 * radius, cellSize - 0.8 * radius]
  const neck = [
    { x: 0, y: start },
    { x: width, y: start },
    { x: width, y: end },
    { x: 0, y: end },
  ]
  const added: Shape[] = []
  const fromAbove: Mark[] = []
  const laid: Vector[] = []
  for (const centre of [...centres].sort((a, b) => a[2] - b[2])) {
    const fill = shadeOf(colour, centre[2] > radius - bevel + TOLERANCE ? 1 : 0)
    added.push({ type: 'spun', profile: ball, frame: facing(centre, UP) })
    for (const step of stepsFrom(centre, { ...solid, centres: laid })) {
      added.push({ type: 'spun', profile: neck, frame: facing(centre, unit(step)) })
      const path = linePath([flat(centre), flat(minus(centre, scaled(step, -1)))])
      fromAbove.unshift({ type: 'path', path, stroke: shadeOf(colour, 2), strokeWidth: 2 * width })
    }
    fromAbove.push(face(circlePath(flat(centre), radius), fill))
    laid.push(centre)
  }
  const body = { added, removed: [], footprint: [loopRound(centres, radius)], fromAbove }
  return lettered(body, solid, texts, { room: 0.22, sag: 0.03 })
}

/** A plate with a dimple for each ball of a figure's lowest layer, and texts in the dimples. */
export function dimpledTray(
  { centres, cellSize, radius, bevel }: Solid,
  texts: readonly TextMark[],
): Body {
  // A dimple is as much larger than a cell as a ball is smaller, and its flat sides lie outside that.
  const wide = (cellSize - radius) / Math.cos(Math.PI / SPUN_SIDES) ** 2
  const depth = DIMPLE * radius
  const cap = arc(wide, SPUN_SIDES / 6).map(({ x, y }) => ({ x, y: y + wide }))
  const profile = [...cap, { x: 0, y: cap[cap.length - 1].y }]
  const edge = loopRound(centres, cellSize / 2 + TRAY.wall)
  const reach = { bottom: TRAY.floor - ENGRAVING_DEPTH, top: TRAY.floor + depth + 1 }
  const rim = Math.sqrt(depth * (2 * wide - depth))
  return {
    added: [slab(edge, TRAY.floor + depth, bevel)],
    removed: [
      ...centres.map(([x, y]): Shape => ({
        type: 'spun',
        profile,
        frame: facing([x, y, TRAY.floor], UP),
      })),
      ...texts.map((text): Shape => ({
        type: 'lettering',
        text,
        frame: facing([0, 0, 0], UP),
        ...reach,
      })),
    ],
    footprint: [edge],
    fromAbove: [
      face(polygonPath(edge), TRAY.colour),
      ...centres.map((centre) => pocketFace(circlePath(flat(centre), rim))),
      ...texts,
    ],
  }
}
