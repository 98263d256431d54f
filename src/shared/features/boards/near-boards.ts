// Boards that differ from the present one by a few units, the smallest changes first. The *size* of a
// change is the larger of the units removed and the units added. Every change of size 1 is tried, and a
// sample of each larger size, which starts with changes that keep the board symmetric. The search ends
// with the first size that succeeds.

import { seededRandom, shuffled } from '../../cover/random'
import { InputError } from '../../input-error'
import { balanceOf } from '../../puzzle/balance'
import { allowedIsometries, cellKey, keySet, placeKey, regions } from '../../puzzle/grids/cells'
import type { Cell, Grid } from '../../puzzle/grids/grid'
import { gridNamed } from '../../puzzle/grids/grids'
import { type Unit, unitsFor, unitSize, unitsWith } from '../../puzzle/grids/units'
import { boardCells, type Puzzle } from '../../puzzle/puzzle'
import { boardSymmetries, type BoardSymmetry } from '../../puzzle/symmetries'
import { commonMoves, sprawlOf, withFoundBoard } from './found-board'
import type { BoardSource, BoardWishes, FoundBoard, Verdict } from './search'

type Change = NonNullable<FoundBoard['change']>

const BATCH = 24
const SAMPLES_PER_SIZE = 150
const SYMMETRIC_SAMPLES = 24
/** Beyond what the areas demand, a change may have up to this size. */
const MOST_MOVES = 10
/** To keep a board compact, each unit is the best of this many drawn. */
const DRAWS_FOR_COMPACT = 4

export class NearBoards implements BoardSource {
  private readonly grid: Grid
  private readonly all: readonly Cell[]
  /** The units of required cells that no pin covers. */
  private readonly removable: readonly Unit[]
  /** The board's symmetries that every piece's moves allow. With pins, only the identity. */
  private readonly symmetries: readonly BoardSymmetry[]
  /** A variant's open cells, which cannot join its board. */
  private readonly open: ReadonlySet<string>
  private readonly regionCount: number
  private readonly random: (bound: number) => number
  private readonly batches = this.allBatches()
  private hasSucceeded = false

  constructor(
    private readonly puzzle: Puzzle,
    private readonly wishes: BoardWishes,
  ) {
    this.all = boardCells(puzzle.board)
    const shapes = puzzle.pieces.map(({ cells }) => cells)
    this.grid = unitsFor(gridNamed(puzzle.grid), [this.all, ...shapes])
    if (this.all.length === 0) throw new InputError('there is no board to change')
    if (puzzle.pieces.length === 0) throw new InputError('there are no pieces to find a board for')
    const pinned = keySet(puzzle.placed.flatMap(({ cells }) => cells))
    const loose = puzzle.board.cells.filter((cell) => !pinned.has(cellKey(cell)))
    const looseKeys = keySet(loose)
    this.removable = this.unitsOn(loose, (key) => looseKeys.has(key))
    this.open = keySet(puzzle.cellLabels.filter(({ open }) => open).map(({ cell }) => cell))
    const allowed = allowedIsometries(this.grid, pinned.size > 0 ? 'fixed' : commonMoves(puzzle))
    this.symmetries = boardSymmetries(puzzle).filter(({ isometry }) => allowed.includes(isometry))
    this.regionCount = regions(this.grid, this.all).length
    this.random = seededRandom(wishes.seed)
  }

  nextBatch(): FoundBoard[] | undefined {
    return this.batches.next().value
  }

  learn(verdict: Verdict): void {
    this.hasSucceeded ||= verdict === 'enough'
  }

  private *allBatches(): Generator<FoundBoard[], undefined> {
    const least = Math.ceil(Math.abs(balanceOf(this.puzzle).excess) / unitSize(this.grid))
    const seen = new Set<string>()
    for (let size = least; size <= least + MOST_MOVES && !this.hasSucceeded; size++) {
      let batch: FoundBoard[] = []
      let made = 0
      for (const change of size <= 1 ? this.everyChange(size) : this.someChanges(size)) {
        const key = this.keyOf(change)
        const board = seen.has(key) ? undefined : this.boardAfter(change)
        seen.add(key)
        if (board) batch.push(board)
        if (++made % BATCH > 0) continue
        yield batch
        batch = []
      }
      yield batch
    }
  }

  /** Equal for changes that are images of each other, and so give the same puzzle. */
  private keyOf({ removed, added }: Change): string {
    const keys = this.symmetries.map(
      ({ apply }) => `${placeKey(removed.map(apply))};${placeKey(added.map(apply))}`,
    )
    return keys.sort()[0]
  }

  /** Undefined if the change cuts the board apart, or two of its units overlap. */
  private boardAfter(change: Change): FoundBoard | undefined {
    const changed = [...change.removed, ...change.added]
    if (keySet(changed).size < changed.length) return undefined
    const { board } = withFoundBoard(this.puzzle, { cells: [], change })
    const all = boardCells(board)
    if (all.length === 0 || regions(this.grid, all).length > this.regionCount) return undefined
    const symmetriesLost = this.symmetries.filter(
      ({ apply }) => placeKey(changed.map(apply)) !== placeKey(changed),
    ).length
    return { cells: board.cells, sprawl: sprawlOf(this.grid, all), change, symmetriesLost }
  }

  /** How many units a change of this size can remove and add, for the areas to agree. */
  private countsFor(size: number): [removed: number, added: number][] {
    const { board, pieces } = balanceOf(this.puzzle)
    const counts: [number, number][] = [[size, size]]
    for (let other = 0; other < size; other++) counts.push([size, other], [other, size])
    const cells = unitSize(this.grid)
    return counts.filter(
      ([removed, added]) =>
        removed <= this.removable.length &&
        pieces.min <= board.max + cells * (added - removed) &&
        pieces.max >= board.min + cells * (added - removed),
    )
  }

  /** The units that hold one of these cells, and only cells that are allowed. */
  private unitsOn(cells: readonly Cell[], allows: (key: string) => boolean): Unit[] {
    const units = cells
      .flatMap((cell) => unitsWith(this.grid, cell))
      .filter((unit) => unit.map(cellKey).every(allows))
    return [...new Map(units.map((unit) => [placeKey(unit), unit])).values()]
  }

  private outside(cells: readonly Cell[], taken: ReadonlySet<string>): Unit[] {
    const around = cells.flatMap(this.grid.neighbours)
    return this.unitsOn(around, (key) => !taken.has(key) && !this.open.has(key))
  }

  private joinsTo(unit: Unit, cells: ReadonlySet<string>): number {
    return unit.flatMap(this.grid.neighbours).filter((next) => cells.has(cellKey(next))).length
  }

  /** Units that stick out go first, and bays are filled first. */
  private *everyChange(size: number): Generator<Change> {
    const own = keySet(this.all)
    const byJoins = (units: readonly Unit[]): Unit[] =>
      [...units].sort((a, b) => this.joinsTo(a, own) - this.joinsTo(b, own))
    const [goers, comers] = [
      byJoins(this.removable),
      byJoins(this.outside(this.all, own)).reverse(),
    ]
    const choices = (units: Unit[], count: number): Unit[] => (count === 0 ? [[]] : units)
    for (const [removedCount, addedCount] of this.countsFor(size)) {
      const [gone, come] = [choices(goers, removedCount), choices(comers, addedCount)]
      // Along the diagonals of the table of pairs, so that neither list has to run out first.
      for (let sum = 0; sum < gone.length + come.length - 1; sum++) {
        for (let i = Math.max(0, sum - come.length + 1); i <= sum && i < gone.length; i++) {
          yield { removed: gone[i], added: come[sum - i] }
        }
      }
    }
  }

  /** The units in groups that the board's symmetries permute. A group that would leave the list is dropped. */
  private orbitsOf(units: readonly Unit[]): Unit[][] {
    const listed = new Set(units.map(placeKey))
    const orbits = new Map<string, Unit[]>()
    for (const unit of units) {
      const images = this.symmetries.map(({ apply }) => unit.map(apply))
      const orbit = new Map(images.map((image) => [placeKey(image), image]))
      const keys = [...orbit.keys()].sort()
      if (keys.every((key) => listed.has(key))) orbits.set(keys[0], [...orbit.values()])
    }
    return [...orbits.values()]
  }

  /** The cells of random orbits with this many units in all. Undefined if the draw does not add up. */
  private someOrbits(orbits: readonly Unit[][], count: number): Cell[] | undefined {
    const units: Unit[] = []
    for (const orbit of shuffled(orbits, this.random)) {
      if (units.length + orbit.length <= count) units.push(...orbit)
    }
    return units.length === count ? units.flat() : undefined
  }

  /** Changes to the outline that keep all the board's symmetries. */
  private *symmetricChanges(size: number, rim: readonly Unit[]): Generator<Change> {
    const [counts, own] = [this.countsFor(size), keySet(this.all)]
    if (this.symmetries.length === 1 || counts.length === 0) return
    const isOuter = (unit: Unit): boolean =>
      unit.flatMap(this.grid.neighbours).some((next) => !own.has(cellKey(next)))
    const [goers, comers] = [this.orbitsOf(this.removable.filter(isOuter)), this.orbitsOf(rim)]
    for (let sample = 0; sample < SYMMETRIC_SAMPLES; sample++) {
      const [removedCount, addedCount] = counts[this.random(counts.length)]
      const [removed, added] = [
        this.someOrbits(goers, removedCount),
        this.someOrbits(comers, addedCount),
      ]
      if (removed && added) yield { removed, added }
    }
  }

  private *someChanges(size: number): Generator<Change> {
    const counts = this.countsFor(size)
    const rim = this.outside(this.all, keySet(this.all))
    yield* this.symmetricChanges(size, rim)
    for (let sample = 0; counts.length > 0 && sample < SAMPLES_PER_SIZE; sample++) {
      const [removedCount, addedCount] = counts[this.random(counts.length)]
      const [own, present] = [keySet(this.all), keySet(this.all)]
      const offered = new Set(rim.map(placeKey))
      const [goers, comers] = [[...this.removable], [...rim]]
      const removed = Array.from({ length: removedCount }, () => {
        const unit = this.draw(goers, (each) => -this.joinsTo(each, present))
        for (const cell of unit) present.delete(cellKey(cell))
        return unit
      })
      const added = Array.from({ length: addedCount }, () => {
        const unit = this.draw(comers, (each) => this.joinsTo(each, present))
        for (const cell of unit) present.add(cellKey(cell))
        for (const next of this.outside(unit, own)) {
          if (offered.size < offered.add(placeKey(next)).size) comers.push(next)
        }
        return unit
      })
      yield { removed: removed.flat(), added: added.flat() }
    }
  }

  /**
   * Takes a unit out of the list, with any that overlap it. A compact board has many solutions, so
   * `unique` takes any.
   */
  private draw(units: Unit[], merit: (unit: Unit) => number): Unit {
    if (units.length === 0) return []
    const draws = this.wishes.unique ? 1 : DRAWS_FOR_COMPACT * (1 + this.random(DRAWS_FOR_COMPACT))
    const drawn = Array.from({ length: draws }, () => units[this.random(units.length)])
    const best = drawn.reduce((a, b) => (merit(b) > merit(a) ? b : a))
    const own = keySet(best)
    for (let i = units.length - 1; i >= 0; i--) {
      if (this.grid.units ? units[i].some((cell) => own.has(cellKey(cell))) : units[i] === best) {
        units.splice(i, 1)
      }
    }
    return best
  }
}
