// The orders in which the beam search fills the board. The usual one goes in arcs from far away towards
// one *end*: the last pieces are the hardest to fit, and they do best in a compact corner with smooth
// walls. Many copies of one awkward piece do better in rows, where they settle into a pattern.

import type { Vector } from '../../../puzzle/grids/grid'
import { dot } from '../../../puzzle/grids/matrices'
import type { Layout } from '../../placements/layout'

/** Ends are tried at the board's outermost cells in this many directions, and at as many others. */
const TRIED_ENDS = 24
/** An edge against other pieces is ragged, so it counts for more than one against a wall. */
const FRONT_WEIGHT = 2
/** A cell that may stay empty eases the end as much as this many edges fewer would. */
const OPTIONAL_BONUS = 1

/** Round a bend, a step may lead back towards the end. It still adds this share of its length. */
const LEAST_STEP = 1 / 8

const distance = (a: Vector, b: Vector): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2)

/** The joins of a cell that is far from any wall. */
export function degreeOf({ grid }: Layout): number {
  return Math.max(...grid.cellsAt(0, 0).map((cell) => grid.neighbours(cell).length))
}

/** The cells that pins leave free, and ways to measure them. */
export class FreeCells {
  private readonly centres: readonly Vector[]
  private readonly around: readonly (readonly number[])[]
  private readonly degree: number

  constructor(
    private readonly layout: Layout,
    private readonly cells: readonly number[],
  ) {
    const isFree = new Set(cells)
    this.centres = layout.cells.map((cell) => layout.grid.place(cell))
    this.around = layout.neighbours.map((all) => all.filter((next) => isFree.has(next)))
    this.degree = degreeOf(layout)
  }

  /** The cell at which to end, judged by the `size` cells around it. With a mirror, one on its axis. */
  bestEnd(size: number, mirror?: Int32Array): number {
    const { cells, centres } = this
    const tried = new Set<number>()
    const onAxis = (cell: number): boolean =>
      !mirror || mirror[cell] === cell || this.around[cell].includes(mirror[cell])
    const eligible = cells.some(onAxis) ? cells.filter(onAxis) : cells
    for (let i = 0; i < TRIED_ENDS; i++) {
      const angle = (2 * Math.PI * (i + 0.5)) / TRIED_ENDS
      // On a solid the directions lead up and down in turn.
      const direction = [Math.cos(angle), Math.sin(angle), i % 2 === 0 ? 1 : -1]
      const reach = (cell: number): number => dot(centres[cell], direction)
      tried.add(eligible.reduce((a, b) => (reach(b) > reach(a) ? b : a)))
      tried.add(eligible[Math.floor(((i + 0.5) * eligible.length) / TRIED_ENDS)])
    }
    return [...tried]
      .map((end) => ({ end, cost: this.roughness(this.nearest(end, size), size) }))
      .reduce((a, b) => (b.cost < a.cost ? b : a)).end
  }

  /** All the cells, ending at `end`. With a symmetry, each cell comes together with its images. */
  inArcs(end: number, mirror?: Int32Array): number[] {
    const rank = new Int32Array(this.centres.length).fill(-1)
    const ranked: number[] = []
    const add = (first: number): void => {
      for (let cell = first; rank[cell] < 0; cell = mirror?.[cell] ?? cell) {
        rank[cell] = ranked.push(cell) - 1
      }
    }
    // Separate regions are filled one after another.
    for (const start of [end, ...this.cells]) {
      if (rank[start] < 0) this.nearest(start, Infinity).forEach(add)
    }
    const isFree = new Set(this.cells)
    return ranked.filter((cell) => isFree.has(cell)).reverse()
  }

  /** All the cells in rows across the board's narrower side, but the last `band` of its length in columns. */
  inRows(band: number): number[] {
    const { cells, centres } = this
    const spans = [1, 0, 2].map((axis) => {
      const values = cells.map((cell) => centres[cell][axis]).sort((a, b) => a - b)
      return { axis, end: values[values.length - 1], length: values[values.length - 1] - values[0] }
    })
    const [along, across, last] = spans.sort((a, b) => b.length - a.length)
    const isInBand = (cell: number): boolean => centres[cell][along.axis] > along.end - band
    const by =
      (...order: typeof spans) =>
      (a: number, b: number): number =>
        order.reduce((known, { axis }) => known || centres[a][axis] - centres[b][axis], 0)
    return [
      ...cells.filter((cell) => !isInBand(cell)).sort(by(along, across, last)),
      ...cells.filter(isInBand).sort(by(across, along, last)),
    ]
  }

  /**
   * Grows a region from a cell, always by the neighbour that is nearest to it. So the region stays
   * connected, and on a board shaped like a U it goes round the bend.
   */
  private nearest(start: number, most: number): number[] {
    const { centres, around } = this
    const met = new Set([start])
    const region: number[] = []
    // The front is sorted with the nearest last.
    for (const front = [{ cell: start, far: 0 }]; front.length > 0 && region.length < most;) {
      const [{ cell, far: reached }] = front.splice(-1)
      region.push(cell)
      for (const next of around[cell]) {
        if (met.has(next)) continue
        met.add(next)
        const step = distance(centres[next], centres[cell]) * LEAST_STEP
        const own = Math.max(distance(centres[next], centres[start]), reached + step)
        let place = 0
        while (place < front.length && front[place].far > own) place++
        front.splice(place, 0, { cell: next, far: own })
      }
    }
    return region
  }

  /** The weighted edges of a region that should have `size` cells. */
  private roughness(region: readonly number[], size: number): number {
    const inside = new Set(region)
    let edges = 0
    for (const cell of region) {
      const front = this.around[cell].filter((next) => !inside.has(next)).length
      edges += this.degree - this.around[cell].length + FRONT_WEIGHT * front
      edges -= OPTIONAL_BONUS * this.layout.isOptional[cell]
    }
    // A region that is walled in and too small would only move the real end elsewhere.
    return edges + this.degree * (size - region.length)
  }
}
