import type { Point, Vector } from '../../puzzle/grids/grid'
import { dot } from '../../puzzle/grids/matrices'

/** From where a solid is seen, in degrees. */
export interface Angle {
  /** How far the solid is turned on the table, clockwise as seen from above. At 0 its front faces us. */
  readonly turn: number
  /** How high the eye is: 0 is level with the solid, and 90 straight above it, as for its layers. */
  readonly tilt: number
}

/** It shows the top, the front and the right. No two corners of a box line up, as they would at 45°. */
export const FROM_A_CORNER: Angle = { turn: 32, tilt: 27 }

/** A parallel projection, in which a cell stays 1 wide. */
export interface Camera {
  /** The direction to the eye. */
  readonly toward: Vector
  /** The direction to the light, which is above the eye and to its left. */
  readonly light: Vector
  project(place: readonly number[]): Point
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180

/** `turned` is the quarter turn of a puzzle's drawing. */
export function cameraAt({ turn, tilt }: Angle, turned: boolean): Camera {
  const [round, up] = [radians(turn + (turned ? 90 : 0)), radians(tilt)]
  const right: Vector = [Math.cos(round), -Math.sin(round), 0]
  const leaning = (front: number, z: number): Vector => [
    front * Math.sin(round),
    front * Math.cos(round),
    z,
  ]
  const down = leaning(Math.sin(up), -Math.cos(up))
  const toward = leaning(Math.cos(up), Math.sin(up))
  const [x, y, z] = right.map((_, i) => 0.64 * toward[i] - 0.3 * right[i] - 0.7 * down[i])
  return {
    toward,
    light: [x, y, z],
    project: (place) => ({ x: dot(place, right), y: dot(place, down) }),
  }
}

/** The angle after the near side is dragged some steps to the right and down, of so many degrees each. */
export function dragged({ turn, tilt }: Angle, { x, y }: Point, degrees: number): Angle {
  return { turn: (turn - x * degrees) % 360, tilt: Math.max(-90, Math.min(90, tilt + y * degrees)) }
}
