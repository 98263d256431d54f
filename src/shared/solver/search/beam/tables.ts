// Writes a puzzle into the beam search's memory. assembly/board.ts describes the tables.

import { type Bounds, packLists } from '../../../cover/problem'
import { cellKey } from '../../../puzzle/grids/cells'
import type { Layout } from '../../placements/layout'
import { areaOf, type Remainder } from '../../placements/remainder'
import { type BeamKernel, KIND } from './beam-kernel'
import { degreeOf } from './fill-order'

/** A placement starts with its number, which takes two halves of a word. */
const NUMBER_HALVES = 2

/** What the beam search is to fill, and with what. */
export interface BeamProblem {
  readonly layout: Layout
  readonly remainder: Remainder
  /** Copies still to place, by kind. All are finite. */
  readonly bounds: readonly Bounds[]
}

/** 1 and -1 on a grid that has two shades, such as up and down triangles. Otherwise 0. */
function signsOf({ grid, cells }: Layout): number[] {
  const hasTwo = grid.shading.count === 2
  return cells.map((cell) => (hasTwo ? 1 - 2 * grid.shading.shadeOf(cell) : 0))
}

function writeBoard(kernel: BeamKernel, layout: Layout, order: number[], rank: Int32Array): void {
  const degree = degreeOf(layout)
  const neighbours = new Int32Array(degree * order.length).fill(-1)
  order.forEach((cell, i) =>
    layout.neighbours[cell].forEach((next, side) => (neighbours[degree * i + side] = rank[next])),
  )
  const pins = new Int32Array(order.length)
  layout.pins.forEach((p, pin) => layout.cellsOf(p).forEach((cell) => (pins[rank[cell]] = pin + 1)))
  const signs = signsOf(layout)
  kernel.assign({
    cellCount: order.length,
    degree,
    neighbours: kernel.put(neighbours),
    isRequired: kernel.put(order.map((cell) => 1 - layout.isOptional[cell])),
    signs: kernel.put(order.map((cell) => signs[cell])),
    pins: kernel.put(pins),
  })
}

/** The last kind is that of the holes. Returns the table's address. */
function writeKinds(kernel: BeamKernel, { layout, remainder, bounds }: BeamProblem): number {
  const signs = signsOf(layout)
  // An imbalance keeps its size when the piece moves, so any one placement shows it.
  const examples = new Int32Array(layout.kinds.length)
  for (let p = 0; p < layout.placementCount; p++) examples[layout.kindOf[p]] = p
  const { length } = remainder.cells
  const holes = Math.min(length - remainder.required, length - areaOf(layout, bounds).min)
  const rows = [
    ...layout.kinds.map(({ size }, kind) => {
      const { min, max } = bounds[kind]
      const imbalance = layout.cellsOf(examples[kind]).reduce((sum, cell) => sum + signs[cell], 0)
      return { size, area: size, min, max, spread: imbalance ** 2 }
    }),
    { size: 1, area: 0, min: 0, max: holes, spread: 1 },
  ]
  const table = kernel.put(new Int32Array(KIND.words * rows.length))
  rows.forEach(({ size, area, min, max, spread }, kind) => {
    const at = table + 4 * KIND.words * kind
    kernel.words(at, KIND.words).set([size, area, max, max - min], KIND.size)
    kernel.floats(at, KIND.words)[KIND.spread] = spread
  })
  kernel.assign({ kindCount: rows.length, kinds: table })
  return table
}

/** Sorts the placements into their groups: one pass to measure those, and one to fill them. */
function writePlacements(kernel: BeamKernel, problem: BeamProblem, rank: Int32Array): void {
  const { starts, entries, kindOf, kinds, isOptional } = problem.layout
  const { placements, cells } = problem.remainder
  const columns = kinds.length + 1
  const groupOf = (p: number): number => {
    let anchor = rank.length
    for (let k = starts[p]; k < starts[p + 1]; k++) anchor = Math.min(anchor, rank[entries[k]])
    return anchor * columns + kindOf[p]
  }
  const holes = cells.filter((cell) => isOptional[cell]).map((cell) => rank[cell])
  const ends = new Int32Array(rank.length * columns + 1)
  for (let i = 0; i < placements.length; i++) {
    const p = placements[i]
    ends[groupOf(p)] += NUMBER_HALVES + starts[p + 1] - starts[p]
  }
  for (const hole of holes) ends[hole * columns + kinds.length] = NUMBER_HALVES + 1
  for (let group = 1; group < ends.length; group++) ends[group] += ends[group - 1]

  const address = kernel.exports.allocate(2 * ends[ends.length - 1])
  const halves = kernel.halves(address, ends[ends.length - 1])
  // Each group is filled from its end, so that `ends` is left with the starts.
  for (let i = 0; i < placements.length; i++) {
    const p = placements[i]
    const group = groupOf(p)
    const anchor = Math.floor(group / columns)
    let at = ends[group]
    for (let k = starts[p]; k < starts[p + 1]; k++) {
      if (rank[entries[k]] !== anchor) halves[--at] = rank[entries[k]]
    }
    halves[--at] = anchor
    halves[--at] = p >>> 16
    halves[--at] = p
    ends[group] = at
  }
  for (const hole of holes) {
    halves.set([-1, -1, hole], (ends[hole * columns + kinds.length] -= NUMBER_HALVES + 1))
  }
  for (let group = 0; group < ends.length; group++) ends[group] = address + 2 * ends[group]
  kernel.assign({ groups: kernel.put(ends) })
}

function writeClaims(
  kernel: BeamKernel,
  { layout, remainder }: BeamProblem,
  order: readonly number[],
): void {
  const { points, claimsOf } = remainder
  if (points.size === 0) return
  kernel.assign({ pointCount: points.size })
  const claims = packLists(Array.from({ length: layout.placementCount }, (_, p) => claimsOf(p)))
  kernel.assign({ claimStarts: kernel.put(claims.starts), claims: kernel.put(claims.entries) })

  const { grid, cells, neighbours } = layout
  const gateOf = (cell: number, next: number | undefined): number[] =>
    next === undefined
      ? []
      : grid.claims([cells[cell], cells[next]]).flatMap((point) => points.get(cellKey(point)) ?? [])
  const sides = [...Array(degreeOf(layout)).keys()]
  const gates = packLists(
    order.flatMap((cell) => sides.map((side) => gateOf(cell, neighbours[cell][side]))),
  )
  kernel.assign({ gateStarts: kernel.put(gates.starts), gates: kernel.put(gates.entries) })
}

/** Whether cells are sticks that meet in threes. Where more meet, a reward for joints gained nothing. */
export function hasJoints(layout: Layout): boolean {
  return layout.grid.drawnAs === 'strokes' && degreeOf(layout) === 4
}

function writeJoints(kernel: BeamKernel, { grid, cells }: Layout, order: readonly number[]): void {
  const ends = order.flatMap((cell) => grid.vertices(cells[cell]).map(String))
  const numbers = new Map([...new Set(ends)].map((end, number) => [end, number]))
  const joints = kernel.put(ends.map((end) => numbers.get(end) ?? 0))
  kernel.assign({ jointCount: numbers.size, joints })
}

function writeMirror(kernel: BeamKernel, mirror: Int32Array, rank: Int32Array): void {
  const images = new Int32Array(2 * rank.length)
  mirror.forEach((image, cell) => {
    images[rank[cell]] = rank[image]
    images[rank.length + rank[image]] = rank[cell]
  })
  const isOwnInverse = mirror.every((image, cell) => mirror[image] === cell)
  kernel.assign({ imageCount: isOwnInverse ? 1 : 2, images: kernel.put(images) })
}

/**
 * `free` are the cells that no pin covers, in the order in which to fill them, and `mirror` the
 * symmetry to aim for. Returns the address of the table of kinds.
 */
export function writeTables(
  kernel: BeamKernel,
  problem: BeamProblem,
  free: readonly number[],
  mirror?: Int32Array,
): number {
  const { layout } = problem
  const order = [...layout.pins.flatMap((p) => [...layout.cellsOf(p)]), ...free]
  const rank = new Int32Array(order.length)
  order.forEach((cell, i) => (rank[cell] = i))
  writeBoard(kernel, layout, order, rank)
  writePlacements(kernel, problem, rank)
  writeClaims(kernel, problem, order)
  if (hasJoints(layout)) writeJoints(kernel, layout, order)
  if (mirror) writeMirror(kernel, mirror, rank)
  return writeKinds(kernel, problem)
}
