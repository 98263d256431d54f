import { InputError } from '../../input-error'
import { ball } from './ball'
import { cube } from './cube'
import type { Grid } from './grid'
import { hex } from './hex'
import { hexStick } from './hex-stick'
import { square } from './square'
import { stick } from './stick'
import { tan } from './tan'
import { triangle } from './triangle'
import { triangleStick } from './triangle-stick'

export const GRIDS: readonly Grid[] = [
  square,
  triangle,
  hex,
  stick,
  triangleStick,
  hexStick,
  tan,
  cube,
  ball,
]

/** The grid with this name, in any letter case. */
export function gridNamed(name: string): Grid {
  const grid = GRIDS.find((candidate) => candidate.name === name.trim().toLowerCase())
  if (grid) return grid
  const known = GRIDS.map((candidate) => candidate.name).join(', ')
  throw new InputError(`${JSON.stringify(name)} is not a grid; the grids are ${known}`)
}
