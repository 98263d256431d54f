// Takes polycubes apart straight from the definition: every group, every direction, a cell at a time.

import { shuffled } from '@shared/cover/random'

const STEPS = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => ({ axis, sign })))

export const slid = (cells, axis, distance) =>
  cells.map((cell) => cell.map((value, each) => (each === axis ? value + distance : value)))

/** Whether all of some cells lie beyond all of some others, in the direction of `sign`. */
export function isClear(cells, others, axis, sign) {
  const along = (some) => some.map((cell) => sign * cell[axis])
  return Math.min(...along(cells)) > Math.max(...along(others))
}

function* movesFrom(pieces) {
  // The last piece stays, since sliding a group is sliding the rest the other way.
  for (let group = 1; group < 2 ** (pieces.length - 1); group++) {
    const slides = (_, i) => (group >> i) & 1
    const parts = [pieces.filter(slides), pieces.filter((each, i) => !slides(each, i))]
    const [own, others] = parts.map((part) => part.flat())
    const taken = new Set(others.map(String))
    for (const { axis, sign } of STEPS) {
      const found = []
      for (let distance = sign; ; distance += sign) {
        const cells = slid(own, axis, distance)
        if (cells.some((cell) => taken.has(String(cell)))) break
        if (isClear(cells, others, axis, sign)) {
          found.splice(0, Infinity, { parts })
          break
        }
        found.push({
          next: pieces.map((each, i) => (slides(each, i) ? slid(each, axis, distance) : each)),
        })
      }
      yield* found
    }
  }
}

/** It goes on from the first and the last of the shortest ways to part, which have to end alike. */
export function bruteLevel(pieces) {
  const keyOf = (position) => String(position.map(([first]) => first))
  const comesApart = (part) => part.length === 1 || bruteLevel(part) > 0
  const seen = new Set([keyOf(pieces)])
  const isNew = (position) => !seen.has(keyOf(position)) && seen.add(keyOf(position))
  for (let level = 1, layer = [pieces]; layer.length > 0; level++) {
    const moves = layer.flatMap((position) => [...movesFrom(position)])
    const partings = moves.filter(({ parts }) => parts)
    if (partings.length > 0) {
      const [first, last] = [0, -1].map((i) => partings.at(i).parts.every(comesApart))
      if (first !== last) throw new Error('One way to part leads on, and another does not')
      return first ? level : 0
    }
    layer = moves.map(({ next }) => next).filter(isNew)
  }
  return 0
}

export function cuboid(width, depth, height) {
  return Array.from({ length: width * depth * height }, (_, i) => [
    i % width,
    Math.floor(i / width) % depth,
    Math.floor(i / (width * depth)),
  ])
}

/** Some cells of a small box, dealt out to a few pieces. Most such pieces are not connected. */
export function randomPacking(random) {
  const count = 2 + random(4)
  const cells = shuffled(cuboid(3 + random(2), 3 + random(2), 3), random)
  const used = cells.slice(0, Math.floor((cells.length * (60 + random(35))) / 100))
  return Array.from({ length: count }, (_, piece) => used.filter((_, i) => i % count === piece))
}
