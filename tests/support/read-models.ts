// Reads STL and 3MF back, with no code of the product's. A surface is a list of triangles of points.

import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { strFromU8, unzipSync } from 'fflate'
import startManifold from 'manifold-3d'
import { expect } from 'vitest'

export const library = await startManifold()
library.setup()

export const minus = (a, b) => a.map((value, axis) => value - b[axis])
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
export const times = (a, factor) => a.map((value) => value * factor)
export const unit = (a) => times(a, 1 / Math.hypot(...a))
const cross = (a, b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i])
export const normalOf = ([a, b, c]) => cross(minus(b, a), minus(c, a))

/** The different places of a surface's corners, and its triangles as numbers of those places. */
function numbered(surface) {
  const places = []
  const byX = new Map()
  const entry = (map, key, make) => map.get(key) ?? map.set(key, make()).get(key)
  const numberOf = (corner) => {
    const byY = entry(byX, corner[0], () => new Map())
    const byZ = entry(byY, corner[1], () => new Map())
    return entry(byZ, corner[2], () => places.push(corner) - 1)
  }
  return { places, faces: surface.map((corners) => corners.map(numberOf)) }
}

/** The surfaces of a binary STL, which a slicer tells apart by the places of their corners. */
export function readStl(bytes) {
  const count = bytes.readUInt32LE(80)
  expect(bytes.length).toBe(84 + 50 * count)
  expect(bytes.toString('latin1', 0, 5)).not.toBe('solid')
  const triangles = Array.from({ length: count }, (_, i) =>
    [1, 2, 3].map((corner) =>
      [0, 1, 2].map((axis) => bytes.readFloatLE(84 + 50 * i + 12 * corner + 4 * axis)),
    ),
  )
  const { places, faces } = numbered(triangles)
  const touching = places.map(() => [])
  faces.forEach((corners, face) => corners.forEach((corner) => touching[corner].push(face)))
  const left = new Set(faces.keys())
  const surfaces = []
  for (const first of left) {
    const surface = [first]
    left.delete(first)
    for (const face of surface) {
      for (const corner of faces[face])
        surface.push(...touching[corner].filter((next) => left.delete(next)))
    }
    surfaces.push(surface.map((face) => triangles[face]))
  }
  return surfaces
}

export function read3mf(bytes) {
  const files = unzipSync(bytes)
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    isArray: (name, _, __, isAttribute) =>
      !isAttribute && ['object', 'basematerials', 'item', 'metadata'].includes(name),
  })
  const read = (name) => {
    expect(XMLValidator.validate(strFromU8(files[name]))).toBe(true)
    return parser.parse(strFromU8(files[name]))
  }
  expect(read('[Content_Types].xml').Types.Default.map(({ Extension }) => Extension)).toEqual([
    'rels',
    'model',
  ])
  const { model } = read(read('_rels/.rels').Relationships.Relationship.Target.slice(1))
  expect(model.unit).toBe('millimeter')
  const withId = (list, wanted) => list.find(({ id }) => id === wanted)
  const parts = model.build.item.map(({ objectid }) => {
    const { name, pid, mesh } = withId(model.resources.object, objectid)
    const corners = mesh.vertices.vertex.map(({ x, y, z }) => [x, y, z].map(Number))
    return {
      name,
      colour: withId(model.resources.basematerials, pid).base.displaycolor,
      surface: mesh.triangles.triangle.map(({ v1, v2, v3 }) => [v1, v2, v3].map((i) => corners[i])),
    }
  })
  return { title: model.metadata.find(({ name }) => name === 'Title')['#text'], parts }
}

/** Whether each edge is walked just once in each direction. */
export function isClosed(surface) {
  const { places, faces } = numbered(surface)
  const next = places.map(() => [])
  for (const corners of faces) corners.forEach((from, i) => next[from].push(corners[(i + 1) % 3]))
  return next.every(
    (ends, from) =>
      new Set(ends).size === ends.length &&
      ends.every((to) => to !== from && next[to].includes(from)),
  )
}

/** It is negative if the surface faces inward. */
export const volumeOf = (surface) =>
  surface.reduce((sum, triangle) => sum + dot(triangle[0], normalOf(triangle)) / 6, 0)

export function boxOf(surface) {
  const [min, max] = [Math.min, Math.max].map((of) =>
    [0, 1, 2].map((axis) =>
      surface.reduce((end, [a, b, c]) => of(end, a[axis], b[axis], c[axis]), surface[0][0][axis]),
    ),
  )
  return { min, max, size: minus(max, min) }
}

export const moved = (surface, move) => surface.map((triangle) => triangle.map(move))

export function solidOf(surface) {
  const { places, faces } = numbered(surface)
  const mesh = new library.Mesh({
    numProp: 3,
    vertProperties: Float32Array.from(places.flat()),
    triVerts: Uint32Array.from(faces.flat()),
  })
  return new library.Manifold(mesh)
}

/** The centres of the cubes of this size that a surface holds. */
export function cubeCentres(surface, size) {
  const box = boxOf(surface)
  const solid = solidOf(surface)
  const [xs, ys, zs] = box.size.map((length, axis) => {
    const count = Math.round(length / size)
    return Array.from(
      { length: count },
      (_, i) => box.min[axis] + length / 2 + (i - (count - 1) / 2) * size,
    )
  })
  const probe = library.Manifold.cube(1, true)
  return xs
    .flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])))
    .filter((point) => !solid.intersect(probe.translate(point)).isEmpty())
}

/** The centres of the spheres of this radius on which many triangles have their corners. */
export function ballCentres(surface, radius) {
  const votes = []
  for (const [a, b, c] of surface.filter((_, i) => i % 5 === 0)) {
    const [u, v, normal] = [minus(b, a), minus(c, a), normalOf([a, b, c])]
    const toMiddle = times(
      cross(minus(times(v, dot(u, u)), times(u, dot(v, v))), normal),
      0.5 / dot(normal, normal),
    )
    const depth = Math.sqrt(radius ** 2 - dot(toMiddle, toMiddle))
    const centre = minus(a, minus(times(unit(normal), depth), toMiddle))
    const near = votes.find((vote) => Math.hypot(...minus(vote.centre, centre)) < 0.01)
    if (near) near.count++
    else if (depth > 0.99 * radius) votes.push({ centre, count: 1 })
  }
  return votes.filter(({ count }) => count > 30).map(({ centre }) => centre)
}

/** A motion that takes two or more points onto others, if there is one that needs no mirror. */
export function motionOnto(points, targets) {
  const isNear = (a, b) => Math.hypot(...minus(a, b)) < 0.05
  const axesOf = (a, b, c = a) => {
    const along = unit(minus(b, a))
    // Points in a line leave the turn about that line open, and cubes must stay square to the axes.
    const ways = [minus(c, a), [1, 0, 0], [0, 1, 0]].map((way) => cross(along, way))
    const up = unit(ways.find((way) => Math.hypot(...way) > 0.1))
    return [along, cross(up, along), up]
  }
  const [a, b] = points
  const c = points.find((point) => Math.hypot(...normalOf([a, b, point])) > 5)
  const own = axesOf(a, b, c)
  for (const to of targets) {
    for (const second of targets.filter((each) => each !== to)) {
      for (const third of c ? targets : [undefined]) {
        const axes = axesOf(to, second, third)
        const move = (point) =>
          axes.reduce((sum, axis, i) => minus(sum, times(axis, -dot(minus(point, a), own[i]))), to)
        const fits = points.every((point) => targets.some((target) => isNear(move(point), target)))
        if (fits && points.length === targets.length) return move
      }
    }
  }
  return undefined
}
