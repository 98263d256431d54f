import { type Loop, offsetLoop } from '@shared/features/export/cutting-file/cut-lines'
import type { Prism } from '@shared/features/export/cutting-file/models/model'
import type { Point } from '@shared/puzzle/grids/grid'
import { between, distance } from '@shared/puzzle/grids/points'
import type { Mesh } from './mesh'

/** The triangles that fill some loops, by their corners' places in all the loops together. */
type Filler = (loops: readonly Loop[]) => readonly (readonly number[])[]

/** Where the bevel begins on the sides before and after a corner. They are one point in a notch. */
function shoulders(before: Point, corner: Point, after: Point, inset: Point): Point[] {
  const turn =
    (corner.x - before.x) * (after.y - corner.y) - (corner.y - before.y) * (after.x - corner.x)
  if (turn <= 0) return [corner]
  return [before, after].map((end) => {
    const along =
      (inset.x - corner.x) * (end.x - corner.x) + (inset.y - corner.y) * (end.y - corner.y)
    return between(corner, end, along / distance(corner, end) ** 2)
  })
}

/**
 * The faces at the bottom and the top are the loops, moved inward. Between them stand the walls, with
 * their upright edges cut off as well. So each corner of a loop is a column of up to six corners.
 */
export function bevelledPrism({ loops, bottom, top, bevel }: Prism, fill: Filler): Mesh {
  const [corners, triangles]: number[][] = [[], []]
  const add = ({ x, y }: Point, z: number): number => corners.push(x, y, z) / 3 - 1
  const quad = (a: number, b: number, c: number, d: number): void => {
    if (a !== b) triangles.push(a, b, c)
    if (c !== d) triangles.push(a, c, d)
  }
  const insets = loops.map((loop) => offsetLoop(loop, -bevel))
  const columns = loops.map((loop, which) =>
    loop.map((corner, i) => {
      const inset = insets[which][i]
      const ends = [add(inset, bottom), add(inset, top)]
      const walls = shoulders(loop.at(i - 1) ?? corner, corner, loop[(i + 1) % loop.length], inset)
      return walls.map((at) => [ends[0], add(at, bottom + bevel), add(at, top - bevel), ends[1]])
    }),
  )
  for (const round of columns.map((loop) => loop.flat())) {
    round.forEach((here, i) => {
      const next = round[(i + 1) % round.length]
      for (const level of [0, 1, 2])
        quad(here[level], next[level], next[level + 1], here[level + 1])
    })
  }
  const ends = columns.flat().map(([column]) => column)
  for (const [a, b, c] of fill(insets)) {
    triangles.push(ends[c][0], ends[b][0], ends[a][0], ends[a][3], ends[b][3], ends[c][3])
  }
  return { corners: Float32Array.from(corners), triangles: Uint32Array.from(triangles) }
}
