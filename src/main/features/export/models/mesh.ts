import { motionOf, type PlacedModel } from '@shared/features/export/cutting-file/models/plate'

/** A closed surface. Each triangle's corners run so that the cross product of its sides points outward. */
export interface Mesh {
  /** x, y and z for each corner. */
  readonly corners: Float32Array
  /** Three numbers of corners for each triangle. */
  readonly triangles: Uint32Array
}

/** A mesh as a file holds it. */
export interface NamedMesh extends Mesh {
  readonly name: string
  readonly colour: string
}

/** In millimetres. Corners that are this near count as one to a slicer, and are moved this far. */
const [TOO_NEAR, PARTING] = [0.001, 0.004]

function crowdedCorners({ corners }: Mesh): Set<number> {
  const count = corners.length / 3
  // Corners are sorted along a slant that no face is square to, so that few have the same place on it.
  const along = Float64Array.from(
    { length: count },
    (_, i) => 0.48 * corners[3 * i] + 0.6137 * corners[3 * i + 1] + 0.6269 * corners[3 * i + 2],
  )
  const order = Uint32Array.from(along.keys()).sort((a, b) => along[a] - along[b])
  const crowded = new Set<number>()
  order.forEach((a, place) => {
    for (let next = place + 1; next < count && along[order[next]] - along[a] < TOO_NEAR; next++) {
      const b = order[next]
      const gaps = [0, 1, 2].map((axis) => corners[3 * a + axis] - corners[3 * b + axis])
      if (Math.hypot(...gaps) < TOO_NEAR) crowded.add(a).add(b)
    }
  })
  return crowded
}

/**
 * STL knows a corner only by its place. Where a part touches itself, as a ring of squares does at a
 * corner, two corners would become one, and four triangles would meet at an edge. So each such corner
 * moves a little toward its own neighbours.
 */
export function withCornersParted(mesh: Mesh): Mesh {
  const { triangles } = mesh
  const pulls = new Map([...crowdedCorners(mesh)].map((corner) => [corner, [0, 0, 0]]))
  triangles.forEach((from, i) => {
    const pull = pulls.get(from)
    if (!pull) return
    const to = triangles[i % 3 === 2 ? i - 2 : i + 1]
    const side = pull.map((_, axis) => mesh.corners[3 * to + axis] - mesh.corners[3 * from + axis])
    const length = Math.max(TOO_NEAR, Math.hypot(...side))
    side.forEach((part, axis) => (pull[axis] += part / length))
  })
  const corners = mesh.corners.slice()
  for (const [corner, pull] of pulls) {
    const length = Math.hypot(...pull) || 1
    pull.forEach((part, axis) => (corners[3 * corner + axis] += (PARTING * part) / length))
  }
  return { corners, triangles }
}

/**
 * The mesh in its place on a plate of this depth, in a printer's axes, where y runs toward the back.
 * Reversing y keeps the part's hand, and turns its triangles over, so their corners are reversed too.
 */
export function onPlate(mesh: Mesh, part: PlacedModel, depth: number): NamedMesh {
  const move = motionOf(part)
  const corners = mesh.corners.slice()
  let lowest = Infinity
  for (let i = 2; i < corners.length; i += 3) lowest = Math.min(lowest, corners[i])
  for (let i = 0; i < corners.length; i += 3) {
    const { x, y } = move({ x: corners[i], y: corners[i + 1] })
    corners[i] = x
    corners[i + 1] = depth - y
    corners[i + 2] -= lowest
  }
  const { name, colour } = part.model
  return { name, colour, corners, triangles: mesh.triangles.slice().reverse() }
}
