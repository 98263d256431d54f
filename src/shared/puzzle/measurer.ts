import { oncePer } from '../once-per'
import { colouringOf } from './colouring'
import { cellKey } from './grids/cells'
import type { Cell, Grid } from './grids/grid'
import { MOST_SMALL_VERTICES, smallColourCount } from './small-colouring'

/** The fewest pieces that make a crossroads. */
export const CROSSROADS = 4

/** For each point that enough tiles share to make a crossroads: the numbers of those tiles. */
export function meetingPoints(grid: Grid, cells: readonly Cell[]): number[][] {
  const around = new Map<string, number[]>()
  cells.forEach((cell, number) => {
    for (const point of grid.vertices(cell).map(cellKey)) {
      around.set(point, [...(around.get(point) ?? []), number])
    }
  })
  return [...around.values()].filter(({ length }) => length >= CROSSROADS)
}

const pointsOf = oncePer(({ grid, cells }: Measurer) => meetingPoints(grid, cells))

/** Measures whatever solution has been written into `owners` and `pieceCount`. */
export class Measurer {
  /** By cell: the piece on it, counted from 1, or 0 when it is empty. */
  readonly owners: Int32Array
  pieceCount = 0
  readonly numbers: ReadonlyMap<string, number>
  /** The two cells of each join, side by side. */
  private readonly joins: Int32Array
  /** The cells that have an edge on the board's outline, or on a hole in the board. */
  private readonly rim: readonly number[]
  /** By piece: the last round of counting in which it was met. */
  private readonly met: Float64Array
  private round = 0
  private readonly touching = new Int32Array(MOST_SMALL_VERTICES)

  constructor(
    readonly grid: Grid,
    readonly cells: readonly Cell[],
  ) {
    this.owners = new Int32Array(cells.length)
    this.met = new Float64Array(cells.length + 1)
    this.numbers = new Map(cells.map((cell, number) => [cellKey(cell), number]))
    const around = cells.map((cell) =>
      grid.neighbours(cell).map((next) => this.numbers.get(cellKey(next)) ?? -1),
    )
    this.joins = Int32Array.from(
      around.flatMap((others, a) => others.flatMap((b) => (b > a ? [a, b] : []))),
    )
    this.rim = [...cells.keys()].filter((number) => around[number].includes(-1))
  }

  crossroads(): number {
    let crossroads = 0
    for (const cells of pointsOf(this)) if (this.piecesOn(cells) >= CROSSROADS) crossroads++
    return crossroads
  }

  innerPieces(): number {
    return this.pieceCount - this.piecesOn(this.rim)
  }

  /** Null if so much work did not prove the fewest. */
  colours(mostWork?: number): number | null {
    const { owners, joins, pieceCount, touching } = this
    if (pieceCount <= MOST_SMALL_VERTICES) {
      touching.fill(0)
      for (let i = 0; i < joins.length; i += 2) {
        const a = owners[joins[i]] - 1
        const b = owners[joins[i + 1]] - 1
        if (a === b || (a | b) < 0) continue
        touching[a] |= 1 << b
        touching[b] |= 1 << a
      }
      return smallColourCount(touching, pieceCount)
    }
    const graph = Array.from({ length: pieceCount }, (): number[] => [])
    for (let i = 0; i < joins.length; i += 2) {
      const [a, b] = [owners[joins[i]] - 1, owners[joins[i + 1]] - 1]
      if (a === b || (a | b) < 0 || graph[a].includes(b)) continue
      graph[a].push(b)
      graph[b].push(a)
    }
    const { count, isFewest } = colouringOf(graph, mostWork)
    return isFewest ? count : null
  }

  /** The borders between a piece of one kind and a piece of another. `kinds` goes by owner. */
  contact(kinds: Int32Array, one: number, other: number): number {
    const { owners, joins } = this
    let borders = 0
    for (let i = 0; i < joins.length; i += 2) {
      const a = owners[joins[i]]
      const b = owners[joins[i + 1]]
      const isMeant = kinds[a] === one ? kinds[b] === other : kinds[a] === other && kinds[b] === one
      if (isMeant && a !== b) borders++
    }
    return borders
  }

  /** How many different pieces lie on these cells. */
  private piecesOn(cells: readonly number[]): number {
    const { owners, met } = this
    const round = (met[0] = ++this.round)
    let count = 0
    for (let i = 0; i < cells.length; i++) {
      const owner = owners[cells[i]]
      count += Number(met[owner] !== round)
      met[owner] = round
    }
    return count
  }
}
