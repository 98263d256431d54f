// A model is a part for a 3-D printer, described as data, so that a preview needs no geometry library.
// Lengths are millimetres, and the axes are the grid's: x to the right, y toward the front and z up.
// Those axes are left-handed, and y is reversed just once, when a mesh is put on the plate.

import type { PathMark, TextMark } from '../../../../picture/picture'
import type { Point, Vector } from '../../../../puzzle/grids/grid'
import { cross } from '../../../../puzzle/grids/matrices'
import type { Loop } from '../cut-lines'

/** Where a shape's own origin and axes lie in its model. It never mirrors the shape. */
export interface Frame {
  readonly origin: Vector
  readonly axes: readonly [Vector, Vector, Vector]
}

/** The solid over some loops, with its edges cut back by `bevel`. Only without one may loops overlap. */
export interface Prism {
  readonly type: 'prism'
  readonly loops: readonly Loop[]
  readonly bottom: number
  readonly top: number
  readonly bevel: number
}

/** The smallest convex solid round some points. */
interface Hull {
  readonly type: 'hull'
  readonly points: readonly Vector[]
}

/** A profile that is spun about the frame's third axis. Its x is a radius, and its y a height. */
interface Spun {
  readonly type: 'spun'
  readonly profile: readonly Point[]
  readonly frame: Frame
}

/** Letters in the frame's first two axes, which reach from `bottom` to `top` along the third. */
interface Lettering {
  readonly type: 'lettering'
  readonly text: TextMark
  readonly frame: Frame
  readonly bottom: number
  readonly top: number
}

export type Shape = Prism | Hull | Spun | Lettering

/** What a preview draws of a body. */
export type Mark = PathMark | TextMark

/** All of `added`, less `removed`, and less whatever lies under z = 0. */
export interface Body {
  readonly added: readonly Shape[]
  readonly removed: readonly Shape[]
  /** Holds all of the body, as seen from above. */
  readonly footprint: readonly Loop[]
  readonly fromAbove: readonly Mark[]
}

export interface Model extends Body {
  /** As a slicer will list it. */
  readonly name: string
  readonly colour: string
}

/** How many flat sides a spun shape has. On a ball of 15 mm they lie within 0.06 mm of the sphere. */
export const SPUN_SIDES = 36

/** How deep letters and lines are cut: three of a printer's usual layers. */
export const ENGRAVING_DEPTH = 0.6

/** The thickness of a tray's floor and of its walls. */
export const TRAY = { floor: 2, wall: 3, colour: '#c9ccd3' }

export const UP: Vector = [0, 0, 1]

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor]
}

export function unit(direction: Vector): Vector {
  return scaled(direction, 1 / Math.hypot(...direction))
}

/** The frame whose third axis is `outward`. Letters in it stand upright, and read from outside. */
export function facing(origin: Vector, outward: Vector): Frame {
  const isLevel = Math.hypot(outward[0], outward[1]) < 1e-9
  const right = unit(cross(isLevel ? [0, 1, 0] : [0, 0, -1], outward))
  return { origin, axes: [right, cross(outward, right), outward] }
}
