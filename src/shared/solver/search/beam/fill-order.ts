// The orders in which the beam search fills the board. The usual one goes in arcs from far away towards
// one *end*: the last pieces are the hardest to fit, and they do best in a compact corner with smooth
// walls. Many copies of one awkward piece do better in rows, where they settle into a pattern.

import type { Point } from '../../../puzzle/grids/grid'
import type { Layout } from '../../placements/layout'

/** Ends are tried at the board's outermost cells in this many directions, and at as many others. */
const TRIED_ENDS = 24
/** An edge against other pieces is ragged, so it counts for more than one against a wall. */
const FRONT_WEIGHT = 2
/** A cell that may stay empty eases the end as much as this many edges fewer would. */
const OPTIONAL_BONUS = 1

/** Round a bend, a step may lead back towards the end. It still adds this share of its length. */
const LEAST_STEP = 1 / 8

const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)

/** The joins of a cell that is far from any wall. */
export function degreeOf({ grid }: Layout): number {
  return Math.max(...grid.cellsAt(0, 0).map((cell) => grid.neighbours(cell).length))
}

/** The cells that pins leave free, and ways to measure them. */
export class FreeCells {
  private readonly centres: readonly Point[]
  private readonly around: readonly (readonly number[])[]
  private readonly degree: number

  constructor(
    private readonly layout: Layout,
    private readonly cells: readonly number[],
  ) {
    const isFree = new Set(cells)
    this.centres = layout.cells.map((cell) => layout.grid.centre(cell))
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
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
      const reach = (cell: number): number => centres[cell].x * cos + centres[cell].y * sin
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
    const span = (axis: 'x' | 'y'): [number, number] => {
      const values = cells.map((cell) => centres[cell][axis]).sort((a, b) => a - b)
      return [values[0], values[values.length - 1]]
    }
    const length = ([least, most]: [number, number]): number => most - least
    const [along, across] =
      length(span('x')) > length(span('y')) ? (['x', 'y'] as const) : (['y', 'x'] as const)
    const bandStart = span(along)[1] - band
    const by =
      (first: 'x' | 'y', second: 'x' | 'y') =>
      (a: number, b: number): number =>
        centres[a][first] - centres[b][first] || centres[a][second] - centres[b][second]
    return [
      ...cells.filter((cell) => centres[cell][along] <= bandStart).sort(by(along, across)),
      ...cells.filter((cell) => centres[cell][along] > bandStart).sort(by(across, along)),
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
