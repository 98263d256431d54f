// Branch and bound searches separately for each symmetry whose score can put a solution first. That
// symmetry is the *lead*. On a rectangle one search looks for a high hsym, and another for a high vsym.

import type { CoverSymmetry } from '../../cover/branches'
import {
  boundFits,
  type Contribution,
  type LeastScores,
  LOSS_UNIT,
  type ScoreBound,
  scoreBound,
} from '../../cover/kernel/score-bound'
import { optionCount } from '../../cover/problem'
import type { Formulation } from '../placements/formulation'
import type { Layout } from '../placements/layout'
import { joinsIn } from '../solutions/joins'
import {
  keyOfScores,
  keyOfThree,
  type Ordering,
  orderingSymmetries,
  scoresOfKey,
  threeOfKey,
} from '../solutions/order'
import { Orienter } from '../solutions/orienter'
import { puzzleRecords } from '../solutions/records'

/** The first of a solution's scores that symmetry order compares. */
export function leadingScore(layout: Layout, rank: number): number {
  if (rank === -Infinity) return -1
  const { z, upright } = orderingSymmetries(layout.symmetries)
  const [key, joins] = [Math.floor(rank), joinsIn(layout).pairs.length]
  if (z >= 0) return threeOfKey(key, joins)[0]
  const { larger, other } = scoresOfKey(key, joins)
  return upright.length > 0 ? larger : other
}

export class ScoreBounds {
  /** The symmetries that lead in turn. On a square a quarter turn makes vsym of hsym, so one serves. */
  readonly leads: readonly number[]
  /** No score can be higher. */
  readonly ceiling: number
  private readonly orienter: Orienter
  private readonly ordering: Ordering
  private readonly joinCount: number
  private readonly joinsOfCell: number[][]
  /** By kind: what a copy adds to the loss. */
  private readonly losses: readonly number[]
  private readonly root: Contribution

  /** `symmetries` has those of the board that take every solution to a solution. */
  constructor(
    readonly layout: Layout,
    private readonly formulation: Formulation,
    private readonly symmetries: readonly (CoverSymmetry | undefined)[],
  ) {
    const { pairs } = joinsIn(layout)
    this.joinCount = pairs.length
    this.joinsOfCell = layout.cells.map(() => [])
    pairs.forEach((pair, join) => pair.forEach((cell) => this.joinsOfCell[cell].push(join)))
    this.orienter = new Orienter(layout, puzzleRecords(layout))
    const { upright, others } = (this.ordering = orderingSymmetries(layout.symmetries))
    const all = upright.length > 0 ? upright : others
    const fits = boundFits(
      pairs.length,
      Math.max(2, upright.length) + others.length,
      optionCount(formulation.problem),
    )
    const isAlike = (a: number, b: number): boolean => this.group().some((k) => this.takes(k, a, b))
    this.leads = all.filter((g, i) => fits && !all.slice(0, i).some((first) => isAlike(g, first)))

    const { certain, losses } = this.lossOfPieces()
    const pins = layout.pins.map((pin) => this.joinsOf(pin))
    const inner = pins.flatMap((pin) => pin.inner)
    const loss = certain + LOSS_UNIT * inner.length
    this.losses = losses
    this.root = { loss, inner, borders: pins.flatMap((pin) => pin.borders) }
    this.ceiling = pairs.length - Math.ceil(loss / LOSS_UNIT)
  }

  /** The puzzle's symmetries that leave the lead's score as it is, and so may still be broken. */
  groupFor(lead: number): CoverSymmetry[] {
    return this.group().flatMap((k) => (this.takes(k, lead, lead) && this.symmetries[k]) || [])
  }

  tablesFor(lead: number): ScoreBound {
    const { z, upright, others } = this.ordering
    const second = upright.filter((g) => g !== lead)
    const tracked = [lead, ...second, ...(others.includes(lead) ? [] : others)]
    const { images } = joinsIn(this.layout)
    const { problem, placements } = this.formulation
    return scoreBound(
      tracked.map((g) => images[g]),
      // Of three mirrors, the better of the two that do not lead has the middle score.
      z >= 0 ? 1 : 1 + second.length,
      optionCount(problem),
      (option) => {
        if (option < 0) return this.root
        if (option >= placements.length) return { loss: 0, inner: [], borders: [] }
        const placement = placements[option]
        return { loss: this.losses[this.layout.kindOf[placement]], ...this.joinsOf(placement) }
      },
    )
  }

  /** The scores that a solution needs to reach `least` for this lead, and to rank at least `floor`. */
  demand(lead: number, least: number, floor: number): LeastScores {
    const leading = leadingScore(this.layout, floor)
    if (least > leading) return [least, 0, 0]
    if (this.ordering.z >= 0) return [leading, 0, threeOfKey(Math.floor(floor), this.joinCount)[1]]
    if (this.ordering.others.includes(lead)) return [leading, 0, 0]
    const { larger, smaller, hsymLeads, other } = scoresOfKey(Math.floor(floor), this.joinCount)
    if (hsymLeads === (lead === this.ordering.h)) return [larger, smaller, other]
    // With the same two scores, the solution whose hsym is the larger comes first.
    return [larger, hsymLeads ? smaller + 1 : smaller, 0]
  }

  /** The ranks of solutions in which hsym and vsym are both perfect, the highest first. */
  perfectRanks(): number[] {
    const { ceiling, ordering, joinCount } = this
    if (ordering.h < 0 || ordering.v < 0) return []
    const keyOf = ordering.z >= 0 ? keyOfThree : keyOfScores
    return [ceiling, 0].map((third) => keyOf(ceiling, ceiling, third, joinCount))
  }

  /** A scan order in which each cell is followed at once by its images under these symmetries. */
  paired(order: readonly number[], symmetries: readonly number[]): number[] {
    const { itemOfCell } = this.formulation
    const cellOfItem = new Map(Array.from(itemOfCell, (item, cell) => [item, cell]))
    const items = new Set<number>()
    for (const item of order) {
      const orbit = new Set([cellOfItem.get(item) ?? -1])
      for (const cell of orbit) {
        for (const g of symmetries) orbit.add(this.layout.symmetries[g].cellImage[cell])
      }
      for (const cell of orbit) if (itemOfCell[cell] >= 0) items.add(itemOfCell[cell])
    }
    return [...items]
  }

  /** The mirrors that rank a solution, if there are two. */
  get bothMirrors(): number[] | undefined {
    const { h, v } = this.ordering
    return h >= 0 && v >= 0 ? [h, v] : undefined
  }

  private group(): number[] {
    return this.symmetries.flatMap((each, k) => (each ? [k] : []))
  }

  /** Whether moving a solution by k turns its score for one symmetry into that for another. */
  private takes(k: number, from: number, to: number): boolean {
    const moved = this.orienter.conjugate(to, k)
    return moved === from || this.orienter.product[moved][from] === 0
  }

  private joinsOf(placement: number): Omit<Contribution, 'loss'> {
    const [inner, borders]: number[][] = [[], []]
    const cells = this.layout.cellsOf(placement)
    const { pairs } = joinsIn(this.layout)
    for (const cell of cells) {
      for (const join of this.joinsOfCell[cell]) {
        const other = pairs[join][0] + pairs[join][1] - cell
        if (!cells.includes(other)) borders.push(join)
        else if (cell < other) inner.push(join)
      }
    }
    return { inner, borders }
  }

  /**
   * The inner joins of pieces whose number is fixed are certain. The cells that are left have at
   * least the rate of the leanest other piece, and a piece loses what it has beyond that rate. With
   * any tetrominoes, that is three joins to four cells, and the square, which has four, loses one.
   */
  private lossOfPieces(): { certain: number; losses: number[] } {
    const { kinds, kindOf } = this.layout
    const { bounds, placements, remainder } = this.formulation
    const inner: number[] = []
    for (const p of placements) inner[kindOf[p]] ??= LOSS_UNIT * this.joinsOf(p).inner.length
    const varies = (kind: number): boolean => kind in inner && bounds[kind].min < bounds[kind].max
    let [certain, cellsLeft, rate] = [0, remainder.required, Infinity]
    kinds.forEach(({ size }, kind) => {
      if (varies(kind)) rate = Math.min(rate, Math.floor(inner[kind] / size))
      else {
        certain += bounds[kind].min * (inner[kind] ?? 0)
        cellsLeft -= bounds[kind].min * size
      }
    })
    return {
      certain: certain + (rate < Infinity ? rate * Math.max(0, cellsLeft) : 0),
      losses: kinds.map(({ size }, kind) => (varies(kind) ? inner[kind] - rate * size : 0)),
    }
  }
}
