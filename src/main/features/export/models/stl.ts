// Binary STL: a heading of 80 bytes, the number of triangles, and 50 bytes for each triangle. Those are
// its normal and its three corners, as little-endian floats, and two bytes that have no agreed meaning.

import { unit } from '@shared/features/export/cutting-file/models/model'
import { cross, minus } from '@shared/puzzle/grids/matrices'
import type { Mesh } from './mesh'

const HEADING_BYTES = 80
const TRIANGLE_BYTES = 50

function trianglesOf({ corners, triangles }: Mesh): Uint8Array {
  const count = triangles.length / 3
  const bytes = Buffer.alloc(count * TRIANGLE_BYTES)
  const cornerAt = (i: number): number[] =>
    [0, 1, 2].map((axis) => corners[3 * triangles[i] + axis])
  for (let triangle = 0; triangle < count; triangle++) {
    const [a, b, c] = [0, 1, 2].map((i) => cornerAt(3 * triangle + i))
    const normal = unit(cross(minus(b, a), minus(c, a)))
    let at = triangle * TRIANGLE_BYTES
    // A triangle with no area has no normal.
    for (const vector of [normal, a, b, c])
      for (const value of vector) at = bytes.writeFloatLE(value || 0, at)
  }
  return bytes
}

export function* stlChunks(meshes: Iterable<Mesh>, triangleCount: number): Generator<Uint8Array> {
  const heading = Buffer.alloc(HEADING_BYTES + 4, ' ')
  // The puzzle's title stays out of it, since a file that begins with "solid" is read as text.
  heading.write('Polydance, in millimetres')
  heading.writeUInt32LE(triangleCount, HEADING_BYTES)
  yield heading
  for (const mesh of meshes) yield trianglesOf(mesh)
}
