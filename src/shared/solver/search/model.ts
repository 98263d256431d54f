import type { Branch, CoverSymmetry } from '../../cover/branches'
import type { Pruning } from '../../cover/kernel/pruning'
import type { ScanOrder } from '../../cover/planning/scan-orders'
import type { CoverProblem } from '../../cover/problem'
import type { Puzzle } from '../../puzzle/puzzle'
import { identifies } from '../../puzzle/symmetries'
import { diagnose } from '../diagnosis/diagnose'
import type { Diagnosis } from '../diagnosis/diagnosis'
import { CellOrders } from '../placements/cell-orders'
import { coverSymmetry, neverLegal } from '../placements/cover-symmetry'
import { crossroadsLimit } from '../placements/crossroads'
import { formulate } from '../placements/formulation'
import { layoutOf } from '../placements/layout'
import { COVER_NAMES, type Names, puzzleNames } from '../placements/names'
import { pocketTraps } from '../placements/pocket-traps'
import { stickJunctions } from '../placements/stick-junctions'
import { type Collector, CoverCollector, PuzzleCollector } from '../solutions/collector'
import { coverRecords, puzzleRecords, type RecordFormat } from '../solutions/records'
import { SearchedBranches } from '../solutions/searched-branches'
import type { Job } from './job'
import { ScoreBounds } from './score-bounds'

/** All that a worker needs of a job's subject, be it a puzzle or a plain cover problem. */
export interface Model {
  readonly problem: CoverProblem
  readonly names: Names
  readonly format: RecordFormat
  /** Whether the kernel's engines are a good choice for the problem, provided that they can take it. */
  readonly suitsKernel: boolean
  readonly pruning: Pruning
  /**
   * For each board symmetry, how it permutes the problem's items and options. Undefined where the
   * image of a solution may be illegal, as when the symmetry moves a pin.
   */
  readonly symmetries: readonly (CoverSymmetry | undefined)[]
  /** Orders for the scan engine: those that go row by row, the narrowest first, and all of them. */
  rowOrders(): number[][]
  orders(): ScanOrder[]
  /** The symmetries that Burnside's lemma would sum over; undefined if it does not apply. */
  burnsideGroup(): number[] | undefined
  diagnosis(): Diagnosis | undefined
  /** A collector that reports each class once over these branches. With no branches, repeats may come. */
  collector(branches: readonly Branch[]): Collector
  scoreBounds(): ScoreBounds | undefined
}

function puzzleModel(puzzle: Puzzle, { upTo, engine, leastCovered, mostCrossroads }: Job): Model {
  const layout = layoutOf(puzzle)
  // When DLX is asked for by name, its statistics should be those of the plain problem.
  const formulation = formulate(layout, { leastCovered, prunes: engine !== 'dlx' })
  const format = puzzleRecords(layout)
  const symmetries = layout.symmetries.map((each) => coverSymmetry(layout, formulation, each))
  const alwaysLegal = symmetries.map((each) => each !== undefined)
  let knownOrders: CellOrders | undefined
  const cellOrders = (): CellOrders => (knownOrders ??= new CellOrders(layout, formulation))
  // With gaps, estimates know nothing of what the memo gains, so comparing orders wastes time.
  const mostOrders = leastCovered === undefined ? undefined : 1
  return {
    problem: formulation.problem,
    names: puzzleNames(formulation),
    format,
    suitsKernel: true,
    pruning: {
      traps: pocketTraps(layout, formulation),
      junctions: stickJunctions(layout, formulation),
      crowding:
        mostCrossroads === undefined
          ? undefined
          : crossroadsLimit(layout, formulation, mostCrossroads),
    },
    symmetries,
    rowOrders: () => cellOrders().rows().slice(0, mostOrders),
    orders: () => cellOrders().all().slice(0, mostOrders),
    burnsideGroup() {
      const group = layout.symmetries.flatMap((each, g) => (identifies(upTo, each) ? [g] : []))
      const allOrNothing = (g: number): boolean =>
        !!symmetries[g] || neverLegal(layout, formulation, layout.symmetries[g])
      return group.every(allOrNothing) ? group.filter((g) => symmetries[g]) : undefined
    },
    diagnosis: () => diagnose(puzzle, layout, formulation.remainder),
    scoreBounds: () => new ScoreBounds(layout, formulation, symmetries),
    collector(branches) {
      const searched = new SearchedBranches(layout, formulation, branches)
      return new PuzzleCollector(layout, format, upTo, alwaysLegal, searched)
    },
  }
}

function coverModel(problem: CoverProblem): Model {
  const format = coverRecords(problem)
  return {
    problem,
    names: COVER_NAMES,
    format,
    // The kernel checks a lower bound only at the end. For a puzzle, area makes up for that.
    suitsKernel: problem.bounds.every(({ min, max }) => min === 0 || max === 1),
    pruning: {},
    symmetries: [],
    rowOrders: () => [[]],
    orders: () => [{ items: [], handicap: 1 }],
    burnsideGroup: () => [0],
    diagnosis: () => undefined,
    scoreBounds: () => undefined,
    collector: () => new CoverCollector(format),
  }
}

export function modelOf(job: Job): Model {
  const { subject } = job
  return subject.type === 'puzzle'
    ? puzzleModel(subject.puzzle, job)
    : coverModel(subject.cover.problem)
}
