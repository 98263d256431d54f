// Searches the variants of a sweep on one cover problem, which is that of the whole board and more.
// Each group is one more item, with an option for each of its cells, which covers that cell. A variant
// is then just a cursor that takes one such option for each group. So the engine's tables are made
// once, and its memo serves all variants: two that differ only in the first rows share all below them.

import type { Cursor } from '../../cover/cursor'
import type { Engine } from '../../cover/engine'
import { Engines, type Method } from '../../cover/engines'
import type { Kernel } from '../../cover/kernel/kernel'
import { itemsOf, optionCount, packLists } from '../../cover/problem'
import { remembered } from '../../once-per'
import type { Cell } from '../../puzzle/grids/grid'
import type { Puzzle } from '../../puzzle/puzzle'
import { boardSymmetries } from '../../puzzle/symmetries'
import { CellOrders } from '../placements/cell-orders'
import { formulate, type Formulation } from '../placements/formulation'
import { type Layout, layoutOf } from '../placements/layout'
import { pocketTraps } from '../placements/pocket-traps'
import { areaOf } from '../placements/remainder'

export interface VariantTrials {
  readonly puzzle: Puzzle
  /** For each variant, the open cell of each group. */
  readonly variants: readonly (readonly Cell[])[]
  /** Whether one solution is enough. */
  readonly stopsAtOne: boolean
}

/**
 * A variant's solutions, no two of which are images of each other; with `stopsAtOne`, some of them.
 * Otherwise it needs a planned search, since it is too long or its board is symmetric.
 */
export type VariantOutcome = bigint | 'too-long' | 'symmetric'

/** Past this much work, which is a third of a second, a plan for the one variant would pay. */
const MOST_WORK = 3e8
const STEP = { toFirst: 2e4, toEnd: 5e6 }
const SAMPLES = 100
/** Estimates know nothing of the memo, from which the scan gains far more than the bitset engine. */
const SCAN_FAVOUR = 4

/** The cover problem for the variants that leave so many required and so many optional cells open. */
class OpenProblem {
  private readonly engines: Engines
  private readonly methods: Method[]
  private method: Method | undefined
  /** The groups' items come after the puzzle's primary items. */
  private readonly firstGroupItem: number
  /** By group and cell: its option. The one under -1 covers no cell, for a cell that two groups name. */
  private readonly options: Map<number, number>[]

  constructor(
    layout: Layout,
    formulation: Formulation,
    groups: readonly number[][],
    kernel: Kernel,
  ) {
    const { problem, itemOfCell } = formulation
    const first = (this.firstGroupItem = problem.bounds.length)
    const moved = (item: number): number => (item < first ? item : item + groups.length)
    const lists = Array.from({ length: optionCount(problem) }, (_, option) =>
      Array.from(itemsOf(problem, option), moved),
    )
    this.options = groups.map((cells, group) => {
      const optionFor = (cell: number): number =>
        lists.push(cell < 0 ? [first + group] : [first + group, moved(itemOfCell[cell])]) - 1
      const openable = cells.filter((cell) => itemOfCell[cell] >= 0)
      return new Map([-1, ...openable].map((cell) => [cell, optionFor(cell)]))
    })
    const groupItems = groups.map((_, group) => first + group)
    // A pocket is no trap until every group has had its turn to open it.
    const traps = pocketTraps(layout, formulation).map((trap) => [
      ...trap.map((item) => (item < 0 ? ~moved(~item) : moved(item))),
      ~groupItems[groups.length - 1],
    ])
    const bounds = [...problem.bounds, ...groups.map(() => ({ min: 1, max: 1 }))]
    const whole = { bounds, itemCount: problem.itemCount + groups.length, ...packLists(lists) }
    this.engines = new Engines(whole, kernel, { traps, kernel: 'only' })
    const [rows] = new CellOrders(layout, formulation).rows()
    this.methods = [{ engine: 'scan', order: [...groupItems, ...rows] }, { engine: 'bitset' }]
  }

  cursorFor(open: readonly number[]): Cursor {
    return open.map((cell, group) => ({
      item: this.firstGroupItem + group,
      ways: [this.options[group].get(open.indexOf(cell) < group ? -1 : cell) ?? -1],
    }))
  }

  /** The engine that looks best on the first variant. Undefined if none can take the problem. */
  open(cursor: Cursor): Engine | undefined {
    if (!this.method) {
      const [scan, bitset] = this.methods.map(
        (method) => this.engines.open([], method)?.estimate(cursor, SAMPLES) ?? Infinity,
      )
      this.method = this.methods[scan <= SCAN_FAVOUR * bitset ? 0 : 1]
    }
    return this.engines.open([], this.method)
  }
}

/** It keeps its engine from one call to the next, so nothing else may use the kernel meanwhile. */
export class VariantSearcher {
  private readonly layout: Layout
  private readonly pinned: ReadonlySet<number>
  /** Null where the areas or the pins leave no solution. */
  private readonly problems = new Map<string, OpenProblem | null>()
  private current: { problem: OpenProblem; engine: Engine | undefined } | undefined

  constructor(
    readonly puzzle: Puzzle,
    private readonly kernel: Kernel,
  ) {
    const layout = (this.layout = layoutOf(puzzle))
    this.pinned = new Set(layout.pins.flatMap((pin) => [...layout.cellsOf(pin)]))
  }

  /** The outcomes of the first few variants: at least one, and more until `isOver`. */
  search({ variants, stopsAtOne }: VariantTrials, isOver: () => boolean): VariantOutcome[] {
    const outcomes: VariantOutcome[] = []
    for (const cells of variants) {
      const open = cells.map((cell) => this.layout.cellNumber(cell))
      const found = this.solutions(open, stopsAtOne)
      const mayHaveImages = !stopsAtOne && found !== 'too-long' && found > 1n
      outcomes.push(mayHaveImages && this.isSymmetric(open) ? 'symmetric' : found)
      if (isOver()) break
    }
    return outcomes
  }

  private solutions(open: readonly number[], stopsAtOne: boolean): bigint | 'too-long' {
    const problem = open.some((cell) => this.pinned.has(cell)) ? null : this.problemFor(open)
    if (!problem) return 0n
    const cursor = problem.cursorFor(open)
    if (this.current?.problem !== problem) this.current = { problem, engine: problem.open(cursor) }
    const { engine } = this.current
    if (!engine?.accepts(cursor)) return 'too-long'
    engine.seek(cursor)
    let [total, spent] = [0n, 0]
    while (!engine.isDone && !(stopsAtOne && total > 0n)) {
      if (spent > MOST_WORK) return 'too-long'
      const { solutions, work } = engine.advance(stopsAtOne ? STEP.toFirst : STEP.toEnd)
      total += solutions
      spent += work
    }
    return total
  }

  private problemFor(open: readonly number[]): OpenProblem | null {
    const { layout, puzzle } = this
    const cells = [...new Set(open)]
    if (cells.length === layout.cells.length) return null
    const optional = cells.filter((cell) => layout.isOptional[cell]).length
    const required = cells.length - optional
    return remembered(this.problems, `${required} ${optional}`, () => {
      const formulation = formulate(layout, { open: { required, optional } })
      const { clash, bounds, room, required: least } = formulation.remainder
      const area = areaOf(
        layout,
        bounds.map(({ min, max }) => ({ min, max: Math.min(max, room) })),
      )
      if (clash || bounds.some(({ max }) => max < 0) || area.min > room || area.max < least)
        return null
      const groups = puzzle.sweep.map((group) => group.map((cell) => layout.cellNumber(cell)))
      return new OpenProblem(layout, formulation, groups, this.kernel)
    })
  }

  private isSymmetric(open: readonly number[]): boolean {
    const { layout, puzzle } = this
    const [cells, optional] = [puzzle.board.cells, puzzle.board.optional].map((all) =>
      all.filter((cell) => !open.includes(layout.cellNumber(cell))),
    )
    return boardSymmetries({ ...puzzle, board: { ...puzzle.board, cells, optional } }).length > 1
  }
}
