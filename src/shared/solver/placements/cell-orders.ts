// The orders in which the scan engine can fill a board.

import type { ScanOrder } from '../../cover/planning/scan-orders'
import { isExact } from '../../cover/problem'
import type { Formulation } from './formulation'
import type { Layout } from './layout'

/** An order is worth a try if it keeps neighbours nearly as close together as the best one does. */
const WIDEST_ORDER = 1.5
/** A tree grows about as this power of its order's width. */
const WIDTH_POWER = 2.5
/** At the same width, arcs give a tree this much smaller than rows, since they end in a compact corner. */
const ARC_HANDICAP = 0.6
/** From the board's middle, the centre of the arcs is this many times as far as the board's edge. */
const ARC_REACH = 1.4
/** With fewer kinds of piece, the memo does most of the work, and it needs the narrowest front. */
const LEAST_KINDS_FOR_ARCS = 8
/** Distances are rounded to this many parts of a cell, so that the cells of one row tie exactly. */
const PARTS = 120

/** A cell's place as seen from the board's middle: `ahead` in some direction, and `aside` from that. */
interface View {
  readonly ahead: readonly number[]
  readonly aside: readonly number[]
  /** Whether rows in this direction are first tried backward, which makes them read left to right. */
  readonly isBackward: boolean
}

interface Measured {
  readonly items: number[]
  /** The sum of the distances, within the order, between neighbouring cells. */
  readonly width: number
}

/** The different orders that are worth a try, the narrowest first. */
function narrowest(orders: readonly Measured[]): Measured[] {
  const different = new Map(orders.map((order) => [order.items.join(), order]))
  const ranked = [...different.values()].sort((a, b) => a.width - b.width)
  return ranked.filter(({ width }) => width <= WIDEST_ORDER * ranked[0].width)
}

export class CellOrders {
  private readonly cells: number[]
  private readonly views: View[]
  private readonly rowOrders: Measured[]

  constructor(
    private readonly layout: Layout,
    private readonly formulation: Formulation,
  ) {
    const { problem, itemOfCell } = formulation
    this.cells = layout.cells
      .map((_, cell) => cell)
      .filter((cell) => itemOfCell[cell] >= 0 && isExact(problem, itemOfCell[cell]))
    const centres = layout.cells.map((cell) => layout.grid.centre(cell))
    const middle = (axis: 'x' | 'y'): number =>
      centres.reduce((sum, centre) => sum + (centre[axis] - centres[0][axis]), 0) / centres.length
    const [middleX, middleY] = [middle('x'), middle('y')]
    const points = centres.map(({ x, y }) => ({
      x: x - centres[0].x - middleX,
      y: y - centres[0].y - middleY,
    }))
    this.views = (layout.grid.isSolid ? [] : layout.grid.isometries).map((_, turn, { length }) => {
      const angle = (2 * Math.PI * turn) / length
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
      return {
        ahead: points.map(({ x, y }) => x * cos + y * sin),
        aside: points.map(({ x, y }) => y * cos - x * sin),
        isBackward: sin > 0.5,
      }
    })
    this.rowOrders = narrowest(layout.grid.isSolid ? this.layers() : this.planeRows())
  }

  /** The board read row by row, in each direction of the grid and those between. The narrowest first. */
  rows(): number[][] {
    return this.rowOrders.map(({ items }) => items)
  }

  /** The rows, and for a set of many different pieces also arcs that close in on one point. */
  all(): ScanOrder[] {
    const kinds = this.formulation.bounds.filter(({ max }) => max > 0).length
    const arcs = kinds >= LEAST_KINDS_FOR_ARCS ? this.views.map((view) => this.arcs(view)) : []
    const least = Math.max(1, this.rowOrders[0].width)
    const weighed = (orders: readonly Measured[], factor: number): ScanOrder[] =>
      orders
        .filter(({ width }) => width <= WIDEST_ORDER * least)
        .map(({ items, width }) => ({ items, handicap: factor * (width / least) ** WIDTH_POWER }))
    return [...weighed(this.rowOrders, 1), ...weighed(arcs, ARC_HANDICAP)]
  }

  private planeRows(): Measured[] {
    return this.views.flatMap(({ ahead, aside, isBackward }) => {
      const row = ahead.map((distance) => Math.round(PARTS * (distance - ahead[0])))
      return (isBackward ? [-1, 1] : [1, -1]).map((sense) =>
        this.sorted((a, b) => row[a] - row[b] || sense * (aside[a] - aside[b])),
      )
    })
  }

  /** A solid is read layer by layer, and each layer row by row, whichever way up it is turned. */
  private layers(): Measured[] {
    const { grid, cells } = this.layout
    // Balls lie in square layers across z, and in triangular ones across x and y.
    const firstAxes = grid.pattern === 'Ball' ? [2, 1] : [2]
    return grid.isometries.flatMap((isometry) => {
      const images = cells.map((cell) => grid.transform(cell, isometry))
      const along = (axis: number, a: number, b: number): number =>
        images[a][axis] - images[b][axis]
      return firstAxes.map((first) =>
        this.sorted((a, b) => along(first, a, b) || along(3 - first, a, b) || along(0, a, b)),
      )
    })
  }

  private arcs({ ahead, aside }: View): Measured {
    const centre = ARC_REACH * ahead.reduce((most, distance) => Math.max(most, distance), 0)
    const radius = ahead.map((distance, cell) =>
      Math.round(PARTS * Math.hypot(centre - distance, aside[cell])),
    )
    return this.sorted((a, b) => radius[b] - radius[a] || aside[a] - aside[b])
  }

  private sorted(compare: (a: number, b: number) => number): Measured {
    const cells = [...this.cells].sort(compare)
    const place = new Int32Array(this.layout.cells.length).fill(-1)
    cells.forEach((cell, position) => (place[cell] = position))
    let width = 0
    for (const cell of cells) {
      for (const next of this.layout.neighbours[cell])
        width += Math.max(0, place[next] - place[cell])
    }
    return { items: cells.map((cell) => this.formulation.itemOfCell[cell]), width }
  }
}
